import { expect, test } from 'vitest';
import { CimWriter } from '@/scripts/samples/cim';
import { villageGrid } from '@/scripts/samples/village-grid';
import { expectGraphOrClearError } from '@/test/damage';
import { openReaders } from '@/test/formats';

const readers = await openReaders();
const { read } = readers;

const line = () => new CimWriter().cable('C', 'a', 'b', 120, { r: 0.4, x: 0.08 });

function located(system) {
  const cim = new CimWriter().object('CoordinateSystem', 'S', { 'CoordinateSystem.crsUrn': system });
  cim.object('Location', 'L', { 'Location.CoordinateSystem': '#S', 'Location.PowerSystemResources': '#C' });
  for (const number of [2, 1]) {
    cim.object('PositionPoint', `P${number}`, {
      'PositionPoint.Location': '#L',
      'PositionPoint.sequenceNumber': number,
      'PositionPoint.xPosition': number,
      'PositionPoint.yPosition': 40 + number,
    });
  }
  return cim.text();
}

test('equipment and connectivity nodes are nodes, and terminals are edges', async () => {
  const { nodes, edges } = await read({
    'grid.xml': line().text().replaceAll('rdf:ID="', 'rdf:about="urn:uuid:'),
  });
  expect(nodes[0]).toEqual({ id: 'C', class: 'ACLineSegment', length: 120, r1: 0.4, x1: 0.08 });
  expect(edges[1]).toEqual({ source: 'C', target: 'b', terminal: 2, terminal_id: 'C_t2' });
});

test('coordinates may come from another file, and are degrees only in WGS 84', async () => {
  const { nodes } = await read({ 'gl.xml': located('EPSG::4326'), 'eq.xml': line().text() });
  expect(nodes.map(({ longitude, latitude }) => `${longitude} ${latitude}`)).toEqual([
    '1.5 41.5',
    '1 41',
    '2 42',
  ]);
  const projected = await read({ 'eq.xml': line().text(), 'gl.xml': located('EPSG::2056') });
  expect(projected.nodes[1]).toMatchObject({ x: 1, y: 41 });
});

test('a container leads to its substation, and a catalogue to an impedance', async () => {
  const cim = line()
    .object('Substation', 'S')
    .object('VoltageLevel', 'V', { 'VoltageLevel.Substation': '#S' });
  cim.object('PerLengthSequenceImpedance', 'Z', { 'PerLengthSequenceImpedance.r': 0.002 });
  const links = { 'Equipment.EquipmentContainer': '#V', 'ACLineSegment.PerLengthImpedance': '#Z' };
  cim.object('ACLineSegment', 'C', links);
  expect((await read({ 'grid.rdf': cim.text() })).nodes[0]).toMatchObject({ substation: 'S', r1: 2 });
  cim.object('ACLineSegment', 'C', { ...links, 'Conductor.length': 50, 'ACLineSegment.r': 0.1 });
  expect((await read({ 'grid.rdf': cim.text() })).warnings).toEqual([
    expect.stringContaining('whole length'),
  ]);
});

test('faults are named', async () => {
  const mistyped = line().text().replace('>120<', '>12O<');
  await expect(read({ 'grid.rdf': mistyped })).rejects.toThrow('line 4: the length of "C" is "12O"');
  await expect(read({ 'gl.xml': located('') })).rejects.toThrow('open them together');
  const { warnings } = await read({ 'grid.rdf': line().object('Terminal', 'Loose').text() });
  expect(warnings).toEqual([expect.stringContaining('"Loose"')]);
});

test('damage gives a graph, or an error that names the file', () =>
  expectGraphOrClearError(readers, { 'saved.rdf': villageGrid() }));
