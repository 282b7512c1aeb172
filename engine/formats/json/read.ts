import { InputError } from '@/engine/core/errors';
import { phase } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { Reading } from '@/engine/formats/format';
import { LineTally } from '@/engine/formats/line-tally';
import type { Attribute, Records, Values } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Side } from '@/engine/store/columns';
import { endAt, endNames, type Item, isList, itemOf, itemParser, spelling } from './items';
import { documentText } from './lines';
import { findNaming, type Naming } from './naming';
import { type Json, JsonNumber, objectAt, plainText } from './value';

/** The share of the progress bar that finding the naming takes. */
const SURVEY = 0.3;
const STRUCTURAL = ['directed', 'multigraph', 'options'];

class ItemReader {
  readonly incomplete = new LineTally();
  count = 0;
  private nodeCount = 0;
  private readonly attributes: Record<Side, Map<string, Attribute>> = { nodes: new Map(), edges: new Map() };

  constructor(
    private readonly records: Records,
    private readonly naming: Naming,
  ) {}

  add(item: Item): void {
    this.count++;
    const isComplete = item.side === 'nodes' ? this.addNode(item) : this.addEdge(item);
    if (!isComplete) this.incomplete.add(item.line);
  }

  private addNode(item: Item): boolean {
    const { idField } = this.naming;
    const name = idField && spelling(item.fields, idField);
    const id = idField ? name && plainText(item.fields.get(name)) : String(this.nodeCount++);
    if (id) this.records.node(id, this.valuesOf(item, [name]));
    return Boolean(id);
  }

  private addEdge(item: Item): boolean {
    const { idField, idsByPosition } = this.naming;
    const names = endNames(item.fields) ?? [];
    const ends = names.map((name) => plainText(endAt(item.fields, name)));
    const [source, target] = idsByPosition ? ends.map((end) => idsByPosition[Number(end)]) : ends;
    if (!source || !target) return false;
    // Only graphology, whose nodes have keys, marks single edges as undirected.
    const isUndirected = idField === 'key' && item.fields.get('undirected') === true;
    if (isUndirected) this.records.directed = true;
    const values = this.valuesOf(item, idField === 'key' ? [...names, 'undirected'] : names);
    this.records.edge(source, target, values, isUndirected ? false : undefined);
    return true;
  }

  private valuesOf({ side, fields, attributes }: Item, used: (string | undefined)[]): Values {
    const values: [Attribute, string][] = [];
    const add = (key: string, name: string, value: Json) => {
      const text = plainText(value);
      if (text !== undefined) values.push([this.attributeFor(side, key, name, value), text]);
    };
    // A wrapped attribute and a field of the same name are two columns.
    for (const [name, value] of attributes) add(`wrapped ${name}`, name, value);
    for (const [name, value] of fields) if (!used.includes(name)) add(`field ${name}`, name, value);
    return values;
  }

  /** A column of strings is text, whatever they look like, unless it is the weight. Otherwise values decide. */
  private attributeFor(side: Side, key: string, name: string, value: Json): Attribute {
    let attribute = this.attributes[side].get(key);
    if (!attribute) {
      attribute = { name: name || 'unnamed', type: name.toLowerCase() === 'weight' ? undefined : 'text' };
      this.attributes[side].set(key, attribute);
    }
    if (value instanceof JsonNumber || typeof value === 'boolean') attribute.type = undefined;
    return attribute;
  }
}

function statedDirection(root: Json): boolean | undefined {
  const type = objectAt(root, 'options')?.get('type');
  if (typeof type === 'string') return type !== 'undirected';
  const top = root instanceof Map ? root.get('directed') : undefined;
  const word = plainText(top ?? objectAt(root, 'graph')?.get('directed'));
  return word === undefined ? undefined : !/^(false|0)$/i.test(word);
}

/** The paths of the members, down to the second level, with whether each is a list of nodes or edges. */
function outline(root: Json, prefix = ''): { path: string; isItems: boolean }[] {
  if (!(root instanceof Map)) return [];
  return [...root].flatMap(([name, value]) => {
    const path = prefix + name;
    const isItems = (Array.isArray(value) || value instanceof Map) && isList(path, Array.isArray(value));
    if (!isItems && !prefix && STRUCTURAL.includes(name)) return [];
    return !isItems && !prefix && value instanceof Map ? outline(value, `${path}.`) : [{ path, isItems }];
  });
}

export async function readJson(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const naming = await findNaming(file, phase(job, 0, SURVEY));
  if (naming.idsByPosition) {
    sink.notes.push(
      `The edges' ends were read as positions in the list of nodes, since they are not all ids.`,
    );
  }
  await sink.addRecords(file.name, async (records) => {
    const parser = itemParser(file);
    const reader = new ItemReader(records, naming);
    for await (const piece of documentText(file, phase(job, SURVEY, 1))) {
      for (const member of parser.write(piece)) reader.add(itemOf(member));
      records.directed = statedDirection(parser.root) ?? records.directed;
      await records.drain();
    }
    parser.end();

    const members = outline(parser.root);
    const others = members.filter(({ isItems }) => !isItems).map(({ path }) => path);
    if (others.includes('adjacency')) {
      throw new InputError(`${file.name} is NetworkX's adjacency JSON. Save it with node_link_data instead.`);
    }
    if (reader.count === reader.incomplete.count && (reader.count > 0 || others.length === members.length)) {
      throw new InputError(
        `${file.name} is JSON, but not a graph. Weft looks for "nodes" with an id, and "links" or "edges" with a source and a target.`,
      );
    }
    if (others.length > 0) {
      const names = others.slice(0, 5).map(quoted).join(', ') + (others.length > 5 ? ', …' : '');
      const hasEdges = members.some(({ path, isItems }) => isItems && /(links|edges|elements)$/i.test(path));
      (hasEdges ? sink.notes : sink.warnings).push(
        `${file.name}: left out what is neither a node nor an edge (${names}).`,
      );
    }
    const say = (some: string) => `skipped ${some} without an id, source or target`;
    sink.warnings.push(...reader.incomplete.warnings(file.name, 'item', say));
  });
}
