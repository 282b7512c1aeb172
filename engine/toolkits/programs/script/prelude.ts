import { GUEST_GRAPH } from './guest-graph';

/** Guest code: `listValues` puts a script's `Values` in the order of the nodes, or says what is wrong. */
const GUEST_VALUES = `
const kindOf = (value) =>
  value === undefined || value === null ? String(value) : Array.isArray(value) ? 'a list' : 'a value of type ' + typeof value;

function checkValue(value, node) {
  const type = typeof value;
  if (value === null || type === 'string' || type === 'boolean' || Number.isFinite(value)) return value;
  const given = type === 'number' ? String(value) : kindOf(value);
  throw new Fault(
    'The script gave ' + given + ' for node ' + quoted(node.id) + '. Give a finite number, text, true, false or null.',
  );
}

function listValues(result, graph) {
  const { nodes } = graph;
  if (result instanceof Promise) throw new Fault('The script must not be async: there is nothing to wait for.');
  if (Array.isArray(result) || ArrayBuffer.isView(result)) {
    if (result.length !== nodes.length)
      throw new Fault('The script gave a list of length ' + result.length + ', but the node count is ' + nodes.length + '.');
    return nodes.map((node) => checkValue(result[node.index], node));
  }
  const isMap = result instanceof Map;
  if (!isMap && (typeof result !== 'object' || result === null || Symbol.iterator in result))
    throw new Fault('The script must return an array, a Map or an object by id, not ' + kindOf(result) + '.');
  const values = nodes.map(() => null);
  for (const [id, value] of isMap ? result : Object.entries(result)) {
    if (!graph.has(id)) throw new Fault('The script gave a value for ' + quoted(id) + ', but no node has that id.');
    const node = graph.node(id);
    values[node.index] = checkValue(value, node);
  }
  return values;
}
`;

export const PRELUDE = `(kit) => {
  'use strict';
  const { Fault } = kit;
  const quoted = (text) => '"' + String(text).slice(0, 60) + '"';
  ${GUEST_GRAPH}
  ${GUEST_VALUES}

  function run(input) {
    const script = kit.exports.default;
    if (typeof script !== 'function')
      throw new Fault('The script must export a function: export default function (graph) { … }');
    let needsAllColumns = false;
    const graph = buildGraph(input, () => {
      needsAllColumns = true;
      throw new Fault('This column has yet to be read.');
    });
    try {
      const values = listValues(script(graph), graph);
      if (!needsAllColumns) return { values };
    } catch (error) {
      if (!needsAllColumns) throw error;
    }
    return { needsAllColumns };
  }
  return { run };
}`;
