import type { Data, Edge, Vertex } from '@/engine/toolkits/programs/api';
import { ADD_EDGE, FIRST_AGGREGATOR, REMOVE_EDGE, TO_NEIGHBORS } from '@/engine/toolkits/programs/protocol';
import type { AnyProgram } from './definition';
import { dice, fail, quote } from './kit';
import { record } from './log';
import { Arc, checkEdgeValue, degrees, edgesOf, idOf, indexOf, isRewired, share, vertices } from './share';

let slot = 0;
let edges: Arc[] | undefined;
let sendsOnlyNumbers = false;
let attributes: Map<string, unknown[]>;
const aggregators: Record<string, { kind: number; takesOnlyNumbers: boolean }> = Object.create(null);

/** The vertex whose turn it is. */
export let current = -1;
export let hasVoted = false;

export function adoptProgram(program: AnyProgram): void {
  sendsOnlyNumbers = typeof program.combiner === 'string';
  attributes = new Map(share.attributes);
  for (const [index, [name, aggregator]] of Object.entries(program.aggregators ?? {}).entries()) {
    aggregators[name] = { kind: FIRST_AGGREGATOR - index, takesOnlyNumbers: typeof aggregator === 'string' };
  }
}

function find(id: unknown, verb: string): number {
  const refuse = (reason: string) => fail(`Vertex ${quote(idOf(current))} cannot ${verb} ${reason}.`);
  // Ids are text: a number here is as likely an index, which would silently reach the wrong vertex.
  if (typeof id !== 'string') return refuse(`${quote(id)}: a vertex is named by its id, which is text`);
  return indexOf(id) ?? refuse(`${quote(id)}: there is no such vertex`);
}

function refuseMessage(message: unknown): void {
  if (sendsOnlyNumbers) fail('With a combiner of sum, min or max, every message must be a number.');
  if (message === undefined) fail('There is no message to send.');
}

function send(to: string | Edge, message: unknown): void {
  if (typeof message !== 'number') refuseMessage(message);
  record(current, to instanceof Arc ? Arc.targetOf(to) : find(to, 'send to'), message, 'A message');
}

/** One object stands for each vertex in turn. */
export const vertex: Vertex<unknown, unknown> & { degree: number } = Object.seal({
  value: null,
  degree: 0,
  get id() {
    return idOf(current);
  },
  get index() {
    return current;
  },
  get isSource() {
    if (share.source < 0) fail('This program needs a source: the node to start from.');
    return current === share.source;
  },
  get edges() {
    edges ??= edgesOf(slot);
    return edges;
  },
  attribute(name: string) {
    const column =
      attributes.get(name) ?? fail(`To read it, add attributes: [${quote(name)}] to the program.`);
    return column[slot] as Data;
  },
  aggregate(name: string, value: Data) {
    const aggregator = aggregators[name] ?? fail(`The program has no aggregator ${quote(name)}.`);
    if (typeof value !== 'number' && aggregator.takesOnlyNumbers) {
      fail(`The aggregator ${quote(name)} takes only numbers.`);
    }
    record(current, aggregator.kind, value, 'An aggregate');
  },
  send,
  sendToNeighbors(message: unknown) {
    if (typeof message !== 'number') refuseMessage(message);
    // The host fans a message out far faster, but knows only the edges that the graph came with.
    if (!isRewired[slot]) record(current, TO_NEIGHBORS, message, 'A message');
    else for (const edge of edgesOf(slot)) send(edge, message);
  },
  voteToHalt() {
    hasVoted = true;
  },
  addEdge(target: string, value = 1) {
    checkEdgeValue(value);
    record(current, ADD_EDGE, [find(target, 'add an edge to'), value], 'An edge');
  },
  removeEdge(target: string) {
    record(current, REMOVE_EDGE, find(target, 'remove an edge to'), 'An edge');
  },
});

/** Points `vertex` at a slot. Its random numbers depend on the vertex and `dice.round` alone. */
export function visit(next: number, value: unknown): void {
  slot = next;
  dice.stream = current = vertices[next];
  dice.isNew = true;
  edges = undefined;
  hasVoted = false;
  vertex.value = value;
  vertex.degree = degrees[next];
}
