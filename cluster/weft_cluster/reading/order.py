"""Numbers rows in file order, which Spark's partitions do not follow."""

from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F


def with_places(files: DataFrame, *values: Column) -> DataFrame:
    """The values, and where each row came from: a `file`, and a `block` of it."""
    return files.select(
        *values,
        F.col("_metadata.file_path").alias("file"),
        F.col("_metadata.file_block_start").alias("block"),
    )


def numbered(placed: DataFrame) -> DataFrame:
    """Adds `row` and `line`, which count from 0 through all files and from 1 through each."""
    rows = placed.withColumn("serial", F.monotonically_increasing_id()).checkpoint()
    blocks = rows.groupBy("file", "block").agg(F.min("serial").alias("first"), F.count("*").alias("size"))
    shift = F.col("size") + F.col("first")
    offsets = blocks.select(
        "file",
        "block",
        (F.sum("size").over(Window.orderBy("file", "block")) - shift).alias("to_row"),
        (F.sum("size").over(Window.partitionBy("file").orderBy("block")) - shift + 1).alias("to_line"),
    ).checkpoint()
    numbers = {"row": F.col("serial") + F.col("to_row"), "line": F.col("serial") + F.col("to_line")}
    return rows.join(F.broadcast(offsets), ["file", "block"]).withColumns(numbers)
