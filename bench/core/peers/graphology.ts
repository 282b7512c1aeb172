/** The program that times graphology. See `PeerRequest`. */
import { writeSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import { connectedComponents, stronglyConnectedComponents } from 'graphology-components';
import { coreNumber } from 'graphology-cores';
import betweenness from 'graphology-metrics/centrality/betweenness';
import closeness from 'graphology-metrics/centrality/closeness';
import pagerank from 'graphology-metrics/centrality/pagerank';
import { dijkstra, singleSourceLength } from 'graphology-shortest-path';
import { Random } from '@/engine/core/random';
import { repeat } from '../repeat';
import { type PeerReply, type PeerRequest, readBytes, writeArray } from './files';

const request = (await json(process.stdin)) as PeerRequest;
const { folder, nodeCount, source } = request;

function readGraph(): Graph {
  const [sources, targets] = ['sources', 'targets'].map((name) => new Int32Array(readBytes(folder, name)));
  const lengths = new Float64Array(readBytes(folder, 'lengths'));
  const read = new Graph({ type: request.directed ? 'directed' : 'undirected' });
  for (let node = 0; node < nodeCount; node++) read.addNode(node);
  for (const [edge, length] of lengths.entries()) read.addEdge(sources[edge], targets[edge], { length });
  return read;
}

const graph = readGraph();

type ByNode = Record<string, number>;

/** Only `call` is timed, and not the turning of its result into a number per node. */
const kernel =
  <Result>(call: () => Result, byNode = (result: Result) => result as ByNode) =>
  () => {
    const started = performance.now();
    const result = call();
    return { ms: performance.now() - started, answer: () => byNode(result) };
  };

const groupOfEach = (groups: string[][]): ByNode =>
  Object.fromEntries(groups.flatMap((nodes, group) => nodes.map((node) => [node, group])));

function distances([settled, before]: ReturnType<typeof dijkstra.brandes>): ByNode {
  const found: ByNode = { [source]: 0 };
  for (const node of settled.slice(1)) {
    const [previous] = before[node];
    found[node] = found[previous] + graph.getEdgeAttribute(previous, node, 'length');
  }
  return found;
}

const KERNELS: Record<string, () => { ms: number; answer(): ByNode }> = {
  // It multiplies its tolerance by the number of nodes, so this is Weft's 1e-10.
  pagerank: kernel(() =>
    pagerank(graph, { getEdgeWeight: null, tolerance: 1e-10 / nodeCount, maxIterations: 1000 }),
  ),
  wcc: kernel(() => connectedComponents(graph), groupOfEach),
  scc: kernel(() => stronglyConnectedComponents(graph), groupOfEach),
  bfs: kernel(() => singleSourceLength(graph, source)),
  // Its `singleSource` would copy out every path, which is more than the others are asked for.
  sssp: kernel(() => dijkstra.brandes(graph, String(source), 'length'), distances),
  // Its types still list an argument that is already bound.
  core: kernel(() => (coreNumber as unknown as (graph: Graph) => ByNode)(graph)),
  louvain: kernel(() => {
    const random = new Random(1);
    return louvain(graph, { getEdgeWeight: null, rng: () => random.fraction() });
  }),
  betweenness: kernel(() => betweenness(graph, { getEdgeWeight: null, normalized: false })),
  closeness: kernel(() => closeness(graph, { wassermanFaust: true })),
};

const reply = (line: PeerReply) => writeSync(1, `${JSON.stringify(line)}\n`);

for (const name of request.kernels) {
  try {
    const runs = await repeat(request, KERNELS[name]);
    const answer = runs[0].answer();
    writeArray(
      folder,
      name,
      Float64Array.from({ length: nodeCount }, (_, node) => answer[node] ?? Number.NaN),
    );
    reply(runs);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reply(error.message);
  }
}
