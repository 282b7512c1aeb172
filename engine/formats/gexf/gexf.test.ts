import { expect, test } from 'vitest';
import { openReaders, written } from '@/test/formats';

const { read } = await openReaders();
const readGraph = (body, tag = '') =>
  read({ g: `<gexf version="1.3">\n<graph ${tag}>${body}</graph></gexf>` });

test('applies types and defaults, and keeps lists as written', async () => {
  const { nodes, directed } = await readGraph(`<attributes class="node">
      <attribute id="0" title="code" type="string"/>
      <attribute id="1" title="on" type="boolean"><default>true</default><options>true|false</options></attribute>
      <attribute id="2" title="tags" type="listinteger"/>
    </attributes><nodes>
      <node id="a" label="7"><attvalues><attvalue for="0" value="12"/><attvalue for="1" value="false"/></attvalues></node>
      <node id="b"><attvalues><attvalue for="2" value="[1, 2]"/><attvalue for="extra" value="1.5"/></attvalues></node>
    </nodes>`);
  expect(directed).toBe(false);
  expect(nodes).toEqual([
    { id: 'a', code: '12', on: false, tags: null, label: '7', extra: null },
    { id: 'b', code: null, on: true, tags: '[1, 2]', label: null, extra: 1.5 },
  ]);
});

test('flattens each form of hierarchy', async () => {
  const { nodes } = await readGraph(`<nodes><node id="a"><nodes><node id="b"/></nodes></node>
    <node id="c" pid="b"/><node id="d"><parents><parent for="a"/><parent for="c"/></parents></node></nodes>`);
  expect(nodes.map(({ id, parent }) => `${id}<${parent}`)).toEqual(['a<null', 'b<a', 'c<b', 'd<a']);
  expect(nodes[3].parents).toBe('["a","c"]');
});

test('takes a missing weight for 1, and a mutual edge for both ways', async () => {
  const { edges } = await readGraph(
    `<edges><edge source="a" target="b"/><edge source="b" target="c" weight="2.5" type="mutual" kind="k"/></edges>`,
    'defaultedgetype="directed"',
  );
  expect(edges).toEqual([
    { source: 'a', target: 'b', weight: 1, kind: null },
    { source: 'b', target: 'c', weight: 2.5, kind: 'k' },
    { source: 'c', target: 'b', weight: 2.5, kind: 'k' },
  ]);
});

test('keeps the span of time, the latest value and the history', async () => {
  const { nodes, notes } = await readGraph(`<nodes>
    <node id="a"><spells><spell start="9" end="10"/><spell start="11" end="12"/></spells>
      <attvalues><attvalue for="v" value="2" start="10"/><attvalue for="v" value="1" start="9"/></attvalues></node>
    <node id="b" timestamps="&lt;[3, 20]>"/></nodes>`);
  expect(nodes[0]).toMatchObject({ start: 9, end: 12, v: 2 });
  expect(JSON.parse(nodes[0].spells)).toHaveLength(2);
  expect(JSON.parse(nodes[0].v_history)[1]).toEqual({ value: '1', start: '9' });
  expect(nodes[1]).toMatchObject({ start: 3, end: 20 });
  expect(notes.join()).toContain('changes over time');
});

test('orders times by their zones', async () => {
  const { nodes } = await readGraph(`<nodes><node id="a"><attvalues>
    <attvalue for="v" value="2" start="2020-01-01T08:00:00Z"/>
    <attvalue for="v" value="1" start="2020-01-01T10:00:00+05:00"/></attvalues></node></nodes>`);
  expect(nodes[0].v).toBe(2);
});

test('writes the appearance beside an attribute of the same name', async () => {
  const { graph } = await read({ g: '{"nodes": [{"id": "a\\u0001", "size": "XL"}]}' });
  const appearance = { x: [1.5], y: [-2], sizes: [3], colors: [0x0a80ff] };
  const { nodes } = await read({ g: await written(graph, 'g.gexf', appearance) });
  expect(nodes).toEqual([{ id: 'a\\u0001', size: 'XL', color: '#0a80ff', x: 1.5, y: -2, size_2: 3 }]);
});
