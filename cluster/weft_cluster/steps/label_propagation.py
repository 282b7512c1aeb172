"""Synchronous label propagation (Raghavan, Albert and Kumara, 2007), with ties to the smallest label.

GraphFrames' own has no starting labels, and cannot order labels as Weft orders ids.
"""

from pyspark.sql import functions as F

from weft_cluster.steps.frames import arcs_of
from weft_cluster.steps.pregel import Program, commonest, heard, run_until_quiet
from weft_cluster.steps.step import Context, Result
from weft_cluster.steps.values import ranked_values
from weft_cluster.words import count_of


def election() -> Program:
    """Stops when the labels are those of the last round but one: they swap for ever from then on."""
    label = F.coalesce(heard(), F.col("label"))
    return Program(
        message=F.col("src.label"),
        fold=commonest(F.collect_list(heard())),
        updates={
            "label": label,
            "previous": F.col("label"),
            "round": F.col("round") + 1,
            "changed": F.when(label.eqNullSafe(F.col("label")), F.col("changed")).otherwise(
                F.col("round") + 1
            ),
        },
        is_active=~label.eqNullSafe(F.col("previous")),
    )


def label_propagation(context: Context) -> Result:
    graph, iterations = context.graph, context.parameters["iterations"]
    field = graph.column("nodes", context.parameters.get("initial", "id")).field
    labels = ranked_values(graph, field).withColumnRenamed("rank", "label")
    state = graph.nodes.select("id", F.col(field).alias("value")).join(labels, "value", "left")
    state = state.selectExpr("id", "label", "label AS previous", "0 AS round", "0 AS changed")
    state = run_until_quiet(state, arcs_of(graph, both_ways=True), election(), context.progress, iterations)
    [[done, last_change]] = state.agg(F.max("round"), F.max("changed")).na.fill(0).collect()
    is_settled = last_change < done or graph.node_count == 0
    rounds = min(last_change + 1, iterations) if is_settled else iterations
    if not is_settled and iterations > 0:
        context.warnings.append(
            f"Labels were still changing after {count_of(rounds, 'round')}. "
            "Some may swap for ever unless nodes take turns (synchronous=false)."
        )
    final = state.select("id", F.col("previous" if (iterations - done) % 2 else "label").alias("label"))
    [[count]] = final.agg(F.count_distinct("label")).collect()
    return Result(
        f"{count_of(count, 'community', 'communities')} after {count_of(rounds, 'round')}",
        {"count": count, "iterations": rounds},
        nodes=final.join(labels, "label", "left").selectExpr("id", "value AS label_propagation"),
    )
