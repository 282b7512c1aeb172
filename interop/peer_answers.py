"""Asks NetworkX and igraph about seeded graphs, and prints their answers as JSON.

`npm run peer-answers` writes them to test/fixtures, where engine/operations/peers.test.ts holds Weft to them.
"""

import json
import random
from collections import Counter

import igraph
import networkx as nx
import numpy as np
from networkx.algorithms.isomorphism import DiGraphMatcher, GraphMatcher


class Sample:
    """One graph, in each of the forms that the definitions speak of."""

    def __init__(self, seed, node_count, edge_count, directed, connected):
        rng = random.Random(seed)
        nodes = range(node_count)
        pairs = [(node, (node + 1) % node_count) for node in nodes] if connected else []
        pairs += [(rng.choice(nodes), rng.choice(nodes)) for _ in range(edge_count - len(pairs))]
        # Quarters add up exactly, so that the peers see every tie in length.
        self.edges = [(a, b, rng.randint(1, 8) / 4) for a, b in pairs]
        self.nodes, self.directed, self.connected = list(nodes), directed, connected
        self.multi = self.build(nx.MultiDiGraph if directed else nx.MultiGraph, self.edges)
        proper = [edge for edge in self.edges if edge[0] != edge[1]]
        longest_first = sorted(proper, key=lambda edge: -edge[2])
        self.simple = self.build(nx.DiGraph if directed else nx.Graph, longest_first)
        self.plain = self.build(nx.Graph, proper)
        self.igraph = igraph.Graph(node_count, pairs, directed=directed)
        self.weights = [w for _, _, w in self.edges]
        self.kind = {node: "abc"[node % 3] for node in nodes}

    def build(self, kind, edges):
        graph = kind()
        graph.add_nodes_from(self.nodes)
        graph.add_weighted_edges_from(edges, weight="w")
        return graph

    def by_node(self, values):
        values = dict(values)
        return [values.get(node) for node in self.nodes]

    def by_edge(self, score):
        """Loops are left out, as None: the peers do not define these scores for them."""
        return [None if a == b else score(a, b) for a, b, _ in self.edges]

    def numbered(self, groups):
        ordered = sorted(groups, key=lambda group: (-len(group), min(group)))
        return self.by_node({node: number for number, group in enumerate(ordered) for node in group})

    def kinds(self):
        return [{node for node in self.nodes if self.kind[node] == kind} for kind in "abc"]


def column(step, values, name=None):
    return {"step": step, "column": name or step.split()[0], "values": values}


def edge_column(step, values):
    return {"step": step, "edgeColumn": step.split()[0], "values": values}


def summary(step, **figures):
    return {"step": step, "summary": figures}


def table(step, key, values):
    return {"step": step, "tableColumn": key, "values": values}


def jaccard(graph, a, b):
    return next(nx.jaccard_coefficient(graph, [(a, b)]))[2]


def structure(g):
    weak = list(nx.connected_components(g.plain))
    strong = nx.strongly_connected_components(g.simple.to_directed())
    loops = nx.number_of_selfloops(g.multi)
    yield summary("summary", self_loops=loops, components=len(weak), density=nx.density(g.simple))
    yield column("degree weight=w", g.by_node(g.multi.degree(weight="w")))
    yield column("wcc", g.numbered(weak))
    yield column("scc", g.numbered(strong))
    yield column("core", g.by_node(nx.core_number(g.plain)))
    yield column("triangles", g.by_node(nx.triangles(g.plain)))
    yield summary("triangles", transitivity=nx.transitivity(g.plain))
    yield column("local_clustering undirected=true", g.by_node(nx.clustering(g.plain)))
    yield column("neighborhood_connectivity", g.by_node(nx.average_neighbor_degree(g.plain)))
    overlaps = [[jaccard(g.plain, node, other) for other in g.plain[node]] for node in g.nodes]
    yield column("embeddedness", [float(np.mean(row)) if row else 0 for row in overlaps])
    centrality = nx.degree_centrality(g.plain).values()
    yield summary("freeman_centrality", value=sum(max(centrality) - c for c in centrality) / (len(g.nodes) - 2))
    yield summary("modularity community=kind weight=w", value=nx.community.modularity(g.multi, g.kinds(), "w"))


