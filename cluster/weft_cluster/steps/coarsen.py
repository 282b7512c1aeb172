"""Turns each group into one node. A group takes the place of its first member, a merged edge likewise."""

import math
from collections.abc import Sequence

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import DoubleType

from weft_cluster.errors import InputError
from weft_cluster.graph import Attribute, Graph
from weft_cluster.steps.coarsening_labels import coarsening_labels
from weft_cluster.steps.step import Context, Result
from weft_cluster.steps.values import amounts, as_text
from weft_cluster.words import count_of, free_name, quoted


def groups_by_value(context: Context, name: str) -> DataFrame:
    """For each node, its value as text that can be an id, which neither a missing nor an empty one can."""
    nodes, column = context.graph.nodes, context.graph.column("nodes", name)
    text = as_text(nodes, column.field)
    if isinstance(nodes.schema[column.field].dataType, DoubleType):
        text = F.regexp_replace(text, r"\.0$", "")
    groups = nodes.select("id", text.alias("value"))
    odd = groups.select("value").where(
        F.col("value").isNull() | F.col("value").rlike(r"(?i)^(\z|\((none|empty)\))")
    )
    found = [value for [value] in odd.distinct().collect()]
    for blank, stand_in in ((None, "(none)"), ("", "(empty)")):
        if blank in found:
            free = free_name(stand_in, filter(None, found))
            context.warnings.append(f"The nodes with no {quoted(column.name)} form the group {quoted(free)}.")
            is_blank = F.col("value").eqNullSafe(F.lit(blank))
            groups = groups.withColumn("value", F.when(is_blank, free).otherwise(F.col("value")))
    return groups


def shared_value(field: str) -> Column:
    agrees = (F.count(field) == F.count("*")) & (F.min(field) == F.max(field))
    return F.when(agrees, F.min(field)).alias(field)


def merged(
    rows: DataFrame, keys: Sequence[str], totals: Sequence[Column], columns: Sequence[Attribute]
) -> tuple[DataFrame, int, tuple[Attribute, ...]]:
    """A row per group, how many there are, and the columns on which the members of some group agree."""
    frame = rows.groupBy(*keys).agg(*totals, *(shared_value(column.field) for column in columns)).checkpoint()
    [[count, *agreed]] = frame.agg(F.count("*"), *(F.count(column.field) for column in columns)).collect()
    kept = tuple(column for column, groups in zip(columns, agreed, strict=True) if groups)
    return frame.drop(*(column.field for column in columns if column not in kept)), count, kept


def edges_between(graph: Graph, group_of: DataFrame) -> DataFrame:
    """The edges that leave a group, with groups as their ends, and in `pair` what parallel ones share."""
    edges = graph.edges
    for end in ("src", "dst"):
        edges = edges.join(group_of.toDF(end, "group"), end).drop(end).withColumnRenamed("group", end)
    ends = F.array("src", "dst")
    return edges.where("src != dst").withColumn("pair", ends if graph.directed else F.sort_array(ends))


def coarsen(context: Context) -> Result:
    graph, by = context.graph, context.parameters.get("by")
    weight = amounts(graph, "edges", context.parameters.get("weight"))
    groups = groups_by_value(context, by) if by else coarsening_labels(graph, context.progress)
    nodes, node_count, node_columns = merged(
        graph.nodes.drop("key").join(groups.toDF("id", "key"), "id"),
        ["key"],
        [F.min("id").alias("id"), F.count("*").alias("size")],
        [column for column in graph.node_columns if column.name.lower() != "size"],
    )
    group_of = groups.join(nodes.selectExpr("key AS value", "id AS group"), "value").select("id", "group")
    firsts = [F.min_by(name, "id").alias(name) for name in ("id", "src", "dst")]
    edges, edge_count, edge_columns = merged(
        edges_between(graph, group_of.checkpoint()),
        ["pair"],
        [*firsts, F.sum(weight).alias("weight"), F.count("*").alias("members")],
        [column for column in graph.edge_columns if column.name.lower() != "weight"],
    )
    [[between, heaviest]] = edges.agg(F.sum("members"), F.max("weight")).na.fill(0).collect()
    if heaviest == math.inf:
        raise InputError("The weights add up to more than a number can hold. Scale them down first.")
    return Result(
        f"{count_of(graph.node_count, 'node')} in {count_of(node_count, 'group')}, "
        f"joined by {count_of(edge_count, 'edge')}",
        {"nodes": node_count, "edges": edge_count, "edges_inside": graph.edge_count - between},
        nodes=nodes.select("id", "size"),
        edges=edges.select("id", "weight"),
        graph=Graph(
            nodes.drop("size"),
            edges.drop("pair", "weight", "members"),
            graph.directed,
            node_count,
            edge_count,
            node_columns,
            edge_columns,
        ),
    )
