import type { Attribute, Records } from '@/engine/formats/records';
import type { ColumnType, Side } from '@/engine/store/columns';
import type { Legend } from './legend';

export type Pair = [Attribute, string];

/** The attributes of a file's nodes or edges, which it names as it goes. */
export class Attributes {
  private readonly byKey = new Map<string, Attribute>();
  private readonly byMeaning = new Map<string, Attribute>();
  private readonly inLegend = new Set<string>();

  constructor(
    private readonly side: Side,
    private readonly records: Records,
  ) {}

  /** The legend's columns come first, so they keep their names whatever else the file holds. */
  adopt(legend: Legend): void {
    for (const { key, name, type } of legend[this.side]) {
      const attribute = { name, type };
      this.byKey.set(key, attribute);
      this.inLegend.add(key);
      this.records.declare(this.side, attribute);
    }
  }

  isInLegend(key: string): boolean {
    return this.inLegend.has(key);
  }

  /** One of the file's own. It has the `type` only if every value is given with it. */
  own(key: string, text: string, type?: ColumnType): Pair {
    let attribute = this.byKey.get(key);
    if (!attribute) {
      attribute = { name: key, type };
      this.byKey.set(key, attribute);
    }
    if (attribute.type !== type && !this.inLegend.has(key)) attribute.type = undefined;
    return [attribute, text];
  }

  /** One that Weft makes of the format's own features, such as `x` or `color`. */
  derived(name: string, value: string | number): Pair {
    let attribute = this.byMeaning.get(name);
    if (!attribute) {
      attribute = { name, type: typeof value === 'number' ? 'number' : 'text' };
      this.byMeaning.set(name, attribute);
    }
    return [attribute, String(value)];
  }
}

export const attributesOf = (records: Records): Record<Side, Attributes> => ({
  nodes: new Attributes('nodes', records),
  edges: new Attributes('edges', records),
});
