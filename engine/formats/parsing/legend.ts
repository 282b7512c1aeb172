/**
 * GML, DOT and Pajek declare no types and restrict names, so Weft's files start with a legend that other
 * tools ignore: a version, then `side:type:key` for each column, and `:name` where the key had to differ.
 */
import { freeName } from '@/engine/core/words';
import type { SourceFile } from '@/engine/formats/source-file';
import type { ColumnType, Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';

export const LEGEND_KEY = 'weft';
const VERSION = '1';
const ENTRY = /^(nodes|edges):(text|integer|number|boolean):([^:]*)(?::([^:]*))?$/;

export interface KeyedColumn {
  key: string;
  name: string;
  type: ColumnType;
}

export type Legend = Record<Side, KeyedColumn[]>;

/** A name as ASCII letters, digits and underscores, with a letter first. */
export function plainKey(name: string): string {
  const key = name.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  return /^[a-z]/i.test(key) ? key : `a${key}`;
}

/** Gives each column a key that the format allows and that means nothing else in it. */
export function legendOf(
  graph: Graph,
  reserved: Record<Side, readonly string[]>,
  spell = (name: string) => name,
): Legend {
  function keyed(side: Side): KeyedColumn[] {
    const taken = [...reserved[side], ...graph.columns[side].map(({ name }) => name)];
    return graph.columns[side].map(({ name, type }) => {
      const isFit = spell(name) === name && !reserved[side].includes(name.toLowerCase());
      const key = isFit ? name : freeName(spell(name), taken);
      taken.push(key);
      return { key, name, type: type === 'list' ? 'text' : type };
    });
  }
  return { nodes: keyed('nodes'), edges: keyed('edges') };
}

/** In ASCII, without quotes, backslashes or ampersands. */
export function legendText(legend: Legend): string {
  const entries = (['nodes', 'edges'] as const).flatMap((side) =>
    legend[side].map(({ key, name, type }) =>
      [side, type, ...new Set([key, name].map(encodeURIComponent))].join(':'),
    ),
  );
  return [VERSION, ...entries].join(' ');
}

export function parseLegend(text: string, file: SourceFile, line: number): Legend {
  const [version, ...entries] = text.trim().split(/\s+/);
  const damaged = () =>
    file.fault(line, `the "${LEGEND_KEY}" entry is damaged or from a newer Weft. Delete it`);
  if (version !== VERSION) throw damaged();
  const legend: Legend = { nodes: [], edges: [] };
  for (const entry of entries) {
    const [, side, type, key, name = key] = ENTRY.exec(entry) ?? [];
    if (!side) throw damaged();
    try {
      const names = { key: decodeURIComponent(key), name: decodeURIComponent(name) };
      legend[side as Side].push({ ...names, type: type as ColumnType });
    } catch {
      throw damaged();
    }
  }
  return legend;
}
