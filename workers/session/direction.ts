import type { EdgeList } from '@/engine/graph/csr';
import { hasReversedPair } from '@/engine/graph/reverses';
import type { Analysis } from '@/engine/recipe/runner';
import { ASSUMED_DIRECTED } from '@/engine/store/wording';

/** Fewer edges could lack a reverse by chance, and looking through more would hold up the first picture. */
const TELLING_EDGES = { least: 20, most: 200_000 };

const known = new WeakMap<EdgeList, boolean>();

/** Whether a file that was taken as directed has each pair one way only, as a list of mutual ties does. */
export function looksMutual({ load, inputs, graph }: Analysis): boolean {
  const { edges, edgeCount } = (inputs[0] ?? graph).topology;
  const isTelling = edgeCount >= TELLING_EDGES.least && edgeCount <= TELLING_EDGES.most;
  if (!isTelling || !load.notes.includes(ASSUMED_DIRECTED)) return false;
  const answer = known.get(edges) ?? !hasReversedPair(edges);
  known.set(edges, answer);
  return answer;
}
