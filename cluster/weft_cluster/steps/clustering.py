"""Triangles and local clustering (Watts and Strogatz, 1998).

Each triangle is met once, at its corner of least degree (Schank and Wagner, 2005), so a hub costs little.
GraphFrames' own count copies a hub's neighbours onto each of its edges, and knows nothing of direction.
"""

from dataclasses import replace

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import Graph
from weft_cluster.steps.frames import for_every_node, neighbour_pairs
from weft_cluster.steps.step import Context, Result
from weft_cluster.words import count_of, format_number

ROTATIONS = (("a", "b", "c"), ("b", "c", "a"), ("c", "a", "b"))


def triangles_of(neighbours: DataFrame) -> DataFrame:
    """Corners `a`, `b` and `c`, and whether each arc is there: `ab`, `ba`, `ac`, and so on."""
    sizes = neighbours.groupBy("src").count()
    rising = (
        neighbours.join(sizes.toDF("src", "src_size"), "src")
        .join(sizes.toDF("dst", "dst_size"), "dst")
        .where("src_size < dst_size OR src_size = dst_size AND src < dst")
        .select("src", "dst", "along", "against", "dst_size")
        .checkpoint()
    )
    return (
        rising.toDF("a", "b", "ab", "ba", "b_size")
        .join(rising.toDF("a", "c", "ac", "ca", "c_size"), "a")
        .where("b_size < c_size OR b_size = c_size AND b < c")
        .join(rising.drop("dst_size").toDF("b", "c", "bc", "cb"), ["b", "c"])
    )


def credit(corner: str, one: str, other: str, only_successors: bool) -> Column:
    """A corner gets the arcs of the opposite side, if both other corners are its neighbours."""
    arcs = F.col(one + other).cast("long") + F.col(other + one).cast("long")
    if only_successors:
        arcs = F.when(F.col(corner + one) & F.col(corner + other), arcs)
    return F.struct(F.col(corner).alias("id"), arcs.alias("arcs"))


def closure(graph: Graph, only_successors: bool = False) -> DataFrame:
    """For each node, the `arcs` among its neighbours, and how many are `possible`."""
    pairs = neighbour_pairs(graph)
    neighbours = pairs.union(pairs.select("dst", "src", "against", "along")).checkpoint()
    corners = (credit(corner, one, other, only_successors) for corner, one, other in ROTATIONS)
    credits = triangles_of(neighbours).select(F.inline(F.array(*corners)))
    counted = neighbours.where("along") if only_successors else neighbours
    sizes = counted.selectExpr("src AS id", "1 AS size")
    totals = (
        credits.unionByName(sizes, allowMissingColumns=True)
        .groupBy("id")
        .agg(F.sum("arcs").alias("arcs"), (F.sum("size") * (F.sum("size") - 1)).alias("possible"))
    )
    return for_every_node(graph, totals).checkpoint()


def triangles(context: Context) -> Result:
    counts = closure(replace(context.graph, directed=False))
    [[closed, possible]] = counts.agg(F.sum("arcs"), F.sum("possible")).na.fill(0).collect()
    total, transitivity = closed // 6, closed / possible if closed else 0
    return Result(
        f"{count_of(total, 'triangle')}, transitivity {format_number(transitivity)}",
        {"total": total, "transitivity": transitivity},
        nodes=counts.selectExpr("id", "arcs DIV 2 AS triangles"),
    )


def local_clustering(context: Context) -> Result:
    counts = closure(context.graph, only_successors=context.parameters["neighbors"] == "out")
    values = counts.selectExpr("id", "IF(possible > 0, arcs / possible, 0D) AS local_clustering")
    [[average]] = values.agg(F.avg("local_clustering")).na.fill(0).collect()
    return Result(f"Average {format_number(average)}", {"average": average}, nodes=values)
