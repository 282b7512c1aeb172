"""The little of a graph that a workbench can draw: its largest groups, their links, and the top nodes."""

from typing import Any

from pyspark.sql import Column, Window
from pyspark.sql import functions as F

from weft_cluster.graph import Attribute, Graph

MOST_GROUPS = 200
MOST_LINKS = 2000
MOST_TOP_NODES = 100


def overview_of(graph: Graph, by: Attribute, score: Attribute) -> dict[str, Any]:
    """Groups are numbered by falling size. Those past the limit are merged into a last one."""
    # The smallest of these is the node with the highest score.
    standing = F.struct(F.col(score.field).isNull(), -F.col(score.field), "id")
    label = F.coalesce(F.col(graph.label_column().field).cast("string"), "key")
    node = F.to_json(F.struct("key", label.alias("label"), *(column.field for column in graph.node_columns)))
    by_size: list[Column] = [F.desc("members"), F.asc("standing")]
    largest = (
        graph.nodes.groupBy(F.col(by.field).alias("value"))
        .agg(F.count("*").alias("members"), F.min(standing).alias("standing"))
        .orderBy(*by_size)
        .limit(MOST_GROUPS)
        .select("value", (F.row_number().over(Window.orderBy(*by_size)) - 1).alias("group"))
    )
    nodes = (
        graph.nodes.join(F.broadcast(largest), F.col(by.field).eqNullSafe(F.col("value")), "left")
        .fillna({"group": MOST_GROUPS})
        .checkpoint()
    )
    groups = nodes.groupBy("group").agg(
        F.count("*").alias("members"), F.min_by(node, standing).alias("leader")
    )
    ends = graph.edges.join(nodes.selectExpr("id AS src", "group AS source"), "src").join(
        nodes.selectExpr("id AS dst", "group AS target"), "dst"
    )
    if not graph.directed:
        ends = ends.selectExpr("least(source, target) AS source", "greatest(source, target) AS target")
    links = ends.where("source <> target").groupBy("source", "target").agg(F.count("*").alias("weight"))
    heaviest = links.orderBy(F.desc("weight"), "source", "target").limit(MOST_LINKS)
    top = nodes.orderBy(standing).limit(MOST_TOP_NODES).select("group", node.alias("node"))
    return {
        "names": {column.field: column.name for column in graph.node_columns},
        "groups": [
            {**row.asDict(), "isRest": row.group == MOST_GROUPS} for row in groups.orderBy("group").collect()
        ],
        "links": [row.asDict() for row in heaviest.collect()],
        "top": [row.asDict() for row in top.collect()],
    }
