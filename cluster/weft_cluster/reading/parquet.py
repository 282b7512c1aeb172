"""Parquet's values as the text that the embedded engine makes of them."""

from typing import Any

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from weft_cluster.reading.order import numbered, with_places
from weft_cluster.storage import Storage

SAMPLE_ROWS = 500


def nanosecond_columns(table: DataFrame) -> set[str]:
    """Spark reads these as plain longs, so only a file's own schema shows that they are times."""
    storage = Storage(table.sparkSession)
    footer = storage.parquet_footer(storage.path_at(min(table.inputFiles())))
    return {
        field.getName()
        for field in footer.getSchema().getFields()
        if str(field.getLogicalTypeAnnotation()).startswith("TIMESTAMP(NANOS")
    }


def nanoseconds_as_text(ticks: Column) -> Column:
    fraction = F.pmod(ticks, F.lit(10**9))
    seconds = F.timestamp_seconds(F.round((ticks - fraction) / 10**9).cast("long"))
    decimals = F.regexp_replace(F.format_string(".%09d", fraction), r"\.?0+$", "")
    return F.concat(F.date_format(seconds, "yyyy-MM-dd'T'HH:mm:ss"), decimals)


def as_text(field: T.StructField, is_nanoseconds: bool) -> Column:
    value = F.col("`" + field.name.replace("`", "``") + "`")
    if is_nanoseconds:
        return nanoseconds_as_text(value)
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
    in_nanoseconds = nanosecond_columns(table)
    texts = (as_text(field, field.name in in_nanoseconds) for field in table.schema)
    return F.array(*(F.coalesce(text, F.lit("")) for text in texts)).alias("cells")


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
