from weft_cluster.steps.clustering import local_clustering, triangles
from weft_cluster.steps.coarsen import coarsen
from weft_cluster.steps.components import scc, wcc
from weft_cluster.steps.core import core
from weft_cluster.steps.degree import degree
from weft_cluster.steps.filter import filter_graph
from weft_cluster.steps.label_propagation import label_propagation
from weft_cluster.steps.pagerank import pagerank
from weft_cluster.steps.paths import bfs, sssp
from weft_cluster.steps.step import Step

STEPS: dict[str, Step] = {
    "degree": degree,
    "pagerank": pagerank,
    "wcc": wcc,
    "scc": scc,
    "bfs": bfs,
    "sssp": sssp,
    "label_propagation": label_propagation,
    "triangles": triangles,
    "local_clustering": local_clustering,
    "core": core,
    "filter": filter_graph,
    "coarsen": coarsen,
}
