import { countOf } from '@/engine/core/words';
import { findOperation } from '@/engine/operations/catalogue';
import { describeOperation } from '@/engine/operations/describe';
import type { Operation } from '@/engine/operations/operation';
import { type Markup, markup } from '@/engine/pictures/markup';
import type { Step } from '@/engine/recipe/recipe';
import type { GraphFacts } from '@/engine/store/graph';
import { version } from '@/package.json';
import { settingsOf } from './steps';
import { cut } from './table';

export function graphInWords({
  nodeCount,
  edgeCount,
  directed,
}: Pick<GraphFacts, 'nodeCount' | 'edgeCount' | 'directed'>): string {
  return `${directed ? 'a directed' : 'an undirected'} graph of ${countOf(nodeCount, 'node')} and ${countOf(edgeCount, 'edge')}`;
}

/** A declaration puts names in backticks. A reader knows a parameter by its label, and a result by its words. */
function definitionOf(operation: Operation): Markup {
  const { title, reference, parameters } = describeOperation(operation);
  const inWords = (key: string) =>
    parameters.find(({ name }) => name === key)?.label ?? key.replaceAll('_', ' ');
  const parts = reference.formula
    .split('`')
    .map((part, index) => (index % 2 === 1 ? markup`<i>${inWords(part)}</i>` : part));
  return markup`<p class="aside"><strong>${title}.</strong> ${parts}</p>\n`;
}

/** A paragraph that a paper could use, each measure's definition, and the works cited. `steps` are those that ran. */
export function methodsSection(steps: Step[], graph: GraphFacts): Markup {
  const operations = [...new Set(steps.map(({ op }) => op))].map(findOperation);
  const papers = [...new Set(operations.flatMap(({ reference }) => reference.paper ?? []))];
  const mentions = steps.map((step) => {
    const { title, reference } = findOperation(step.op);
    const citation = reference.paper ? ` [${papers.indexOf(reference.paper) + 1}]` : '';
    const settings = settingsOf(step).map(([label, value]) => `${label.toLowerCase()}: ${cut(value)}`);
    return title + citation + (settings.length > 0 ? ` (${settings.join('; ')})` : '');
  });
  const course =
    steps.length === 0
      ? 'No measures were computed.'
      : `${steps.length === 1 ? 'The one step was' : 'The steps were, in order:'} ${new Intl.ListFormat('en-GB').format(mentions)}.`;
  const definitions = operations.map(definitionOf);
  const references = papers.map((paper) => markup`<li>${paper}</li>\n`);
  return markup`<h2>Methods</h2>
<p>The network was analysed with Weft ${version}. ${course} The results describe ${graphInWords(graph)}.</p>
${definitions}${papers.length > 0 && markup`<h2>References</h2>\n<ol>\n${references}</ol>`}`;
}
