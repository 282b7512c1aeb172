"""Each node's label under SparklingGraph's label-propagation coarsening (LPCoarse).

A round is two of Pregel's. In the first, free nodes (those that hold their own label) take the commonest
among themselves and their free predecessors. In the second, a node that hears its label from no
predecessor is set free again.
"""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import Graph
from weft_cluster.steps.frames import arcs_of
from weft_cluster.steps.pregel import Program, commonest, heard, run_until_quiet
from weft_cluster.steps.step import Progress
from weft_cluster.steps.values import ranked_values


def labelling() -> Program:
    own, label, is_choosing = F.col("own"), F.col("label"), F.col("is_choosing")
    offer = F.when(F.col("src.label") == F.col("src.own"), F.col("src.label"))
    support = F.when(F.col("src.label") == F.col("dst.label"), F.col("src.label")).otherwise(-1)
    takes_offer = is_choosing & (label == own) & heard().isNotNull()
    is_freed = ~is_choosing & F.coalesce(~F.array_contains(heard(), label), F.lit(False))

    def on_assignment(new: Column, old: str) -> Column:
        return F.when(takes_offer | is_freed, new).otherwise(F.col(old))

    # By the two labels that it was assigned before this one, a node notices that it oscillates.
    is_news = (label != own) & (label != F.col("earlier"))
    return Program(
        message=F.when(F.col("src.is_choosing"), offer).otherwise(support),
        fold=F.collect_list(heard()),
        updates={
            "label": on_assignment(
                F.when(is_freed, own).otherwise(commonest(F.array_append(heard(), own))), "label"
            ),
            "previous": on_assignment(label, "previous"),
            "earlier": on_assignment(F.col("previous"), "earlier"),
            "before_choice": label,
            "is_choosing": ~is_choosing,
        },
        is_active=is_choosing | F.when(is_freed, is_news).otherwise(label != F.col("before_choice")),
    )


def coarsening_labels(graph: Graph, progress: Progress) -> DataFrame:
    """For each node, the id of the node that names its group, as `value`."""
    names = ranked_values(graph, "key")
    ranked = graph.nodes.selectExpr("id", "key AS value").join(names, "value")
    labels = (F.col("rank").alias(name) for name in ("own", "label", "previous", "earlier", "before_choice"))
    state = ranked.select("id", *labels, F.lit(True).alias("is_choosing"))
    # Nodes only notice short oscillations, so the rounds are bounded as well.
    most_rounds = 2 * graph.node_count + 2
    state = run_until_quiet(state, arcs_of(graph).where("src != dst"), labelling(), progress, 2 * most_rounds)
    return state.selectExpr("id", "label AS rank").join(names, "rank").select("id", "value")
