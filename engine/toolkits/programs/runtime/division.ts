import { accumulate } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';
import type { Share } from '@/engine/toolkits/programs/protocol';
import type { Plan } from './plan';

export interface Division {
  /** This thread's vertices, in order. */
  vertices: Int32Array;
  /** Each vertex's place among them, or -1 when another thread has it. */
  slotOf: Int32Array;
}

/** Lines the vertices up part by part and cuts the line evenly, so any number of parts suits any team. */
export function divide(partOf: Int32Array, { rank, size }: Pick<Team, 'rank' | 'size'>): Division {
  const next = new Int32Array(partOf.reduce((most, part) => Math.max(most, part), 0) + 2);
  for (const part of partOf) next[part + 1]++;
  accumulate(next);
  const slotOf = new Int32Array(partOf.length).fill(-1);
  const vertices = new Int32Array(Math.ceil(partOf.length / size));
  let count = 0;
  for (let vertex = 0; vertex < partOf.length; vertex++) {
    if (Math.floor((next[partOf[vertex]]++ * size) / partOf.length) !== rank) continue;
    slotOf[vertex] = count;
    vertices[count++] = vertex;
  }
  return { vertices: vertices.subarray(0, count), slotOf };
}

/** The part of the graph that goes into this thread's sandbox. */
export function shareOf({ arcs, ids, idPlaces, source, attributes }: Plan, { vertices }: Division): Share {
  const degrees = vertices.map((vertex) => arcs.offsets[vertex + 1] - arcs.offsets[vertex]);
  const offsets = new Int32Array(vertices.length + 1);
  offsets.set(degrees, 1);
  accumulate(offsets);
  const targets = new Int32Array(offsets[vertices.length]);
  const lengths = arcs.weights && new Float64Array(targets.length);
  for (const [slot, vertex] of vertices.entries()) {
    for (let at = offsets[slot], arc = arcs.offsets[vertex]; at < offsets[slot + 1]; at++, arc++) {
      targets[at] = arcs.targets[arc];
      if (lengths && arcs.weights) lengths[at] = arcs.weights[arc];
    }
  }
  return {
    vertexCount: idPlaces.length,
    source,
    vertices,
    degrees,
    offsets,
    targets,
    lengths,
    ids,
    idPlaces,
    attributes: attributes.map(([name, values]) => [name, Array.from(vertices, (vertex) => values[vertex])]),
  };
}
