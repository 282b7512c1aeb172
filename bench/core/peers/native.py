"""The program that times igraph or NetworKit. See `PeerRequest` in files.ts."""

import json
import random
import sys
import time
from collections import namedtuple
from pathlib import Path

import numpy as np

request = json.load(sys.stdin)
folder = Path(request["folder"])
node_count, directed, source = request["nodeCount"], request["directed"], request["source"]
sources, targets = (np.fromfile(folder / name, np.int32).astype(np.int64) for name in ("sources", "targets"))
lengths = np.fromfile(folder / "lengths")

# Only `call` is timed. `read` turns its result into a number per node, and `prepare` precedes each run.
Kernel = namedtuple("Kernel", "call read prepare", defaults=(lambda result: result, lambda: None))


def igraph_kernels():
    import igraph

    random.seed(1)
    graph = igraph.Graph(node_count, np.column_stack((sources, targets)), directed=directed)
    weights = lengths.tolist()

    def forget():
        """igraph remembers that a graph is connected, and would then answer without a search."""
        graph.add_vertices(1)
        graph.delete_vertices(node_count)

    def groups(clustering):
        return clustering.membership

    def scaled_by_reach(closeness):
        components = graph.connected_components()
        reached = np.array(components.sizes())[components.membership] - 1
        return np.nan_to_num(closeness) * reached / (node_count - 1)

    # The base class gives plain lists, without the modularity and the objects that the wrappers add.
    base = igraph.GraphBase
    return {
        "pagerank": Kernel(graph.pagerank),
        "wcc": Kernel(lambda: base.connected_components(graph, "weak"), prepare=forget),
        "scc": Kernel(lambda: base.connected_components(graph, "strong"), prepare=forget),
        "bfs": Kernel(lambda: graph.distances(source)[0]),
        "sssp": Kernel(lambda: graph.distances(source, weights=weights, algorithm="dijkstra")[0]),
        "core": Kernel(graph.coreness),
        "local_clustering": Kernel(lambda: graph.transitivity_local_undirected(mode="zero")),
        "louvain": Kernel(graph.community_multilevel, groups),
        "leiden": Kernel(lambda: graph.community_leiden("modularity", n_iterations=2), groups),
        "betweenness": Kernel(graph.betweenness),
        "closeness": Kernel(graph.closeness, scaled_by_reach),
    }


def networkit_kernels():
    import networkit as nk
    from networkit import centrality, community, components, distance

    nk.setNumberOfThreads(request["threads"])
    nk.setSeed(1, True)
    graph = nk.GraphFromCoo((sources, targets), node_count, directed=directed)
    if "sssp" in request["kernels"]:
        weighted = nk.GraphFromCoo((lengths, (sources, targets)), node_count, weighted=True, directed=directed)

    def pagerank():
        ranking = centrality.PageRank(graph, tol=1e-10, distributeSinks=centrality.SinkHandling.DistributeSinks)
        ranking.norm = centrality.Norm.L1_NORM
        return ranking

    def kernel(make, read):
        return Kernel(lambda: make().run(), read)

    def scores(algorithm):
        return np.array(algorithm.scores())

    def groups(algorithm):
        return algorithm.getPartition().getVector()

    def distances(algorithm):
        return algorithm.getDistances()

    generalized = centrality.ClosenessVariant.GENERALIZED
    return {
        # Without direction it loses the rank of lone nodes, which scales all ranks alike.
        "pagerank": kernel(pagerank, lambda done: scores(done) / scores(done).sum()),
        "wcc": kernel(lambda: components.ConnectedComponents(graph), groups),
        "scc": kernel(lambda: components.StronglyConnectedComponents(graph), groups),
        "bfs": kernel(lambda: distance.BFS(graph, source, storePaths=False), distances),
        "sssp": kernel(lambda: distance.Dijkstra(weighted, source, storePaths=False), distances),
        "core": kernel(lambda: centrality.CoreDecomposition(graph), scores),
        "local_clustering": kernel(lambda: centrality.LocalClusteringCoefficient(graph, turbo=True), scores),
        "louvain": kernel(lambda: community.PLM(graph, refine=True), groups),
        "leiden": kernel(lambda: community.ParallelLeiden(graph), groups),
        # It counts an undirected pair from both ends.
        "betweenness": kernel(lambda: centrality.Betweenness(graph), lambda done: scores(done) / 2),
        "closeness": kernel(lambda: centrality.Closeness(graph, True, generalized), scores),
    }


def measure(name, kernel):
    times = []
    while len(times) < request["runs"] and sum(times) < request["patienceMs"]:
        kernel.prepare()
        started = time.perf_counter()
        result = kernel.call()
        times.append(1000 * (time.perf_counter() - started))
    answer = np.array(kernel.read(result), np.float64)
    # Out of reach is infinity to igraph, and the largest number to NetworKit.
    answer[answer >= sys.float_info.max] = np.nan
    answer.tofile(folder / name)
    return [{"ms": ms} for ms in times]


kernels = {"igraph": igraph_kernels, "NetworKit": networkit_kernels}[request["peer"]]()
for name in request["kernels"]:
    print(json.dumps(measure(name, kernels[name])), flush=True)
