import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { SourceFile } from '@/engine/formats/source-file';
import { readXml, type XmlAttributes } from '@/engine/formats/xml';

interface Property {
  text: string;
  file: SourceFile;
  line: number;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** One resource. Properties go by the part of their name after the dot, which CIM's versions agree on. */
export class CimObject {
  readonly properties = new Map<string, Property>();

  constructor(
    readonly id: string,
    public type: string,
  ) {}

  text(name: string): string | undefined {
    return this.properties.get(name)?.text.trim() || undefined;
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
    throw this.fault(name, 'a number');
  }

  flag(name: string): boolean | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const flag = FLAGS.get(text.toLowerCase());
    if (flag === undefined) throw this.fault(name, 'true or false');
    return flag;
  }

  private fault(name: string, expected: string): Error {
    const { text, file, line } = this.properties.get(name) as Property;
    return file.fault(line, `the ${name} of ${quoted(this.id)} is ${quoted(text)}, which is not ${expected}`);
  }
}

export type CimObjects = Map<string, CimObject>;

const idIn = (reference: string) => reference.slice(reference.indexOf('#') + 1).replace(/^urn:uuid:/, '');

/** An attribute under whichever prefix the file gives RDF. */
function attribute(attributes: XmlAttributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  return undefined;
}

/** Adds a file's resources. Several files, or places in one, may describe the same resource. */
export function readObjects(file: SourceFile, objects: CimObjects, job: Job): Promise<void> {
  let depth = 0;
  let object: CimObject | undefined;
  let property: Property | undefined;

  function openObject(type: string, attributes: XmlAttributes): CimObject | undefined {
    const defined = attribute(attributes, 'ID');
    const reference = defined ?? attribute(attributes, 'about');
    if (reference === undefined) return undefined;
    const id = idIn(reference);
    const known = objects.get(id) ?? new CimObject(id, type);
    // A later profile may name only a base class.
    if (defined !== undefined) known.type = type;
    objects.set(id, known);
    return known;
  }

  function open(name: string, attributes: XmlAttributes, line: number): void {
    depth++;
    if (depth === 2) object = openObject(name, attributes);
    if (depth !== 3) return;
    const resource = attribute(attributes, 'resource');
    property = { text: resource === undefined ? '' : idIn(resource), file, line };
    object?.properties.set(name.slice(name.indexOf('.') + 1), property);
  }

  function text(piece: string): void {
    if (depth === 3 && property) property.text += piece;
  }

  return readXml(file, { open, text, close: () => depth--, async drain() {} }, job);
}

export const linked = (objects: CimObjects, from: CimObject | undefined, name: string) =>
  objects.get(from?.text(name) ?? '');

/** The resources of one class by the id that they refer to, each list in the order of a number. */
export function listsBy(objects: CimObjects, type: string, reference: string, order: string) {
  const lists = new Map<string, CimObject[]>();
  for (const object of objects.values()) {
    const owner = object.type === type ? object.text(reference) : undefined;
    if (owner === undefined) continue;
    if (!lists.has(owner)) lists.set(owner, []);
    lists.get(owner)?.push(object);
  }
  for (const list of lists.values()) list.sort((a, b) => (a.number(order) ?? 0) - (b.number(order) ?? 0));
  return lists;
}
