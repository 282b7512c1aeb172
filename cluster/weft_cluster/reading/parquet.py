"""Parquet's values as the text that the embedded engine makes of them."""

from typing import Any

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from weft_cluster.reading.order import numbered, with_places

SAMPLE_ROWS = 500


def as_text(field: T.StructField) -> Column:
    value = F.col("`" + field.name.replace("`", "``") + "`")
    text = value.cast("string")
    if isinstance(field.dataType, T.ArrayType | T.MapType | T.StructType):
        return F.to_json(value)
    if isinstance(field.dataType, T.TimestampType | T.TimestampNTZType):
        return F.translate(text, " ", "T")
    if isinstance(field.dataType, T.FloatType | T.DoubleType):
        is_whole = (F.abs(value) < 2**53) & (value == F.floor(value))
        return F.when(is_whole, value.cast("long").cast("string")).when(~F.isnan(value), text)
    return text


def cells_of(table: DataFrame) -> Column:
    return F.array(*(F.coalesce(as_text(field), F.lit("")) for field in table.schema)).alias("cells")


def declared_type(field: T.StructField) -> str | None:
    if isinstance(field.dataType, T.FloatType | T.DoubleType):
        return "number"
    is_text = isinstance(field.dataType, T.StringType | T.BinaryType)
    return "text" if is_text and field.name.lower() != "weight" else None


def sample_parquet(spark: SparkSession, pattern: str) -> dict[str, Any]:
    table = spark.read.parquet(pattern)
    return {
        "header": table.columns,
        "types": [declared_type(field) for field in table.schema],
        "rows": [row.cells for row in table.select(cells_of(table)).take(SAMPLE_ROWS)],
    }


def parquet_rows(spark: SparkSession, pattern: str) -> DataFrame:
    table = spark.read.parquet(pattern)
    return numbered(with_places(table, cells_of(table)))
