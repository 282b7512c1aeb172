"""One table's rows as text, without those that cannot be a node or an edge."""

from dataclasses import dataclass

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F

from weft_cluster.reading.parquet import parquet_rows
from weft_cluster.reading.plan import ColumnPlan, Remarks, TablePlan
from weft_cluster.reading.text import text_rows
from weft_cluster.words import count_of


@dataclass(frozen=True)
class Table:
    rows: DataFrame
    """`row`, which rises in file order; the keys `k0` and `k1`; `directed`; and `cells`."""
    span: int
    """More than any `row`."""
    columns: dict[int, ColumnPlan]
    """Those that are not keys, by their place in `cells`."""


def cell(column: int) -> Column:
    text = F.get("cells", column)
    return F.when(text != "", text)


def direction_of(plan: TablePlan) -> Column:
    usual = F.lit(plan["directed"]).cast("boolean")
    if plan["directionColumn"] is None:
        return usual
    word = F.lower(cell(plan["directionColumn"]))
    return F.when(word == "directed", True).when(word == "undirected", False).otherwise(usual)


def columns_of(plan: TablePlan, width: int) -> dict[int, ColumnPlan]:
    *known, later = plan["columns"]
    extra: list[ColumnPlan] = [{**later, "name": f"column_{at + 1}"} for at in range(len(known), width)]
    return {at: column for at, column in enumerate([*known, *extra][:width]) if at not in plan["keys"]}


def read_table(spark: SparkSession, plan: TablePlan, remarks: Remarks) -> Table:
    text, header = plan["text"], plan["header"] or []
    rows = text_rows(spark, plan, text) if text else parquet_rows(spark, plan["pattern"])
    rows = rows.select("row", "line", "cells").checkpoint()
    filled = F.transform("cells", lambda value, at: F.when(value != "", at + 1).otherwise(0))
    rows = rows.withColumn("width", F.coalesce(F.array_max(filled), F.lit(0)))
    width = F.col("width")
    keys = [cell(key) for key in plan["keys"]]
    is_keyless = keys[0].isNull() | keys[-1].isNull()
    # Two cells are too few to tell: a "source" may well link to a "target".
    is_header = F.col("cells") == F.array(*map(F.lit, header)) if len(header) > 2 else F.lit(False)
    is_kept = ~is_keyless & ~is_header
    lacking = "a source or a target" if plan["side"] == "edges" else "an id"
    faults = [
        (is_keyless & (width > 0), "row", f"skipped {{}} without {lacking}"),
        (is_header & ~is_keyless, "repeat", "skipped {} of the header"),
        (
            is_kept & (width > len(header)) & F.lit(bool(header)),
            "row",
            "added columns for {} longer than the header",
        ),
    ]
    tallies = [F.struct(F.count_if(test), F.min(F.when(test, F.col("line")))) for test, _, _ in faults]
    [(last, widest, tallied)] = rows.agg(
        F.max("row"), F.max(F.when(is_kept, width)).alias("widest"), F.array(*tallies).alias("tallies")
    ).collect()
    for (count, line), (_, noun, sentence) in zip(tallied, faults, strict=True):
        if count:
            lines = f"line {line}" if count == 1 else f"lines {line}, …"
            remarks.warnings.append(f"{plan['name']}: {sentence.format(count_of(count, noun))} ({lines}).")
    if widest is None:
        remarks.warnings.append(f"{plan['name']} lists no {plan['side']}.")
    named_keys = (key.alias(f"k{at}") for at, key in enumerate(keys))
    kept = rows.where(is_kept).select("row", *named_keys, direction_of(plan).alias("directed"), "cells")
    return Table(kept, (last or 0) + 1, columns_of(plan, max(widest or 0, len(header))))
