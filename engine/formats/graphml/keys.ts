import type { Attribute, Records } from '@/engine/formats/records';
import type { XmlAttributes } from '@/engine/formats/xml';
import type { ColumnType, Side } from '@/engine/store/columns';

const TYPES = new Map<string | undefined, ColumnType>([
  ['string', 'text'],
  ['boolean', 'boolean'],
  ['int', 'integer'],
  ['integer', 'integer'],
  ['long', 'integer'],
  ['float', 'number'],
  ['double', 'number'],
]);

/** A file's attributes, by the id of their <key> and by name. */
export class Keys {
  private readonly byId = { nodes: new Map<string, Attribute>(), edges: new Map<string, Attribute>() };
  private readonly byName = { nodes: new Map<string, Attribute>(), edges: new Map<string, Attribute>() };

  constructor(private readonly records: Records) {}

  declare(key: XmlAttributes, fallback?: string): void {
    const { id = '', for: owner = 'all' } = key;
    const name = key['attr.name'] || id;
    const type = TYPES.get(key['attr.type']?.toLowerCase());
    for (const side of ['nodes', 'edges'] as const) {
      if (owner !== 'all' && `${owner}s` !== side) continue;
      const attribute = this.named(side, name, type);
      // NetworkX declares a name once for each type that its values have.
      if (attribute.type !== type) attribute.type = undefined;
      this.byId[side].set(id, attribute);
      if (!fallback?.trim() || key['yfiles.type']) continue;
      attribute.fallback = type === 'text' ? fallback : fallback.trim();
      this.records.declare(side, attribute);
    }
  }

  /** A key that was never declared is an attribute named after it. */
  withId(side: Side, id: string): Attribute {
    return this.byId[side].get(id) ?? this.named(side, id);
  }

  named(side: Side, name: string, type?: ColumnType): Attribute {
    const attribute = this.byName[side].get(name) ?? { name, type };
    this.byName[side].set(name, attribute);
    return attribute;
  }
}