def links(g):
    adamic_adar = lambda a, b: next(nx.adamic_adar_index(g.plain, [(a, b)]))[2]
    yield edge_column("common_neighbors", g.by_edge(lambda a, b: len(nx.common_neighbors(g.plain, a, b))))
    yield edge_column("adamic_adar", g.by_edge(adamic_adar))
    yield edge_column("jaccard", g.by_edge(lambda a, b: jaccard(g.plain, a, b)))
    scores = sorted((score for _, _, score in nx.adamic_adar_index(g.plain)), reverse=True)
    yield table("predict_links top=5", "score", scores[:5])
    laplacian = nx.laplacian_matrix(g.build(nx.MultiGraph, g.edges), weight="w").toarray()
    yield table("matrix kind=laplacian weight=w undirected=true", "value", laplacian[laplacian != 0].tolist())
    inverse = np.linalg.pinv(laplacian, hermitian=True, rcond=1e-10)
    resistance = lambda a, b: float(inverse[a, a] + inverse[b, b] - 2 * inverse[a, b])
    yield edge_column("resistance weight=w", g.by_edge(resistance))


def walks(g):
    yield column("pagerank weight=w", g.igraph.pagerank(weights=g.weights))
    arcs = g.multi if g.directed else g.build(nx.MultiDiGraph, g.edges + [(b, a, w) for a, b, w in g.edges])
    sizes = Counter(g.kind.values())
    restart = {node: 1 / sizes[g.kind[node]] for node in g.nodes}
    precise = {"tol": 1e-14, "max_iter": 10_000}
    ranks = nx.pagerank(arcs, personalization=restart, dangling=dict.fromkeys(g.nodes, 1), **precise)
    yield column("irank group=kind", [len(sizes) * ranks[node] for node in g.nodes])
    if g.connected:
        vector = nx.eigenvector_centrality_numpy(arcs, weight="w")
        yield column("eigenvector weight=w", g.by_node(vector))
        hubs, authorities = nx.hits(arcs, **precise)
        yield column("hits", g.by_node(hubs), "hub")
        yield column("hits", g.by_node(authorities), "authority")


def distances(g):
    # NetworkX measures closeness towards a node, and Weft from it.
    backwards = g.simple.reverse() if g.directed else g.simple
    for suffix, length in [("", None), (" length=w", "w")]:
        yield column(f"closeness{suffix}", g.by_node(nx.closeness_centrality(backwards, distance=length)))
        yield column(f"harmonic{suffix}", g.by_node(nx.harmonic_centrality(backwards, distance=length)))
        between = nx.betweenness_centrality(g.simple, weight=length, normalized=False)
        yield column(f"betweenness{suffix}", g.by_node(between))
        reach = dict(nx.shortest_path_length(g.simple, weight=length))
        farthest = [max(reach[node].values()) for node in g.nodes]
        yield column(f"eccentricity{suffix}", farthest)
        yield summary(f"diameter{suffix}", value=max(farthest))
    yield column("betweenness normalized=true", g.by_node(nx.betweenness_centrality(g.simple)))
    start = max(g.nodes, key=lambda node: len(reach[node]))
    end = max(reach[start], key=reach[start].get)
    yield column(f"bfs source={start}", g.by_node(nx.shortest_path_length(g.simple, start)))
    yield column(f"sssp source={start} length=w", g.by_node(reach[start]))
    routes = zip(range(6), nx.shortest_simple_paths(g.simple, start, end, weight="w"))
    lengths = [nx.path_weight(g.simple, route, "w") for _, route in routes]
    yield table(f"shortest_path source={start} target={end} k=6 length=w", "length", lengths)
    if g.simple.number_of_edges() == len(g.edges):
        yield edge_column("edge_betweenness", g.igraph.edge_betweenness())


