import { argumentsFromText } from '@/engine/operations/argument-text';
import { checkArguments } from '@/engine/operations/arguments';
import { flag } from '@/engine/operations/parameters';
import { findLayout } from './catalogue';
import { type Layout, layoutSchema } from './schema';

const afresh = flag({ label: 'Lay out what is shown', help: 'Lays out a filtered or edited graph itself.' });

/** Reads `KIND key=value …`, as a step is read. Columns that are left out may yet be guessed. */
export function parseLayout(text: string): Layout {
  const [kind] = text.trim().split(/\s/, 1);
  const { id, parameters } = findLayout(kind);
  const all = { ...parameters, afresh };
  const settings = argumentsFromText({ id, parameters: all }, text.trim().slice(kind.length));
  const named = Object.entries(all).filter(([name]) => name in settings);
  checkArguments({ id, parameters: Object.fromEntries(named) }, settings);
  return layoutSchema.parse({ kind, ...settings });
}
