import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { solveFactors } from '@/engine/toolkits/factors/solver/solve-factors';
import { shortCircuit } from '@/engine/toolkits/grid/short-circuit';
import { beliefPropagation } from '@/engine/toolkits/learning/beliefs/belief-propagation';
import { kmeans } from '@/engine/toolkits/learning/points/kmeans';
import { knnAnomaly } from '@/engine/toolkits/learning/points/knn-anomaly';
import { recommend } from '@/engine/toolkits/learning/recommend/recommend';
import { topics } from '@/engine/toolkits/learning/topics/topics';
import { program } from '@/engine/toolkits/programs/program';
import { script } from '@/engine/toolkits/programs/script/script';
import { routeQueries } from '@/engine/toolkits/routing/route-queries';
import { betweenness } from './centrality/betweenness';
import { closeness } from './centrality/closeness';
import { edgeBetweenness } from './centrality/edge-betweenness';
import { effectiveCloseness } from './centrality/effective-closeness';
import { eigenvector } from './centrality/eigenvector';
import { harmonic } from './centrality/harmonic';
import { hits } from './centrality/hits';
import { irank } from './centrality/irank';
import { linerank } from './centrality/linerank';
import { pagerank } from './centrality/pagerank';
import { aggregate } from './community/aggregate';
import { attributePropagation } from './community/attribute-propagation';
import { labelPropagation } from './community/label-propagation';
import { leiden } from './community/leiden';
import { louvain } from './community/louvain';
import { modularity } from './community/modularity';
import { pscan } from './community/pscan';
import { slpa } from './community/slpa';
import { generators } from './generators/catalogue';
import { predictLinks } from './links/predict-links';
import { resistance } from './links/resistance';
import { adamicAdar, commonNeighbors, jaccard } from './links/similarity';
import type { Operation } from './operation';
import { edgePartition } from './partition/edge-partition';
import { partition } from './partition/partition';
import { approximateDistances } from './paths/approximate-distances';
import { bfs } from './paths/bfs';
import { diameter } from './paths/diameter';
import { eccentricity } from './paths/eccentricity';
import { pathQueries } from './paths/path-queries';
import { shortestPath } from './paths/shortest-path';
import { sssp } from './paths/sssp';
import { topologicalOrder } from './paths/topological-order';
import { match } from './patterns/match';
import { maxClique } from './patterns/max-clique';
import { streamPagerank } from './streaming/stream-pagerank';
import { scc, wcc } from './structure/components';
import { core } from './structure/core';
import { degree } from './structure/degree';
import { embeddedness } from './structure/embeddedness';
import { freemanCentrality } from './structure/freeman-centrality';
import { localClustering } from './structure/local-clustering';
import { matrix } from './structure/matrix';
import { neighborhoodConnectivity } from './structure/neighborhood-connectivity';
import { summary } from './structure/summary';
import { triangles } from './structure/triangles';
import { coarsen } from './transform/coarsen';
import { compare } from './transform/compare';
import { compute } from './transform/compute';
import { edit } from './transform/edit';
import { ego } from './transform/ego';
import { filter } from './transform/filter';
import { join } from './transform/join';
import { largestComponent } from './transform/largest-component';
import { merge } from './transform/merge';
import { project } from './transform/project';
import { simplify } from './transform/simplify';
import { sparsify } from './transform/sparsify';
import { sqlQuery } from './transform/sql';

export const catalogue: readonly Operation[] = [
  degree,
  pagerank,
  betweenness,
  closeness,
  harmonic,
  effectiveCloseness,
  eigenvector,
  hits,
  irank,
  linerank,
  streamPagerank,
  edgeBetweenness,
  louvain,
  leiden,
  labelPropagation,
  slpa,
  pscan,
  attributePropagation,
  aggregate,
  modularity,
  maxClique,
  match,
  bfs,
  sssp,
  pathQueries,
  eccentricity,
  diameter,
  approximateDistances,
  shortestPath,
  topologicalOrder,
  partition,
  edgePartition,
  routeQueries,
  summary,
  wcc,
  scc,
  core,
  triangles,
  neighborhoodConnectivity,
  embeddedness,
  freemanCentrality,
  commonNeighbors,
  adamicAdar,
  jaccard,
  predictLinks,
  matrix,
  resistance,
  localClustering,
  shortCircuit,
  solveFactors,
  recommend,
  topics,
  kmeans,
  knnAnomaly,
  beliefPropagation,
  filter,
  sparsify,
  largestComponent,
  ego,
  simplify,
  coarsen,
  project,
  compute,
  sqlQuery,
  script,
  program,
  edit,
  merge,
  compare,
  join,
  ...generators,
];

export function findOperation(id: string): Operation {
  const operation = catalogue.find((candidate) => candidate.id === id);
  if (operation) return operation;
  const ids = catalogue.map((candidate) => candidate.id);
  throw new InputError(`There is no operation ${quoted(id)}.${suggestion(id, ids)}`);
}

/** False for an unknown id, whose step fails by itself. */
export const reshapes = (id: string): boolean =>
  catalogue.some((operation) => operation.id === id && operation.reshapes);
