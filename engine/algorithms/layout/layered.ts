/** Layers by Graphviz's dot (Gansner, Koutsofios, North and Vo, 1993), one component at a time. */
import type { Csr } from '@/engine/graph/csr';
import { degreesOf } from '@/engine/graph/degrees';
import { componentsOf, MOST_COMPONENTS } from './components';
import { LARGEST_SCALE } from './force';
import { spread } from './overlaps';
import { packComponents } from './pack';
import { boxAround, centre, FRAME, newPoints, type Points } from './points';
import { hopsFrom } from './walks';

export interface LayeredInput {
  /** Distinct neighbours in either direction. */
  graph: Csr;
  /** Distinct successors, if the graph is directed. */
  successors?: Csr;
  direction: 'down' | 'right';
  radii: Float32Array;
}

/** In pixels, between neighbours in a layer. */
const NODE_GAP = 4;
/** Stops a few nodes from being flung to the edges of the frame. */
const MOST_STRETCH = 6;
/** A few overlaps, as a share of the nodes, are better than a picture of specks. */
const CROWDED_SHARE = 0.05;
const PIXELS_PER_INCH = 72;
/** Dot's searches are cut short past this many edges, where they would take minutes. */
const THOROUGH_LIMIT = 400;

/** Without directions, edges lead away from the best-connected node, and those within a layer are left out. */
function leadsAway(graph: Csr): (from: number, to: number) => boolean {
  const degrees = degreesOf(graph);
  const hops = hopsFrom(graph, degrees.indexOf(Math.max(...degrees)));
  return (from, to) => hops[from] < hops[to];
}

/** Nodes go by their numbers, so none of the user's text reaches Graphviz. */
function dotFor(graph: Csr, radii: number[], leads: (from: number, to: number) => boolean): string {
  const lines = radii.map((radius, node) => `${node} [width=${(2 * radius) / PIXELS_PER_INCH}]`);
  for (let from = 0; from < graph.offsets.length - 1; from++) {
    for (const to of graph.targets.subarray(graph.offsets[from], graph.offsets[from + 1])) {
      if (leads(from, to)) lines.push(`${from} -> ${to}`);
    }
  }
  const effort = graph.targets.length / 2 > THOROUGH_LIMIT ? 'nslimit=1; nslimit1=4; mclimit=0.3;' : '';
  const spacing = `nodesep=${NODE_GAP / PIXELS_PER_INCH}; node [shape=point];`;
  return `digraph { splines=none; ${effort} ${spacing}\n${lines.join('\n')} }`;
}

function readPlain(text: string, points: Points): void {
  for (const [, node, x, y] of text.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points.x[Number(node)] = PIXELS_PER_INCH * Number(x);
    points.y[Number(node)] = PIXELS_PER_INCH * Number(y);
  }
}

/** Layers have no proportions to keep, so each axis fills the frame by itself. */
function stretch({ x, y }: Points, most: number): Points {
  const { width, height } = boxAround({ x, y });
  const across = Math.min(most, FRAME.width / width);
  const up = Math.min(most, FRAME.height / height);
  return { x: x.map((value) => value * across), y: y.map((value) => value * up) };
}

export async function inLayers({ graph, successors, direction, radii }: LayeredInput): Promise<Points> {
  const graphviz = await (await import('@hpcc-js/wasm-graphviz')).Graphviz.load();
  const follows = (from: number, to: number) =>
    successors?.targets.subarray(successors.offsets[from], successors.offsets[from + 1]).includes(to) ??
    false;
  const { components, rest } = componentsOf(graph, MOST_COMPONENTS);
  const pieces = components.map(({ nodes, graph: own }) => {
    const points = newPoints(nodes.length);
    if (nodes.length > 1) {
      const leads = successors
        ? (from: number, to: number) => follows(nodes[from], nodes[to])
        : leadsAway(own);
      const ownRadii = Array.from(nodes, (node) => radii[node]);
      readPlain(graphviz.layout(dotFor(own, ownRadii, leads), 'plain', 'dot'), points);
    }
    const back = (values: Float64Array) => values.map((value) => -value);
    return {
      ...stretch(direction === 'down' ? points : { x: back(points.y), y: back(points.x) }, MOST_STRETCH),
      nodes,
    };
  });
  const all = stretch(packComponents(pieces, rest), LARGEST_SCALE);
  centre(all, 1);
  spread(all, radii, CROWDED_SHARE * radii.length);
  return all;
}
