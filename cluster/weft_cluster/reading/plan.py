"""How to read the files. `cli/spark/reading.ts` makes these."""

from dataclasses import dataclass, field
from typing import Literal, TypedDict

from weft_cluster.graph import Side


class Spelling(TypedDict):
    """One way to write the values of a type."""

    type: Literal["integer", "number", "boolean"]
    pattern: str
    ignored: str | None
    """Of a number: what stands between groups of digits."""
    remark: str | None


class ColumnPlan(TypedDict):
    name: str
    nameIfNumeric: str | None
    declared: str | None
    spellings: list[Spelling]


class Dialect(TypedDict):
    separator: str
    quote: str
    backslashEscapes: bool
    commentMarks: str


class TextPlan(TypedDict):
    dialect: Dialect
    encoding: str
    firstLine: int


class TablePlan(TypedDict):
    name: str
    pattern: str
    side: Side
    text: TextPlan | None
    """None for Parquet."""
    header: list[str] | None
    keys: list[int]
    columns: list[ColumnPlan]
    """One for each column of the sample, and then one for any that only later rows have."""
    directed: bool | None
    directionColumn: int | None


class Reading(TypedDict):
    tables: list[TablePlan]
    directed: bool | None
    limit: int | None
    missing: str
    """The pattern of what stands for a gap among numbers."""


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
