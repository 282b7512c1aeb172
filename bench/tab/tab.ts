import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { writeEdgeFile } from '@/bench/load/edge-file';
import { edgeCountFrom, someOf } from '@/bench/options';
import { processMemory } from '@/bench/process-memory';
import type { Bench } from '@/bench/suite';
import { formatBytes } from '@/engine/core/words';
import { builtWebFolder } from '@/node/installed';
import { listen } from '@/server/listen';
import { cancel } from './cancel';
import { inFreshTab, type Tab } from './driver';
import { memory } from './memory';
import { explore, layOut } from './responsiveness';

const PARTS = ['explore', 'layout', 'cancel', 'memory'] as const;
const ANALYSES = 20;
const EDGES_PER_ANALYSIS = 100_000;
const MESH = { nodes: 50_000, width: 250 };

type Part = (typeof PARTS)[number];

function meshText(): string {
  const lines = ['source,target'];
  for (let node = 0; node < MESH.nodes; node++) {
    if (node % MESH.width > 0) lines.push(`${node - 1},${node}`);
    if (node >= MESH.width) lines.push(`${node - MESH.width},${node}`);
  }
  return lines.join('\n');
}

/** What a user feels in the workbench: long tasks, Cancel, and memory over many analyses. */
export async function tab({ args }: Bench): Promise<void> {
  const command = new Command('npm run bench -- tab')
    .argument('[file]', 'a CSV of edges to use instead of the generated one')
    .option('--edges <n>', 'edges of the generated graph', edgeCountFrom(1e6), 2e6)
    .addOption(someOf('only', 'parts to run', PARTS))
    .parse(args, { from: 'user' });
  const { edges, only } = command.opts<{ edges: number; only: Part[] }>();
  let folder = '';
  async function edgeFile(edgeCount: number): Promise<string> {
    const path = join(folder, `rmat-${edgeCount}.csv`);
    await writeEdgeFile(path, edgeCount);
    return path;
  }
  const large = async () => command.args.at(0) ?? edgeFile(edges);
  const parts: Record<Part, (tab: Tab) => Promise<string>> = {
    explore: async (tab) => explore(tab, await large()),
    async layout(tab) {
      const path = join(folder, 'mesh.csv');
      await writeFile(path, meshText());
      return layOut(tab, path);
    },
    cancel: async (tab) => cancel(tab, await large()),
    async memory(tab) {
      const sizes = Array.from({ length: ANALYSES }, (_, index) => EDGES_PER_ANALYSIS + index);
      return memory(tab, await Promise.all(sizes.map(edgeFile)));
    },
  };

  const server = await listen(builtWebFolder(), { port: 0 });
  folder = await mkdtemp(join(tmpdir(), 'weft-bench-'));
  try {
    for (const name of only) {
      await inFreshTab(server.url, async (tab) => {
        console.log(`\n${name}\n${await parts[name](tab)}`);
        const peak = await processMemory(tab.browser, 'renderer', 'VmHWM');
        if (peak) console.log(`The tab peaked at ${formatBytes(peak)}.`);
      });
    }
  } finally {
    server.close();
    await rm(folder, { recursive: true });
  }
}
