import { countOf, formatNumber } from '@/engine/core/words';
import type { ScenePlace } from './place';

interface Counts {
  nodeCount: number;
  edgeCount: number;
  drawnEdgeCount: number;
}

/** "5 links", or "3 of 5 links". */
export const shareOf = (shown: number, count: number, noun: string): string =>
  shown === count ? countOf(count, noun) : `${formatNumber(shown)} of ${countOf(count, noun)}`;

/** The status bar's sentence for anything but the whole graph's nodes. */
export function describePlace({ nodeCount, edgeCount, drawnEdgeCount }: Counts, place: ScenePlace): string {
  const { kind, whole, trail, memberCount, reach } = place;
  const members = shareOf(memberCount, whole.nodeCount, 'node');
  const name = trail[trail.length - 1].name;
  if (kind === 'overview') {
    const what = trail.length > 1 ? `${name}: ${members}` : `all ${members}`;
    const links = shareOf(drawnEdgeCount, edgeCount, 'link');
    return `Showing ${what} as ${countOf(nodeCount, 'group')}, with ${links} between groups`;
  }
  const drawn = `${members} and ${shareOf(drawnEdgeCount, edgeCount, 'edge')} among them`;
  if (!reach) return `Showing ${name}: ${drawn}`;
  const neighbours = shareOf(reach.shown, reach.neighbours, 'neighbour');
  const further = memberCount - reach.centres - reach.shown;
  const beyond = further > 0 ? ` and ${formatNumber(further)} beyond` : '';
  const centres = countOf(reach.centres, kind === 'lit' ? 'lit node' : 'chosen node');
  return `Showing ${centres} with ${neighbours}${beyond}: ${drawn}`;
}
