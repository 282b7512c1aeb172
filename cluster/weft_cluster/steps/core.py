from graphframes import GraphFrame

from weft_cluster.steps.frames import for_every_node, neighbour_pairs
from weft_cluster.steps.step import Context, Result
from weft_cluster.words import count_of, format_number


def core(context: Context) -> Result:
    """GraphFrames' k-core, which agrees with Weft's once loops and parallel edges are gone."""
    graph = context.graph
    simple = GraphFrame(graph.nodes.select("id"), neighbour_pairs(graph).select("src", "dst").checkpoint())
    cached = simple.k_core(checkpoint_interval=1)
    cores = for_every_node(graph, cached.selectExpr("id", "CAST(kcore AS LONG) AS core")).checkpoint()
    cached.unpersist()
    top = cores.groupBy("core").count().orderBy("core", ascending=False).first()
    degeneracy, innermost = top or (0, 0)
    return Result(
        f"The innermost is the {format_number(degeneracy)}-core, with {count_of(innermost, 'node')}",
        {"degeneracy": degeneracy, "innermost": innermost},
        nodes=cores,
    )
