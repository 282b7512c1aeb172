import { INWARD, JOINED, OUTWARD } from '@/engine/algorithms/patterns/plan';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';

export const MOST_VARIABLES = 12;

const NAME = '[\\p{L}\\p{M}\\p{N}_]+';
const IS_NAME = new RegExp(`^${NAME}$`, 'u');
const SIGN = /(->|<-|--|[-<>])/;
/** A comma starts a new label only before "name:", so a value may hold commas too. */
const BETWEEN_LABELS = new RegExp(`,(?=\\s*${NAME}\\s*:)`, 'u');

interface Edge {
  from: string;
  to: string;
  isDirected: boolean;
}

/** "a-b>c" has the names a, b and c, and two edges. */
function parseChain(chain: string) {
  const tokens = chain.split(SIGN).map((token) => token.trim());
  const names = tokens.filter((_, at) => at % 2 === 0);
  if (!names.every((name) => IS_NAME.test(name))) {
    throw new InputError(
      `The pattern cannot be read at ${quoted(chain.trim())}. Write each edge as a-b, a>b or a<b, with commas between them and names of letters and digits.`,
    );
  }
  const edges = names.slice(1).map((right, at): Edge => {
    const [left, sign] = [names[at], tokens[2 * at + 1]];
    if (left === right) {
      throw new InputError(`The pattern joins ${quoted(left)} to itself. An edge needs two different names.`);
    }
    const [from, to] = sign.includes('<') ? [right, left] : [left, right];
    return { from, to, isDirected: /[<>]/.test(sign) };
  });
  return { names, edges };
}

/** Reads "a-b, b>c". Unless `keepsArrows`, an arrow is an edge like any other. */
export function parsePattern(text: string, keepsArrows: boolean) {
  const chains = text
    .split(',')
    .filter((chain) => chain.trim())
    .map(parseChain);
  const variables = [...new Set(chains.flatMap(({ names }) => names))];
  if (variables.length === 0) throw new InputError('The pattern is empty. A triangle is "a-b, b-c, c-a".');
  if (variables.length > MOST_VARIABLES) {
    throw new InputError(
      `The pattern has ${variables.length} variables, and the limit is ${MOST_VARIABLES}.`,
    );
  }
  const edges = chains.flatMap((chain) => chain.edges);
  const links = variables.map(() => variables.map(() => 0));
  for (const { from, to, isDirected } of edges) {
    const [a, b] = [variables.indexOf(from), variables.indexOf(to)];
    links[a][b] |= isDirected && keepsArrows ? JOINED | OUTWARD : JOINED;
    links[b][a] |= isDirected && keepsArrows ? JOINED | INWARD : JOINED;
  }
  return { variables, links, hasArrows: edges.some((edge) => edge.isDirected) };
}

/** Reads "a:X, b:Y" as the label of each variable that has one. */
export function parseLabels(text: string, variables: string[]): Map<string, string> {
  const labels = new Map<string, string>();
  for (const entry of text.split(BETWEEN_LABELS)) {
    const [before, ...after] = entry.split(':');
    const [name, label] = [before.trim(), after.join(':').trim()];
    if (!label) {
      throw new InputError(
        `The labels cannot be read at ${quoted(entry.trim())}. Write them like "a:red, b:blue".`,
      );
    }
    if (!variables.includes(name)) {
      throw new InputError(
        `The labels name ${quoted(name)}, which is not in the pattern. It has ${variables.map(quoted).join(', ')}.`,
      );
    }
    if (labels.has(name)) throw new InputError(`The labels name ${quoted(name)} twice.`);
    labels.set(name, label);
  }
  return labels;
}
