"""Runs a user's SQL condition over `nodes` and `edges`."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from py4j.protocol import Py4JJavaError
from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.types import BooleanType

from weft_cluster.errors import InputError
from weft_cluster.graph import KEY_NAMES, Graph, Side
from weft_cluster.steps.dialect import to_spark_sql
from weft_cluster.words import free_name

SETTINGS = {
    # A bad cast or an overflow is an error, as in DuckDB, and never a silent null.
    "spark.sql.ansi.enabled": "true",
    # Spark would otherwise put environment variables in place of ${env:NAME}, even inside a string.
    "spark.sql.variable.substitute": "false",
}
# Faults of SQL have a class in brackets, unlike those of the cluster. The rest is about our translation.
SQL_FAULT = re.compile(r"\[[A-Z]+_[A-Z_.]+\] (.*?)(?:; line | If necessary set|$)", re.MULTILINE)


@contextmanager
def strict_sql(spark: SparkSession) -> Iterator[None]:
    before = {key: str(spark.conf.get(key)) for key in SETTINGS}
    try:
        for key, value in SETTINGS.items():
            spark.conf.set(key, value)
        yield
    finally:
        for key, value in before.items():
            spark.conf.set(key, value)


def relation(graph: Graph, side: Side, number: str) -> DataFrame:
    """A side under users' names, with each row's `id` as `number`."""
    rows, keys = (graph.nodes, ("key",)) if side == "nodes" else (graph.edges_with_keys(), KEY_NAMES[side])
    columns = graph.columns(side)
    fields = rows.select("id", *keys, *(column.field for column in columns))
    return fields.toDF(number, *KEY_NAMES[side], *(column.name for column in columns))


def rows_where(graph: Graph, side: Side, condition: str) -> DataFrame:
    """The `id` of each node or edge for which the condition is true."""
    spark = graph.nodes.sparkSession
    translated = to_spark_sql(condition)
    number = free_name("weft_row", (column.name for column in graph.node_columns + graph.edge_columns))
    for name in KEY_NAMES:
        numbered = relation(graph, name, number)
        numbered.createOrReplaceTempView(f"numbered_{name}")
        numbered.drop(number).createOrReplaceTempView(name)
    try:
        with strict_sql(spark):
            truths = spark.sql(
                f"SELECT {number} AS id, ({translated}) AS truth FROM numbered_{side} AS {side}"
            )
            if not isinstance(truths.schema["truth"].dataType, BooleanType):
                raise InputError(
                    f"The condition on {side} must be true or false for each, as in x > 2 or x = 'a'."
                )
            return truths.where("truth").select("id").checkpoint()
    except (PySparkException, Py4JJavaError) as error:
        fault = SQL_FAULT.search(str(error))
        if fault is None:
            raise
        raise InputError(f"The condition on {side} failed on Spark. {fault[1]}") from error
