import { countOf, quoted } from '@/engine/core/words';
import { type Grid, type Item, JOINT, type Terminal } from '@/engine/toolkits/grid/model';
import { type CimObject, type CimObjects, linked, listsBy } from './objects';

const CONTAINER_LINKS = ['EquipmentContainer', 'ConnectivityNodeContainer', 'VoltageLevel', 'Substation'];
/** Equipment, bay, voltage level, substation. */
const CONTAINER_DEPTH = 4;

function substationOf(objects: CimObjects, object: CimObject | undefined): string | undefined {
  let inner = object;
  for (let depth = 0; inner && depth < CONTAINER_DEPTH; depth++) {
    if (inner.type === 'Substation') return inner.id;
    inner = CONTAINER_LINKS.map((name) => linked(objects, inner, name)).find(Boolean);
  }
  return undefined;
}

/** Without the stray last digit that multiplying leaves. */
const thousandfold = (value: number | undefined) => value && Number((1000 * value).toPrecision(15));

const voltageOf = (objects: CimObjects, object: CimObject | undefined) =>
  thousandfold(linked(objects, object, 'BaseVoltage')?.number('nominalVoltage')) || undefined;

function fuseStandards(objects: CimObjects): Map<string | undefined, string> {
  const standards = new Map<string | undefined, string>();
  for (const object of objects.values()) {
    const name = object.type === 'UserAttribute' && object.text('name');
    if (name !== 'DIN' && name !== 'SEV') continue;
    const quantity = linked(objects, object, 'value');
    standards.set((quantity?.type === 'StringQuantity' ? quantity : object).text('value'), name);
  }
  return standards;
}

function itemOf(objects: CimObjects, object: CimObject): Item {
  // A catalogue's impedances are per metre.
  const catalogue = linked(objects, object, 'PerLengthImpedance');
  const impedance = (name: string) => object.number(name) ?? thousandfold(catalogue?.number(name));
  return {
    id: object.id,
    class: object.type,
    name: object.text('name'),
    substation: substationOf(objects, object),
    voltage: voltageOf(objects, object),
    length: object.number('length'),
    r1: impedance('r'),
    x1: impedance('x'),
    r0: impedance('r0'),
    x0: impedance('x0'),
    open: object.flag('open') ?? object.flag('normalOpen'),
    rated_current: object.number('ratedCurrent'),
    max_p: object.number('maxP'),
    max_q: object.number('maxQ'),
    min_p: object.number('minP'),
    min_q: object.number('minQ'),
  };
}

/** The winding behind a transformer's terminal. An end that names no terminal goes by its place. */
function windingOf(objects: CimObjects, ends: CimObject[], terminal: CimObject, place: number) {
  const named = ends.find((end) => end.text('Terminal') === terminal.id);
  const end = named ?? (ends[place]?.text('Terminal') ? undefined : ends[place]);
  if (!end) return {};
  // Files give ratedU in V or in kV, and no transformer has a winding below 100 V.
  const isInKilovolts = ends.some((one) => (one.number('ratedU') || 100) < 100);
  const rated = isInKilovolts ? thousandfold(end.number('ratedU')) : end.number('ratedU');
  return {
    winding: ends.indexOf(end) + 1,
    winding_voltage: voltageOf(objects, end) ?? rated,
    winding_power: end.number('ratedS'),
    winding_r: end.number('r'),
    winding_x: end.number('x'),
  };
}

/** Everything that has a terminal, and the connectivity nodes between. */
export function gridOf(objects: CimObjects, warnings: string[]): Grid {
  const items: Item[] = [];
  const terminals: Terminal[] = [];
  const places = new Map<string, number>();
  const standards = fuseStandards(objects);
  const endsOf = listsBy(objects, 'PowerTransformerEnd', 'PowerTransformer', 'endNumber');
  const used = new Set<CimObject>();

  function placeOf(id: string, make: () => Item): number {
    if (!places.has(id)) places.set(id, items.push(make()) - 1);
    return places.get(id) as number;
  }

  for (const [id, own] of listsBy(objects, 'Terminal', 'ConductingEquipment', 'sequenceNumber')) {
    const object = objects.get(id);
    if (!object) continue;
    const equipment = placeOf(id, () => ({ ...itemOf(objects, object), fuse_standard: standards.get(id) }));
    for (const [place, terminal] of own.entries()) {
      const node = terminal.text('ConnectivityNode') ?? terminal.text('TopologicalNode');
      if (node === undefined) continue;
      used.add(terminal);
      const substation = substationOf(objects, objects.get(node));
      terminals.push({
        equipment,
        joint: placeOf(node, () => ({ id: node, class: JOINT, substation })),
        terminal: Math.round(terminal.number('sequenceNumber') ?? place + 1),
        terminal_id: terminal.id,
        connected: terminal.flag('connected'),
        ...windingOf(objects, endsOf.get(id) ?? [], terminal, place),
      });
    }
  }
  const loose = [...objects.values()].filter((object) => object.type === 'Terminal' && !used.has(object));
  if (loose.length > 0) {
    const count = countOf(loose.length, 'terminal');
    warnings.push(
      `Skipped ${count} without equipment or a connectivity node, such as ${quoted(loose[0].id)}.`,
    );
  }
  return { items, terminals };
}

/** The first cable whose own r is its catalogue's times its length, and so not per kilometre. */
export function cableWithTotals(objects: CimObjects): string | undefined {
  for (const object of objects.values()) {
    const perMetre = linked(objects, object, 'PerLengthImpedance')?.number('r');
    if (!perMetre) continue;
    const metres = (object.number('r') ?? 0) / perMetre;
    const isNear = (length = 0) => Math.abs(metres - length) < 0.001 * length;
    if (isNear(object.number('length')) && !isNear(1000)) return object.id;
  }
  return undefined;
}
