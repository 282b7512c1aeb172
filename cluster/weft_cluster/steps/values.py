"""Users' columns as weights, as text and in order, each by the embedded engine's rules."""

import math

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import DoubleType, StringType

from weft_cluster.errors import InputError
from weft_cluster.graph import Graph, Side
from weft_cluster.words import quoted


def as_text(frame: DataFrame, field: str) -> Column:
    """A value as DuckDB writes it: 10000000.0 and 1e-05, where Spark has 1.0E7 and 1.0E-5."""
    value = F.col(field)
    text = value.cast("string")
    if not isinstance(frame.schema[field].dataType, DoubleType):
        return text
    plain = F.regexp_replace(value.cast("decimal(38, 21)").cast("string"), r"(\.\d+?)0*$", "$1")
    signed = F.regexp_replace(F.regexp_replace(text, r"(\.0)?E", "e+"), r"e\+-", "e-")
    scientific = F.regexp_replace(signed, r"e-(\d)$", "e-0$1")
    is_plain = (F.abs(value) >= 1e-4) & (F.abs(value) < 1e16)
    return F.when(value == 0, "0.0").when(is_plain, plain).otherwise(scientific)


def amounts(graph: Graph, side: Side, name: str | None) -> Column:
    """A column of weights or lengths, or 1. Any value that cannot be one is an error that names its row."""
    if name is None:
        return F.lit(1.0)
    column = graph.column(side, name)
    amount = F.col(column.field).cast("double")
    is_unusable = amount.isNull() | (amount < 0) | (amount >= math.inf)
    if graph.frame(side).where(is_unusable).isEmpty():
        return amount
    rows = graph.nodes if side == "nodes" else graph.edges_with_keys()
    text = F.regexp_replace(as_text(rows, column.field), r"\.0$", "")
    [row] = rows.where(is_unusable).withColumns({"text": text, "amount": amount}).orderBy("id").take(1)
    if row.text is None:
        fault = "a missing value"
    elif row.amount is not None and row.amount < 0:
        fault = f"a negative value, {row.text},"
    else:
        fault = f"{quoted(row.text)}, which is not a finite number,"
    if side == "nodes":
        place = f"node {quoted(row.key)}"
    else:
        place = f"the edge from {quoted(row.source)} to {quoted(row.target)}"
    raise InputError(f"Column {quoted(column.name)} has {fault} on {place}.")


def sort_keys(values: DataFrame) -> list[Column]:
    """Sorts `value`. Text goes numerically when all of it is integers, or else by code point."""
    value = F.col("value")
    is_text = isinstance(values.schema["value"].dataType, StringType)
    if not is_text or not values.where(~value.rlike(r"\A[-+]?[0-9]+\z")).isEmpty():
        return [value]
    # Ids may have more digits than any integer type.
    digits = F.regexp_replace(value, "^[-+0]+", "")
    is_negative = value.startswith("-")
    length = F.when(is_negative, -F.length(digits)).otherwise(F.length(digits))
    return [length, F.when(is_negative, digits).desc(), digits, value]


def ranked_values(graph: Graph, field: str) -> DataFrame:
    """Each different `value` of a node column, with a `rank` that rises with it and has gaps."""
    values = graph.nodes.select(F.col(field).alias("value")).where("value IS NOT NULL").distinct()
    return values.orderBy(*sort_keys(values)).withColumn("rank", F.monotonically_increasing_id()).checkpoint()
