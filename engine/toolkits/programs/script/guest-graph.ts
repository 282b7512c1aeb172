/** Guest code: `buildGraph` makes the `Graph` of `api.ts` from a `ScriptGraph`. Each part is built on first use. */
export const GUEST_GRAPH = `
function buildGraph({ directed, ids, sources, targets, columns }, onUnsentColumn) {
  function attributeReader(side) {
    const byName = new Map(columns[side].map((column) => [column.name, column]));
    return (name, index) => {
      const column =
        byName.get(name) ?? columns[side].find((other) => other.name.toLowerCase() === String(name).toLowerCase());
      if (!column) {
        const names = columns[side].slice(0, 12).map((other) => quoted(other.name)).join(', ');
        throw new Fault('The ' + side + ' have no column ' + quoted(name) + '.' + (names && ' They have ' + names + '.'));
      }
      return column.values ? column.values[index] : onUnsentColumn();
    };
  }
  const nodeAttribute = attributeReader('nodes');
  const edgeAttribute = attributeReader('edges');

  /** The numbers of each node's edges, by a counting sort. */
  function sortEdges(direction) {
    const sides = { out: [sources], in: [targets], both: [sources, targets] }[direction];
    const offsets = new Int32Array(ids.length + 1);
    for (const ends of sides) for (let edge = 0; edge < ends.length; edge++) offsets[ends[edge] + 1]++;
    for (let node = 0; node < ids.length; node++) offsets[node + 1] += offsets[node];
    const next = offsets.slice();
    const numbers = new Int32Array(offsets[ids.length]);
    for (let edge = 0; edge < sources.length; edge++) {
      for (let side = 0; side < sides.length; side++) numbers[next[sides[side][edge]]++] = edge;
    }
    return { offsets, numbers };
  }
  const views = {};
  function view(wanted = 'both') {
    if (wanted !== 'both' && wanted !== 'out' && wanted !== 'in')
      throw new Fault('A direction is "out", "in" or "both", not ' + quoted(wanted) + '.');
    const direction = directed ? wanted : 'both';
    return (views[direction] ??= sortEdges(direction));
  }

  class Node {
    constructor(id, index) {
      this.id = id;
      this.index = index;
      Object.freeze(this);
    }
    attribute(name) {
      return name === 'id' ? this.id : nodeAttribute(name, this.index);
    }
    degree(direction) {
      const { offsets } = view(direction);
      return offsets[this.index + 1] - offsets[this.index];
    }
    edges(direction) {
      const { offsets, numbers } = view(direction);
      return Array.from(numbers.subarray(offsets[this.index], offsets[this.index + 1]), edgeAt);
    }
    neighbors(direction) {
      const { offsets, numbers } = view(direction);
      const { index } = this;
      const found = [];
      seenIn[index] = ++visit;
      for (let at = offsets[index]; at < offsets[index + 1]; at++) {
        const other = sources[numbers[at]] + targets[numbers[at]] - index;
        if (seenIn[other] !== visit) found.push(nodes[other]);
        seenIn[other] = visit;
      }
      return found;
    }
    toString() {
      return this.id;
    }
  }

  class Edge {
    constructor(index) {
      this.index = index;
      this.source = nodes[sources[index]];
      this.target = nodes[targets[index]];
      Object.freeze(this);
    }
    attribute(name) {
      return edgeAttribute(name, this.index);
    }
    other(end) {
      if (end !== this.source && end !== this.target) throw new Fault(quoted(end) + ' is not an end of this edge.');
      return end === this.source ? this.target : this.source;
    }
  }

  const nodes = Object.freeze(ids.map((id, index) => new Node(id, index)));
  const seenIn = new Float64Array(ids.length);
  let visit = 0;
  let madeEdges, allEdges, nodesById;
  const edgeAt = (index) => ((madeEdges ??= Array.from({ length: sources.length }))[index] ??= new Edge(index));
  const find = (id) => (nodesById ??= new Map(nodes.map((node) => [node.id, node]))).get(String(id));
  const namesOf = (side) => Object.freeze(columns[side].map((column) => column.name));

  return Object.freeze({
    directed,
    nodes,
    get edges() {
      return (allEdges ??= Object.freeze(Array.from(sources, (_, index) => edgeAt(index))));
    },
    nodeAttributes: namesOf('nodes'),
    edgeAttributes: namesOf('edges'),
    has: (id) => find(id) !== undefined,
    node(id) {
      const node = find(id);
      if (!node) throw new Fault('No node has the id ' + quoted(id) + '.');
      return node;
    },
  });
}
`;
