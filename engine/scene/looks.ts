import { colorNumber } from '@/engine/core/colors';
import { formatNumber } from '@/engine/core/words';
import { readNumbers } from '@/engine/store/arrays';
import { boxColumnOf, readBoxes } from '@/engine/store/boxes';
import type { Place, Side, StoredColumn } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { readAt, readColumn } from '@/engine/store/rows';
import { type Coloring, colorBy, withIsolation } from './coloring';
import { ancestorsOf } from './group-slots';
import { type Lit, readLit } from './highlight';
import { countDegrees } from './leaders';
import { readColors } from './literal-colors';
import { type Region, wholeOf } from './overview/regions';
import { PLAIN_COLOR } from './palette';
import { NODE_BUDGET } from './reduce';
import type { Finish } from './scene';
import { type Sizing, sizeEdges, sizeNodes } from './sizing';
import {
  DEGREE,
  fileColumn,
  resolveEdgeStyle,
  resolveHighlight,
  resolveStyle,
  type Style,
  type StyledColumn,
} from './style';
import type { View } from './view';

export interface LookInput {
  graph: Graph;
  /** The columns that the finished steps wrote, in order. */
  styled: readonly StyledColumn[];
  view: View;
}

export const styleOf = ({ graph, styled, view }: LookInput): Style =>
  resolveStyle(graph.facts(), styled, view.style);

/** Whether a step says that the column's numbers are groups. */
export const holdsGroups = ({ styled }: LookInput, side: Side, column: StoredColumn): boolean =>
  styled.some(({ on, name, show }) => on === side && name === column.name && show === 'color');

/** Remembers the latest answer, since most scenes differ from the one before in a single channel. */
class Latest<Value> {
  private kept?: { key: string; value: Promise<Value> };

  get(parts: unknown[], read: () => Promise<Value>): Promise<Value> {
    const key = JSON.stringify(parts);
    if (this.kept?.key === key) return this.kept.value;
    const value = read();
    this.kept = { key, value };
    value.catch(() => {
      if (this.kept?.value === value) this.kept = undefined;
    });
    return value;
  }
}

/** Whole numbers may be years or codes, so only fractions are rounded. */
const labelText = (value: Value) =>
  typeof value === 'number' && !Number.isInteger(value) ? formatNumber(value) : String(value ?? '');

/** Only so many edges carry a label, those that are drawn first. */
const LABELLED_EDGES = 10_000;

/** Applies a style's rules to a graph. Nothing here needs the layout. */
export class Looks {
  private readonly latestDegrees = new Latest<Int32Array>();
  private readonly latestSizes = new Latest<Sizing>();
  private readonly latestColoring = { nodes: new Latest<Coloring>(), edges: new Latest<Coloring>() };
  private readonly latestEdgeColors = new Latest<Int32Array | undefined>();
  private readonly latestEdgeSizes = new Latest<ReturnType<typeof sizeEdges>>();
  private readonly latestBoxes = new Latest<Uint8Array | undefined>();
  private readonly latestLabels = new Latest<string[]>();

  async sizes(input: LookInput): Promise<Float32Array> {
    return (await this.sizing(input)).sizes;
  }

  /** A region has the frame to itself, so its nodes are sized among themselves. */
  sizing(input: LookInput, { key, rows }: Region = wholeOf(input.graph)): Promise<Sizing> {
    const { graph, view } = input;
    const { size } = styleOf(input);
    const { sizeRange, sizeScale } = view.style.nodes ?? {};
    const column = size && size !== DEGREE ? graph.column('nodes', size.name) : undefined;
    return this.latestSizes.get([key, size?.title, column, sizeRange, sizeScale], async () => {
      const count = graph.count('nodes');
      const values = column
        ? await readNumbers(graph, 'nodes', column)
        : new Float64Array(size ? await this.degrees(graph) : new Int32Array(count));
      const within = rows ? Float64Array.from(rows.nodes, (row) => values[row]) : values;
      return sizeNodes(within, Math.min(within.length, NODE_BUDGET), { sizeRange, sizeScale });
    });
  }

  async coloring(input: LookInput): Promise<Coloring | undefined> {
    const { color } = styleOf(input);
    return color ? this.colorSide(input, 'nodes', input.graph.column('nodes', color.name)) : undefined;
  }

  async colors(input: LookInput): Promise<Uint32Array> {
    const coloring = await this.coloring(input);
    const fixed = input.view.style.nodes?.fixedColor;
    const plain = fixed ? colorNumber(fixed) : PLAIN_COLOR;
    return coloring?.colors ?? new Uint32Array(input.graph.count('nodes')).fill(plain);
  }

