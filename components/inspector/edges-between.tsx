import { countOf } from '@/engine/core/words';
import { formatValue } from '@/engine/store/wording';
import type { NamedNode } from '@/workers/session/nodes';
import type { Answer } from '@/workers/session/queries';
import { Fact, Section } from './parts';

interface EdgesBetweenProps {
  between: NonNullable<Answer<'summariseNodes'>['between']>;
  named: NamedNode[];
}

/** The edges that join two nodes, each with its values. */
export function EdgesBetween({ between: { directed, columns, edges, count }, named }: EdgesBetweenProps) {
  const labelOf = (end: number) => named.find(({ node }) => node === end)?.label;
  return (
    <Section title={count === 1 ? 'Edge between them' : 'Edges between them'}>
      {edges.map(({ edge, source, target, values }) => (
        <div key={edge} className="not-last:mb-2">
          <p className="font-medium wrap-anywhere">
            {labelOf(source)} {directed ? '→' : '–'} {labelOf(target)}
          </p>
          <dl className="empty:hidden">
            {columns.map((column, index) => (
              <Fact key={column.name} name={column.title}>
                {formatValue(values[index], column) || '–'}
              </Fact>
            ))}
          </dl>
        </div>
      ))}
      {count > edges.length && <p className="text-muted">and {countOf(count - edges.length, 'other')}</p>}
    </Section>
  );
}
