import type { ReactNode } from 'react';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { EDGE_STRENGTHS, MOST_LABELS } from '@/engine/scene/scales';
import { ChannelField, useChannel } from './channel-field';
import { ColorRules } from './color-rules';
import { SliderField } from './fields';
import { resetStyle, setStyle } from './set-style';
import { SizeRules } from './size-rules';

/** About as many as a window has room for. */
const USUAL_LABELS = 20;

const Group = ({ children }: { children: ReactNode }) => <div className="space-y-1 pb-3">{children}</div>;

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={`Style of ${title.toLowerCase()}`} className="border-b px-4 pt-3">
      <h2 className="eyebrow pb-1.5">{title}</h2>
      {children}
    </section>
  );
}

export function StylePanel() {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const hasLabels = useChannel('label') !== null;
  return (
    <>
      <Part title="Nodes">
        <Group>
          <ColorRules side="nodes" />
        </Group>
        <Group>
          <SizeRules side="nodes" />
        </Group>
        <Group>
          <ChannelField channel="label" />
          {hasLabels && (
            <SliderField
              label="Most labels"
              help="The largest nodes are named first. Labels never overlap, so zooming in may show more."
              limits={[0, MOST_LABELS]}
              step={1}
              value={style.labelCount}
              automatic={USUAL_LABELS}
              onChange={(labelCount, gesture) => setStyle({ labelCount }, gesture)}
            />
          )}
        </Group>
      </Part>
      <Part title="Edges">
        <Group>
          <ColorRules side="edges" />
          <SliderField
            label="Strength"
            help="Above 1 edges are bolder than usual, below 1 fainter."
            limits={EDGE_STRENGTHS}
            step={0.1}
            value={style.edgeStrength}
            automatic={1}
            onChange={(edgeStrength, gesture) => setStyle({ edgeStrength }, gesture)}
          />
        </Group>
        <Group>
          <SizeRules side="edges" />
        </Group>
        <Group>
          <ChannelField channel="edgeLabel" />
        </Group>
      </Part>
      <div className="space-y-2 px-4 py-3">
        <p className="text-muted">Automatic follows your latest result: a score sizes, a grouping colours.</p>
        <Button disabled={JSON.stringify(style) === '{}'} onClick={resetStyle}>
          Reset the style
        </Button>
      </div>
    </>
  );
}
