import { countOf, formatNumber } from '@/engine/core/words';
import type { Side } from '@/engine/store/columns';
import type { Bar } from '@/workers/session/bars';

export const rowNoun = (side: Side): string => (side === 'nodes' ? 'node' : 'edge');

export function describeBar({ label, count, selected }: Bar, side: Side): string {
  return `${label}: ${countOf(count, rowNoun(side))}${selected ? `, ${formatNumber(selected)} selected` : ''}`;
}
