import { LineTally } from '@/engine/formats/line-tally';
import { type Attributes, attributesOf, type Pair } from '@/engine/formats/parsing/attributes';
import { plainColor } from '@/engine/formats/parsing/colors';
import type { Legend } from '@/engine/formats/parsing/legend';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { Records } from '@/engine/formats/records';

/** The values of a node or edge by key, with a nested list's keys as `outer.inner`. */
export type Entries = Map<string, { text: string; isQuoted: boolean }[]>;

/** NetworkX puts this before the only value of a list. */
const LIST_START = '_networkx_list_start';

/** Removes the entry of this lower-case key, in whatever case it is written, and returns its first value. */
function pull(entries: Entries, wanted: string): string | undefined {
  let key = wanted;
  if (!entries.has(key)) {
    for (const other of entries.keys()) if (other.toLowerCase() === wanted) key = other;
  }
  const text = entries.get(key)?.[0].text;
  entries.delete(key);
  return text;
}

/** A repeated key becomes a JSON list. */
function ownValues(entries: Entries, attributes: Attributes): Pair[] {
  return Array.from(entries, ([key, values]) => {
    if (values.length === 1) {
      const [{ text, isQuoted }] = values;
      return attributes.own(key, text, isQuoted && key.toLowerCase() !== 'weight' ? 'text' : undefined);
    }
    const list = values
      .filter(({ text }) => text !== LIST_START)
      .map(({ text, isQuoted }) => (isQuoted || Number.isNaN(Number(text)) ? text : Number(text)));
    return attributes.own(key, JSON.stringify(list), 'text');
  });
}

function pullColor(entries: Entries, attributes: Attributes): Pair[] {
  const fill = pull(entries, 'graphics.fill');
  return fill ? [attributes.derived('color', plainColor(fill))] : [];
}

/** Makes records of a GML file's nodes and edges. */
export class GmlItems {
  /** In yEd and Cytoscape, y grows downwards. */
  isYUp = false;
  readonly skipped = { nodes: new LineTally(), edges: new LineTally() };
  private readonly attributes;
  /** In Weft's own files a node's `id` is only a number, and its `label` is its id. */
  private idsByNumber?: Map<string, string>;

  constructor(readonly records: Records) {
    this.attributes = attributesOf(records);
    records.directed = false;
  }

  adopt(legend: Legend): void {
    this.idsByNumber = new Map();
    this.attributes.nodes.adopt(legend);
    this.attributes.edges.adopt(legend);
  }

  node(entries: Entries, line: number): void {
    const number = pull(entries, 'id');
    const id = this.idsByNumber || number === undefined ? (pull(entries, 'label') ?? number) : number;
    if (id === undefined) {
      this.skipped.nodes.add(line);
      return;
    }
    this.idsByNumber?.set(number ?? id, id);
    const { nodes } = this.attributes;
    const drawn = [...this.pullGeometry(entries), ...pullColor(entries, nodes)];
    const caption = pull(entries, 'labelgraphics.text');
    if (caption && !entries.has('label')) entries.set('label', [{ text: caption, isQuoted: true }]);
    this.records.node(id, [...ownValues(entries, nodes), ...drawn]);
  }

  edge(entries: Entries, line: number): void {
    const [source, target] = [pull(entries, 'source'), pull(entries, 'target')];
    if (source === undefined || target === undefined) {
      this.skipped.edges.add(line);
      return;
    }
    // Gephi gives each edge a direction of its own.
    const saysDirection = /^[01]$/.test(entries.get('directed')?.[0].text ?? '');
    const directed = saysDirection ? pull(entries, 'directed') === '1' : undefined;
    const { edges } = this.attributes;
    const drawn = pullColor(entries, edges);
    const idOf = (number: string) => this.idsByNumber?.get(number) ?? number;
    this.records.edge(idOf(source), idOf(target), [...ownValues(entries, edges), ...drawn], directed);
  }

  private pullGeometry(entries: Entries): Pair[] {
    if (entries.size === 0) return [];
    const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) =>
      parseNumber(pull(entries, `graphics.${key}`)),
    );
    const size = Math.max(width || height, height || width) / 2;
    return Object.entries({ x, y: this.isYUp ? y : -y, size })
      .filter(([, value]) => !Number.isNaN(value))
      .map(([name, value]) => this.attributes.nodes.derived(name, value));
  }
}
