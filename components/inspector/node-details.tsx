import { VertexMail } from '@/components/programs/vertex-mail';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import { Swatch } from '@/components/ui/swatch';
import { countOf, formatNumber } from '@/engine/core/words';
import { Attribute } from './attribute';
import { NodeActions } from './node-actions';
import { AndMore, Fact, Heading, NodeList, Section } from './parts';

export function NodeDetails({ node }: { node: number }) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { answer, error } = useAnswer('inspectNode', { node, style });
  if (error) return <Message tone="error">{error}</Message>;
  if (!answer) return null;
  const { id, label, color, attributes, neighborCount, weight, strongest } = answer;
  const isWeighed = weight !== undefined || strongest.some(({ strength }) => strength > 1);
  const links = strongest.map((link) => ({
    ...link,
    figure: isWeighed ? formatNumber(link.strength) : undefined,
  }));
  return (
    <>
      <Heading>{label}</Heading>
      <p className="mb-2 flex items-center gap-2 text-muted">
        <Swatch color={color} />
        {countOf(neighborCount, 'neighbour')}
      </p>
      <VertexMail node={answer.node} />
      <dl>
        {id !== label && <Fact name="id">{id}</Fact>}
        {attributes.map((attribute) => (
          <Attribute key={`${id} ${attribute.column.name}`} node={answer.node} {...attribute} />
        ))}
      </dl>
      <NodeActions nodes={[node]} />
      {links.length > 0 && (
        <Section title={isWeighed ? 'Strongest links' : 'Neighbours'}>
          <NodeList nodes={links} />
          <AndMore count={neighborCount - links.length} />
        </Section>
      )}
    </>
  );
}
