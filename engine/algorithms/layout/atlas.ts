/**
 * ForceAtlas2, with each component simulated around a centre of its own. No iteration depends on how many
 * follow it, so a run can stop anywhere, or carry on, and agree with a run of that length.
 */
import { placesIn } from '@/engine/algorithms/groups';
import type { Csr, EdgeList } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { type AtlasSettings, addAttraction, addGravity, type Springs, springStrengths } from './atlas-forces';
import { move, type Pace } from './atlas-speed';
import { componentMembers, MOST_COMPONENTS } from './components';
import { packComponents } from './pack';
import { centre, newPoints, type Points, turnToFit } from './points';
import { Repulsion } from './repulsion';

/** Nodes are renumbered so that each component is a range. */
export interface Simulation {
  settings: AtlasSettings;
  /** Each component's nodes, by their numbers in the graph. */
  members: Csr;
  springs: Springs;
  masses: Float64Array;
  points: Points;
  /** Those of the last iteration. */
  forces: Points;
  paces: Pace[];
}

export interface AtlasInput extends AtlasSettings {
  edges: EdgeList;
  graph: Csr;
  weights?: Float64Array;
  influence: number;
  start: { x: ArrayLike<number>; y: ArrayLike<number> };
}

const SIZING_ROUNDS = 10;

const copyOf = ({ x, y }: Points): Points => ({ x: x.slice(), y: y.slice() });

/** Each simulated component, as a way to cut its part out of any array of the nodes. */
function partsOf({ members: { offsets }, paces }: Simulation) {
  return paces.map((pace, index) => {
    const cut = (values: Float64Array) => values.subarray(offsets[index], offsets[index + 1]);
    return { pace, cut, cutPoints: ({ x, y }: Points) => ({ x: cut(x), y: cut(y) }) };
  });
}

function addPulls({ springs, points, masses, settings }: Simulation, forces: Points): void {
  addAttraction(springs, points, settings.linLog, forces);
  addGravity(points, masses, settings, forces);
}

/**
 * Scales each component until its pulls balance its push, so that no iterations go on growing or
 * shrinking. The sum of push × position is the same for any positions, which gives the target.
 */
function sizeToBalance(simulation: Simulation): void {
  const parts = partsOf(simulation);
  for (let round = 0; round < SIZING_ROUNDS; round++) {
    const pulls = newPoints(simulation.masses.length);
    addPulls(simulation, pulls);
    for (const { cut, cutPoints } of parts) {
      const [points, own, masses] = [cutPoints(simulation.points), cutPoints(pulls), cut(simulation.masses)];
      let inwards = 0;
      let outwards = 0;
      let massSoFar = 0;
      for (let node = 0; node < masses.length; node++) {
        inwards -= own.x[node] * points.x[node] + own.y[node] * points.y[node];
        outwards += simulation.settings.scaling * masses[node] * massSoFar;
        massSoFar += masses[node];
      }
      centre(points, inwards > 0 ? Math.sqrt(outwards / inwards) : 1);
    }
  }
}

export function startAtlas({ edges, graph, weights, influence, start, ...settings }: AtlasInput): Simulation {
  const members = componentMembers(graph);
  const placeOf = placesIn(members.targets);
  const gather = (values: ArrayLike<number>) => Float64Array.from(members.targets, (node) => values[node]);
  const masses = gather(degreesOf(graph)).map((degree) => degree + 1);
  const [sources, targets] = [edges.sources, edges.targets].map((ends) => ends.map((node) => placeOf[node]));
  const strengths = springStrengths(sources, masses, { ...settings, weights, influence });
  const count = Math.min(MOST_COMPONENTS, members.offsets.length - 1);
  const simulation = {
    settings,
    members,
    masses,
    springs: { sources, targets, strengths },
    points: { x: gather(start.x), y: gather(start.y) },
    forces: newPoints(masses.length),
    paces: Array.from({ length: count }, () => ({ speed: 1, efficiency: 1 })),
  };
  for (const { cutPoints } of partsOf(simulation)) centre(cutPoints(simulation.points), 1);
  sizeToBalance(simulation);
  return simulation;
}

/** The simulation some iterations later. The one given stays as it is. */
export function advanceAtlas(from: Simulation, iterations: number, onIteration = () => {}): Simulation {
  const paces = from.paces.map((pace) => ({ ...pace }));
  const simulation = { ...from, paces, points: copyOf(from.points), forces: copyOf(from.forces) };
  const { forces, settings } = simulation;
  const before = newPoints(from.masses.length);
  const parts = partsOf(simulation)
    .filter(({ cut }) => cut(from.masses).length > 1)
    .map(({ pace, cut, cutPoints }) => {
      const [points, masses] = [cutPoints(simulation.points), cut(from.masses)];
      return { pace, points, masses, forces: cutPoints(forces), before: cutPoints(before) };
    });
  for (let iteration = 0; iteration < iterations; iteration++) {
    before.x.set(forces.x);
    before.y.set(forces.y);
    forces.x.fill(0);
    forces.y.fill(0);
    // A tree that is kept remembers its order of nodes, and with it the order of its sums.
    for (const part of parts)
      new Repulsion(part.points, part.masses, 1 / settings.theta).measure(part.forces);
    for (let node = 0; node < forces.x.length; node++) {
      forces.x[node] *= settings.scaling;
      forces.y[node] *= settings.scaling;
    }
    addPulls(simulation, forces);
    for (const part of parts) move(part.points, part.masses, part.forces, part.before, part.pace);
    onIteration();
  }
  return simulation;
}

/** The components side by side, by the nodes' numbers in the graph. */
export function finishAtlas(simulation: Simulation): Points {
  const { offsets, targets } = simulation.members;
  const pieces = partsOf(simulation).map(({ cutPoints }, index) => {
    const points = copyOf(cutPoints(simulation.points));
    if (points.x.length > 1) turnToFit(points);
    return { ...points, nodes: targets.subarray(offsets[index], offsets[index + 1]) };
  });
  return packComponents(pieces, targets.subarray(offsets[pieces.length]));
}
