"""Gives each column of text the first type that all of its values fit, and a name of its own."""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F

from weft_cluster.graph import KEY_NAMES, Attribute, Side
from weft_cluster.reading.plan import ColumnPlan, Remarks, Spelling
from weft_cluster.words import count_of, free_name, quoted


def matches(text: Column, pattern: str) -> Column:
    return text.rlike(rf"\A(?:{pattern})\z")


def fits(text: Column, spelling: Spelling) -> Column:
    """A whole number that a double would round is most likely an identifier."""
    is_long = (F.length(text) >= 16) & matches(text, "[+−-]?[0-9]+")
    is_exact = F.coalesce(text.cast("long").between(-(2**53), 2**53), F.lit(False))
    return matches(text, spelling["pattern"]) & (~is_long | is_exact | F.lit(spelling["type"] == "boolean"))


def value_of(text: Column, spelling: Spelling | None) -> Column:
    if spelling is None:
        return F.when(text != "\\N", text)
    if spelling["type"] == "boolean":
        return F.when(fits(text, spelling), text.cast("boolean"))
    digits = F.regexp_replace(text, spelling["ignored"], "") if spelling["ignored"] else text
    number = F.translate(digits, ",−", ".-").cast("long" if spelling["type"] == "integer" else "double")
    return F.when(F.abs(number) < float("inf"), number)


def survey(text: Column, column: ColumnPlan, missing: str) -> Column:
    """Whether any value is there, the gaps, and for each spelling a value that does not fit it."""
    is_missing = matches(text, missing)
    is_gap = is_missing & (text != "\\N")
    misfits = [F.min(F.when(~fits(text, spelling) & ~is_missing, text)) for spelling in column["spellings"]]
    return F.struct(
        F.count_if(~is_missing).alias("present"),
        F.count_if(is_gap).alias("gaps"),
        F.min(F.when(is_gap, text)).alias("gap"),
        F.array(*misfits).alias("misfits"),
    )


def choose_spellings(
    rows: DataFrame, columns: list[ColumnPlan], missing: str, remarks: Remarks
) -> list[Spelling | None]:
    surveys = [survey(F.col(f"c{at}"), column, missing) for at, column in enumerate(columns)]
    chosen: list[Spelling | None] = []
    for column, found in zip(columns, rows.agg(*surveys).collect()[0] if columns else [], strict=True):
        name, declared = quoted(column["name"]), column["declared"]
        fitting = (
            one for one, misfit in zip(column["spellings"], found.misfits, strict=True) if misfit is None
        )
        spelling = next(fitting, None) if declared or found.present else None
        chosen.append(spelling)
        if spelling and spelling["remark"]:
            remarks.notes.append(f"Column {name} was read with {spelling['remark']}.")
        if spelling and spelling["type"] != "boolean" and found.gaps:
            gaps = f"{count_of(found.gaps, 'value')} like {quoted(found.gap)}"
            remarks.warnings.append(f"Column {name} has {gaps} among its numbers, read as missing.")
        is_expected = declared or column["name"].lower() == "weight"
        if not spelling and is_expected and found.present and found.misfits:
            expected = "true or false" if declared == "boolean" else "a number"
            misfit = quoted(found.misfits[0 if declared else 1])
            remarks.warnings.append(
                f"Column {name} was kept as text, since {misfit} cannot be read as {expected}."
            )
    return chosen


def type_attributes(
    rows: DataFrame, side: Side, columns: list[ColumnPlan], missing: str, remarks: Remarks
) -> tuple[DataFrame, tuple[Attribute, ...]]:
    """The rows hold the columns' text in c0, c1, …"""
    given = [column["name"] for column in columns]
    taken = list(KEY_NAMES[side])
    attributes, values = [], {}
    for at, spelling in enumerate(choose_spellings(rows, columns, missing, remarks)):
        is_numeric = spelling is not None and spelling["type"] != "boolean"
        name = (columns[at]["nameIfNumeric"] if is_numeric else None) or given[at]
        if name.lower() == "weight":
            name = "weight"
        if free_name(name, taken) != name:
            name = free_name(name, taken + given)
        taken.append(name)
        attributes.append(Attribute(name, f"c{at}"))
        values[f"c{at}"] = value_of(F.col(f"c{at}"), spelling)
    return rows.withColumns(values), tuple(attributes)
