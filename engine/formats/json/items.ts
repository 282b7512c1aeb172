import type { SourceFile } from '@/engine/formats/source-file';
import type { Side } from '@/engine/store/columns';
import { JsonParser, type Member } from './parser';
import { type Json, JsonNumber, type JsonObject, objectAt } from './value';

/** A node or an edge of any dialect, with its wrappers taken off. */
export interface Item {
  side: Side;
  line: number;
  /** What stands on the item itself: its id or ends, and in flat dialects its attributes too. */
  fields: JsonObject;
  /** What a dialect keeps apart from those. */
  attributes: [string, Json][];
}

const SIDE_LIST = /^((graph|elements|data)\.)?(nodes|vertices|links|edges)$/i;
/** Cytoscape's single list, and a bare list of edges. */
const MIXED_LIST = /^(elements)?$/;
const WRAPPERS = ['attributes', 'metadata'];
const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
];

export const isList = (path: string, isArray: boolean): boolean =>
  SIDE_LIST.test(path) || (isArray && MIXED_LIST.test(path));

export const itemParser = (file: SourceFile): JsonParser => new JsonParser(file, isList);

/** How the item spells this lower-case name, if it has it. */
export function spelling(fields: JsonObject, name: string): string | undefined {
  return fields.has(name) ? name : [...fields.keys()].find((other) => other.toLowerCase() === name);
}

/** The names of the fields that hold an edge's ends. */
export function endNames(fields: JsonObject): string[] | undefined {
  for (const pair of END_NAMES) {
    const [source, target] = pair.map((name) => spelling(fields, name));
    if (source && target) return [source, target];
  }
  // Neo4j's export. Plain values under these names would be times.
  return objectAt(fields, 'start') && objectAt(fields, 'end') ? ['start', 'end'] : undefined;
}

/** After a simulation, d3 has put the nodes themselves in the place of the ends. */
export function endAt(fields: JsonObject, name: string): Json | undefined {
  const end = fields.get(name);
  return end instanceof Map ? (end.get('id') ?? end.get('index') ?? end.get('name')) : end;
}

/** Cytoscape's y grows downwards. */
function positionOf(element: JsonObject): [string, Json][] {
  const [x, y] = ['x', 'y'].map((axis) => objectAt(element, 'position')?.get(axis));
  if (!(x instanceof JsonNumber && y instanceof JsonNumber)) return [];
  return [
    ['x', x],
    ['y', new JsonNumber(y.text.startsWith('-') ? y.text.slice(1) : `-${y.text}`)],
  ];
}

function unwrap(object: JsonObject): Pick<Item, 'fields' | 'attributes'> {
  const data = objectAt(object, 'data');
  if (data && !object.has('id') && !object.has('source')) {
    const classes = object.get('classes');
    const attributes = positionOf(object);
    if (classes) attributes.push(['classes', classes]);
    return { fields: data, attributes };
  }
  const wrapper = WRAPPERS.find((name) => objectAt(object, name));
  if (!wrapper) return { fields: object, attributes: [] };
  const attributes = [...(object.get(wrapper) as JsonObject)];
  object.delete(wrapper);
  return { fields: object, attributes };
}

/** An edge may be just [source, target, weight or attributes], and a node just its id. */
function asObject(value: Json, isNode: boolean): JsonObject {
  if (value instanceof Map) return value;
  if (isNode || !Array.isArray(value)) return new Map(isNode ? [['id', value]] : []);
  const names = ['source', 'target', value[2] instanceof Map ? 'attributes' : 'weight'];
  return new Map(value.map((member, index) => [names[index] ?? `column${index + 1}`, member]));
}

export function itemOf({ path, name, value, line }: Member): Item {
  const isNode = /(nodes|vertices)$/i.test(path);
  const { fields, attributes } = unwrap(asObject(value, isNode));
  if (isNode && name !== undefined && !fields.has('id')) fields.set('id', name);
  const isEdge = MIXED_LIST.test(path) ? endNames(fields) || !spelling(fields, 'id') : !isNode;
  return { side: isEdge ? 'edges' : 'nodes', line, fields, attributes };
}
