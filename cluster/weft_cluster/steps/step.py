"""What a step is given, and what it hands back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from pyspark.sql import DataFrame

from weft_cluster.graph import Graph

Parameters = Mapping[str, Any]
"""Checked by the command, with every default filled in."""

Progress = Callable[[int], None]
"""Told the number of rounds done so far, by steps that run in rounds."""


@dataclass(frozen=True)
class Context:
    graph: Graph
    """Without direction, if the step says `undirected=true`."""
    parameters: Parameters
    progress: Progress
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Result:
    finding: str
    summary: Mapping[str, float] = field(default_factory=dict)
    nodes: DataFrame | None = None
    """`id`, and a column for each output under its usual name. There is a row for every node."""
    edges: DataFrame | None = None
    graph: Graph | None = None
    """The graph that a transform hands on, to which its outputs belong."""


Step = Callable[[Context], Result]
