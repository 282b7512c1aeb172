import { countOf, formatNumber, someOf } from '@/engine/core/words';
import type { ScenePlace } from './place';

interface Counts {
  nodeCount: number;
  edgeCount: number;
  drawnEdgeCount: number;
}

/** The status bar's sentence for anything but the whole graph's nodes. */
export function describePlace({ nodeCount, edgeCount, drawnEdgeCount }: Counts, place: ScenePlace): string {
  const { kind, whole, trail, memberCount, reach } = place;
  const members = someOf(memberCount, whole.nodeCount, 'node');
  const name = trail[trail.length - 1].name;
  if (kind === 'overview') {
    const what = trail.length > 1 ? `${name}: ${members}` : `all ${members}`;
    const links = someOf(drawnEdgeCount, edgeCount, 'link');
    return `Showing ${what} as ${countOf(nodeCount, 'group')}, with ${links} between groups`;
  }
  const drawn = `${members} and ${someOf(drawnEdgeCount, edgeCount, 'edge')} among them`;
  if (!reach) return `Showing ${name}: ${drawn}`;
  const neighbours = someOf(reach.shown, reach.neighbours, 'neighbour');
  const further = memberCount - reach.centres - reach.shown;
  const beyond = further > 0 ? ` and ${formatNumber(further)} beyond` : '';
  const centres = countOf(reach.centres, kind === 'lit' ? 'lit node' : 'chosen node');
  return `Showing ${centres} with ${neighbours}${beyond}: ${drawn}`;
}
