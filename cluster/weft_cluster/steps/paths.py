"""Hops and distances from one node, by Bellman and Ford's relaxation from the nodes that just improved.

GraphFrames' own shortest paths take no lengths, and lead to a landmark instead of away from it.
"""

from collections.abc import Callable
from functools import partial

from pyspark.sql import Column
from pyspark.sql import functions as F

from weft_cluster.errors import InputError
from weft_cluster.steps.findings import label_of
from weft_cluster.steps.frames import arcs_of
from weft_cluster.steps.pregel import Program, heard, run_until_quiet
from weft_cluster.steps.step import Context, Result
from weft_cluster.steps.values import amounts
from weft_cluster.words import count_of, format_number, quoted

format_hops = partial(count_of, one="hop")


def relaxation() -> Program:
    improves = heard().isNotNull() & (F.col("distance").isNull() | (heard() < F.col("distance")))
    return Program(
        message=F.when(F.col("src.is_fresh"), F.col("src.distance") + F.col("edge.length")),
        fold=F.min(heard()),
        updates={"distance": F.least("distance", heard()), "is_fresh": improves},
        is_active=improves,
    )


def describe_reach(name: str, others_reached: int, others: int, farthest: str) -> str:
    if others_reached == 0:
        return f"{name} reaches no other node"
    some = f"{format_number(others_reached)} of {format_number(others)} other nodes"
    share = "every other node" if others_reached == others else some
    return f"{name} reaches {share}, the farthest {farthest} away"


def measure(context: Context, output: str, length: Column, describe: Callable[[float], str]) -> Result:
    graph, source = context.graph, context.parameters["source"]
    is_source = F.col("key") == source
    start = graph.nodes.where(is_source).select(label_of(graph)).first()
    if start is None:
        raise InputError(f"No node has the id {quoted(source)}.")
    arcs = arcs_of(graph, length.alias("length"))
    zero = F.lit(0).cast(arcs.schema["length"].dataType)
    state = graph.nodes.select("id", F.when(is_source, zero).alias("distance"), is_source.alias("is_fresh"))
    state = run_until_quiet(state, arcs, relaxation(), context.progress, graph.node_count)
    [[reached, farthest]] = state.agg(F.count("distance"), F.max("distance")).collect()
    return Result(
        describe_reach(start.label, reached - 1, graph.node_count - 1, describe(farthest)),
        {"reached": reached, "farthest": farthest},
        nodes=state.select("id", F.col("distance").alias(output)),
    )


def bfs(context: Context) -> Result:
    return measure(context, "bfs", F.lit(1).cast("long"), format_hops)


def sssp(context: Context) -> Result:
    name = context.parameters.get("length")
    length = amounts(context.graph, "edges", name)
    return measure(context, "sssp", length, format_number if name else format_hops)
