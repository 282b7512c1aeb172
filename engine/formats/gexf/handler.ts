import { InputError } from '@/engine/core/errors';
import { LineTally } from '@/engine/formats/line-tally';
import type { Attribute, Records } from '@/engine/formats/records';
import type { XmlAttributes, XmlHandler } from '@/engine/formats/xml';
import type { ColumnType, Side } from '@/engine/store/columns';
import type { Remarks } from '@/engine/store/typing';
import { Attributes } from './attributes';
import { latestValue, listedSpells, type Spell, spellOf, type TimedValue, wholeSpan } from './time';
import { looksOf } from './viz';

/** A node or an edge whose values may still be coming. */
interface Item {
  side: Side;
  tag: XmlAttributes;
  line: number;
  values: Map<Attribute, string>;
  histories: Map<Attribute, TimedValue[]>;
  spells: Spell[];
  parents: string[];
}

const STRUCTURAL =
  /^(id|source|target|type|pid|label|kind|weight|(start|end)(open)?|timestamps?|intervals|xmlns|.*:.*)$/;

/** A mutual edge goes both ways, as an undirected one does. */
const isDirected = (type: string) => !/^\s*(undirected|mutual|double)\s*$/i.test(type);

export class GexfHandler implements XmlHandler {
  private readonly attributes: Record<Side, Attributes>;
  private declaredSide: Side = 'nodes';
  private declaration?: { tag: XmlAttributes; fallback?: string };
  private isInDefault = false;
  private readonly openItems: Item[] = [];
  /** Items in the order they opened, held until the outermost closes: a parent comes before its children. */
  private waiting: Item[] = [];
  private hasGraph = false;
  private hasTime = false;
  private readonly incomplete = new LineTally();

  constructor(
    private readonly fileName: string,
    private readonly records: Records,
  ) {
    this.attributes = { nodes: new Attributes(records, 'nodes'), edges: new Attributes(records, 'edges') };
  }

  open(name: string, tag: XmlAttributes, line: number): void {
    const item = this.openItems.at(-1);
    if (name === 'node' || name === 'edge') this.openItem(`${name}s`, tag, line);
    else if (item) this.describe(item, name, tag);
    else if (name === 'attributes') this.declaredSide = /^edge/i.test(tag.class ?? '') ? 'edges' : 'nodes';
    else if (name === 'attribute') this.declaration = { tag };
    else if (name === 'default') this.isInDefault = true;
    else if (name === 'graph') {
      this.hasGraph = true;
      this.records.directed ??= isDirected(tag.defaultedgetype ?? 'undirected');
    }
  }

  text(text: string): void {
    const { declaration } = this;
    if (declaration && this.isInDefault) declaration.fallback = (declaration.fallback ?? '') + text;
  }

  close(name: string): void {
    if (name === 'default') this.isInDefault = false;
    if (name === 'attribute' && this.declaration) {
      this.attributes[this.declaredSide].declare(this.declaration.tag, this.declaration.fallback);
      this.declaration = undefined;
    }
    if (name !== 'node' && name !== 'edge') return;
    this.openItems.pop();
    if (this.openItems.length > 0) return;
    for (const item of this.waiting) this.emit(item);
    this.waiting = [];
  }

  drain(): Promise<void> {
    return this.records.drain();
  }

  finish({ notes, warnings }: Remarks): void {
    const { fileName } = this;
    if (!this.hasGraph) throw new InputError(`${fileName} is GEXF, but has no <graph> in it.`);
    const say = (some: string) => `skipped ${some} without an id, source or target`;
    warnings.push(...this.incomplete.warnings(fileName, 'element', say));
    if (this.hasTime) {
      notes.push(
        `${fileName} changes over time. Every node and edge was read, each attribute with its latest value.`,
      );
    }
  }

  private openItem(side: Side, tag: XmlAttributes, line: number): void {
    const parent = side === 'nodes' ? (tag.pid ?? this.openItems.at(-1)?.tag.id) : undefined;
    const spell = spellOf(tag);
    const spells = spell ? [spell] : tag.timestamps || tag.intervals ? listedSpells(tag) : [];
    const parents = parent ? [parent] : [];
    const item: Item = { side, tag, line, spells, parents, values: new Map(), histories: new Map() };
    this.openItems.push(item);
    this.waiting.push(item);
  }

  private describe(item: Item, element: string, tag: XmlAttributes): void {
    const spell = spellOf(tag);
    if (element === 'attvalue' && tag.value !== undefined) {
      const attribute = this.attributes[item.side].withId(tag.for ?? tag.id ?? 'value');
      if (!spell) item.values.set(attribute, tag.value);
      else if (item.histories.has(attribute))
        item.histories.get(attribute)?.push({ value: tag.value, ...spell });
      else item.histories.set(attribute, [{ value: tag.value, ...spell }]);
    } else if (element === 'spell' || element === 'slice') {
      if (spell) item.spells.push(spell);
    } else if (element === 'parent') {
      if (tag.for) item.parents.push(tag.for);
    } else for (const look of looksOf(element, tag)) this.set(item, ...look);
  }

  private set(item: Item, name: string, text: string | undefined, type?: ColumnType): void {
    if (text !== undefined) item.values.set(this.attributes[item.side].builtIn(name, type), text);
  }

  private setTimes(item: Item): void {
    const { spells, histories } = item;
    this.hasTime ||= spells.length + histories.size > 0;
    if (spells.length > 0) {
      const { start, end } = wholeSpan(spells);
      this.set(item, 'start', start);
      this.set(item, 'end', end);
    }
    if (spells.length > 1) this.set(item, 'spells', JSON.stringify(spells), 'text');
    for (const [attribute, history] of histories) {
      item.values.set(attribute, latestValue(history));
      this.set(item, `${attribute.name}_history`, JSON.stringify(history), 'text');
    }
  }

  /** Gephi leaves out a weight of 1, and declares an attribute of the same name for one that changes. */
  private setWeight({ tag, values }: Item): void {
    if (tag.weight === undefined) return;
    const { edges } = this.attributes;
    const weight = edges.titled('weight') ?? edges.builtIn('weight');
    if (!values.has(weight)) values.set(weight, tag.weight);
    this.records.fillEdgeGaps(weight, '1');
  }

  private emit(item: Item): void {
    const { side, tag, values, parents } = item;
    const ownLabel = this.attributes[side].titled('label');
    if (!ownLabel || values.get(ownLabel) !== tag.label) this.set(item, 'label', tag.label, 'text');
    this.setTimes(item);
    this.set(item, 'parent', parents[0], 'text');
    if (parents.length > 1) this.set(item, 'parents', JSON.stringify(parents), 'text');
    for (const name in tag) if (!STRUCTURAL.test(name)) this.set(item, name, tag[name]);
    if (side === 'nodes' && tag.id) this.records.node(tag.id, values);
    else if (side === 'edges' && tag.source && tag.target) {
      this.setWeight(item);
      this.set(item, 'kind', tag.kind, 'text');
      this.set(item, 'id', tag.id, 'text');
      this.records.edge(tag.source, tag.target, values, tag.type ? isDirected(tag.type) : undefined);
    } else this.incomplete.add(item.line);
  }
}
