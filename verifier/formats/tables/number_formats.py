"""A number of a workbook, as its cell's format shows it."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

# Quoted and escaped text, a currency with its locale, and then what shows nothing: padding, colours and conditions.
_NO_PLACEHOLDER = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]')
_SECTION = re.compile(r'(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*')
_CURRENCY = re.compile(r"[$€£¥₹]|USD|EUR|GBP|CHF")
# A spreadsheet keeps 15 digits. Fractions with larger denominators than this are seldom typed.
_LARGEST_DENOMINATOR = 10_000


class Shown(NamedTuple):
    text: str  # with every digit that the cell holds
    grouped: str | None = None  # if it is shown with commas, which a list has too
    rounded: str | None = None  # if the cell shows another number than it holds, or none


class _Format(NamedTuple):
    placeholders: str
    literal: str


def shown_number(value: float, code: str) -> Shown:
    placeholders, literal = _format(code)
    if "%" in placeholders:
        value *= 100
    text = _number_text(value)
    whole, _, decimals = placeholders.partition(".")
    if text.isdigit() and not decimals and set(whole) == {"0"}:
        text = text.zfill(len(whole))  # a code such as 007
    grouped = None
    if text.isdigit() and re.search("[0#],[0#]", whole) and not decimals and value >= 1000:
        grouped = f"{int(value):,}"
    rounded = None if "/" in text else _rounded(value, placeholders, literal)
    if "%" in placeholders or literal.strip() == "%":
        return Shown(f"{text}%", rounded=rounded)
    if currency := _CURRENCY.search(placeholders + literal):
        return Shown(f"{currency[0]}{text}", rounded=rounded)
    return Shown(text, grouped, rounded)


@lru_cache(maxsize=256)
def _format(code: str) -> _Format:
    """The first section, which is that of positive numbers."""
    section = _SECTION.findall(code or "General")[0]
    literal = "".join("".join(groups) for groups in _NO_PLACEHOLDER.findall(section))
    return _Format(_NO_PLACEHOLDER.sub("", section).strip(), literal)


def _rounded(value: float, placeholders: str, literal: str) -> str | None:
    if value > 0 and not placeholders and not literal.strip():
        return "nothing"
    digits = re.fullmatch(r"[^0#?]*[0#?](?:,?[0#?])*(?:\.([0#?]*))?(,*)[^0#?/]*", placeholders)
    if digits is None or value <= 0:
        return None
    # Each comma at the end divides by a thousand.
    shown = f"{value / 1000 ** len(digits[2]):.{len(digits[1] or '')}f}"
    return None if float(shown) == float(f"{value:.14g}") else shown


def _number_text(value: float) -> str:
    """A spreadsheet holds =1/3 or =1-0.7 only to 15 digits. The simple fraction is what was meant."""
    if value == int(value):
        return str(int(value))
    if float(f"{value:.14g}") != value:
        simple = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
        if simple and abs(simple - Fraction(value)) < 1e-14 * max(1, abs(value)):
            return str(simple)
    return f"{value:.15g}"
