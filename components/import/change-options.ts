import type { OptionName, ReadOptions } from '@/engine/formats/options';

export const COLUMN_OPTIONS = ['source', 'target', 'weight', 'id'] as const;

/** These change what the columns are, so columns chosen earlier no longer hold. */
const RESHAPING: OptionName[] = ['format', 'separator', 'sheet', 'role'];

/** The options after one control has changed. `detected` is what was in force before. */
export function changeOptions(options: ReadOptions, change: ReadOptions, detected: ReadOptions): ReadOptions {
  const next = { ...options, ...change };
  if (RESHAPING.some((name) => name in change)) for (const name of COLUMN_OPTIONS) delete next[name];
  if ('source' in change || 'target' in change) {
    // Both ends are fixed together, and choosing the other end's column swaps them.
    next.source = change.source ?? (change.target === detected.source ? detected.target : detected.source);
    next.target = change.target ?? (change.source === detected.target ? detected.source : detected.target);
    if (next.weight === next.source || next.weight === next.target) delete next.weight;
  }
  return Object.fromEntries(Object.entries(next).filter(([, value]) => value !== undefined));
}
