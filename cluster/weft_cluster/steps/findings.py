"""The parts of a finding that name nodes. Only a few rows ever reach the driver."""

import re

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import Graph
from weft_cluster.words import format_number

EQUAL_WITHIN = 1e-9
LEADERS = 3


def label_of(graph: Graph) -> Column:
    label = F.col(graph.label_column().field).cast("string")
    return F.when(label != "", label).otherwise(F.col("key")).alias("label")


def highest(graph: Graph, scores: DataFrame, name: str) -> str:
    """Says "Highest: Valjean, Marius, Myriel", unless there is no one to single out."""
    labelled = graph.nodes.select("id", label_of(graph)).join(scores, "id")
    leaders = labelled.orderBy(F.desc(name), "id").take(LEADERS)
    if not leaders:
        return "No nodes to score"
    best = leaders[0][name]
    lowest = best - EQUAL_WITHIN * abs(best)
    if leaders[-1][name] >= lowest and scores.where(F.col(name) < lowest).isEmpty():
        return f"Every node scores {format_number(best)}"
    labels = [row.label for row in leaders]
    # Bare numbers would read as the scores.
    are_numbers = all(re.fullmatch(r"-?[0-9.]+", label) for label in labels)
    return f"Highest: {'nodes ' if are_numbers else ''}{', '.join(labels)}"
