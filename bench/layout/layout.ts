import { Command } from 'commander';
import { wholeNumber } from '@/cli/whole-number';
import { grid } from '@/engine/algorithms/generators/grid';
import { forceLayout } from '@/engine/algorithms/layout/force';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import type { EdgeList } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { chosenGraphs, type NamedGraph, problemOf } from '../core/graphs';
import { markdownTable } from '../markdown';
import type { Bench } from '../suite';
import { cpuTimed } from './cpu-time';
import { ForceAtlas2, scattered } from './forceatlas2';
import { isAsGood, type Quality, qualityOf } from './quality';

const NODES = 50_000;
const COMMUNITY_SIZE = 500;
/** Of a node's edges, all but one stay in its community. */
const EDGES_PER_NODE = 5;
/** How often the peer's quality is taken. */
const LOOKS = 6;

function planted(): EdgeList {
  const random = new Random(1);
  const sources = new Int32Array(NODES * EDGES_PER_NODE).map((_, edge) => edge / EDGES_PER_NODE);
  const targets = sources.map((node, edge) =>
    edge % EDGES_PER_NODE === 0
      ? random.below(NODES)
      : node - (node % COMMUNITY_SIZE) + random.below(COMMUNITY_SIZE),
  );
  return { nodeCount: NODES, directed: false, sources, targets };
}

const GENERATED: Record<string, () => EdgeList> = {
  mesh: () => grid({ rows: 200, columns: NODES / 200, directed: false }, alone()),
  communities: planted,
};

const cells = (ms: number, { stress, neighbourhood }: Quality) => [
  `${(ms / 1000).toFixed(1)} s`,
  stress.toFixed(3),
  neighbourhood.toFixed(3),
];

function compare({ name, edges: given }: NamedGraph, budgetMs: number): string[][] {
  const { edges } = problemOf(given, false);
  const graph = buildArcs(edges, 'both');
  const run = cpuTimed(() => forceLayout({ edges, graph: buildArcs(edges, 'both'), seed: 1 }, alone()));
  const ours = qualityOf(graph, run.answer);
  console.error(name, 'Weft', ...cells(run.ms, ours));

  const peer = new ForceAtlas2(scattered(edges));
  let theirs: Quality;
  let looks = 0;
  /** The longest run of the peer that Weft is as good as. */
  let matchedMs = 0;
  do {
    theirs = qualityOf(graph, peer.runUntil((budgetMs * ++looks) / LOOKS));
    console.error(name, 'ForceAtlas2', ...cells(peer.ms, theirs));
    if (isAsGood(ours, theirs)) matchedMs = peer.ms;
  } while (looks < LOOKS && isAsGood(ours, theirs));

  const sooner = matchedMs > 0 ? `at least ${(matchedMs / run.ms).toFixed(1)}×` : 'behind at the first look';
  return [
    [name, 'Weft', ...cells(run.ms, ours), sooner],
    [name, `ForceAtlas2, ${peer.iterations} iterations`, ...cells(peer.ms, theirs), ''],
  ];
}

/** The force layout beside graphology's ForceAtlas2, which runs until it wins a measure or its time is up. */
export async function layout({ store, args }: Bench): Promise<void> {
  const command = new Command('npm run bench -- layout')
    .argument('[file...]', 'graphs to use instead of the generated ones')
    .option('--seconds <n>', 'the most time that ForceAtlas2 gets for a graph', wholeNumber(1, 86_400), 60)
    .parse(args, { from: 'user' });
  const budgetMs = 1000 * command.opts().seconds;
  const rows: string[][] = [];
  for await (const graph of chosenGraphs([], command.args, store)) rows.push(...compare(graph, budgetMs));
  if (command.args.length === 0) {
    for (const [name, make] of Object.entries(GENERATED))
      rows.push(...compare({ name, edges: make() }, budgetMs));
  }
  console.log(markdownTable(['Graph', 'Layout', 'CPU time', 'Stress', 'Neighbourhood', 'Sooner'], rows));
}
