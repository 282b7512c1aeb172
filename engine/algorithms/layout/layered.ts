/** Layers by Graphviz's dot (Gansner, Koutsofios, North and Vo, 1993), one component at a time. */
import type { Csr } from '@/engine/graph/csr';
import { componentsOf, MOST_COMPONENTS } from './components';
import { packComponents } from './pack';
import { boxAround, centre, FRAME, newPoints, type Points, scaleToFrame } from './points';
import { degreesOf, hopsFrom } from './walks';

export interface LayeredInput {
  /** Distinct neighbours in either direction. */
  graph: Csr;
  /** Distinct successors, if the graph is directed. */
  successors?: Csr;
  direction: 'down' | 'right';
}

/** In pixels, between neighbours in a layer and between layers. It stops a few nodes from filling the frame. */
const WIDEST_STEP = 130;
/** In Graphviz's inches. */
const NODE_STEP = 0.5;
/** Dot's searches are cut short past this many edges, where they would take minutes. */
const THOROUGH_LIMIT = 400;

/** Without directions, edges lead away from the best-connected node, and those within a layer are left out. */
function leadsAway(graph: Csr): (from: number, to: number) => boolean {
  const degrees = degreesOf(graph);
  const hops = hopsFrom(graph, degrees.indexOf(Math.max(...degrees)));
  return (from, to) => hops[from] < hops[to];
}

/** Nodes go by their numbers, so none of the user's text reaches Graphviz. */
function dotFor(graph: Csr, leads: (from: number, to: number) => boolean): string {
  const lines: string[] = [];
  for (let from = 0; from < graph.offsets.length - 1; from++) {
    for (const to of graph.targets.subarray(graph.offsets[from], graph.offsets[from + 1])) {
      if (leads(from, to)) lines.push(`${from} -> ${to}`);
    }
  }
  const effort = lines.length > THOROUGH_LIMIT ? 'nslimit=1; nslimit1=4; mclimit=0.3;' : '';
  const spacing = `nodesep=${NODE_STEP / 2}; ranksep=${NODE_STEP / 2}; node [shape=point, width=${NODE_STEP / 2}];`;
  return `digraph { splines=none; ${effort} ${spacing}\n${lines.join('\n')} }`;
}

function readPlain(text: string, points: Points): void {
  for (const [, node, x, y] of text.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points.x[Number(node)] = Number(x);
    points.y[Number(node)] = Number(y);
  }
}

/** Layers have no proportions to keep, so each axis fills the frame by itself. */
function stretch({ x, y }: Points): Points {
  const { width, height } = boxAround({ x, y });
  const across = Math.min(WIDEST_STEP / NODE_STEP, FRAME.width / width);
  const up = Math.min(WIDEST_STEP / NODE_STEP, FRAME.height / height);
  return { x: x.map((value) => value * across), y: y.map((value) => value * up) };
}

export async function inLayers({ graph, successors, direction }: LayeredInput): Promise<Points> {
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
      readPlain(graphviz.layout(dotFor(own, leads), 'plain', 'dot'), points);
    }
    const back = (values: Float64Array) => values.map((value) => -value);
    return { ...stretch(direction === 'down' ? points : { x: back(points.y), y: back(points.x) }), nodes };
  });
  const all = packComponents(pieces, rest);
  centre(all, Math.min(WIDEST_STEP, scaleToFrame(boxAround(all))));
  return all;
}
