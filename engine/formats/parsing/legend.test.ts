import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeGraph } from '@/engine/store/graph';
import { openReaders, written } from '@/test/formats';

const { read, store } = await openReaders();

const text = fc.string({
  unit: fc.constantFrom(...'n0 ,;:\t\r\n"\\#%*&[]é😀<', '&#34;', '&amp;'),
  maxLength: 5,
});
const name = fc.oneof(
  text.filter(Boolean),
  fc.constantFrom(...'label Label color pos width x ic l key graphics box weight __proto__'.split(' ')),
);
const KINDS = {
  text: ['007', '1'],
  integer: Int32Array.of(-3, 0),
  number: Float64Array.of(1e-7, 2e21),
  boolean: Uint8Array.of(1, 0),
};
const values = fc.oneof(fc.constantFrom(...Object.values(KINDS)), fc.tuple(fc.option(text), text));
const columns = fc.uniqueArray(fc.record({ name, values }), {
  maxLength: 4,
  selector: (c) => c.name.toLowerCase(),
});
const [x, y, sizes] = [Float32Array.of(0, 2), Float32Array.of(0, 1), Float32Array.of(9, 18)];
const appearance = fc.constantFrom(undefined, { x, y, sizes, colors: Uint32Array.of(0, 0xff) });

test.each(['dot', 'gml', 'net'])(
  'awkward ids, names and values survive .%s',
  async (extension) => {
    const ids = fc.uniqueArray(text.filter(Boolean), { minLength: 2, maxLength: 2 });
    const property = fc.asyncProperty(ids, columns, appearance, async (ids, given, appearance) => {
      const added = given.map((column) => ({ ...column, title: column.name, origin: 'file' }));
      const edges = {
        nodeCount: 2,
        directed: false,
        sources: Int32Array.of(0, 0),
        targets: Int32Array.of(1, 1),
      };
      const graph = await storeGraph(store, { edges, ids, columns: { nodes: added, edges: added } });
      const back = await read({ a: await written(graph, `a.${extension}`, appearance) });
      expect([back.directed, back.warnings]).toEqual([false, []]);
      expect(back.nodes.map(({ id }) => id)).toEqual(ids);
      expect(back.links).toEqual([ids.join('>'), ids.join('>')]);
      expect(back.graph.columns.edges).toHaveLength(given.length);
      for (const { name, values } of given) {
        const expected = values === KINDS.boolean ? [true, false] : [...values];
        for (const side of ['nodes', 'edges']) {
          expect(back[side].map((row) => row[name])).toEqual(expected);
          expect(back.graph.column(side, name).type).toBe(graph.column(side, name).type);
        }
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 30 });
  },
  60_000,
);

test('refuses a legend of another version', async () => {
  await expect(read({ a: 'graph { weft="2 x" }' })).rejects.toThrow(/line 1: .*newer Weft/);
});
