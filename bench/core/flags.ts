import { Command } from 'commander';
import { someOf } from '@/bench/options';
import { wholeNumber } from '@/cli/whole-number';
import { HOSTS, type HostName } from './figures';
import { GENERATED } from './graphs';
import { KERNELS, PEERS, type Peer } from './kernels';

export interface Flags {
  graphs: string[];
  kernels: string[];
  peers: Peer[];
  hosts: HostName[];
  threads: number;
  runs: number;
  patience: number;
  slowEdges: number;
  limit: number;
  earlier?: string[];
  json?: string;
  svg?: string;
}

export function readFlags(args: string[]): Flags & { files: string[] } {
  const ops = KERNELS.map(({ op }) => op);
  const command = new Command('npm run bench --')
    .description('Times Weft beside its peers. A list is names with commas between, or none.')
    .argument('[files...]', 'graph files to run on too')
    .addOption(someOf('graphs', 'generated graphs', Object.keys(GENERATED)))
    .addOption(someOf('kernels', 'kernels', ops))
    .addOption(someOf('peers', 'peers', PEERS))
    .addOption(
      someOf(
        'hosts',
        'where Weft runs besides node; single is Node on one thread, for the kernels that should scale',
        HOSTS.slice(1),
      ),
    )
    .option('--threads <n>', 'threads for Weft and the native peers', wholeNumber(1, 64), 2)
    .option('--runs <n>', 'runs behind each median', wholeNumber(1, 99), 5)
    .option(
      '--patience <seconds>',
      'stop repeating once the runs have taken this long',
      wholeNumber(1, 3600),
      10,
    )
    .option(
      '--slow-edges <n>',
      'above this, only Node and NetworKit run clustering, Louvain and Leiden',
      wholeNumber(0, 2 ** 31),
      4_000_000,
    )
    .option(
      '--limit <seconds>',
      "stop a peer's kernel that goes on this long beyond the patience",
      wholeNumber(1, 86_400),
      60,
    )
    .option('--earlier <files...>', 'add the figures that earlier runs wrote with --json')
    .option('--json <file>', 'write the figures')
    .option('--svg <file>', 'write a chart of time against size')
    .parse(args, { from: 'user' });
  return { ...command.opts<Flags>(), files: command.args };
}
