type Properties = Record<string, string | number | boolean | undefined>;

/** In Ω/km. */
type CableType = Partial<Record<'r' | 'x' | 'r0' | 'x0', number>>;

interface Winding {
  node: string;
  kV: number;
  ratedS?: number;
  r?: number;
  x?: number;
}

const prefixed = (owner: string, properties: Properties): Properties =>
  Object.fromEntries(Object.entries(properties).map(([name, value]) => [`${owner}.${name}`, value]));

export const named = (name?: string): Properties => ({ 'IdentifiedObject.name': name });

/** Writes a CIM file. Its text is not escaped, and a value that starts with # is a reference. */
export class CimWriter {
  private readonly objects = new Map<string, string>();

  object(type: string, id: string, properties: Properties = {}): this {
    const lines = Object.entries(properties)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) =>
        String(value).startsWith('#')
          ? `    <cim:${name} rdf:resource="${value}"/>\n`
          : `    <cim:${name}>${value}</cim:${name}>\n`,
      );
    this.objects.set(id, `  <cim:${type} rdf:ID="${id}">\n${lines.join('')}  </cim:${type}>\n`);
    return this;
  }

  equipment(type: string, id: string, nodes: string[], properties: Properties = {}): this {
    this.object(type, id, properties);
    for (const [index, node] of nodes.entries()) {
      this.object('ConnectivityNode', node).object('Terminal', `${id}_t${index + 1}`, {
        'ACDCTerminal.sequenceNumber': index + 1,
        ...prefixed('Terminal', { ConductingEquipment: `#${id}`, ConnectivityNode: `#${node}` }),
      });
    }
    return this;
  }

  cable(id: string, from: string, to: string, metres: number, type: CableType): this {
    const properties = { 'Conductor.length': metres, ...prefixed('ACLineSegment', type) };
    return this.equipment('ACLineSegment', id, [from, to], properties);
  }

  fuse(id: string, from: string, to: string, amperes: number, name?: string): this {
    return this.equipment('Fuse', id, [from, to], { ...named(name), 'Switch.ratedCurrent': amperes });
  }

  transformer(id: string, windings: Winding[], name?: string): this {
    const nodes = windings.map(({ node }) => node);
    this.equipment('PowerTransformer', id, nodes, named(name));
    for (const [index, { node, kV, ...values }] of windings.entries()) {
      this.object('BaseVoltage', `kV_${kV}`, { 'BaseVoltage.nominalVoltage': kV });
      this.object('PowerTransformerEnd', `${id}_end${index + 1}`, {
        ...prefixed('TransformerEnd', {
          endNumber: index + 1,
          Terminal: `#${id}_t${index + 1}`,
          BaseVoltage: `#kV_${kV}`,
        }),
        ...prefixed('PowerTransformerEnd', { PowerTransformer: `#${id}`, ...values }),
      });
    }
    return this;
  }

  text(): string {
    return `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2016/CIM-schema-cim17#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
${[...this.objects.values()].join('')}</rdf:RDF>
`;
  }
}
