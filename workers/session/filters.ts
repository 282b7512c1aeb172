import { isNumeric, type Side, type StoredColumn } from '@/engine/store/columns';
import { type Bin, numberBins, timeBins } from '@/engine/store/filters/bins';
import { readCategories } from '@/engine/store/filters/categories';
import { timeKindOf } from '@/engine/store/filters/time';
import type { Graph } from '@/engine/store/graph';
import type { Current } from './current';

/** A column of the graph that the step at this place is given. */
export interface ColumnBefore {
  step: number;
  on: Side;
  column: string;
}

/** How a column is best filtered. */
export interface Profile {
  kind: 'dates' | 'numbers' | 'categories';
  /** Empty unless it holds dates or numbers. */
  bins: Bin[];
}

const BINS = { panel: 48, timeline: 240 };

/** Play asks the same of an unchanged column for every frame. Answers go when their column does. */
const answers = new WeakMap<StoredColumn, Map<string, unknown>>();

async function remembered<Answer>(column: StoredColumn, question: string, read: () => Promise<Answer>) {
  const known = answers.get(column) ?? new Map<string, unknown>();
  answers.set(column, known);
  if (!known.has(question)) known.set(question, await read());
  return known.get(question) as Answer;
}

const timeKind = (graph: Graph, column: StoredColumn) =>
  remembered(column, 'time', () => timeKindOf(graph, column));

function find({ analysis }: Current, { step, on, column }: ColumnBefore) {
  const graph = analysis.inputs[step] ?? analysis.graph;
  return { graph, column: graph.column(on, column) };
}

export function columnProfile(current: Current, question: ColumnBefore & { place: keyof typeof BINS }) {
  const { graph, column } = find(current, question);
  const most = BINS[question.place];
  return remembered(column, question.place, async (): Promise<Profile> => {
    if ((await timeKind(graph, column)) === 'dates') {
      return { kind: 'dates', bins: await timeBins(graph, column, most) };
    }
    if (!isNumeric(column)) return { kind: 'categories', bins: [] };
    return { kind: 'numbers', bins: await numberBins(graph, column, most) };
  });
}

export function categories(current: Current, question: ColumnBefore & { search: string; ticked: string[] }) {
  const { graph, column } = find(current, question);
  return readCategories(graph, column, question.search, question.ticked);
}

/** The edges' columns that say when, those with dates first. Each is judged before any filter narrows it. */
export async function timeColumns({ analysis }: Current, _question: null): Promise<string[]> {
  const found = { dates: [] as string[], ticks: [] as string[] };
  for (const { name } of analysis.graph.columns.edges) {
    const graph = analysis.inputs.find((input) => input.findColumn('edges', name)) ?? analysis.graph;
    const kind = await timeKind(graph, graph.column('edges', name));
    if (kind) found[kind].push(name);
  }
  return [...found.dates, ...found.ticks];
}
