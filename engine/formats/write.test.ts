import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeGraph } from '@/engine/store/graph';
import { openReaders, written } from '@/test/formats';
import { writeGraph } from './write';

const { read, store } = await openReaders();

test('names the extensions that exist', async () => {
  const { graph } = await read({ a: '1 2\n' });
  expect(() => writeGraph(graph, 'a.bmp')).toThrow(/"a\.bmp".*\.csv.*\.dot/);
});

test('CSV holds no formula, and numbers in full', async () => {
  const { graph } = await read({ a: 'source,target,=w\n=1+1,-5,-0.30000000000000004\n@a,-b,1e20\n' });
  expect(await written(graph, 'my-edges.csv')).toBe(
    `source,target,"'=w"\n"'=1+1",-5,-0.30000000000000004\n"'@a","'-b",1e+20\n`,
  );
});

test('awkward ids survive CSV', async () => {
  const id = fc.string({ unit: fc.constantFrom(...'a0 ,;|\t\r\n"\'\\#%/=-é{<'), minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(fc.uniqueArray(id, { minLength: 1, maxLength: 8 }), async (ids) => {
    const sources = Int32Array.from(ids.keys());
    const edges = { nodeCount: ids.length, directed: true, sources, targets: sources.toReversed() };
    const graph = await storeGraph(store, { edges, ids });
    const back = await read({ n: await written(graph, 'n.csv'), e: await written(graph, 'edges.csv') });
    expect(back.nodes).toEqual(ids.map((text) => ({ id: text })));
    expect(back.links).toEqual(ids.map((text, index) => `${text}>${ids.at(-1 - index)}`));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('DOT quotes ids and keeps attributes, even those that Graphviz would act on', async () => {
  const { graph } = await read({ a: '# undirected\nsource,target,key,note\n"a ""b""",c\\,0,node\n' });
  expect(await written(graph, 'a.dot')).toBe(
    'graph {\n  weft="1 edges:integer:key_2:key edges:text:note";\n  "a \\"b\\"";\n  "c\\\\";\n  "a \\"b\\"" -- "c\\\\" ["key_2"=0, "note"="node"];\n}\n',
  );
});

test('DOT carries an appearance without losing a column of the same name', async () => {
  const { graph } = await read({ n: 'id,width\na,7\nb,8\n', e: 'from,to\na,b\n' });
  const [x, y, sizes] = [
    [0, 2],
    [0, 1],
    [9, 18],
  ].map((values) => Float32Array.from(values));
  expect(await written(graph, 'a.gv', { x, y, sizes, colors: Uint32Array.of(0, 0xff) })).toContain(
    '"b" ["width_2"=8, pos="720.00,360.00", width=0.500, fillcolor="#0000ff", xlabel="b"];',
  );
});
