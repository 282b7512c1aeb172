import { catalogue, findOperation } from '@/engine/operations/catalogue';
import { describeOperation, type OperationInfo } from '@/engine/operations/describe';
import type { GraphFacts } from '@/engine/store/graph';

export const operations: readonly OperationInfo[] = catalogue.map(describeOperation);

export const generators = operations.filter((info) => info.category === 'generator');

/** A link may name an operation that this version lacks. */
export const infoFor = (id: string) => operations.find((info) => info.id === id);

/** Of an operation that the workbench itself offers. */
export const knownInfo = (id: string) => describeOperation(findOperation(id));

export const whyUnsuitable = (info: OperationInfo, facts: GraphFacts) =>
  findOperation(info.id).unsuitable?.(facts);
