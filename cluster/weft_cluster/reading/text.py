"""The rows of CSV files and edge lists."""

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F

from weft_cluster.errors import InputError
from weft_cluster.reading.grammar import Grammar
from weft_cluster.reading.order import numbered, with_places
from weft_cluster.reading.plan import TablePlan, TextPlan


def decoded(encoding: str) -> Column:
    return F.decode(F.col("value").cast("binary"), encoding)


def read_lines(spark: SparkSession, table: TablePlan, text: TextPlan, is_whole: bool) -> DataFrame:
    """A file is split among workers, unless it `is_whole`: then line ends alone do not show its rows."""
    encoding = text["encoding"]
    content = decoded(encoding)
    is_garbled = F.encode(content, encoding) != F.col("value").cast("binary")
    rows = F.explode(Grammar(text["dialect"]).records(content)) if is_whole else content
    files = spark.read.text(table["pattern"], wholetext=is_whole)
    checked = with_places(files, F.col("value"), is_garbled.alias("is_garbled"))
    return numbered(checked.select(rows.alias("text"), "is_garbled", "file", "block"))


def text_rows(spark: SparkSession, table: TablePlan, text: TextPlan, is_whole: bool = False) -> DataFrame:
    grammar = Grammar(text["dialect"])
    is_whole = is_whole or text["encoding"].startswith("utf-16")
    lines = read_lines(spark, table, text, is_whole)
    content, line, first_line = F.col("text"), F.col("line"), text["firstLine"]
    heading = F.when(line == first_line - 1, content)
    [found] = lines.agg(
        F.min(F.when(grammar.is_unclosed(content), line)).alias("unclosed"),
        F.min(F.when(F.col("is_garbled"), line)).alias("garbled"),
        (F.min(heading) != F.max(heading)).alias("headers_differ"),
    ).collect()
    name = table["name"]
    if found.garbled:
        place = name if is_whole else f"{name}, line {found.garbled}"
        raise InputError(f"{place}: some bytes are not {text['encoding'].upper()}. Choose its --encoding.")
    if found.unclosed and not is_whole:
        return text_rows(spark, table, text, is_whole=True)
    if found.unclosed:
        raise InputError(f"{name}, line {found.unclosed}: a quote is never closed.")
    if table["header"] and found.headers_differ:
        raise InputError(
            f"The files of {name} do not all start with the same header, so they are not one table."
        )
    is_data = line >= first_line if table["header"] else F.col("row") >= first_line - 1
    return lines.where(is_data & ~grammar.is_comment(content)).withColumn("cells", grammar.cells(content))
