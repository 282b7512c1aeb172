import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { ensurePython } from '@/scripts/lib/python.js';
import type { Problem } from '../graphs';
import type { Peer } from '../kernels';
import { type PeerReply, type PeerRequest, writeArray } from './files';

function commandOf(peer: Peer): string[] {
  if (peer !== 'graphology') {
    return [ensurePython('bench/core/peers/requirements.txt'), 'bench/core/peers/native.py'];
  }
  const program = fileURLToPath(new URL('graphology.js', import.meta.url));
  // Its strong components recurse once per node of a path, so it gets most of the usual 8 MB of stack.
  return [process.execPath, '--max-old-space-size=4096', '--stack-size=7000', program];
}

/** What the peer says of the first kernels. If it dies or takes too long over one, the last reply says so. */
async function repliesTo(request: PeerRequest, [command, ...args]: string[], limitMs: number) {
  const env = { ...process.env, OMP_NUM_THREADS: String(request.threads) };
  const child = spawn(command, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const watch = setTimeout(() => child.kill('SIGKILL'), limitMs);
  // A peer that dies before reading is reported below.
  child.stdin.on('error', () => {}).end(JSON.stringify(request));
  const replies: PeerReply[] = [];
  createInterface(child.stdout).on('line', (line) => {
    replies.push(JSON.parse(line));
    watch.refresh();
  });
  const [code, signal] = await closed.finally(() => clearTimeout(watch));
  if (replies.length === request.kernels.length) return replies;
  return [
    ...replies,
    child.killed ? `stopped after ${limitMs / 1000} s` : `it failed (${signal ?? `exit code ${code}`})`,
  ];
}

type Settings = Omit<PeerRequest, 'peer' | 'nodeCount' | 'directed' | 'source'> & { limitMs: number };

/** A reply per kernel. Each peer has a process of its own, so that nobody pays for collecting another's garbage. */
export async function runPeer(peer: Peer, { edges, lengths, source }: Problem, settings: Settings) {
  const { nodeCount, directed, sources, targets } = edges;
  for (const [name, values] of Object.entries({ sources, targets, lengths })) {
    writeArray(settings.folder, name, values);
  }
  const replies: PeerReply[] = [];
  while (replies.length < settings.kernels.length) {
    const kernels = settings.kernels.slice(replies.length);
    const request = { ...settings, peer, nodeCount, directed, source, kernels };
    replies.push(...(await repliesTo(request, commandOf(peer), settings.patienceMs + settings.limitMs)));
  }
  return replies;
}
