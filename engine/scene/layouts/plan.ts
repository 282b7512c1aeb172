/** Decides which graph is laid out, and how, without reading a row. */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { checkArguments, ParameterError } from '@/engine/operations/arguments';
import { isTooBig } from '@/engine/scene/reduce';
import { isNumeric, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { positionColumns, suggestedLayout } from './automatic';
import { findLayout, parametersOf, settingsOf } from './catalogue';
import type { Layout, LayoutKind } from './schema';
import { suggestedColumns } from './suggested';

export interface Plan {
  kind: LayoutKind;
  settings: Record<string, unknown>;
  /** The graph that is laid out, then each that takes its positions from the one before. The last is shown. */
  graphs: Graph[];
  /** The columns that the positions depend on. */
  reads: StoredColumn[];
  /** Why the layout that was asked for gave way to the automatic one. */
  fault?: string;
}

/** A graph that is empty, or too big to draw, has no positions to keep. */
const isPictured = ({ topology }: Graph) => topology.nodeCount > 0 && !isTooBig(topology);

/** The graph and those that it was filtered or edited from, the earliest first. */
function lineageOf(graph: Graph, { kind }: Layout): Graph[] {
  const graphs = [graph];
  const startsAfresh = ({ isChosenPart }: Graph) => isChosenPart && kind === 'geographic';
  while (graphs[0].before && isPictured(graphs[0].before) && !startsAfresh(graphs[0])) {
    graphs.unshift(graphs[0].before);
  }
  return graphs;
}

function checkedSettings(layout: Layout, graph: Graph) {
  const declared = findLayout(layout.kind);
  const objection = declared.objection?.(graph.facts());
  if (objection) throw new InputError(objection);
  const given = settingsOf(layout, graph.facts());
  try {
    return checkArguments(declared, given);
  } catch (error) {
    if (!(error instanceof ParameterError)) throw error;
    const label = parametersOf(declared).find(({ name }) => name === error.parameter)?.label;
    throw new InputError(
      error.parameter in given ? `${label} ${error.fault}.` : `Choose a column for “${label}”.`,
    );
  }
}

function planFor(graphs: Graph[], layout: Layout): Plan {
  const [graph] = graphs;
  const { kind } = layout;
  const settings = checkedSettings(layout, graph);
  const reads = kind === 'auto' || kind === 'file' ? positionColumns(graph.columns.nodes) : [];
  if (kind === 'auto') reads.push(...suggestedColumns(graph.columns.nodes));
  for (const { name, control } of parametersOf(findLayout(kind))) {
    if (control.kind !== 'column' || settings[name] === undefined) continue;
    const wanted = String(settings[name]);
    const column = graph.findColumn(control.on, wanted);
    if (!column) throw new InputError(`The ${control.on} have no column ${quoted(wanted)}.`);
    if (control.numeric && !isNumeric(column))
      throw new InputError(`Column ${quoted(wanted)} does not hold numbers.`);
    settings[name] = column.name;
    reads.push(column);
  }
  return { kind, settings, graphs, reads };
}

export function fallBack(graphs: Graph[], fault: string): Plan {
  return { ...planFor(graphs, { kind: 'auto' }), fault };
}

/** A suggestion that cannot be followed is no fault, since nobody asked for it. */
function planAutomatic(lineage: Graph[], layout: Layout): Plan {
  const shown = lineage[lineage.length - 1];
  const suggested = suggestedLayout(shown.columns.nodes);
  const plan = suggested && planAmong(lineage, suggested);
  if (plan && !plan.fault) return plan;
  // Positions that a step found after a filter are not in the graphs before it.
  const namesIn = ({ columns }: Graph) =>
    suggestedColumns(columns.nodes)
      .map(({ name }) => name)
      .join();
  const first = lineage.findIndex((graph) => namesIn(graph) === namesIn(shown));
  return planAmong(lineage.slice(first), layout);
}

export function planLayout(graph: Graph, layout: Layout): Plan {
  const lineage = layout.afresh ? [graph] : lineageOf(graph, layout);
  return layout.kind === 'auto' ? planAutomatic(lineage, layout) : planAmong(lineage, layout);
}

/** The earliest graph that the layout can take is laid out, since a filter may be what made it possible. */
function planAmong(lineage: Graph[], layout: Layout): Plan {
  let fault = '';
  for (let first = 0; first < lineage.length; first++) {
    try {
      return planFor(lineage.slice(first), layout);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
  }
  return fallBack(lineage, fault);
}

/** The same for plans whose first graph gets the same positions. */
export const arrangementKey = ({ kind, settings, graphs, reads }: Plan): string =>
  JSON.stringify([graphs[0].shapeKey, kind, settings, reads]);
