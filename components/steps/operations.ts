import { rank } from '@/components/ui/ranking';
import { catalogue, findOperation } from '@/engine/operations/catalogue';
import { describeOperation, type OperationInfo } from '@/engine/operations/describe';
import { CATEGORIES } from '@/engine/operations/operation';
import type { Step } from '@/engine/recipe/recipe';
import type { GraphFacts } from '@/engine/store/graph';

const operations: readonly OperationInfo[] = catalogue.map(describeOperation);

/** What can be added as a step, by the question that it answers. */
export const stepOperations = Object.entries(CATEGORIES)
  .filter(([category]) => category !== 'generator')
  .flatMap(([category, topic]) =>
    operations.filter((info) => info.category === category).map((info) => ({ ...info, topic })),
  );

const LEAST_TO_NAME = 4;

function isNamed({ id, title }: OperationInfo, typed: string): boolean {
  const start = typed.trim().toLowerCase();
  return start.length >= LEAST_TO_NAME && [id, title].some((name) => name.toLowerCase().startsWith(start));
}

/** Without the toolkits that are for other kinds of graph. A learning step can still be asked for by name. */
export const offeredSteps = (facts?: GraphFacts, typed = '') =>
  stepOperations.filter((info) => {
    if (info.category === 'learning' && isNamed(info, typed)) return true;
    const { isOffered } = findOperation(info.id);
    return !isOffered || (facts !== undefined && isOffered(facts));
  });

export const findSteps = (typed: string, among = stepOperations) =>
  rank(among, typed).map(({ item }) => item);

/** A link may name an operation that this version lacks. */
export const infoFor = (id: string) => operations.find((info) => info.id === id);

export const titleOfStep = ({ op }: Step): string => infoFor(op)?.title ?? op;

export const moved = <Item>(items: Item[], from: number, to: number): Item[] =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from]);

/** Of an operation that the workbench itself offers. */
export const knownInfo = (id: string) => describeOperation(findOperation(id));

export const whyUnsuitable = (info: OperationInfo, facts: GraphFacts) =>
  findOperation(info.id).unsuitable?.(facts);
