import { colorNumber } from '@/engine/core/colors';
import { numbersBelow } from '@/engine/core/numbers';
import type { Coloring } from '@/engine/scene/coloring';
import { GROUP_COLORS, PLAIN_COLOR } from '@/engine/scene/palette';
import type { SceneEdges } from '@/engine/scene/scene';
import { recount } from './group-looks';
import type { Located } from './locate';
import type { Region } from './regions';

/** What is drawn of a region, by the graph's own rows. */
export function inGraph({ rows, topology }: Region, edges: SceneEdges) {
  if (!rows) return { rows: numbersBelow(topology.nodeCount), edges };
  return { rows: rows.nodes, edges: { ...edges, rows: edges.rows.map((edge) => rows.edges[edge]) } };
}

/** The colours of the drawn `rows`, which are the same in every part. Uncoloured nodes take their disc's. */
export function colorsAt(
  { region, color = PLAIN_COLOR }: Located,
  rows: Int32Array,
  coloring?: Coloring,
  fixedColor?: string,
) {
  const inherited = GROUP_COLORS.includes(color) ? color : PLAIN_COLOR;
  if (!coloring)
    return { colors: new Uint32Array(rows.length).fill(fixedColor ? colorNumber(fixedColor) : inherited) };
  const { legend, renumber } = recount(coloring, region);
  const { colors, entries } = coloring;
  return {
    colors: Uint32Array.from(rows, (row) => colors[row]),
    entries: entries && Uint8Array.from(rows, (row) => renumber(entries[row])),
    legend,
  };
}
