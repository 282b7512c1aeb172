import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { EdgeBuffer, MOST_EDGES, MOST_NODES, numberColumn } from '@/engine/formats/parsing/edge-buffer';
import { wordsOf } from '@/engine/formats/parsing/lines';
import { declaredCount, parseNumber, parseWhole } from '@/engine/formats/parsing/numbers';
import type { SourceFile } from '@/engine/formats/source-file';
import type { NumberedGraph } from '@/engine/store/graph';

const MOST_NODE_WEIGHTS = 100;

export const isComment = (words: string[]): boolean => /^[%#]/.test(words[0] ?? '');

export const nodeWeightName = (index: number): string => (index === 0 ? 'weight' : `weight_${index + 1}`);

const fingerprint = (node: number, weight: number) => Math.imul(node + 1, 0x9e3779b1) ^ (1000 * weight);

/** After a header `nodes edges [fmt [ncon]]`, line i lists node i's neighbours (METIS manual, section 4.1.1). */
export class MetisParser {
  hasHeader = false;
  nodeCount = 0;
  declaredEdges = 0;
  edges = new EdgeBuffer([]);
  /** How many nodes have had their line. */
  node = 0;
  private hasEdgeWeights = false;
  private nodeColumns: { name: string; values: number[] }[] = [];
  /** For each node, a sum over the edges that earlier lines gave it, which its own line must cancel. */
  private owed = new Int32Array(0);
  private line = 1;

  constructor(private readonly file: SourceFile) {}

  take(text: string, line: number): void {
    this.line = line;
    const words = wordsOf(text);
    if (isComment(words)) return;
    if (this.node < this.nodeCount) this.readNode(words);
    else if (words.length > 0 && !this.hasHeader) this.readHeader(words);
    else if (words.length > 0) {
      throw this.fault(
        `there are more lines than the ${countOf(this.nodeCount, 'node')} that the header declares`,
      );
    }
  }

  /** Editors drop blank lines at the end, so the last nodes may lack theirs if no edge is missing. */
  finish(): NumberedGraph {
    const { node, nodeCount, edges, nodeColumns } = this;
    const isWhole = edges.count === this.declaredEdges && nodeColumns.length === 0;
    if (node < nodeCount && (!isWhole || this.owed.some((sum) => sum !== 0))) {
      throw this.fault(
        `the file is cut short, after ${formatNumber(node)} of its ${countOf(nodeCount, 'node')}`,
      );
    }
    const columns = nodeColumns.map(({ name, values }) => numberColumn(name, Float64Array.from(values)));
    return edges.toGraph(nodeCount, false, columns);
  }

  private fault(cause: string): Error {
    return this.file.fault(this.line, cause);
  }

  private readHeader([nodes, edges, format = '0', weights = '1']: string[]): void {
    const { file, line } = this;
    this.nodeCount = declaredCount(file, line, nodes, 'nodes', MOST_NODES);
    this.declaredEdges = declaredCount(file, line, edges, 'edges', MOST_EDGES);
    if (!/^[01]{1,3}$/.test(format)) {
      throw this.fault(`the header's third field must be up to three digits 0 or 1, not ${quoted(format)}`);
    }
    const [hasVolumes, hasWeights, hasEdgeWeights] = Array.from(
      format.padStart(3, '0'),
      (digit) => digit === '1',
    );
    const length = hasWeights
      ? declaredCount(file, line, weights, 'node weights', MOST_NODE_WEIGHTS) || 1
      : 0;
    // METIS's "size" is the volume that a node sends, and not how large to draw it.
    const names = [
      ...(hasVolumes ? ['volume'] : []),
      ...Array.from({ length }, (_, at) => nodeWeightName(at)),
    ];
    this.nodeColumns = names.map((name) => ({ name, values: [] }));
    this.hasEdgeWeights = hasEdgeWeights;
    this.edges = new EdgeBuffer(hasEdgeWeights ? ['weight'] : []);
    this.owed = new Int32Array(this.nodeCount);
    this.hasHeader = true;
  }

  private readNode(words: string[]): void {
    const { owed, nodeColumns, hasEdgeWeights } = this;
    const node = this.node++;
    for (const [at, { values }] of nodeColumns.entries()) values.push(this.weight(words[at]));
    for (let at = nodeColumns.length; at < words.length; at += hasEdgeWeights ? 2 : 1) {
      const other = this.neighbour(words[at]);
      const weight = hasEdgeWeights ? this.weight(words[at + 1]) : 0;
      if (other >= node) this.edges.add(node, other, weight);
      if (other > node) owed[other] += fingerprint(node, weight);
      if (other < node) owed[node] -= fingerprint(other, weight);
    }
    if (owed[node] !== 0) {
      throw this.fault(
        `node ${node + 1} disagrees with the lines above. METIS lists each edge alike at both its ends`,
      );
    }
  }

  private neighbour(text: string): number {
    const number = parseWhole(text);
    if (number >= 1 && number <= this.nodeCount) return number - 1;
    throw this.fault(`expected a node from 1 to ${formatNumber(this.nodeCount)}, but found ${quoted(text)}`);
  }

  private weight(text?: string): number {
    const weight = parseNumber(text);
    if (!Number.isNaN(weight)) return weight;
    throw this.fault(text ? `expected a weight, but found ${quoted(text)}` : 'a weight is missing');
  }
}
