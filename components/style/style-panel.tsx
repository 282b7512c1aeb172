import { updateView } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { Field, Select } from '@/components/ui/inputs';
import { resolveStyle, type Style } from '@/engine/scene/style';
import { isNumeric } from '@/engine/store/columns';
import { CHANNEL_WORDS } from './use-style';

const HELP: Record<keyof Style, string> = {
  size: 'Nodes with higher values are drawn larger.',
  color: 'Each group gets a colour, and numbers get a scale.',
  label: 'The text beside each node.',
};

function ChannelField({ channel }: { channel: keyof Style }) {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const automatic = resolveStyle(facts, styled, {})[channel];
  const columns = facts.columns.nodes.filter((column) => channel !== 'size' || isNumeric(column));
  const options = [
    { choice: undefined, words: automatic ? `Automatic: ${automatic.title}` : 'Automatic' },
    { choice: null, words: 'None' },
    ...(channel === 'label' ? [{ choice: 'id', words: 'id' }] : []),
    ...columns.map(({ name, title }) => ({ choice: name, words: title })),
  ];
  const chosen = options.findIndex(({ choice }) => choice === style[channel]);
  return (
    <Field label={CHANNEL_WORDS[channel]} help={HELP[channel]} isNarrow>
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
      <p className="pt-1 text-muted">
        Automatic follows your latest result: a score sizes, a grouping colours.
      </p>
    </div>
  );
}
