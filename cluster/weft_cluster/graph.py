"""A graph at one point of a recipe, as two DataFrames. It never changes: a step makes a new one."""

from dataclasses import dataclass, replace
from typing import Literal

from pyspark.sql import DataFrame

from weft_cluster.errors import InputError
from weft_cluster.words import quoted

Side = Literal["nodes", "edges"]

KEY_NAMES: dict[Side, tuple[str, ...]] = {"nodes": ("id",), "edges": ("source", "target")}
LABEL_NAMES = ("label", "name", "title", "code")
NAMES_OFFERED = 12


@dataclass(frozen=True)
class Attribute:
    """A column of text, longs, doubles or booleans."""

    name: str
    """What users call it. Spark never sees this, so it may hold dots and backticks."""
    field: str
    """What the DataFrame calls it: c0, c1, …"""
    origin: Literal["file", "step"] = "file"


NODE_ID = Attribute("id", "key")


@dataclass(frozen=True)
class Graph:
    """Both frames are checkpointed, since numbers made up by Spark may differ when recomputed."""

    nodes: DataFrame
    """`id`, a long that is at least 0 and rises in node order, with gaps; `key`, the id as users wrote it."""
    edges: DataFrame
    """`id`, a long that rises in edge order; `src` and `dst`, each the `id` of a node."""
    directed: bool
    node_count: int
    edge_count: int
    node_columns: tuple[Attribute, ...] = ()
    edge_columns: tuple[Attribute, ...] = ()

    def frame(self, side: Side) -> DataFrame:
        return self.nodes if side == "nodes" else self.edges

    def columns(self, side: Side) -> tuple[Attribute, ...]:
        return self.node_columns if side == "nodes" else self.edge_columns

    def with_side(self, side: Side, frame: DataFrame, columns: tuple[Attribute, ...]) -> "Graph":
        if side == "nodes":
            return replace(self, nodes=frame, node_columns=columns)
        return replace(self, edges=frame, edge_columns=columns)

    def find(self, side: Side, name: str) -> Attribute | None:
        """The column with this name, or else with this name in another letter case."""
        if side == "nodes" and name == "id":
            return NODE_ID
        exact = [column for column in self.columns(side) if column.name == name]
        loose = [column for column in self.columns(side) if column.name.lower() == name.lower()]
        return next(iter(exact + loose), None)

    def column(self, side: Side, name: str) -> Attribute:
        if found := self.find(side, name):
            return found
        names = ", ".join(quoted(column.name) for column in self.columns(side)[:NAMES_OFFERED])
        choices = f" They have {names}." if names else ""
        raise InputError(f"The {side} have no column {quoted(name)}.{choices}")

    def label_column(self) -> Attribute:
        """The file's column that best names a node for a reader."""
        from_file = [column for column in self.node_columns if column.origin == "file"]
        labels = (column for name in LABEL_NAMES for column in from_file if column.name.lower() == name)
        return next(labels, NODE_ID)

    def edges_with_keys(self) -> DataFrame:
        """The edges, with the ids of their ends as users wrote them in `source` and `target`."""
        sources = self.nodes.selectExpr("id AS src", "key AS source")
        targets = self.nodes.selectExpr("id AS dst", "key AS target")
        return self.edges.join(sources, "src").join(targets, "dst")
