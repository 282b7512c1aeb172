import { updateView } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { Field, Select } from '@/components/ui/inputs';
import { resolveEdgeStyle, resolveStyle } from '@/engine/scene/style';
import { isNumeric } from '@/engine/store/columns';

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
} as const;

function ChannelField({ channel }: { channel: keyof typeof CHANNELS }) {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { on, label, help } = CHANNELS[channel];
  const automatic = { ...resolveStyle(facts, styled, {}), ...resolveEdgeStyle(facts, styled, {}) }[channel];
  const needsNumbers = channel === 'size' || channel === 'edgeSize';
  const columns = facts.columns[on].filter((column) => !needsNumbers || isNumeric(column));
  const options = [
    { choice: undefined, words: automatic ? `Automatic: ${automatic.title}` : 'Automatic' },
    { choice: null, words: 'None' },
    ...(channel === 'label' ? [{ choice: 'id', words: 'id' }] : []),
    ...columns.map(({ name, title }) => ({ choice: name, words: title })),
  ];
  const chosen = options.findIndex(({ choice }) => choice === style[channel]);
  return (
    <Field label={label} help={help} isNarrow>
      {(links) => (
        <Select
          {...links}
          value={Math.max(0, chosen)}
          onChange={({ target }) =>
            updateView({ style: { ...style, [channel]: options[target.selectedIndex].choice } })
          }
        >
          {options.map(({ choice, words }, index) => (
            <option key={`${typeof choice} ${choice}`} value={index}>
              {words}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}

export function StylePanel() {
  return (
    <div className="space-y-2 px-4 py-3">
      <h2 className="eyebrow">Nodes</h2>
      <ChannelField channel="size" />
      <ChannelField channel="color" />
      <ChannelField channel="label" />
      <h2 className="eyebrow pt-2">Edges</h2>
      <ChannelField channel="edgeSize" />
      <ChannelField channel="edgeColor" />
      <p className="pt-1 text-muted">
        Automatic follows your latest result: a score sizes, a grouping colours.
      </p>
    </div>
  );
}
