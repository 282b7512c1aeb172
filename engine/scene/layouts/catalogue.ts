import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { describeParameter, type ParameterInfo } from '@/engine/operations/describe';
import type { GraphFacts } from '@/engine/store/graph';
import { auto, file, force } from './automatic';
import { columns } from './columns';
import type { LayoutDeclaration } from './declaration';
import { forceAtlas2 } from './forceatlas2';
import { geographic } from './geographic';
import { circular, pack } from './grouped';
import { LAYOUT_KINDS } from './kinds';
import { layered } from './layered';
import type { Layout } from './schema';

export const layouts = [auto, file, force, forceAtlas2, circular, pack, layered, columns, geographic];

export function findLayout(kind: string): LayoutDeclaration {
  const found = layouts.find(({ id }) => id === kind);
  if (found) return found;
  const hint = suggestion(kind, LAYOUT_KINDS) || ` The layouts are ${LAYOUT_KINDS.join(', ')}.`;
  throw new InputError(`There is no layout ${quoted(kind)}.${hint}`);
}

export const parametersOf = ({ parameters }: LayoutDeclaration): ParameterInfo[] =>
  Object.entries(parameters).map(([name, schema]) => describeParameter(name, schema));

/** The settings that a layout names, over those that its declaration can guess. */
export function settingsOf({ kind, afresh: _, ...named }: Layout, facts: GraphFacts) {
  const guessed = Object.entries(findLayout(kind).guess?.(facts) ?? {}).filter(([, value]) => value);
  return { ...(Object.fromEntries(guessed) as Record<string, string>), ...named };
}
