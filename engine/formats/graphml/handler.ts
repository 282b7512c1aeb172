import { InputError } from '@/engine/core/errors';
import { LineTally } from '@/engine/formats/line-tally';
import type { Attribute, Records } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { XmlAttributes, XmlHandler } from '@/engine/formats/xml';
import type { ColumnType, Side } from '@/engine/store/columns';
import { colorOfChannels, yedAppearance } from './appearance';
import { Keys } from './keys';

/** A node or an edge whose values may still be coming. */
interface Item {
  side: Side;
  tag: XmlAttributes;
  line: number;
  directed?: boolean;
  values: Map<Attribute, string>;
}

/** The content of a <data> or <default> element. */
interface Content {
  key: string;
  line: number;
  text: string;
  /** How many elements are open inside it. */
  depth: number;
  /** Whether it holds yEd's drawing instructions instead of a value. */
  isDrawing: boolean;
}

const STRUCTURAL = /^(id|source|target|directed|xmlns|.*[:.].*)$/;
const YED_ELEMENT = /Node$|Edge$|^(Geometry|Fill|LineStyle|NodeLabel|EdgeLabel)$/;
const isYedLabel = (name: string) => name === 'NodeLabel' || name === 'EdgeLabel';

function directionOf(word: string | undefined): boolean | undefined {
  if (word === undefined) return undefined;
  return !/^\s*(undirected|false|0)\s*$/i.test(word);
}

export class GraphmlHandler implements XmlHandler {
  private readonly keys: Keys;
  /** The open graphs' default directions. */
  private readonly graphs: (boolean | undefined)[] = [];
  /** What each open structural element describes. Data of graphs, ports and hyperedges has no item. */
  private readonly owners: (Item | undefined)[] = [];
  /** Items in the order they opened, held until the outermost closes: a group comes before its members. */
  private waiting: Item[] = [];
  private openItems = 0;
  private key?: { tag: XmlAttributes; fallback?: string };
  private content?: Content;
  private topGraphs = 0;
  private readonly incomplete = new LineTally();
  private readonly hyperedges = new LineTally();
  private readonly ports = new LineTally();
  private readonly graphValues = new LineTally();

  constructor(
    private readonly file: SourceFile,
    private readonly records: Records,
  ) {
    this.keys = new Keys(records);
  }

  open(name: string, tag: XmlAttributes, line: number): void {
    if (this.content) {
      this.openInContent(this.content, name, tag);
    } else if (name === 'data' || name === 'default') {
      this.content = { key: tag.key ?? 'data', line, text: '', depth: 0, isDrawing: false };
    } else {
      if (name === 'key') this.key = { tag };
      if (name === 'graph') this.openGraph(tag);
      if (name === 'port') this.ports.add(line);
      if (name === 'hyperedge') this.hyperedges.add(line);
      this.owners.push(name === 'node' || name === 'edge' ? this.openItem(`${name}s`, tag, line) : undefined);
    }
  }

  text(text: string): void {
    if (this.content) this.content.text += text;
  }

  close(name: string): void {
    if (this.content) {
      this.closeInContent(this.content, name);
      return;
    }
    if (name === 'graph') this.graphs.pop();
    if (name === 'key' && this.key) this.keys.declare(this.key.tag, this.key.fallback);
    if (this.owners.pop() && --this.openItems === 0) {
      for (const item of this.waiting) this.emit(item);
      this.waiting = [];
    }
  }

  drain(): Promise<void> {
    return this.records.drain();
  }

  /** Returns the warnings. */
  finish(): string[] {
    const { name } = this.file;
    if (this.topGraphs === 0) throw new InputError(`${name} is GraphML, but has no <graph> in it.`);
    return [
      ...(this.topGraphs > 1 ? [`${name} holds ${this.topGraphs} graphs, which were read as one.`] : []),
      ...this.incomplete.warnings(
        name,
        'element',
        (some) => `skipped ${some} without an id, source or target`,
      ),
      ...this.hyperedges.warnings(name, 'hyperedge', (some) => `skipped ${some}, as an edge has two ends`),
      ...this.ports.warnings(name, 'port', (some) => `left out ${some} and any data in them`),
    ];
  }

  notes(): string[] {
    const say = (some: string) => `left out ${some} of no node or edge, such as the graph's name`;
    return this.graphValues.warnings(this.file.name, 'value', say);
  }

  private openGraph(tag: XmlAttributes): void {
    if (this.graphs.length === 0) this.topGraphs++;
    const directed = directionOf(tag.edgedefault) ?? this.graphs.at(-1);
    this.records.directed ??= directed;
    this.graphs.push(directed);
  }

  private openItem(side: Side, tag: XmlAttributes, line: number): Item {
    const directed = directionOf(tag.directed) ?? this.graphs.at(-1);
    const item: Item = { side, tag, line, directed, values: new Map() };
    const group = this.owners.findLast((owner) => owner?.side === 'nodes')?.tag.id;
    if (side === 'nodes' && group) this.suggest(item, 'parent', group, 'text');
    this.openItems++;
    this.waiting.push(item);
    return item;
  }

  private openInContent(content: Content, name: string, tag: XmlAttributes): void {
    content.depth++;
    content.isDrawing ||= YED_ELEMENT.test(name);
    if (isYedLabel(name)) content.text = '';
    const item = this.owners.at(-1);
    if (!item) return;
    for (const [column, text] of yedAppearance(name, tag)) this.suggest(item, column, text);
  }

  private closeInContent(content: Content, name: string): void {
    const item = this.owners.at(-1);
    if (content.depth-- > 0) {
      if (item && isYedLabel(name)) this.suggest(item, 'label', content.text.trim(), 'text');
      return;
    }
    this.content = undefined;
    if (name === 'default' && this.key) this.key.fallback = content.text;
    else if (item && !content.isDrawing)
      item.values.set(this.keys.withId(item.side, content.key), content.text);
    else if (!item && content.text.trim()) this.graphValues.add(content.line);
  }

  /** Sets a value that gives way to the item's own data, and to an earlier suggestion. */
  private suggest(item: Item, name: string, text: string | undefined, type?: ColumnType): void {
    if (!text) return;
    const attribute = this.keys.named(item.side, name, type);
    if (!item.values.has(attribute)) item.values.set(attribute, text);
  }

  private emit(item: Item): void {
    const { side, tag, values } = item;
    for (const name in tag) if (!STRUCTURAL.test(name)) this.suggest(item, name, tag[name]);
    if (values.size >= 3) {
      const channels = ['r', 'g', 'b'].map((name) => values.get(this.keys.withId(side, name)));
      this.suggest(item, 'color', colorOfChannels(channels), 'text');
    }
    if (side === 'edges') this.suggest(item, 'id', tag.id, 'text');
    if (side === 'nodes' && tag.id) this.records.node(tag.id, values);
    else if (side === 'edges' && tag.source && tag.target) {
      this.records.edge(tag.source, tag.target, values, item.directed);
    } else this.incomplete.add(item.line);
  }
}
