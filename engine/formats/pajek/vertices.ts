import type { Attributes, Pair } from '@/engine/formats/parsing/attributes';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { Records } from '@/engine/formats/records';
import { countNumbers, parameters, unquote } from './fields';

const NODES_PER_DRAIN = 1024;

/** A project's partition or vector. */
export interface NodeList {
  name: string;
  values: string[];
}

/** A network's vertices. They wait for the end of the file, where a project has more of their columns. */
export class Vertices {
  count = 0;
  /** In a two-mode network, how many are of the first mode. */
  firstMode = 0;
  /** Weft's own files have each node's id as its label. */
  isOurs = false;
  readonly lines = new Map<number, string[]>();
  private readonly numbersByLabel = new Map<string, number>();
  /** NetworkX and Weft put every vertex at 0, 0 when they have no layout. */
  private hasPlaces = false;

  constructor(private readonly attributes: Attributes) {}

  /** `fields` are those after the number. */
  add(number: number, fields: string[]): void {
    this.lines.set(number, fields);
    if (fields.length > 0) this.numbersByLabel.set(unquote(fields[0]), number);
    this.hasPlaces ||= fields
      .slice(1, 1 + countNumbers(fields, 1, 3))
      .some((field) => parseNumber(field) !== 0);
  }

  /** Some programs number from 0. */
  get first(): number {
    return this.lines.has(0) ? 0 : 1;
  }

  idOf(number: number): string {
    const label = this.isOurs ? this.lines.get(number)?.[0] : undefined;
    return label === undefined ? String(number) : unquote(label);
  }

  withLabel(field: string): number | undefined {
    return this.numbersByLabel.get(unquote(field));
  }

  async addTo(records: Records, lists: NodeList[]): Promise<void> {
    const { first, count, firstMode, attributes } = this;
    const columns = lists.map(({ name, values }) => ({ attribute: { name }, values }));
    const further = [...this.lines.keys()].filter((number) => number >= first + count);
    for (let at = 0; at < count + further.length; at++) {
      const number = at < count ? first + at : further[at - count];
      const values = this.valuesOf(this.lines.get(number));
      if (firstMode > 0) values.push(attributes.own('side', at < firstMode ? '1' : '2'));
      for (const column of columns) values.push([column.attribute, column.values[at] ?? '']);
      records.node(this.idOf(number), values);
      if (at % NODES_PER_DRAIN === 0) await records.drain();
    }
  }

  private valuesOf(fields: string[] = []): Pair[] {
    if (fields.length === 0) return [];
    const { attributes, isOurs } = this;
    const axes = countNumbers(fields, 1, 3);
    const [x, y, z] = fields.slice(1, 1 + axes).map((field) => parseNumber(field));
    // Pajek's y grows downwards. A single number is Infomap's weight of a node.
    const named = axes === 1 ? { weight: x } : { x, y: -y, z };
    const place = Object.entries(named).slice(0, this.hasPlaces ? axes : 0);
    const rest = fields.slice(1 + axes + Number(isOurs && fields[1 + axes] === 'ellipse'));
    return [
      ...(isOurs ? [] : [attributes.derived('label', unquote(fields[0]))]),
      ...place.map(([name, value]) => attributes.derived(name, value)),
      ...parameters(rest, 'nodes', attributes),
    ];
  }
}
