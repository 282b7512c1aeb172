import { decodeHTMLStrict } from 'entities';
import { quoted } from '@/engine/core/words';
import { LEGEND_KEY, parseLegend } from '@/engine/formats/parsing/legend';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Entries, GmlItems } from './items';

function unquote(token: string): string {
  const text = token.slice(1, -1).replaceAll('\\"', '"');
  if (!text.includes('&')) return text;
  // Numbers are code points, without HTML's remapping of 128 to 159.
  return text.replace(/&(?:#(1[2-5]\d)|#?\w+);/g, (entity, code) =>
    code ? String.fromCharCode(Number(code)) : decodeHTMLStrict(entity),
  );
}

const DEEPEST_NESTING = 100;

/** Follows the nested lists of keys and values, and hands over each node and edge of the first graph. */
export class GmlParser {
  graphCount = 0;
  /** The keys of the lists that are open. */
  private readonly path: string[] = [];
  private key?: string;
  private isInGraph = false;
  private item?: { kind: string; entries: Entries; line: number };
  private line = 1;

  constructor(
    private readonly file: SourceFile,
    private readonly items: GmlItems,
  ) {}

  take(token: string, line: number): void {
    const { key } = this;
    this.key = undefined;
    this.line = line;
    if (key === undefined) {
      if (token === ']') this.close();
      else if (/^[\p{L}_]/u.test(token)) this.key = token;
      else throw this.file.fault(line, `expected a key, but found ${quoted(token)}`);
    } else if (token === '[') this.open(key);
    else if (token === ']') throw this.file.fault(line, `${quoted(key)} has no value`);
    else if (token[0] === '"') this.value(key, unquote(token), true);
    else this.value(key, token, false);
  }

  finish(): void {
    const inside = this.key ?? this.path.at(-1);
    if (inside) throw this.file.fault(this.line, `the file is cut short, ending inside ${quoted(inside)}`);
  }

  private open(key: string): void {
    const depth = this.path.push(key);
    if (depth > DEEPEST_NESTING) {
      throw this.file.fault(this.line, `lists are nested more than ${DEEPEST_NESTING} deep`);
    }
    const kind = key.toLowerCase();
    if (depth === 1) this.isInGraph = kind === 'graph' && ++this.graphCount === 1;
    if (depth === 2 && this.isInGraph && (kind === 'node' || kind === 'edge')) {
      this.item = { kind, entries: new Map(), line: this.line };
    }
  }

  private close(): void {
    if (this.path.pop() === undefined) throw this.file.fault(this.line, 'this "]" closes no list');
    if (this.path.length !== 1 || !this.item) return;
    const { kind, entries, line } = this.item;
    this.item = undefined;
    if (kind === 'node') this.items.node(entries, line);
    else this.items.edge(entries, line);
  }

  private value(key: string, text: string, isQuoted: boolean): void {
    const { path, item, items } = this;
    if (item) {
      const name = path.length > 2 ? [...path.slice(2), key].join('.') : key;
      const earlier = item.entries.get(name);
      if (earlier) earlier.push({ text, isQuoted });
      else item.entries.set(name, [{ text, isQuoted }]);
    } else if (path.length === 0) {
      if (key.toLowerCase() === 'creator' && /gephi/i.test(text)) items.isYUp = true;
    } else if (path.length === 1 && this.isInGraph) {
      if (key.toLowerCase() === 'directed') items.records.directed = !/^(0|0\.0+|false)$/i.test(text);
      if (key === LEGEND_KEY) items.adopt(parseLegend(text, this.file, this.line));
    }
  }
}
