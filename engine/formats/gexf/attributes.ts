import type { Attribute, Records } from '@/engine/formats/records';
import type { XmlAttributes } from '@/engine/formats/xml';
import type { ColumnType, Side } from '@/engine/store/columns';

/** Lists and dates stay as written. Big numbers are left to their values, so that none is rounded. */
function typeOf(word = ''): ColumnType | undefined {
  if (/^(integer|int|long|short|byte)$/i.test(word)) return 'integer';
  if (/^(float|double)$/i.test(word)) return 'number';
  if (/^boolean$/i.test(word)) return 'boolean';
  return /^(big|$)/i.test(word) ? undefined : 'text';
}

/** One side's attributes. The file's own are declared first, so they keep a name that GEXF also uses. */
export class Attributes {
  private readonly byId = new Map<string, Attribute>();
  private readonly byTitle = new Map<string, Attribute>();
  private readonly builtIns = new Map<string, Attribute>();

  constructor(
    private readonly records: Records,
    private readonly side: Side,
  ) {}

  declare({ id = '', title, type }: XmlAttributes, fallback?: string): void {
    const attribute: Attribute = { name: title || id, type: typeOf(type) };
    if (fallback?.trim()) attribute.fallback = attribute.type === 'text' ? fallback : fallback.trim();
    this.byId.set(id, attribute);
    this.byTitle.set(attribute.name.toLowerCase(), attribute);
    this.records.declare(this.side, attribute);
  }

  /** An id that was never declared is an attribute named after it. */
  withId(id: string): Attribute {
    return this.byId.get(id) ?? this.builtIn(id);
  }

  titled(name: string): Attribute | undefined {
    return this.byTitle.get(name);
  }

  /** For what GEXF itself says of a node or an edge: its label, position, weight and so on. */
  builtIn(name: string, type?: ColumnType): Attribute {
    const attribute = this.builtIns.get(name) ?? { name, type };
    this.builtIns.set(name, attribute);
    return attribute;
  }
}
