"""Numbers and ticks as people and spreadsheets write them in a cell. What has two readings is refused."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from fractions import Fraction

from verifier.trusted.errors import InputError
from verifier.trusted.exact import read_number

_CURRENCY = re.compile(r"^(?:US\$|[$€£¥₹]|USD|EUR|GBP|CHF) ?| ?(?:[$€£¥₹]|USD|EUR|GBP|CHF)$")
_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:[ T][\d:]+)?|\d{1,2}[-. ]+[^\W\d]{3,9}\.?(?:[- ]\d+)?|[^\W\d]{3,9}-\d{1,4}"
)
# "1,234" and "1.234" are a little over 1 in some countries, and over a thousand in the others.
TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d+)?")
_DECIMAL = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?")
_AS_ASCII = {ord("⁄"): "/", ord("−"): "-"} | {ord(char) + 0xFEE0: char for char in "0123456789.,/"}  # full width
_MIXED = re.compile(r"(\d+) (\d+/\d+)")

_TICKS = {
    **dict.fromkeys(("1", "x", "×", "✓", "✔", "☑", "✅", "•", "●", "+", "y", "yes", "t", "true"), True),
    **dict.fromkeys(("wahr", "ja", "vrai", "oui", "verdadero", "sí", "vero", "waar"), True),
    **dict.fromkeys(("0", "", "-", "−", "–", "—", ".", "☐", "✗", "✘", "❌", "n", "no", "f", "false"), False),
    **dict.fromkeys(("falsch", "nein", "faux", "non", "falso", "onwaar"), False),
}
_BIT = re.compile(r"([01])(?:[.,]0+)?(?:[eE][+-]?0+)?")
_NUMBER = re.compile(r"[+-]?(\d[\d ,.'’/]*|[.,]\d+)([eE][+-]?\d+)?")
UNKNOWN_MARK = re.compile(
    r"|.*\?|\*|u|unk|unknown|unsure|unclear|undetermined|missing|null|tbd|#?n[./]?[ad]\.?|<na>|nan|-9+(\.0)?"
    r"|not (known|tested|available|measured|determined)|untested|don.?t know|either|both|(0/1|1/0|\+/-|±|yes/no|y/n)",
    re.IGNORECASE,
)


def tidy(cell: str) -> str:
    """Without what cannot be seen: padding, kinds of space, the form of accents, and a spreadsheet's ="..." guard."""
    if cell.isascii() and (cell.isalnum() or not cell):
        return cell
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", re.sub("[\u200b\u200e\u200f\u2060\ufeff]", "", cell))
    cell = re.sub(r"[^\S\n]+", " ", cell).strip()
    return cell[2:-1].strip() if cell.startswith('="') and cell.endswith('"') else cell


def tick_in(cell: str) -> bool | None:
    """What a cell of an incidence matrix says, or None if it is no such cell."""
    text = cell.casefold().strip("'\ufe0f")
    return _TICKS.get(bit[1] if (bit := _BIT.fullmatch(text)) else text)


def is_number(cell: str) -> bool:
    """Whether it looks like one. `number_in` may still refuse it."""
    return cell.isdigit() or bool(_NUMBER.fullmatch(_bare(cell)))


def require_one_currency(costs: Mapping[str, str]) -> None:
    """`costs` has the cell at each place."""
    first = ""
    for place, cell in costs.items():
        if match := _CURRENCY.search(cell):
            currency = match[0].strip()
            first = first or currency
            if currency != first:
                raise InputError(f"costs are given both in {first} and in {currency}", place)


def _bare(cell: str) -> str:
    if not cell.isascii():
        # The space keeps 1½ from becoming 11/2.
        cell = re.sub(r" ?([¼-¾⅐-⅞])", lambda match: " " + unicodedata.normalize("NFKC", match[1]), cell)
        cell = cell.translate(_AS_ASCII)
    return _CURRENCY.sub("", cell.removeprefix("'").removesuffix("%").strip())


def decimal_mark(cells: Iterable[str], delimiter: str) -> str | None:
    """The decimal mark that a table's numbers show, if they agree on one. A workbook's numbers come with a point."""
    if not delimiter:
        return ""
    marks = set()
    for text in map(_bare, cells):
        if TWO_READINGS.fullmatch(text):
            continue
        if decimal := _DECIMAL.fullmatch(text):
            marks.add(decimal[1])
        elif (grouped := _GROUPED.fullmatch(text)) and grouped[3]:
            marks.add(grouped[3][0])
    if not marks and delimiter == ",":
        return ""
    return marks.pop() if len(marks) == 1 else None


def number_in(cell: str, mark: str | None, place: str, percent: bool = False) -> Fraction:
    """`mark` is the table's decimal mark; "" trusts a point, but not a comma."""
    text = _bare(cell)
    scale = 100 if percent or cell.endswith("%") else 1
    if mixed := _MIXED.fullmatch(text):
        return (read_number(mixed[1], place) + read_number(mixed[2], place)) / scale
    unclear = TWO_READINGS.fullmatch(text)
    if mark in ("", None) and cell.startswith(("$", "£", "US$")):
        mark = "."  # as everyone writes who puts these signs first
    # A thousand percent is no probability.
    if unclear and (scale == 100 or unclear[1] == mark or (mark, unclear[1]) == ("", ".")):
        text = text.replace(",", ".")
    elif unclear and not mark:
        whole, rest = text.split(unclear[1])
        cause = f"{cell!r} has two readings; write {whole}{rest} for thousands, or {text}0 for a decimal"
        raise InputError(cause, place)
    elif grouped := _GROUPED.fullmatch(text):
        text = grouped[1].replace(grouped[2], "") + (grouped[3] or "").replace(",", ".")
    elif _DECIMAL.fullmatch(text):
        text = text.replace(",", ".")
    elif _DATE.fullmatch(text):
        cause = f"{cell!r} is a date; spreadsheets turn a fraction such as 1/3 into one, so format the column as text"
        raise InputError(cause, place)
    return read_number(text, place) / scale
