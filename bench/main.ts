import { availableParallelism, cpus } from 'node:os';
import { InputError } from '@/engine/core/errors';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';
import { openPool } from '@/node/pool';
import { core } from './core/core';
import { factors } from './factors/factors';
import { growth } from './growth/growth';
import { hosts } from './hosts/hosts';
import { layout } from './layout/layout';
import { load } from './load/load';
import { partition } from './partition/partition';
import { programs } from './programs/programs';
import { routing } from './routing/routing';
import { stream } from './stream/stream';
import type { Suite } from './suite';
import { tab } from './tab/tab';

const SUITES = new Map<string, Suite>(
  Object.entries({ core, factors, growth, hosts, layout, load, partition, programs, routing, stream, tab }),
);

// Without a suite's name, every argument is for `core`.
const typed = process.argv.slice(2);
const suite = SUITES.get(typed[0]) ?? core;
const args = SUITES.has(typed[0]) ? typed.slice(1) : typed;
if (typed[0] === '--help') console.log(`A suite's name may come first: ${[...SUITES.keys()].join(', ')}.`);

const threads = availableParallelism();
const database = await openDatabase(threads);
const pool = openPool(threads, new URL('../cli/kernel-thread.js', import.meta.url));
console.log(`${cpus()[0]?.model}, Node ${process.versions.node}`);
try {
  await suite({ store: new Store(database), pool, threads, args });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  pool.close();
  await database.close();
}
