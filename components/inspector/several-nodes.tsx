import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import { countOf, formatNumber } from '@/engine/core/words';
import { formatValue } from '@/engine/store/wording';
import type { ColumnSummary } from '@/workers/session/summary';
import { EdgesBetween } from './edges-between';
import { NodeActions } from './node-actions';
import { AndMore, Fact, Heading, NodeList, Section } from './parts';

const MOST_LISTED = 30;

function Typical({ column, mean, commonest }: ColumnSummary) {
  if (mean !== undefined) {
    return (
      <>
        <span className="mr-2 text-muted">mean</span>
        {formatNumber(mean)}
      </>
    );
  }
  if (!commonest) return '–';
  return (
    <>
      {formatValue(commonest.value, column)}
      <span className="ml-2 text-muted">for {countOf(commonest.count, 'node')}</span>
    </>
  );
}

export function SeveralNodes({ nodes }: { nodes: number[] }) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { answer: named = [] } = useAnswer('nameNodes', { nodes: nodes.slice(0, MOST_LISTED), style });
  const { answer: summary, error } = useAnswer('summariseNodes', nodes);
  return (
    <>
      <Heading>{countOf(nodes.length, 'node')}</Heading>
      {error && <Message tone="error">{error}</Message>}
      {summary && (
        <dl className="mt-2">
          <Fact name="Edges among them">{formatNumber(summary.inside)}</Fact>
          <Fact name="Edges to the rest">{formatNumber(summary.leaving)}</Fact>
          {summary.columns.map((entry) => (
            <Fact key={entry.column.name} name={entry.column.title}>
              <Typical {...entry} />
            </Fact>
          ))}
        </dl>
      )}
      {summary?.between && <EdgesBetween between={summary.between} named={named} />}
      <NodeActions nodes={nodes} />
      <Section title="Selected">
        <NodeList nodes={named} />
        <AndMore count={nodes.length - MOST_LISTED} />
      </Section>
    </>
  );
}
