import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { markdownTable, milliseconds } from '@/bench/markdown';
import { edgeCountFrom, someOf } from '@/bench/options';
import type { Bench } from '@/bench/suite';
import { median } from '@/bench/timing';
import { wholeNumber } from '@/cli/whole-number';
import { countOf } from '@/engine/core/words';
import { builtWebFolder } from '@/node/installed';
import { listen } from '@/server/listen';
import { writeEdgeFile } from './edge-file';
import { inBareDuckDb, inCommand, inWorkbench, type Measure } from './measures';

const WAYS = { bare: inBareDuckDb, tab: inWorkbench, command: inCommand };

function readFlags(args: string[]) {
  const command = new Command('npm run bench -- load')
    .argument('[file]', 'a CSV of edges to use instead of the generated one')
    .option('--edges <n>', 'edges of the generated graph', edgeCountFrom(1000), 1e7)
    .option('--runs <n>', 'runs behind each median', wholeNumber(1, 99), 3)
    .addOption(someOf('only', 'ways to load it', Object.keys(WAYS)))
    .parse(args, { from: 'user' });
  const { edges, runs, only } = command.opts<{ edges: number; runs: number; only: (keyof typeof WAYS)[] }>();
  if (only.length === 0) command.error('Name at least one way.');
  return { edgeCount: edges, runs, ways: only, file: command.args.at(0) };
}

const sizeOf = ({ nodeCount, edgeCount }: Measure) =>
  `${countOf(nodeCount, 'node')} and ${countOf(edgeCount, 'edge')}`;

function report(measures: Map<string, Measure[]>): string {
  const sizes = new Set([...measures.values()].flat().map(sizeOf));
  if (sizes.size > 1) throw new Error(`The readings differ: ${[...sizes].join('; ')}`);
  const middle = (runs: Measure[], figure: keyof Measure) => median(runs.map((run) => run[figure] ?? 0));
  const bare = measures.get('bare');
  const rows = [...measures].map(([way, runs]) => {
    const [ms, openMs, peak] = [middle(runs, 'ms'), middle(runs, 'openMs'), middle(runs, 'peakBytes')];
    return [
      way,
      openMs ? milliseconds(openMs) : '',
      milliseconds(ms),
      bare ? `${(ms / middle(bare, 'ms')).toFixed(2)}×` : '',
      peak ? `${(peak / 1e9).toFixed(2)} GB` : '',
      peak ? (peak / runs[0].edgeCount).toFixed(0) : '',
    ];
  });
  const header = ['Way', 'Open', 'In all', 'Against bare', 'Peak memory', 'Bytes an edge'];
  return `${[...sizes][0]}\n${markdownTable(header, rows)}`;
}

/** From a CSV of edges to PageRank, in the workbench and the command, beside a bare read by DuckDB-WASM. */
export async function load({ args }: Bench): Promise<void> {
  const { edgeCount, runs, ways, file } = readFlags(args);
  const server = await listen(builtWebFolder(), { port: 0 });
  const folder = await mkdtemp(join(tmpdir(), 'weft-bench-'));
  try {
    const path = file ?? join(folder, 'edges.csv');
    if (!file) await writeEdgeFile(path, edgeCount);
    const measures = new Map(ways.map((way) => [way, [] as Measure[]]));
    // In turns, so that a slow spell of the machine falls on all alike.
    for (let run = 0; run < runs; run++) {
      for (const [way, soFar] of measures) soFar.push(await WAYS[way](path, server.url));
    }
    console.log(report(measures));
  } finally {
    server.close();
    await rm(folder, { recursive: true });
  }
}
