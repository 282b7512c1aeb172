import { radiiFor } from '@/engine/algorithms/layout/radii';
import { readNumbers } from '@/engine/store/arrays';
import type { Place } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readAt, readColumn } from '@/engine/store/rows';
import { type Coloring, colorBy } from './coloring';
import { colorEdgesBy, edgeShares } from './edge-looks';
import { type Lit, readLit } from './highlight';
import { readColors } from './literal-colors';
import { PLAIN_COLOR } from './palette';
import { NODE_BUDGET } from './reduce';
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

/** Remembers the latest answer, since most scenes differ from the one before in a single channel. */
class Latest<Value> {
  private kept?: { key: string; value: Promise<Value> };

  get(parts: unknown[], read: () => Promise<Value>): Promise<Value> {
    const key = parts.join(' ');
    if (this.kept?.key === key) return this.kept.value;
    const value = read();
    this.kept = { key, value };
    value.catch(() => {
      if (this.kept?.value === value) this.kept = undefined;
    });
    return value;
  }
}

export function countDegrees({ topology }: Graph): Int32Array {
  const { nodeCount, sources, targets } = topology.edges;
  const degrees = new Int32Array(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  return degrees;
}

/** Applies a style's rules to a graph. Nothing here needs the layout. */
export class Looks {
  private readonly latestDegrees = new Latest<Int32Array>();
  private readonly latestSizes = new Latest<Float32Array>();
  private readonly latestColoring = new Latest<Coloring>();
  private readonly latestEdgeColors = new Latest<Int32Array | undefined>();
  private readonly latestEdgeColoring = new Latest<Coloring>();
  private readonly latestEdgeShares = new Latest<Float32Array | undefined>();
  private readonly latestLabels = new Latest<string[]>();

  sizes(input: LookInput): Promise<Float32Array> {
    const { graph } = input;
    const { size } = styleOf(input);
    const column = size && size !== DEGREE ? graph.column('nodes', size.name) : undefined;
    return this.latestSizes.get([graph.shapeKey, size?.title, column?.table, column?.field], async () => {
      const count = graph.count('nodes');
      const drawn = Math.min(count, NODE_BUDGET);
      if (column) return radiiFor(await readNumbers(graph, 'nodes', column), drawn);
      return radiiFor(size ? await this.degrees(graph) : new Int32Array(count), drawn);
    });
  }

  async coloring(input: LookInput): Promise<Coloring | undefined> {
    const { graph, styled } = input;
    const { color } = styleOf(input);
    if (!color) return undefined;
    const column = graph.column('nodes', color.name);
    const isGrouping = styled.some(
      ({ on, name, show }) => on === 'nodes' && name === color.name && show === 'color',
    );
    return this.latestColoring.get([column.table, column.field, column.title, isGrouping], async () =>
      colorBy(graph, column, isGrouping, await this.degrees(graph)),
    );
  }

  async colors(input: LookInput): Promise<Uint32Array> {
    const coloring = await this.coloring(input);
    return coloring?.colors ?? new Uint32Array(input.graph.count('nodes')).fill(PLAIN_COLOR);
  }

  async edges(input: LookInput) {
    const { graph, styled, view } = input;
    const { edgeSize, edgeColor } = resolveEdgeStyle(graph.facts(), styled, view.style);
    const [size, color] = [edgeSize, edgeColor].map((info) => info && graph.column('edges', info.name));
    const shares = size
      ? await this.latestEdgeShares.get([size.table, size.field], () => edgeShares(graph, size))
      : undefined;
    const coloring = color
      ? await this.latestEdgeColoring.get([color.table, color.field, color.title], () =>
          colorEdgesBy(graph, color),
        )
      : undefined;
    return {
      shares,
      colors: coloring?.colors ?? (await this.fileEdgeColors(input)),
      legend: { edgeSize: shares && size?.title, edgeColor: coloring?.legend },
    };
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
    const column = graph.column('nodes', label.name);
    const read = async (place: Place) =>
      rows.length === graph.count('nodes')
        ? readColumn(graph, place)
        : (await readAt(graph, [place], rows))[0];
    return this.latestLabels.get([rowsKey, column.table, column.field], async () => {
      const values = await read(column);
      const ids = values.some((value) => value === null || value === '') ? await read(graph.ids) : values;
      return values.map((value, index) => String(value ?? '') || String(ids[index]));
    });
  }

  private degrees(graph: Graph): Promise<Int32Array> {
    return this.latestDegrees.get([graph.shapeKey], async () => countDegrees(graph));
  }
}
