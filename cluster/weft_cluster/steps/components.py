"""Weak and strong components, numbered from 0, largest first."""

from graphframes import GraphFrame
from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import Graph
from weft_cluster.steps.frames import in_places, saved
from weft_cluster.steps.pregel import Program, heard, run_until_quiet
from weft_cluster.steps.step import Context, Progress, Result
from weft_cluster.words import count_of


def weak_components(graph: Graph) -> DataFrame:
    """By GraphFrames' contraction of stars, whose rounds grow only with the logarithm of the diameter."""
    frame = GraphFrame(graph.nodes.select("id"), graph.edges.select("src", "dst"))
    cached = frame.connectedComponents(algorithm="two_phase", checkpointInterval=1, broadcastThreshold=-1)
    components: DataFrame = cached.select("id", "component").checkpoint()
    cached.unpersist()
    return components


def lowest_marks() -> Program:
    """Finds the lowest mark `behind` each node, among those that reach it, and the lowest `ahead` of it."""

    def offer(way: str, is_passed: Column) -> Column:
        return F.when(is_passed, F.col(f"src.{way}")).alias(way)

    is_forwards = F.col("edge.is_forwards")
    ways = ("behind", "ahead")
    lowest = {way: F.least(F.col(way), heard()[way]) for way in ways}
    return Program(
        message=F.struct(offer("behind", is_forwards), offer("ahead", ~is_forwards)),
        fold=F.struct(*(F.min(heard()[way]).alias(way) for way in ways)),
        updates=lowest,
        is_active=(lowest["behind"] != F.col("behind")) | (lowest["ahead"] != F.col("ahead")),
    )


def strong_components(graph: Graph, progress: Progress) -> DataFrame:
    """Forward and backward search from many pivots at once (Fleischer, Hendrickson and Pınar, 2000).

    A node whose two marks agree is in that mark's component, and an arc between nodes with different
    marks is in none. GraphFrames' own peels a chain from its ends, without checkpoints.
    """
    nodes = graph.nodes.selectExpr("id", "xxhash64(id) AS component")
    arcs = graph.edges.select("src", "dst").where("src != dst").distinct()
    while not (arcs := without_dead_ends(arcs)).isEmpty():
        both_ways = arcs.selectExpr("src", "dst", "true AS is_forwards").union(
            arcs.selectExpr("dst", "src", "false")
        )
        # Shuffled marks split a chain near its middle. The hash of a long never collides.
        mark = F.xxhash64("id")
        marks = both_ways.selectExpr("src AS id").distinct().withColumns({"behind": mark, "ahead": mark})
        marks = run_until_quiet(marks, both_ways, lowest_marks(), progress, graph.node_count)
        found = marks.where("behind = ahead").selectExpr("id", "behind AS found")
        nodes = saved(
            nodes.join(found, "id", "left").selectExpr("id", "coalesce(found, component) AS component")
        )
        undecided = marks.where("behind != ahead").select("id", "behind", "ahead")
        arcs = arcs.join(undecided.withColumnRenamed("id", "src"), "src")
        arcs = arcs.join(undecided.withColumnRenamed("id", "dst"), ["dst", "behind", "ahead"]).select(
            "src", "dst"
        )
    return nodes


def without_dead_ends(arcs: DataFrame) -> DataFrame:
    """An arc is on no cycle if nothing leads to its start, or on from its end."""
    entered = arcs.join(arcs.selectExpr("dst AS src"), "src", "semi")
    return saved(entered.join(arcs.selectExpr("src AS dst"), "dst", "semi").select("src", "dst"))


def numbered(components: DataFrame, output: str, noun: str) -> Result:
    sizes = components.groupBy("component").agg(F.count("*").alias("size"), F.min("id").alias("first"))
    places = in_places(sizes.orderBy(F.desc("size"), "first"))
    [[count, largest]] = places.agg(F.count("*"), F.max("size")).na.fill(0).collect()
    detail = f", the largest with {count_of(largest, 'node')}" if count > 1 else ""
    return Result(
        count_of(count, noun) + detail,
        {"count": count, "largest": largest},
        nodes=components.join(places, "component").select("id", F.col("place").alias(output)),
    )


def wcc(context: Context) -> Result:
    return numbered(weak_components(context.graph), "wcc", "component")


def scc(context: Context) -> Result:
    graph = context.graph
    components = strong_components(graph, context.progress) if graph.directed else weak_components(graph)
    return numbered(components, "scc", "strong component")
