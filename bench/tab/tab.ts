import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeEdgeFile } from '@/bench/load/edge-file';
import { processMemory } from '@/bench/process-memory';
import type { Bench } from '@/bench/suite';
import { InputError } from '@/engine/core/errors';
import { formatBytes } from '@/engine/core/words';
import { builtWebFolder } from '@/node/installed';
import { listen } from '@/server/listen';
import { cancel } from './cancel';
import { inFreshTab, type Tab } from './driver';
import { memory } from './memory';
import { explore, layOut } from './responsiveness';

const USAGE = 'Usage: npm run bench -- tab [--edges 2e6] [--only explore,layout,cancel,memory] [FILE]';
const ANALYSES = 20;
const EDGES_PER_ANALYSIS = 100_000;
const MESH = { nodes: 50_000, width: 250 };

function meshText(): string {
  const lines = ['source,target'];
  for (let node = 0; node < MESH.nodes; node++) {
    if (node % MESH.width > 0) lines.push(`${node - 1},${node}`);
    if (node >= MESH.width) lines.push(`${node - MESH.width},${node}`);
  }
  return lines.join('\n');
}

/** What a user feels in the workbench: long tasks, Cancel, and memory over many analyses. */
export async function tab({ files }: Bench): Promise<void> {
  const { values, positionals } = parseArgs({
    args: files,
    allowPositionals: true,
    options: {
      edges: { type: 'string', default: '2e6' },
      only: { type: 'string', default: 'explore,layout,cancel,memory' },
    },
  });
  let folder = '';
  async function edgeFile(edgeCount: number): Promise<string> {
    const path = join(folder, `rmat-${edgeCount}.csv`);
    await writeEdgeFile(path, edgeCount);
    return path;
  }
  const large = async () => positionals.at(0) ?? edgeFile(Number(values.edges));
  const parts: Record<string, (tab: Tab) => Promise<string>> = {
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
  const names = values.only.split(',');
  if (!(Number(values.edges) >= 1e6 && names.every((name) => Object.hasOwn(parts, name))))
    throw new InputError(USAGE);

  const server = await listen(builtWebFolder(), { port: 0 });
  folder = await mkdtemp(join(tmpdir(), 'weft-bench-'));
  try {
    for (const name of names) {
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
