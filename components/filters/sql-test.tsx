import { SqlControl } from '@/components/forms/sql-control';
import { Field } from '@/components/ui/inputs';
import type { Side } from '@/engine/store/columns';

const EXAMPLES = { nodes: "degree > 2 AND country = 'FR'", edges: 'weight >= 5 AND source <> target' };

export function SqlTest({ side, text, onEnter }: { side: Side; text: string; onEnter(text: string): void }) {
  const help = `A condition, such as ${EXAMPLES[side]}.`;
  return (
    <Field label={`Keep ${side} where`} help={help} isStacked>
      {(links) => <SqlControl text={text} help={help} links={links} onEnter={onEnter} />}
    </Field>
  );
}
