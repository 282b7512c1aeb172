import type { GasProgram, Neighbor, Program, Run, Vertex } from '@/engine/toolkits/programs/api';

/** What a vertex tells the far end of one edge. `edge` is unique among that end's incoming edges. */
type Update = [edge: string, wakes: boolean, id: string, value: unknown, degree: number, edgeValue: number];

/**
 * Gather-apply-scatter by messages. As in PowerGraph, a vertex keeps a mirror of each neighbour, which is
 * told only of changes. Superstep 0 fills the mirrors, and every vertex is active in superstep 1.
 */
export function fromGas<Totals>(
  gas: GasProgram<unknown, unknown, Totals>,
): Program<unknown, unknown, Totals> {
  const mirrors = new Map<number, Map<string, Neighbor<unknown>>>();

  function tell(vertex: Vertex<unknown, unknown>, place: number, wakes: boolean): void {
    const { index, id, value, degree, edges } = vertex;
    const update: Update = [`${index}:${place}`, wakes, id, value, degree, edges[place].value];
    vertex.send(edges[place], update);
  }

  function gatherAll(vertex: Vertex<unknown, unknown>, run: Run<Totals>): unknown {
    const neighbors = [...(mirrors.get(vertex.index)?.values() ?? [])];
    if (neighbors.length === 0) return undefined;
    return neighbors.map((neighbor) => gas.gather(neighbor, vertex, run)).reduce((a, b) => gas.sum(a, b));
  }

  function compute(vertex: Vertex<unknown, unknown>, messages: unknown[], run: Run<Totals>): void {
    if (run.superstep === 0) {
      for (let place = 0; place < vertex.degree; place++) tell(vertex, place, true);
      return;
    }
    vertex.voteToHalt();
    const mirror = mirrors.get(vertex.index) ?? new Map<string, Neighbor<unknown>>();
    mirrors.set(vertex.index, mirror);
    let isActive = run.superstep === 1;
    for (const [edge, wakes, id, value, degree, edgeValue] of messages as Update[]) {
      mirror.set(edge, { id, value, degree, edgeValue });
      isActive ||= wakes;
    }
    if (!isActive) return;

    const previous = vertex.value;
    vertex.value = gas.apply(vertex, gatherAll(vertex, run), run);
    if (vertex.value === undefined) throw new TypeError("apply must return the vertex's new value");
    // An object may have been changed in place.
    const mayDiffer = vertex.value !== previous || typeof previous === 'object';
    for (const [place, edge] of vertex.edges.entries()) {
      const edgeValue = edge.value;
      const wakes = Boolean(gas.scatter(vertex, edge, previous, run));
      if (wakes || mayDiffer || edge.value !== edgeValue) tell(vertex, place, wakes);
    }
  }

  return { ...gas, compute };
}
