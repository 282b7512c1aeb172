"""Wording that matches the embedded engine's, so that a report reads the same on every host."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

QUOTE_LIMIT = 80


def format_number(value: float) -> str:
    size = abs(value)
    if size >= 1e16 or 0 < size < 1e-4:
        digits, exponent = f"{value:.2e}".split("e")
        return f"{digits}e{int(exponent):+}"
    if value == int(value):
        return f"{int(value):,}"
    exact = Decimal(repr(value))
    last_place = Decimal(1).scaleb(-1 if size >= 100 else exact.adjusted() - 2)
    return f"{exact.quantize(last_place, ROUND_HALF_UP).normalize():,f}"


def count_of(count: float, one: str, many: str | None = None) -> str:
    return f"{format_number(count)} {one if count == 1 else many or one + 's'}"


def quoted(text: str) -> str:
    """Users' text inside a message: quoted, on one line, and cut when long."""
    short = text[:QUOTE_LIMIT] + "…" if len(text) > QUOTE_LIMIT else text
    return '"' + re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", short) + '"'


def free_name(name: str, taken: Iterable[str]) -> str:
    """The name itself when it is free, or else the first free one of name_2, name_3, …"""
    used = {other.lower() for other in taken}
    candidate, suffix = name, 1
    while candidate.lower() in used:
        suffix += 1
        candidate = f"{name}_{suffix}"
    return candidate
