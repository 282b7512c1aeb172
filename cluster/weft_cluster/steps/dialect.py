"""Translates a condition from DuckDB's SQL to Spark's.

A recipe is untrusted, and Spark's SQL can read files and call Java. Many functions also differ between
the two in their corners. So only listed constructs pass, and any other is refused by name.
"""

import re

import sqlglot
from sqlglot import exp
from sqlglot.errors import ErrorLevel, SqlglotError

from weft_cluster.errors import InputError
from weft_cluster.graph import KEY_NAMES
from weft_cluster.words import quoted

ALLOWED = frozenset(
    {
        *(exp.Column, exp.Identifier, exp.Literal, exp.Boolean, exp.Null, exp.Paren),
        *(exp.And, exp.Or, exp.Not, exp.Is, exp.In, exp.Between, exp.NullSafeEQ, exp.NullSafeNEQ),
        *(exp.EQ, exp.NEQ, exp.LT, exp.LTE, exp.GT, exp.GTE),
        *(exp.Add, exp.Sub, exp.Mul, exp.Div, exp.Mod, exp.Neg, exp.Abs, exp.Pow, exp.Sqrt),
        *(exp.Case, exp.If, exp.Coalesce, exp.Nullif, exp.Least, exp.Greatest),
        *(exp.Cast, exp.TryCast, exp.DataType),
        *(exp.Like, exp.ILike, exp.Lower, exp.Upper, exp.Length, exp.StartsWith, exp.EndsWith, exp.Contains),
        *(exp.Subquery, exp.Select, exp.From, exp.Table, exp.TableAlias, exp.Alias, exp.Where, exp.Exists),
        *(exp.Group, exp.Having, exp.Order, exp.Ordered, exp.Limit, exp.Distinct, exp.Union, exp.Star),
        *(exp.Count, exp.Sum, exp.Avg, exp.Min, exp.Max, exp.Median),
        *(exp.Window, exp.Rank, exp.DenseRank, exp.PercentRank, exp.RowNumber),
    }
)
MOST_PARTS = 5000
"""A replacement repeats its operands, so nested ones grow exponentially."""


def is_allowed(node: exp.Expr) -> bool:
    if isinstance(node, exp.Table):
        return node.name.lower() in KEY_NAMES and not node.db
    if isinstance(node, exp.DataType):
        return node.is_type("int", "bigint", "float", "double")
    return type(node) in ALLOWED


def spark_expression(template: str, **parts: exp.Expr) -> exp.Expr:
    bracketed = {name: exp.paren(part) for name, part in parts.items()}
    return exp.replace_placeholders(sqlglot.parse_one(template, read="spark"), **bracketed)


def as_in_duckdb(node: exp.Expr) -> exp.Expr:
    """The node, or what gives DuckDB's answer on Spark where the node would not."""
    if isinstance(node, exp.Div):
        quotient = "IF(:b = 0, :a * DOUBLE('Infinity'), DOUBLE(:a) / :b)"
        return spark_expression(quotient, a=node.this, b=node.expression)
    if isinstance(node, exp.Mod):
        return spark_expression("(:a % NULLIF(:b, 0))", a=node.this, b=node.expression)
    if isinstance(node, exp.Cast) and node.to.is_type("int", "bigint"):
        # DuckDB rounds a fraction, which Spark would cut off.
        rounded, whole = node.copy(), node.copy()
        rounded.set("this", spark_expression("BROUND(DOUBLE(:value))", value=node.this))
        choice = "IF(TYPEOF(:value) = 'double' OR :value RLIKE '[.]', :rounded, :whole)"
        return spark_expression(choice, value=node.this, rounded=rounded, whole=whole)
    if isinstance(node, exp.Like | exp.ILike):
        # DuckDB's patterns have no escape character.
        node.set("expression", spark_expression(r"REPLACE(:pattern, '\\', '\\\\')", pattern=node.expression))
    return node


def to_spark_sql(condition: str) -> str:
    try:
        [parsed, *others] = sqlglot.parse(condition, read="duckdb")
        if parsed is None or others:
            raise InputError("The SQL must be one expression, such as degree > 2.")
        tree = exp.paren(parsed)
        nodes = list(tree.walk())
        for node in nodes:
            if not is_allowed(node):
                raise InputError(f"A condition on Spark cannot use {quoted(node.sql(dialect='duckdb'))}.")
        # Innermost first, so that a replacement holds translated parts.
        for node in reversed(nodes[1:]):
            translated = as_in_duckdb(node)
            if translated is not node and sum(1 for _ in node.replace(translated).walk()) > MOST_PARTS:
                raise InputError("The condition nests too many divisions or casts to run on Spark.")
        return tree.sql(dialect="spark", identify=True, comments=False, unsupported_level=ErrorLevel.RAISE)
    except (SqlglotError, RecursionError) as error:
        cause = re.sub(r"Required keyword.*?'>", "Something is missing", str(error).splitlines()[0])
        raise InputError(
            f"The condition {quoted(condition)} cannot be translated for Spark: {cause}"
        ) from error
