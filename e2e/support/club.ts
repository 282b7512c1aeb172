import Graph from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';

/** Zachary's karate club, as the independent library holds it and as three kinds of file. */
export const club = karateClub(Graph.UndirectedGraph);

const pairs = club.mapEdges((_edge, _attributes, source, target) => [source, target]);

export const clubFiles = {
  'club.csv': `Source,Target,Type\n${pairs.map((pair) => `${pair.join(',')},Undirected\n`).join('')}`,
  'club.txt': `# Undirected graph\n${pairs.map((pair) => `${pair.join('\t')}\n`).join('')}`,
  'club.graphml': `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected">
    ${club.mapNodes((id) => `<node id="${id}"/>`).join('')}
    ${pairs.map(([source, target]) => `<edge source="${source}" target="${target}"/>`).join('')}
  </graph></graphml>`,
};

export function naiveClustering(node) {
  const around = club.neighbors(node);
  const linked = around.flatMap((one) => around.filter((other) => club.hasEdge(one, other))).length;
  return linked && linked / (around.length * (around.length - 1));
}
