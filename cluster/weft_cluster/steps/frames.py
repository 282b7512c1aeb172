"""Views of a graph, and ways of keeping a frame, that several steps share."""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import Graph


def saved(frame: DataFrame) -> DataFrame:
    """The frame in the checkpoint folder, where it outlives any worker."""
    # Counting gives it its true size. Spark's estimate is a product over all joins so far, and in
    # a loop that soon has millions of digits.
    frame.persist().count()
    kept = frame.select("*").checkpoint()
    frame.unpersist()
    return kept


def arcs_of(graph: Graph, *values: Column, both_ways: bool = False) -> DataFrame:
    """`src`, `dst` and some values for each edge. An undirected edge is two arcs, even a loop."""
    forwards = graph.edges.select("src", "dst", *values)
    if graph.directed and not both_ways:
        return forwards
    return forwards.union(graph.edges.select("dst", "src", *values))


def neighbour_pairs(graph: Graph) -> DataFrame:
    """Each pair of different nodes that are joined, with `src` < `dst`, and the ways that it is joined."""
    ends = [F.least("src", "dst").alias("src"), F.greatest("src", "dst").alias("dst")]
    arcs = arcs_of(graph).where("src != dst").select(*ends, F.expr("src < dst").alias("rises"))
    return arcs.groupBy("src", "dst").agg(F.max("rises").alias("along"), (~F.min("rises")).alias("against"))


def for_every_node(graph: Graph, values: DataFrame) -> DataFrame:
    """The values, with 0 for the nodes that have none."""
    filled = (F.coalesce(name, F.lit(0)).alias(name) for name in values.columns if name != "id")
    return graph.nodes.select("id").join(values, "id", "left").select("id", *filled)


def in_places(rows: DataFrame) -> DataFrame:
    """Adds `place`, which counts sorted rows from 0 without moving them all to one worker."""
    serials = rows.withColumns({"serial": F.monotonically_increasing_id(), "part": F.spark_partition_id()})
    serials = serials.checkpoint()
    parts = serials.groupBy("part").agg(F.count("*").alias("rows"), F.max("serial").alias("last"))
    shifts = parts.selectExpr("part", "sum(rows) OVER (ORDER BY part) - 1 - last AS shift")
    return serials.join(F.broadcast(shifts), "part").select(*rows.columns, F.expr("serial + shift AS place"))
