import { execFileSync } from 'node:child_process';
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

type Settings = Omit<PeerRequest, 'peer' | 'nodeCount' | 'directed' | 'source'>;

/** Each peer has a process of its own, so that nobody pays for collecting another's garbage. */
export function runPeer(peer: Peer, { edges, lengths, source }: Problem, settings: Settings): PeerReply {
  const { nodeCount, directed, sources, targets } = edges;
  for (const [name, values] of Object.entries({ sources, targets, lengths })) {
    writeArray(settings.folder, name, values);
  }
  const request: PeerRequest = { ...settings, peer, nodeCount, directed, source };
  const [command, ...args] = commandOf(peer);
  const env = { ...process.env, OMP_NUM_THREADS: String(settings.threads) };
  return JSON.parse(execFileSync(command, args, { input: JSON.stringify(request), encoding: 'utf8', env }));
}
