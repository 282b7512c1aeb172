import { useAnalysis } from '@/components/state/store';
import { ChoiceField } from '@/components/ui/choice-field';
import { resolveEdgeStyle, resolveStyle } from '@/engine/scene/style';
import type { View } from '@/engine/scene/view';
import { isNumeric } from '@/engine/store/columns';
import { setStyle } from './set-style';

const CHANNELS = {
  size: { on: 'nodes', label: 'Size', help: 'Nodes with higher values are drawn larger.' },
  color: { on: 'nodes', label: 'Colour', help: 'Each group gets a colour, and numbers get a scale.' },
  label: { on: 'nodes', label: 'Label', help: 'The text beside each node.' },
  edgeSize: { on: 'edges', label: 'Width', help: 'Edges with higher values are drawn thicker.' },
  edgeColor: {
    on: 'edges',
    label: 'Tint',
    help: 'Each kind of edge gets a colour, and numbers get a scale.',
  },
  edgeLabel: { on: 'edges', label: 'Edge label', help: 'The text on each edge that has room for it.' },
} as const;

type Channel = keyof typeof CHANNELS;

/** The column that a channel shows: now, or under other choices. */
export function useChannel(channel: Channel, choices?: View['style']) {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  const style = useAnalysis(({ recipe }) => choices ?? recipe.view.style);
  return { ...resolveStyle(facts, styled, style), ...resolveEdgeStyle(facts, styled, style) }[channel];
}

const NO_CHOICES = {};

export function ChannelField({ channel }: { channel: Channel }) {
  const { on, label, help } = CHANNELS[channel];
  const all = useAnalysis(({ snapshot }) => snapshot.facts.columns[on]);
  const chosen = useAnalysis(({ recipe }) => recipe.view.style[channel]);
  const automatic = useChannel(channel, NO_CHOICES);
  const needsNumbers = channel === 'size' || channel === 'edgeSize';
  const columns = all.filter((column) => !needsNumbers || isNumeric(column));
  const choices = [
    { value: undefined, label: automatic ? `Automatic: ${automatic.title}` : 'Automatic' },
    { value: null, label: 'None' },
    ...(channel === 'label' ? [{ value: 'id', label: 'id' }] : []),
    ...columns.map(({ name, title }) => ({ value: name, label: title })),
  ];
  return (
    <div className="font-medium [&_select]:font-normal">
      <ChoiceField
        label={label}
        help={help}
        choices={choices}
        value={choices.some(({ value }) => value === chosen) ? chosen : undefined}
        onChange={(value) => setStyle({ [channel]: value })}
      />
    </div>
  );
}
