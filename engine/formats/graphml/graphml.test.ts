import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';

const { read } = await openReaders();
const readXml = (body) => read({ 'g.xml': `<?xml version="1.0"?>\n<graphml>\n${body}\n</graphml>` });

test('applies declared types and defaults, and keeps undeclared keys', async () => {
  const { nodes, directed } = await readXml(`
    <key id="a" for="node" attr.name="on" attr.type="boolean"><default>TRUE</default></key>
    <key id="b" for="node" attr.name="code" attr.type="string"/>
    <key id="c" for="node" attr.name="id" attr.type="long"/>
    <graph edgedefault="undirected"><data key="title">Ignored</data>
      <node id="x"><data key="a">0</data><data key="b">12</data><data key="c">9007199254740993</data></node>
      <node id="y"><data key="extra"><![CDATA[1.5]]></data></node>
    </graph>`);
  expect(directed).toBe(false);
  expect(nodes).toEqual([
    { id: 'x', on: false, code: '12', id_2: '9007199254740993', extra: null },
    { id: 'y', on: true, code: null, id_2: null, extra: 1.5 },
  ]);
});

test('flattens nested graphs, each with its own direction', async () => {
  const { nodes, links, warnings } = await readXml(`<graph edgedefault="directed">
    <edge source="g" target="ghost"/>
    <node id="g"><graph edgedefault="undirected"><node id="a"/><edge source="a" target="g"/></graph></node>
    </graph>`);
  expect(nodes.map(({ id, parent }) => [id, parent])).toEqual([
    ['g', null],
    ['a', 'g'],
    ['ghost', null],
  ]);
  expect(links).toEqual(['g>ghost', 'a>g', 'g>a']);
  expect(warnings).toEqual([expect.stringContaining('"ghost"')]);
});

test("reads yEd's labels, colours and positions", async () => {
  const { nodes, edges } = await readXml(`<key id="d" yfiles.type="nodegraphics"/><graph>
    <node id="n"><data key="d"><y:ShapeNode><y:Geometry x="10" y="20" width="30" height="10"/>
      <y:Fill color="#FFCC00"/><y:NodeLabel>R&amp;D<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
    <edge source="n" target="n"><data key="d"><y:PolyLineEdge><y:LineStyle color="#FF000080"/></y:PolyLineEdge></data></edge>
    </graph>`);
  expect(nodes).toEqual([{ id: 'n', x: 25, y: -25, size: 15, color: '#ffcc00', label: 'R&D' }]);
  expect(edges).toEqual([{ source: 'n', target: 'n', color: '#ff0000' }]);
});

test('obeys a declared encoding', async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xb3"/></graph></graphml>';
  expect((await read({ a: Buffer.from(xml, 'latin1') })).nodes).toEqual([{ id: 'ł' }]);
});

test('warns of what cannot be an edge', async () => {
  const { warnings } = await readXml('<graph><edge source="a"/>\n<hyperedge/></graph>');
  expect(warnings).toEqual([expect.stringContaining('(line 3)'), expect.stringContaining('(line 4)')]);
});

test.each([
  ['<graphml>\n<graph>\n<node id="a"/>', 'g.xml, line 3: the file is cut short'],
  ['<graphml>\n<graph></node></graphml>', 'g.xml, line 2: the XML is malformed'],
  [
    '<!DOCTYPE graphml [<!ENTITY e "x">]><graphml><graph><node id="&e;"/></graph></graphml>',
    'no custom entities',
  ],
  [`<graphml>${'<graph><node id="a">'.repeat(600)}`, 'nested more than 1000 deep'],
  ['<graphml/>', 'no <graph>'],
])('refuses faulty XML %#', async (xml, message) => {
  await expect(read({ 'g.xml': xml })).rejects.toThrow(message);
});

test('says that it leaves out ports and the values of the graph itself', async () => {
  const { notes, warnings, edges } = await readXml(`<graph edgedefault="directed"><data key="name">G</data>
    <node id="a"><port name="p"/></node><edge source="a" target="a" sourceport="p"/></graph>`);
  expect(notes).toEqual([expect.stringContaining('left out 1 value')]);
  expect(warnings).toEqual([expect.stringContaining('left out 1 port')]);
  expect(edges[0].sourceport).toBe('p');
});
