import fc from 'fast-check';
import { writeGraph } from '@/engine/formats/write';
import { storeGraph } from '@/engine/store/graph';

/** How many times the usual number of trials to run: `WEFT_EFFORT=20` searches further. */
export const EFFORT = Number(process.env.WEFT_EFFORT ?? 1);

const LOOKALIKES = ['007', '7', '1e3', 'NA', 'null', 'node', 'graph', '__proto__', '12345678901234567890'];
const PIECES = [...'a0 ,;|\t\r\n"\'\\#%/=-é東😀{}[]<>&*:', '&amp;', '->', '\\n', ']]>'];
const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 });

const VALUES = {
  // A letter keeps the column text in formats that do not declare types.
  text: awkwardText.map((text) => `${text}z`),
  integer: fc.oneof(fc.integer({ min: -9, max: 9 }), fc.maxSafeInteger()),
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  boolean: fc.boolean(),
};
const NAMES = ['label', 'name', 'size', 'color', 'x', 'kind', 'start', 'data', 'a "b" <é>', '__proto__'];

function columns(count) {
  const column = fc.constantFrom(...Object.keys(VALUES)).chain((type) =>
    fc.record({
      name: fc.constantFrom(...NAMES),
      type: fc.constant(type),
      values: fc.array(fc.option(VALUES[type]), { minLength: count, maxLength: count }),
    }),
  );
  return fc.uniqueArray(column, { selector: ({ name }) => name, maxLength: 3 });
}

/** Small graphs with awkward ids, names and values, and with loops, parallel edges and isolated nodes. */
export const awkwardGraphs = fc
  .uniqueArray(fc.oneof(awkwardText, fc.constantFrom(...LOOKALIKES)), { minLength: 1, maxLength: 6 })
  .chain((ids) => {
    const node = fc.nat(ids.length - 1);
    const edge = fc.tuple(node, node, fc.constantFrom(1, 2, 7, 0.5, -1.25));
    return fc.array(edge, { maxLength: 8 }).chain((edges) =>
      fc.record({
        ids: fc.constant(ids),
        edges: fc.constant(edges),
        directed: fc.boolean(),
        nodeColumns: columns(ids.length),
        edgeColumns: columns(edges.length),
      }),
    );
  });

/** Stores a graph described as `awkwardGraphs` does: each edge is [source, target, weight]. */
export async function storeDescribed(store, { ids, edges, directed, nodeColumns = [], edgeColumns = [] }) {
  const [sources, targets] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const weight = { name: 'weight', type: 'number', values: edges.map((edge) => edge[2]) };
  const stored = ({ name, type, values }) => ({
    name,
    type,
    title: name,
    origin: 'file',
    values: type === 'text' ? values : Float64Array.from(values, (value) => value ?? Number.NaN),
  });
  return storeGraph(store, {
    ids,
    edges: { nodeCount: ids.length, directed, sources, targets },
    columns: { nodes: nodeColumns.map(stored), edges: [weight, ...edgeColumns].map(stored) },
  });
}

/** The bytes of every file that it takes to hold the graph in this format, by name. */
export async function savedFiles(graph, { extensions: [extension], isTable, fileSet }) {
  const name = `saved.${extension}`;
  const names = isTable ? [name, `saved-edges.${extension}`] : (fileSet?.(name) ?? [name]);
  const files = {};
  for (const fileName of names) {
    const pieces = [];
    for await (const piece of writeGraph(graph, fileName)) pieces.push(Buffer.from(piece));
    files[fileName] = Buffer.concat(pieces);
  }
  return files;
}