  async edges(input: LookInput) {
    const { graph, styled, view } = input;
    const { edgeSize, edgeColor } = resolveEdgeStyle(graph.facts(), styled, view.style);
    const [size, color] = [edgeSize, edgeColor].map((info) => info && graph.column('edges', info.name));
    const { sizeRange, sizeScale } = view.style.edges ?? {};
    const sizing = size
      ? await this.latestEdgeSizes.get([graph.shapeKey, size, sizeRange, sizeScale], async () =>
          sizeEdges(await readNumbers(graph, 'edges', size), graph.topology.directed, {
            sizeRange,
            sizeScale,
          }),
        )
      : undefined;
    const coloring = color ? await this.colorSide(input, 'edges', color) : undefined;
    return {
      shares: sizing?.shares,
      colors: coloring?.colors ?? (await this.fileEdgeColors(input)),
      legend: {
        edgeSize: sizing && size?.title,
        edgeSizeSamples: sizing?.samples,
        edgeColor: coloring?.legend,
      },
    };
  }

  /** `edgeRows` are the scene's edges, in its order. */
  async finish({ graph, styled, view: { style } }: LookInput, edgeRows: Int32Array): Promise<Finish> {
    const { edgeLabel } = resolveEdgeStyle(graph.facts(), styled, style);
    const labelled = edgeRows.subarray(0, LABELLED_EDGES);
    const [values] = edgeLabel ? await readAt(graph, [graph.column('edges', edgeLabel.name)], labelled) : [];
    return {
      labelCount: style.labelCount,
      edgeStrength: style.edgeStrength,
      edgeWidths: style.edges?.sizeRange,
      edgeColor: style.edges?.fixedColor ? colorNumber(style.edges.fixedColor) : undefined,
      edgeLabels: values?.map(labelText),
    };
  }

  private async colorSide(input: LookInput, side: Side, column: StoredColumn) {
    const { graph, view } = input;
    const isGrouping = holdsGroups(input, side, column);
    const { colorAs, palette, ramp, reversed, colorScale, isolated } = view.style[side] ?? {};
    const rules = { colorAs, palette, ramp, reversed, colorScale };
    const coloring = await this.latestColoring[side].get(
      [[...ancestorsOf(graph), graph].map(({ shapeKey }) => shapeKey), column, isGrouping, rules],
      async () => {
        const degrees = side === 'nodes' ? await this.degrees(graph) : undefined;
        return colorBy({ graph, side, column, rules, isGrouping, degrees });
      },
    );
    return withIsolation(coloring, { isolated });
  }

  async lit({ graph, styled, view }: LookInput): Promise<Lit | undefined> {
    const highlight = resolveHighlight(graph.facts(), styled, view.style);
    return highlight && readLit(graph, highlight);
  }

  /** The file's own, for as long as nothing else has taken over the colours. */
  private async fileEdgeColors(input: LookInput): Promise<Int32Array | undefined> {
    const { graph, view } = input;
    const { color } = styleOf(input);
    const column = fileColumn(graph.columns.edges, 'color');
    const isTakenOver = color ? !fileColumn([color], 'color') : view.style.color === null;
    if (!column || isTakenOver || view.style.edgeColor === null) return undefined;
    return this.latestEdgeColors.get([column.table, column.field], () => readColors(graph, 'edges', column));
  }

  /** For the drawn `rows`. A node without a label goes by its id. */
  async labels(input: LookInput, rows: Int32Array, rowsKey: string): Promise<string[] | undefined> {
    const { graph } = input;
    const { label } = styleOf(input);
    if (!label) return undefined;
    const columns = graph.namingColumns(graph.column('nodes', label.name));
    const read = async (place: Place) =>
      rows.length === graph.count('nodes')
        ? readColumn(graph, place)
        : (await readAt(graph, [place], rows))[0];
    return this.latestLabels.get(
      [rowsKey, ...columns.flatMap(({ table, field }) => [table, field])],
      async () => {
        let labels = (await read(columns[0])).map(labelText);
        for (const place of [...columns.slice(1), graph.ids]) {
          if (!labels.includes('')) break;
          const others = await read(place);
          labels = labels.map((text, index) => text || labelText(others[index]));
        }
        return labels;
      },
    );
  }

  /** For the drawn `rows`. */
  async boxes({ graph }: LookInput, rows: Int32Array): Promise<Uint8Array | undefined> {
    const boxes = await this.latestBoxes.get([boxColumnOf(graph.columns.nodes)], () => readBoxes(graph));
    return boxes && Uint8Array.from(rows, (row) => boxes[row]);
  }

  private degrees(graph: Graph): Promise<Int32Array> {
    return this.latestDegrees.get([graph.shapeKey], async () => countDegrees(graph));
  }
}
