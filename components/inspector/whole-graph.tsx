import { graphOffers } from '@/components/editing/offers';
import { GroupList } from '@/components/overview/group-list';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { formatNumber } from '@/engine/core/words';
import { formatValue } from '@/engine/store/wording';
import { Actions, Fact, Heading, NodeList, Section } from './parts';

/** The nodes that are drawn largest. */
function Leaders() {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { answer } = useAnswer('leaders', { style });
  if (!answer) return null;
  const { column, nodes } = answer;
  if (nodes.length === 0) {
    return <p className="mt-3 border-t pt-3 text-muted">No node has a higher {column.title} than another.</p>;
  }
  return (
    <Section title={`Highest ${column.title}`}>
      <NodeList nodes={nodes.map((node) => ({ ...node, figure: formatValue(node.value, column) }))} />
    </Section>
  );
}

export function WholeGraph() {
  const { nodeCount, edgeCount, directed } = useAnalysis(({ snapshot }) => snapshot.facts);
  const pairs = (nodeCount * (nodeCount - 1)) / (directed ? 1 : 2);
  return (
    <>
      <Heading>Whole graph</Heading>
      <p className="mb-2 text-muted">Select a node to see its details.</p>
      <dl>
        <Fact name="Nodes">{formatNumber(nodeCount)}</Fact>
        <Fact name="Edges">{formatNumber(edgeCount)}</Fact>
        {nodeCount > 0 && <Fact name="Average degree">{formatNumber((2 * edgeCount) / nodeCount)}</Fact>}
        {pairs > 0 && <Fact name="Density">{formatNumber(edgeCount / pairs)}</Fact>}
      </dl>
      <GroupList />
      <Actions offers={graphOffers()} />
      <Leaders />
    </>
  );
}
