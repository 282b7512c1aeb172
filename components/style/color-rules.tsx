import { usePicture } from '@/components/picture/picture-store';
import { useAnalysis } from '@/components/state/store';
import { Check } from '@/components/ui/check';
import { ChoiceField } from '@/components/ui/choice-field';
import { cssColor } from '@/engine/core/colors';
import { THEMES } from '@/engine/pictures/theme';
import { PALETTES, PLAIN_COLOR, RAMPS } from '@/engine/scene/palette';
import { isNumeric, type Side } from '@/engine/store/columns';
import { ChannelField, useChannel } from './channel-field';
import { ColorField, ScaleField } from './fields';
import { setRules } from './set-style';

const KINDS = [
  { value: undefined, label: 'Automatic' },
  { value: 'groups', label: 'Groups' },
  { value: 'scale', label: 'A scale' },
] as const;

interface SchemeProps<Name extends string> {
  label: string;
  schemes: Record<Name, { title: string; colors: number[] }>;
  value: Name;
  onChange(name: Name): void;
}

/** A list of palettes or ramps, over a strip of the chosen one's colours. */
function SchemeField<Name extends string>({ schemes, ...field }: SchemeProps<Name>) {
  const names = Object.keys(schemes) as Name[];
  return (
    <div>
      <ChoiceField
        help="Each is chosen to stay clear to colour-blind readers."
        choices={names.map((value) => ({ value, label: schemes[value].title }))}
        {...field}
      />
      <div aria-hidden className="mt-1 ml-25 flex h-1.5 overflow-hidden rounded-full">
        {schemes[field.value].colors.map((color) => (
          <span key={color} className="flex-1" style={{ background: cssColor(color) }} />
        ))}
      </div>
    </div>
  );
}

export function ColorRules({ side }: { side: Side }) {
  const channel = side === 'nodes' ? 'color' : 'edgeColor';
  const column = useChannel(channel);
  const rules = useAnalysis(({ recipe }) => recipe.view.style[side]) ?? {};
  // Whether whole numbers are groups depends on their values, which only the scene has seen.
  const drawnAs = usePicture(({ scene }) => scene?.legend[channel]?.kind);
  const holdsNumbers = column !== null && isNumeric(column);
  const isScale = holdsNumbers && (rules.colorAs ? rules.colorAs === 'scale' : drawnAs !== 'groups');
  return (
    <>
      <ChannelField channel={channel} />
      {!column && (
        <ColorField
          label="Fixed colour"
          help={`One colour for all ${side}.`}
          value={rules.fixedColor}
          automatic={cssColor(side === 'nodes' ? PLAIN_COLOR : THEMES.light.edge)}
          onChange={(fixedColor, gesture) => setRules(side, { fixedColor }, gesture)}
        />
      )}
      {holdsNumbers && (
        <ChoiceField
          label="Show as"
          help="Groups give each number its own colour. A scale shades from low to high."
          choices={KINDS}
          value={rules.colorAs}
          onChange={(colorAs) => setRules(side, { colorAs })}
        />
      )}
      {column && !isScale && drawnAs !== 'literal' && (
        <SchemeField
          label="Palette"
          schemes={PALETTES}
          value={rules.palette ?? 'weft'}
          onChange={(palette) => setRules(side, { palette })}
        />
      )}
      {isScale && (
        <>
          <SchemeField
            label="Ramp"
            schemes={RAMPS}
            value={rules.ramp ?? 'weft'}
            onChange={(ramp) => setRules(side, { ramp })}
          />
          <ScaleField
            label="Colour scale"
            value={rules.colorScale ?? 'linear'}
            onChange={(colorScale) => setRules(side, { colorScale })}
          />
          <div className="ml-25">
            <Check isOn={rules.reversed === true} onChange={(reversed) => setRules(side, { reversed })}>
              Reversed
            </Check>
          </div>
        </>
      )}
    </>
  );
}
