import { countOf, quoted } from '@/engine/core/words';
import type { Attributes, Pair } from '@/engine/formats/parsing/attributes';
import { parseNumber, parseWhole } from '@/engine/formats/parsing/numbers';
import type { Records } from '@/engine/formats/records';
import { valueText } from '@/engine/formats/values';
import { countNumbers, parameters, unquote } from './fields';
import type { Vertices } from './vertices';

/** Reads the lines of *Arcs, *Edges, their lists and *Matrix. */
export class Links {
  private directed = true;
  private relation?: string;
  private readonly relationNames = new Map<string, string>();
  /** How many values of a matrix have been read. A row may take several lines. */
  private cells = 0;

  constructor(
    private readonly records: Records,
    private readonly attributes: Attributes,
    private readonly vertices: Vertices,
    private readonly fault: (cause: string) => Error,
  ) {}

  /** `rest` is the heading after its keyword, such as `:2 "likes"`. */
  begin(directed: boolean, rest: string): void {
    const [, number, name] = /^:\s*(\d+)\s*(.*)/.exec(rest) ?? [];
    if (name) this.relationNames.set(number, unquote(name));
    this.relation = number;
    this.directed = directed;
    this.cells = 0;
  }

  /** `[relation:] from to [weight] [parameters]` */
  pair(given: string[]): void {
    const relation = /^(\d+):$/.exec(given[0])?.[1];
    const fields = relation ? given.slice(1) : given;
    if (fields.length < 2) throw this.fault('an edge needs two vertices. The file may be cut short');
    const hasWeight = countNumbers(fields, 2, 1);
    const values = parameters(fields.slice(2 + hasWeight), 'edges', this.attributes);
    // Weft writes a weight of 1 where there is none, since parameters must follow one.
    if (hasWeight && (!this.vertices.isOurs || this.attributes.isInLegend('weight'))) {
      values.unshift(this.weight(parseNumber(fields[2])));
    }
    this.add(this.vertex(fields[0]), this.vertex(fields[1]), values, relation);
  }

  list([first, ...others]: string[]): void {
    const source = this.vertex(first);
    for (const other of others) this.add(source, this.vertex(other.replace(/^-/, '')), []);
  }

  matrixRow(fields: string[]): void {
    const { rows, columns } = this.shape;
    const { first, firstMode } = this.vertices;
    for (const field of fields) {
      const weight = parseNumber(field);
      if (Number.isNaN(weight)) throw this.fault(`expected a number, but found ${quoted(field)}`);
      const [row, column] = [Math.floor(this.cells / columns), this.cells % columns];
      if (++this.cells > rows * columns) throw this.fault(`the matrix has more than ${countOf(rows, 'row')}`);
      if (weight !== 0) this.add(first + row, first + firstMode + column, [this.weight(weight)]);
    }
  }

  endMatrix(): void {
    const { rows, columns } = this.shape;
    if (this.cells < rows * columns)
      throw this.fault(`the matrix is cut short of its ${countOf(rows, 'row')}`);
  }

  private get shape(): { rows: number; columns: number } {
    const { count, firstMode } = this.vertices;
    return { rows: firstMode || count, columns: count - firstMode };
  }

  private weight(value: number): Pair {
    return this.attributes.own('weight', valueText(value));
  }

  private vertex(field: string): number {
    const number = parseWhole(field);
    const found = Number.isNaN(number) ? this.vertices.withLabel(field) : number;
    if (found === undefined) throw this.fault(`expected the number of a vertex, but found ${quoted(field)}`);
    return found;
  }

  private add(source: number, target: number, values: Pair[], relation = this.relation): void {
    if (relation)
      values.push(this.attributes.derived('relation', this.relationNames.get(relation) ?? relation));
    this.records.edge(this.vertices.idOf(source), this.vertices.idOf(target), values, this.directed);
  }
}
