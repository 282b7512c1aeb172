"""Makes one graph of the tables, with nodes in order of first appearance and edges in file order."""

from dataclasses import dataclass
from functools import reduce

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from weft_cluster.graph import Graph
from weft_cluster.reading.attributes import type_attributes
from weft_cluster.reading.plan import ColumnPlan, Reading, Remarks
from weft_cluster.reading.table import Table, cell, read_table
from weft_cluster.words import count_of


@dataclass(frozen=True)
class Gathered:
    rows: DataFrame
    """As a table's, but with the columns' text in c0, c1, …"""
    span: int
    columns: list[ColumnPlan]


def gather(spark: SparkSession, tables: list[Table]) -> Gathered:
    """Matches the columns of different files by name. Within one file, equal names stay apart."""
    aligned: dict[str, ColumnPlan] = {}
    frames = [spark.sql("SELECT 0L AS row, '' AS k0, '' AS k1, true AS directed").limit(0)]
    span = 0
    for table in tables:
        values = {}
        for place, column in table.columns.items():
            key = column["name"].lower()
            while key in aligned and f"c{list(aligned).index(key)}" in values:
                key += "\0"
            if aligned.setdefault(key, column)["declared"] and not column["declared"]:
                aligned[key] = {**column, "name": aligned[key]["name"]}
            values[f"c{list(aligned).index(key)}"] = cell(place)
        frames.append(table.rows.withColumns({**values, "row": F.col("row") + span}).drop("cells"))
        span += table.span
    rows = reduce(lambda above, below: above.unionByName(below, allowMissingColumns=True), frames)
    return Gathered(rows, span, list(aligned.values()))


def first_edges(edges: DataFrame, limit: int, remarks: Remarks) -> DataFrame:
    """Finds the last row to keep by counting, since a sort with a limit gathers its rows in one place."""
    end = limit
    while lacking := limit - edges.where(F.col("row") < end).count():
        [(following,)] = edges.where(F.col("row") >= end).agg(F.min("row")).collect()
        if following is None:
            return edges
        end = following + lacking
    if not edges.where(F.col("row") >= end).isEmpty():
        remarks.notes.append(f"Stopped after {count_of(limit, 'edge')}, as asked. There are more.")
    return edges.where(F.col("row") < end)


def decide_direction(
    edges: DataFrame, span: int, forced: bool | None, remarks: Remarks
) -> tuple[DataFrame, bool | None, int]:
    """The edges with any reversed twins, what is stated of their direction, and their count."""
    is_twinned = ~F.col("directed") & (F.col("k0") != F.col("k1"))
    [(count, one_way, two_way, twins)] = edges.agg(
        F.count("*"), F.count_if("directed"), F.count_if(~F.col("directed")), F.count_if(is_twinned)
    ).collect()
    if forced is not False and one_way and two_way:
        counted = count_of(two_way, "undirected edge")
        remarks.notes.append(
            f"Directions are mixed, so the graph is directed, with {counted} counted both ways."
        )
        reversed_ends = {"row": F.col("row") + span, "k0": F.col("k1"), "k1": F.col("k0")}
        return edges.union(edges.where(is_twinned).withColumns(reversed_ends)), True, count + twins
    return edges, not two_way if forced is None and (one_way or two_way) else forced, count


def list_nodes(declared: Gathered, edges: DataFrame, remarks: Remarks) -> DataFrame:
    """Of a node that is listed twice, the first value given for each attribute."""
    ends = edges.select(F.posexplode(F.array("k0", "k1")).alias("end", "k0"), "row")
    named = ends.select("k0", (declared.span + 2 * F.col("row") + F.col("end")).alias("row"))
    fields = [f"c{at}" for at in range(len(declared.columns))]
    firsts = [
        F.min_by(field, F.when(F.col(field).isNotNull(), F.col("row"))).alias(field) for field in fields
    ]
    nodes = (
        declared.rows.unionByName(named, allowMissingColumns=True)
        .groupBy(F.col("k0").alias("key"))
        .agg(F.min("row").alias("id"), F.count_if(F.col("row") < declared.span).alias("listings"), *firsts)
        .checkpoint()
    )
    if declared.span:
        [(listings, listed, added)] = nodes.selectExpr(
            "coalesce(sum(listings), 0)", "count_if(listings > 0)", "count_if(listings = 0)"
        ).collect()
        if listings > listed:
            repeats = count_of(listings - listed, "repeated listing")
            remarks.warnings.append(f"Merged {repeats} of a node, keeping the first value of each attribute.")
        if listed and added:
            remarks.warnings.append(f"Added {count_of(added, 'node')} that edges name but nothing declared.")
    return nodes.select("id", "key", *fields)


def read_graph(spark: SparkSession, reading: Reading, remarks: Remarks) -> Graph:
    tables = [(plan["side"], read_table(spark, plan, remarks)) for plan in reading["tables"]]
    declared = gather(spark, [table for side, table in tables if side == "nodes"])
    listed = gather(spark, [table for side, table in tables if side == "edges"])
    edges = first_edges(listed.rows, reading["limit"], remarks) if reading["limit"] else listed.rows
    edges, directed, edge_count = decide_direction(edges, listed.span, reading["directed"], remarks)
    if directed is None:
        remarks.notes.append("Read as directed, since the file does not say.")
    nodes = list_nodes(declared, edges, remarks)
    nodes, node_columns = type_attributes(nodes, "nodes", declared.columns, reading["missing"], remarks)
    edges, edge_columns = type_attributes(edges, "edges", listed.columns, reading["missing"], remarks)
    edges = (
        edges.join(nodes.selectExpr("key AS k0", "id AS src"), "k0")
        .join(nodes.selectExpr("key AS k1", "id AS dst"), "k1")
        .select(F.col("row").alias("id"), "src", "dst", *(column.field for column in edge_columns))
    )
    return Graph(
        nodes.checkpoint() if node_columns else nodes,
        edges.checkpoint(),
        directed is not False,
        nodes.count(),
        edge_count,
        node_columns,
        edge_columns,
    )