def count_matches(graph, pattern):
    matcher = DiGraphMatcher if pattern.is_directed() else GraphMatcher
    count = lambda host: sum(1 for _ in matcher(host, pattern).subgraph_monomorphisms_iter())
    return count(graph) // count(pattern)


def groups(g):
    undirected = g.igraph.as_undirected(mode="each")
    random.seed(1)
    louvain = min(undirected.community_multilevel().modularity for _ in range(10))
    leiden = min(undirected.community_leiden("modularity", n_iterations=2).modularity for _ in range(10))
    yield {"step": "louvain undirected=true", "atLeast": {"modularity": 0.98 * louvain}}
    yield {"step": "leiden undirected=true", "atLeast": {"modularity": 0.98 * leiden}}
    similarity = lambda a, b: len(nx.common_neighbors(g.plain, a, b)) / (len(g.plain[a]) * len(g.plain[b])) ** 0.5
    kept = g.build(nx.Graph, [(a, b, 1) for a, b in g.plain.edges if similarity(a, b) >= 0.21])
    yield column("pscan epsilon=0.21", g.numbered(nx.connected_components(kept)))
    reaching = [{g.kind[other] for other in nx.ancestors(g.simple, node) | {node}} for node in g.nodes]
    yield column("attribute_propagation attribute=kind", [sorted(kinds) for kinds in reaching])
    yield summary("max_clique", size=g.igraph.as_undirected().simplify().clique_number())
    yield summary('match pattern="a-b, b-c, c-d, d-a"', count=count_matches(g.plain, nx.cycle_graph(4)))
    if g.directed:
        triangle = nx.DiGraph([(0, 1), (1, 2), (0, 2)])
        yield summary('match pattern="a>b, b>c, a>c"', count=count_matches(g.simple, triangle))


def shape(step, graph):
    return {"step": step, "shape": [graph.number_of_nodes(), graph.number_of_edges()]}


def transforms(g):
    yield shape("largest_component", g.multi.subgraph(max(nx.connected_components(g.plain), key=len)))
    yield shape("ego source=3 radius=2", g.multi.subgraph(nx.ego_graph(g.plain, 3, radius=2)))
    yield shape("simplify", g.simple)
    yield shape("coarsen by=kind", nx.quotient_graph(g.simple, g.kinds()))


def generators():
    yield shape("ring n=9", nx.cycle_graph(9))
    yield shape("star n=9", nx.star_graph(8))
    yield shape("grid rows=4 columns=7", nx.grid_2d_graph(4, 7))
    yield shape("empty n=5", nx.empty_graph(5))
    yield shape("clique n=8", nx.complete_graph(8))
    yield shape("watts_strogatz n=30 k=4 beta=0.5", nx.watts_strogatz_graph(30, 4, 0.5, seed=1))
    yield shape("erdos_renyi n=20 m=150", nx.gnm_random_graph(20, 150, seed=1))
    yield shape("k_partite parts=3 min_size=4 max_size=4", nx.complete_multipartite_graph(4, 4, 4))


def is_simple(sample):
    return sample.simple.number_of_edges() == len(sample.edges)


def samples():
    for directed in (False, True):
        word = "directed" if directed else "undirected"
        yield f"{word}, dense", Sample(1, 16, 70, directed, connected=True)
        yield f"{word}, scattered", Sample(2, 36, 40, directed, connected=False)
        tries = (Sample(seed, 24, 44, directed, connected=True) for seed in range(10_000))
        yield f"{word}, simple", next(filter(is_simple, tries))


def main():
    families = (structure, links, walks, distances, groups, transforms)
    cases = [{"name": "generated", "nodeCount": 0, "directed": False, "edges": [], "answers": list(generators())}]
    for name, g in samples():
        answers = [answer for family in families for answer in family(g)]
        graph = {"nodeCount": len(g.nodes), "directed": g.directed, "edges": g.edges}
        cases.append({"name": name, **graph, "answers": answers})
    peers = f"NetworkX {nx.__version__}, igraph {igraph.__version__}"
    print(json.dumps({"peers": peers, "cases": cases}, separators=(",", ":")))


if __name__ == "__main__":
    main()
