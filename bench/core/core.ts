import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@/engine/core/errors';
import type { Bench } from '../suite';
import { chart } from './chart';
import { type Figure, latest } from './figures';
import { type Flags, readFlags } from './flags';
import { chosenGraphs } from './graphs';
import { chromiumHost, nodeHost } from './hosts';
import { KERNELS } from './kernels';
import { type Contest, measure } from './measure';
import { targetsTable, timesTable } from './tables';

function save(figures: Figure[], { json, svg, threads, runs, patience, slowEdges }: Flags): void {
  const setting = { cpu: cpus()[0]?.model, node: process.versions.node, threads, runs, patience, slowEdges };
  if (json) writeFileSync(json, `${JSON.stringify({ ...setting, figures }, null, 2)}\n`);
  const picture = svg && chart(figures);
  if (picture) writeFileSync(svg, picture);
}

/** The everyday kernels beside igraph, NetworKit and graphology, and the targets that they are held to. */
export async function core({ store, args }: Bench): Promise<void> {
  const flags = readFlags(args);
  const { threads, earlier = [] } = flags;
  let figures = latest(earlier.flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).figures));
  const folder = mkdtempSync(join(tmpdir(), 'weft-bench-'));
  const contest: Contest = {
    store,
    threads,
    folder,
    hosts: new Map([['node', nodeHost(threads)]]),
    peers: flags.peers,
    slowEdges: flags.slowEdges,
    limitMs: 1000 * flags.limit,
    kernels: KERNELS.filter(({ op }) => flags.kernels.includes(op)),
    repeats: { runs: flags.runs, patienceMs: 1000 * flags.patience },
  };
  try {
    if (flags.hosts.includes('single')) contest.hosts.set('single', nodeHost(1));
    if (flags.hosts.includes('chromium')) contest.hosts.set('chromium', await chromiumHost(threads, folder));
    for await (const graph of chosenGraphs(flags.graphs, flags.files, store)) {
      const measured = await measure(graph, contest);
      if (measured.length > 0) console.log(`\n${timesTable(measured)}`);
      figures = latest([...figures, ...measured]);
      // A whole run is long, so one that is stopped keeps the graphs that it finished.
      save(figures, flags);
    }
  } finally {
    for (const host of contest.hosts.values()) await host.close();
    rmSync(folder, { recursive: true, force: true });
  }
  save(figures, flags);
  console.log(`\n${targetsTable(figures)}`);
  if (flags.svg && !chart(figures)) console.error('No chart was written: it needs two sizes of R-MAT.');
  if (figures.some(({ disagreements }) => Object.keys(disagreements).length > 0)) {
    throw new InputError('Some answers disagree, so their times are left out of the tables.');
  }
  if (figures.some(({ failures }) => failures))
    throw new InputError('Weft failed in some cases, as noted above.');
}
