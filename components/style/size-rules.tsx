import { usePicture } from '@/components/picture/picture-store';
import { useAnalysis } from '@/components/state/store';
import { SIZE_LIMITS } from '@/engine/scene/scales';
import type { Scene } from '@/engine/scene/scene';
import type { Side } from '@/engine/store/columns';
import { ChannelField, useChannel } from './channel-field';
import { ScaleField, SliderField } from './fields';
import { type Gesture, setRules } from './set-style';

const SIDES = {
  nodes: { channel: 'size', ends: ['Smallest', 'Largest'], fixed: 'Fixed size', scale: 'Size scale' },
  edges: { channel: 'edgeSize', ends: ['Thinnest', 'Thickest'], fixed: 'Fixed width', scale: 'Width scale' },
} as const;

const STEP = 0.5;

/** The sizes that are drawn now, from which a first drag starts. */
function drawnRange(scene: Scene | undefined, side: Side): number[] {
  const samples = scene?.legend[side === 'nodes' ? 'sizeSamples' : 'edgeSizeSamples'] ?? [];
  const plain = (side === 'nodes' && scene?.nodes.sizes[0]) || 1;
  const [least, most] = SIZE_LIMITS[side];
  return [samples[0]?.size ?? plain, samples.at(-1)?.size ?? 3 * plain].map((size) =>
    Math.min(most, Math.max(least, STEP * Math.round(size / STEP))),
  );
}

export function SizeRules({ side }: { side: Side }) {
  const { channel, ends, fixed, scale } = SIDES[side];
  const column = useChannel(channel);
  const { sizeRange, sizeScale } = useAnalysis(({ recipe }) => recipe.view.style[side]) ?? {};
  const scene = usePicture((picture) => picture.scene);
  const [small, large] = sizeRange ?? drawnRange(scene, side);

  /** One end pushes the other along, so that they never cross. */
  function setEnd(end: number, size: number | undefined, gesture?: Gesture) {
    if (size === undefined) return setRules(side, { sizeRange: undefined });
    const range: [number, number] = end === 0 ? [size, Math.max(size, large)] : [Math.min(small, size), size];
    setRules(side, { sizeRange: range }, gesture);
  }

  return (
    <>
      <ChannelField channel={channel} />
      {column && (
        <ScaleField
          label={scale}
          value={sizeScale ?? (side === 'nodes' ? 'sqrt' : 'linear')}
          onChange={(chosen) => setRules(side, { sizeScale: chosen })}
        />
      )}
      {(column ? ends : [fixed]).map((label, end) => (
        <SliderField
          key={label}
          label={label}
          help={side === 'nodes' ? 'A radius, in about pixels.' : 'A width, in about pixels.'}
          limits={SIZE_LIMITS[side]}
          step={STEP}
          value={sizeRange?.[end]}
          automatic={end === 0 ? small : large}
          onChange={(size, gesture) => setEnd(end, size, gesture)}
        />
      ))}
    </>
  );
}
