from pyspark.sql import functions as F

from weft_cluster.steps.findings import highest
from weft_cluster.steps.frames import for_every_node
from weft_cluster.steps.step import Context, Result
from weft_cluster.steps.values import amounts


def degree(context: Context) -> Result:
    graph, name = context.graph, context.parameters.get("weight")
    weight = amounts(graph, "edges", name) if name else F.lit(1)
    leaving = graph.edges.select(F.col("src").alias("id"), F.lit(0).alias("into"), weight.alias("out"))
    ends = leaving.union(graph.edges.select("dst", weight, F.lit(0)))
    totals = ends.groupBy("id").agg(
        (F.sum("into") + F.sum("out")).alias("degree"),
        F.sum("into").alias("in_degree"),
        F.sum("out").alias("out_degree"),
    )
    degrees = for_every_node(graph, totals if graph.directed else totals.select("id", "degree")).checkpoint()
    return Result(highest(graph, degrees, "degree"), nodes=degrees)
