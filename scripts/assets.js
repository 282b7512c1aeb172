// Fills public/ with what the app serves but the repository does not hold: DuckDB, samples and thumbnails.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Graph from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import { tsImport } from 'tsx/esm/api';
import { duckdbDist, duckdbFolder } from './duckdb-files.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const inPublic = (...parts) => join(root, 'public', ...parts);

const escapeXml = (value) => String(value).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

function keysOf(side, attributes) {
  return Object.entries(attributes).map(([name, value]) => {
    const type = typeof value === 'number' ? 'int' : 'string';
    return `<key id="${name}" for="${side}" attr.name="${name}" attr.type="${type}"/>`;
  });
}

function dataOf(attributes) {
  return Object.entries(attributes)
    .map(([name, value]) => `<data key="${name}">${escapeXml(value)}</data>`)
    .join('');
}

function toGraphml(graph, credit) {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- ${credit} -->`,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keysOf('node', graph.getNodeAttributes(graph.nodes()[0])),
    ...keysOf('edge', graph.getEdgeAttributes(graph.edges()[0])),
    '<graph edgedefault="undirected">',
    ...graph.mapNodes((id, attributes) => `<node id="${escapeXml(id)}">${dataOf(attributes)}</node>`),
    ...graph.mapEdges(
      (_, attributes, source, target) =>
        `<edge source="${escapeXml(source)}" target="${escapeXml(target)}">${dataOf(attributes)}</edge>`,
    ),
    '</graph>',
    '</graphml>\n',
  ].join('\n');
}

function lesMiserables() {
  const path = join(root, 'node_modules/vega-datasets/data/miserables.json');
  const { nodes, links } = JSON.parse(readFileSync(path, 'utf8'));
  const graph = new Graph({ type: 'undirected' });
  for (const { name } of nodes) graph.addNode(name);
  for (const { source, target, value } of links) {
    graph.addEdge(nodes[source].name, nodes[target].name, { weight: value });
  }
  return toGraphml(graph, 'Donald Knuth, The Stanford GraphBase (1993), from vega-datasets');
}

for (const folder of ['duckdb', 'samples']) rmSync(inPublic(folder), { recursive: true, force: true });
for (const file of ['duckdb-eh.wasm', 'duckdb-browser-eh.worker.js']) {
  cpSync(join(duckdbDist, file), inPublic(duckdbFolder, file));
}

mkdirSync(inPublic('samples'));
writeFileSync(inPublic('samples/les-miserables.graphml'), lesMiserables());
writeFileSync(
  inPublic('samples/karate-club.graphml'),
  toGraphml(karateClub(Graph.UndirectedGraph), 'Wayne Zachary (1977), from graphology-generators'),
);

const { writeThumbnails } = await tsImport('./thumbnails.ts', import.meta.url);
await writeThumbnails(inPublic());
