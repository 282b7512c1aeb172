import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { markdownTable, milliseconds } from '@/bench/markdown';
import type { Bench } from '@/bench/suite';
import { median } from '@/bench/timing';
import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';
import { builtWebFolder } from '@/node/installed';
import { listen } from '@/server/listen';
import { writeEdgeFile } from './edge-file';
import { inBareDuckDb, inCommand, inWorkbench, type Measure } from './measures';

const WAYS = { bare: inBareDuckDb, tab: inWorkbench, command: inCommand };
const USAGE = 'Usage: npm run bench -- load [--edges 1e7] [--runs 3] [--only bare,tab,command] [FILE]';

function readFlags(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      edges: { type: 'string', default: '1e7' },
      runs: { type: 'string', default: '3' },
      only: { type: 'string', default: Object.keys(WAYS).join() },
    },
  });
  const [edgeCount, runs] = [Number(values.edges), Number(values.runs)];
  const ways = values.only.split(',') as (keyof typeof WAYS)[];
  if (!(edgeCount >= 1000 && runs >= 1 && ways.every((way) => way in WAYS))) throw new InputError(USAGE);
  return { edgeCount, runs, ways, file: positionals.at(0) };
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
export async function load({ files }: Bench): Promise<void> {
  const { edgeCount, runs, ways, file } = readFlags(files);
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
