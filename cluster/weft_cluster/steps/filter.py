"""Keeps the nodes and edges that meet some conditions, which all see the graph before the filter."""

import operator
from dataclasses import replace
from functools import reduce

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import DoubleType, NumericType

from weft_cluster.errors import InputError
from weft_cluster.graph import Attribute, Graph, Side
from weft_cluster.steps.conditions import rows_where
from weft_cluster.steps.frames import arcs_of
from weft_cluster.steps.step import Context, Parameters, Result
from weft_cluster.steps.values import as_text
from weft_cluster.words import count_of, format_number, quoted


def range_tests(frame: DataFrame, column: Attribute, rule: Parameters) -> list[Column]:
    low, high = rule.get("min"), rule.get("max")
    if low is None and high is None:
        return []
    if not isinstance(frame.schema[column.field].dataType, NumericType):
        raise InputError(f"Column {quoted(column.name)} does not hold numbers, so it has no least or most.")
    if low is not None and high is not None and low > high:
        raise InputError(f"The range starts at {low}, which is above its end, {high}.")
    return [F.col(column.field).between(float(rule.get("min", "-inf")), float(rule.get("max", "inf")))]


def passing(frame: DataFrame, column: Attribute, rule: Parameters) -> DataFrame:
    """The rows that pass every test of one column. Empty text is no value."""
    written = as_text(frame, column.field)
    text = F.when(written != "", written)
    tests = range_tests(frame, column, rule)
    if "values" in rule and isinstance(frame.schema[column.field].dataType, DoubleType):
        # As numbers, so that 2 finds 2.0.
        tests.append(F.col(column.field).isin([F.lit(value).cast("double") for value in rule["values"]]))
    elif "values" in rule:
        tests.append(text.isin(rule["values"]))
    if "text" in rule:
        tests.append(F.lower(text).contains(F.lower(F.lit(rule["text"]))))
    if not tests and not rule["missing"]:
        return frame
    passes = F.coalesce(reduce(operator.and_, tests), F.lit(False)) if tests else F.lit(False)
    if rule["missing"]:
        passes |= text.isNull()
    return frame.where(~passes if rule["invert"] else passes)


def side_of(graph: Graph, name: str) -> Side:
    return "edges" if graph.find("edges", name) and not graph.find("nodes", name) else "nodes"


def kept_rows(context: Context) -> dict[Side, DataFrame]:
    graph, parameters = context.graph, context.parameters
    kept: dict[Side, DataFrame] = {"nodes": graph.nodes, "edges": graph.edges}
    for side, frame in kept.items():
        if side in parameters:
            kept[side] = frame.join(rows_where(graph, side, parameters[side]), "id", "semi")
    if name := parameters.get("column"):
        side = parameters.get("on") or side_of(graph, name)
        kept[side] = passing(kept[side], graph.column(side, name), parameters)
    elif parameters["missing"] or any(test in parameters for test in ("min", "max", "values", "text")):
        raise InputError("Name the column that the filter should test.")
    elif not any(side in parameters for side in kept) and not parameters["drop_isolated"]:
        context.warnings.append("With no condition, everything stays.")
    return kept


def share(kept: int, total: int, noun: str) -> str:
    return count_of(total, noun) if kept == total else f"{format_number(kept)} of {count_of(total, noun)}"


def filter_graph(context: Context) -> Result:
    before = context.graph
    nodes, edges = kept_rows(context).values()
    for end in ("src", "dst"):
        edges = edges.join(nodes.select(F.col("id").alias(end)), end, "semi")
    after = replace(before, edges=edges.checkpoint())
    if context.parameters["drop_isolated"]:
        nodes = nodes.join(arcs_of(after, both_ways=True).selectExpr("src AS id"), "id", "semi")
    nodes = nodes.checkpoint()
    after = replace(after, nodes=nodes, node_count=nodes.count(), edge_count=after.edges.count())
    if after.node_count == 0 and before.node_count > 0:
        context.warnings.append("No node meets the condition, so the graph is empty.")
    return Result(
        f"Kept {share(after.node_count, before.node_count, 'node')} "
        f"and {share(after.edge_count, before.edge_count, 'edge')}",
        {
            "nodes": after.node_count,
            "edges": after.edge_count,
            "removed_nodes": before.node_count - after.node_count,
            "removed_edges": before.edge_count - after.edge_count,
        },
        graph=after,
    )
