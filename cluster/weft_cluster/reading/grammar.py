"""The rows and cells of delimited text, as Java patterns that agree with the embedded engine's scanner.

Spark's own CSV reader knows no runs of spaces, no title lines and only one comment mark.
Every loop is possessive, since Java would otherwise recurse once for each character.
"""

from pyspark.sql import Column
from pyspark.sql import functions as F

from weft_cluster.reading.plan import Dialect


def literal(characters: str) -> str:
    return "".join(f"\\x{ord(character):02x}" for character in characters)


class Grammar:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        separator, quote = dialect["separator"], dialect["quote"]
        is_spaced = separator == " "
        stops = literal(" \t" if is_spaced else separator)
        self.padding = " *+" if separator == "\t" else r"[ \t]*+"
        ending = rf"(?:[{stops}\r\n]|\z)" if is_spaced else rf"{self.padding}(?:[{stops}\r\n]|\z)"
        escaped = r"\\[\s\S]?|" if dialect["backslashEscapes"] else ""
        plain = rf"[^{quote}\\]++|\\" if escaped else f"[^{quote}]++"
        inner_apostrophe = f"|'(?!{ending})" if quote == "'" else ""
        opened = f"{quote}(?:{escaped}{plain}|{quote}{quote}{inner_apostrophe})*+"
        self.opened = "(?!)" if quote == "none" else opened
        self.quoted = "(?!)" if quote == "none" else f"{opened}{quote}(?={ending})"
        self.cell = rf"(?:{self.quoted}|[^{stops}\r\n]{'++' if is_spaced else '*+'})"
        self.gap = f"[{stops}]++" if is_spaced else f"{self.padding}[{stops}]{self.padding}"
        marks = literal(dialect["commentMarks"])
        self.comment = f"{self.padding}[{marks}]" if marks else "(?!)"

    def is_comment(self, line: Column) -> Column:
        return line.rlike(rf"\A{self.comment}")

    def is_unclosed(self, line: Column) -> Column:
        """Whether a quoted cell goes on after this line."""
        if self.dialect["quote"] != '"':
            return F.lit(False)
        start = rf"\A(?!{self.comment}){self.padding}"
        unclosed = rf"{self.opened}\z"
        return line.contains('"') & line.rlike(f"{start}(?:(?!{unclosed}){self.cell}{self.gap})*+{unclosed}")

    def records(self, text: Column) -> Column:
        """A whole file as rows, in which quoted cells keep their line breaks."""
        row = rf"{self.comment}[^\r\n]*+|{self.padding}(?:{self.cell}{self.gap})*+{self.cell}?{self.padding}"
        return F.regexp_extract_all(text, F.lit(rf"\G\ufeff?({row})(?:\r\n?|\n|\z)"))

    def cells(self, row: Column) -> Column:
        if self.dialect["separator"] == " ":
            remark = rf"\A({self.padding}(?:{self.cell}{self.gap}){{2}}(?:(?!# ){self.cell}{self.gap})*+)# .*"
            row = F.when(row.contains("# "), F.regexp_replace(row, remark, "$1")).otherwise(row)
            found = F.regexp_extract_all(row, F.lit(f"({self.cell})"))
        else:
            separator = self.dialect["separator"]
            pattern = rf"\G{self.padding}({self.cell}){self.padding}{literal(separator)}"
            found = F.regexp_extract_all(F.concat(row, F.lit(separator)), F.lit(pattern))
        return F.transform(found, self.unquoted)

    def unquoted(self, cell: Column) -> Column:
        quote = self.dialect["quote"]
        bare = F.rtrim(cell)
        if quote == "none":
            return bare
        inside = cell.substr(F.lit(2), F.length(cell) - 2)
        if quote == '"':
            # The apostrophe that keeps a spreadsheet from seeing a formula.
            inside = F.regexp_replace(inside, r"\A'('*[=+\-@\t\r])", "$1")
        escape = (
            rf"{quote}({quote})|\\([{quote}\\])"
            if self.dialect["backslashEscapes"]
            else f"{quote}({quote})()"
        )
        is_quoted = cell.startswith(quote) & cell.rlike(rf"\A{self.quoted}\z")
        return F.when(is_quoted, F.regexp_replace(inside, escape, "$1$2")).otherwise(bare)
