import { formatNumber } from '@/engine/core/words';
import type { Step } from '@/engine/recipe/recipe';
import { storeGraph } from '@/engine/store/graph';
import type { Store } from '@/engine/store/store';
import { median } from '../timing';
import { disagreement, modularityOf } from './agreement';
import type { Figure, HostName, WeftTimes } from './figures';
import { type NamedGraph, type Problem, problemOf } from './graphs';
import type { OpenGraph, WeftHost } from './hosts';
import { type BenchKernel, MOST_EDGES, MOST_QUADRATIC_WORK, type Peer } from './kernels';
import { readBytes } from './peers/files';
import { runPeer } from './peers/run-peer';
import { medianMs, type Repeats, repeat } from './repeat';

export interface Contest {
  store: Store;
  /** `node` comes first: every other answer is compared with its. */
  hosts: Map<HostName, WeftHost>;
  peers: Peer[];
  kernels: BenchKernel[];
  repeats: Repeats;
  threads: number;
  /** On a graph with more, only Node and NetworKit get the slow kernels. */
  slowEdges: number;
  limitMs: number;
  folder: string;
}

/** A figure in the making. */
interface Entry {
  kernel: BenchKernel;
  figure: Figure;
  reference?: Float64Array;
}

function agrees(entry: Entry, contestant: string, answer: Float64Array, { edges }: Problem): boolean {
  entry.reference ??= answer;
  const fault = disagreement(entry.kernel.agreement, entry.reference, answer, edges);
  if (fault) entry.figure.disagreements[contestant] = fault;
  return !fault;
}

function noteModularity(
  { kernel, figure }: Entry,
  who: Peer | 'Weft',
  answer: Float64Array,
  problem: Problem,
) {
  if (!kernel.findsCommunities) return;
  figure.modularity = { ...figure.modularity, [who]: modularityOf(answer, problem.edges) };
}

async function timeWeft(graph: OpenGraph, step: Step, repeats: Repeats): Promise<WeftTimes> {
  const first = await repeat(repeats, () => graph.time({ step, isFirst: true }));
  const warm = await repeat(repeats, () => graph.time({ step, isFirst: false }));
  return {
    first: medianMs(first),
    warm: medianMs(warm),
    kernels: median(warm.map((run) => run.ms - run.overheadMs)),
    overhead: median(warm.map((run) => run.overheadMs)),
  };
}

/** The entries that a contestant runs. Those too large for it say so. */
function entriesFor(who: HostName | Peer, all: Entry[], { slowEdges }: Contest): Entry[] {
  return all.filter(({ kernel, figure }) => {
    const isSpared = kernel.isSlow && who !== 'node' && who !== 'NetworKit';
    const most = Math.min(
      MOST_EDGES[who] ?? Number.POSITIVE_INFINITY,
      isSpared ? slowEdges : Number.POSITIVE_INFINITY,
    );
    if (figure.edges > most) figure.leftOut[who] = `over ${formatNumber(most)} edges`;
    return figure.edges <= most;
  });
}

const noteFailure = (entries: Entry[], host: HostName) => (error: unknown) => {
  for (const { figure } of entries) figure.failures = { ...figure.failures, [host]: String(error) };
};

async function measureStep(
  entry: Entry,
  name: HostName,
  graph: OpenGraph,
  problem: Problem,
  repeats: Repeats,
) {
  const { op, params } = entry.kernel;
  const step = { op, params: params?.(String(problem.source + 1)) ?? {}, enabled: true };
  const answer = await graph.answer(step);
  if (name === 'node') noteModularity(entry, 'Weft', answer, problem);
  if (agrees(entry, name, answer, problem)) entry.figure.weft[name] = await timeWeft(graph, step, repeats);
}

async function measureWeft(all: Entry[], problem: Problem, contest: Contest) {
  const { store, hosts, repeats } = contest;
  const lengths = { name: 'weight', title: 'weight', origin: 'file', values: problem.lengths } as const;
  // Ids count from 1, as they do in the file that the browser reads.
  const stored = await storeGraph(store, { edges: problem.edges, ids: 1, columns: { edges: [lengths] } });
  for (const [name, host] of hosts) {
    const wanted = all.filter(({ kernel }) => name !== 'single' || kernel.shouldScale);
    const entries = entriesFor(name, wanted, contest);
    const graph = entries.length > 0 && (await host.open(stored).catch(noteFailure(entries, name)));
    if (!graph) continue;
    for (const entry of entries) {
      await measureStep(entry, name, graph, problem, repeats).catch(noteFailure([entry], name));
    }
  }
  await store.keepOnly(new Set());
}

async function measurePeer(peer: Peer, all: Entry[], problem: Problem, contest: Contest) {
  const { repeats, threads, folder, limitMs } = contest;
  const wanted = all.filter(({ kernel, reference }) => reference && kernel.peers.includes(peer));
  const entries = entriesFor(peer, wanted, contest);
  if (entries.length === 0) return;
  const kernels = entries.map(({ kernel }) => kernel.op);
  const replies = await runPeer(peer, problem, { ...repeats, threads, folder, limitMs, kernels });
  for (const [index, entry] of entries.entries()) {
    const runs = replies[index];
    if (typeof runs === 'string') {
      entry.figure.leftOut[peer] = runs;
      continue;
    }
    const answer = new Float64Array(readBytes(folder, entry.kernel.op));
    noteModularity(entry, peer, answer, problem);
    if (agrees(entry, peer, answer, problem)) entry.figure.peers[peer] = medianMs(runs);
  }
}

/** Every contestant on one graph, one after another. */
export async function measure({ name, edges }: NamedGraph, contest: Contest): Promise<Figure[]> {
  const isSmall = edges.nodeCount * edges.sources.length <= MOST_QUADRATIC_WORK;
  const figures: Figure[] = [];
  for (const directed of [false, true]) {
    const kernels = contest.kernels.filter(
      (kernel) => (kernel.directed ?? edges.directed) === directed && (isSmall || !kernel.isQuadratic),
    );
    if (kernels.length === 0) continue;
    const problem = problemOf(edges, directed);
    const size = { graph: name, nodes: edges.nodeCount, edges: problem.lengths.length };
    const entries = kernels.map((kernel) => ({
      kernel,
      figure: { ...size, kernel: kernel.op, weft: {}, peers: {}, leftOut: {}, disagreements: {} },
    }));
    await measureWeft(entries, problem, contest);
    for (const peer of contest.peers) await measurePeer(peer, entries, problem, contest);
    figures.push(...entries.map(({ figure }) => figure));
  }
  return figures;
}
