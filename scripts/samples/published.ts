// The samples that come from published data.
import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';
import Graph from 'graphology';

const EARTH_RADIUS_KM = 6371;

const dataset = (name: string) =>
  readFileSync(new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url), 'utf8');

export function lesMiserables(): Graph {
  const { nodes, links } = JSON.parse(dataset('miserables.json'));
  const graph = new Graph({ type: 'undirected' });
  for (const { name } of nodes) graph.addNode(name);
  for (const { source, target, value } of links) {
    graph.addEdge(nodes[source].name, nodes[target].name, { weight: value });
  }
  return graph;
}

/** By the haversine formula, to the nearest kilometre. */
function greatCircle(from: Record<string, number>, to: Record<string, number>): number {
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const haversine = (axis: string) => Math.sin(radians(to[axis] - from[axis]) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const halfChord = Math.sqrt(haversine('latitude') + narrowing * haversine('longitude'));
  return Math.round(2 * EARTH_RADIUS_KM * Math.asin(halfChord));
}

/** The airports that had flights, and an edge for each route with the flights of both directions. */
export function usFlights(): Graph {
  const routes = csvParse(dataset('flights-airport.csv'));
  const served = new Set(routes.flatMap(({ origin, destination }) => [origin, destination]));
  const graph = new Graph({ type: 'undirected' });
  for (const { iata, name, city, state, latitude, longitude } of csvParse(dataset('airports.csv'))) {
    if (!served.has(iata)) continue;
    graph.addNode(iata, { name, city, state, latitude: Number(latitude), longitude: Number(longitude) });
  }
  for (const { origin, destination, count } of routes) {
    const distance = greatCircle(graph.getNodeAttributes(origin), graph.getNodeAttributes(destination));
    graph.updateEdge(origin, destination, ({ flights = 0 }) => ({
      flights: flights + Number(count),
      distance,
    }));
  }
  return graph;
}

interface FlarePart {
  id: number;
  name: string;
  parent?: number;
  /** Only classes have one. */
  size?: number;
}

/** Flare's packages, with an edge wherever a class of one imports a class of another. */
export function flarePackages(): Graph {
  const parts: FlarePart[] = JSON.parse(dataset('flare.json'));
  const byId = new Map(parts.map((part) => [part.id, part]));
  function packageOf(id: number): string {
    const names: string[] = [];
    // The root, which every name would begin with, is left out.
    for (let part = byId.get(byId.get(id)?.parent ?? 0); part?.parent; part = byId.get(part.parent)) {
      names.unshift(part.name);
    }
    return names.join('.');
  }
  const graph = new Graph({ type: 'directed' });
  for (const { id, size } of parts) {
    if (size === undefined) continue;
    const [module] = packageOf(id).split('.');
    graph.updateNode(packageOf(id), ({ classes = 0 }) => ({ module, classes: classes + 1 }));
  }
  for (const { source, target } of JSON.parse(dataset('flare-dependencies.json'))) {
    // The data's edges lead from the class that is imported: Transitioner to each class that animates.
    const [user, used] = [packageOf(target), packageOf(source)];
    if (user !== used) graph.updateEdge(user, used, ({ imports = 0 }) => ({ imports: imports + 1 }));
  }
  return graph;
}
