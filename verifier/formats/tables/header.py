"""Which row of a grid is its header, when the headings are the user's own, and whether that is certain."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import zip_longest
from math import prod
from string import ascii_lowercase
from typing import NamedTuple

from verifier.formats.tables.cells import UNKNOWN_MARK, is_number, tick_in
from verifier.formats.tables.grid import Record
from verifier.formats.tables.sheet import plain_heading

# What data frames write above their index.
UNNAMED = ("", "unnamed: 0")
# Words that say what the rows are, and seldom stand in one.
ROW_NOUNS = {
    *("name", "id", "hypothesis", "case", "object", "item", "element", "set", "sample", "patient", "person"),
    *("animal", "species", "plant", "tree", "fault", "disease", "diagnosis", "chemical", "product", "test"),
}
_HEADING_WORDS = ROW_NOUNS | {"colour", "color", "size", "shape", "class", "type", "label", "prior", "cost"}
# A first row is surely a header if a row would be all new cells less often than this.
_NEGLIGIBLE_CHANCE = 1 / 10_000


class Split(NamedTuple):
    header: Record | None
    rows: list[Record]
    is_certain: bool = True


def are_counting(cells: Sequence[str]) -> bool:
    """From 0, from 1 or from A, as programs label rows and columns."""
    labels = (map(str, range(len(cells))), map(str, range(1, len(cells) + 1)), ascii_lowercase[: len(cells)])
    return len(cells) > 2 and [cell.lower() for cell in cells] in map(list, labels)


def split_at_header(records: list[Record], has_header: bool | None, headings: Collection[str]) -> Split:
    """Without the title. `has_header` is the user's word, and `headings` are words that stand only in a header."""
    if sorted(records[0].filled) == sorted(map(str, (len(records) - 1, len(records[-1].filled)))):
        is_narrower = len(records[0].filled) < len(records[-1].filled)
        if has_header is None or is_narrower:
            records = records[1:]  # the size of a matrix
    known = set(map(plain_heading, headings))
    if has_header is not None:
        table = _without_title(records)
        return Split(table[0], table[1:]) if has_header else Split(None, table)
    header, rows = _likeliest_header(records, known)
    if header is None:
        split = Split(None, rows, is_certain=False)
    else:
        split = _weighed(header, rows, known) if rows else Split(header, rows)
    return split if split.header else split._replace(rows=_with_sparse_rows_above(records, split.rows))


def _with_sparse_rows_above(records: list[Record], rows: list[Record]) -> list[Record]:
    """Where empty cells are common, the first rows of a table with no header may be as short as a title."""
    cells = {cell for row in rows for cell in row.filled[1:]}
    for at, record in enumerate(records[: len(records) - len(rows)]):
        marks = record.filled[1:] if record.cells[0] else record.filled
        if marks and cells.issuperset(marks):
            return records[at:]
    return rows


def _without_title(records: list[Record]) -> list[Record]:
    """A title fills at most half of the table's width, with cells that the rows below do not have."""
    width = max(len(record.filled) for record in records)

    def is_title(at: int) -> bool:
        filled = records[at].filled
        if len(filled) > 1 and 2 * len(filled) > width:
            return False
        below = {cell for record in records[at + 1 :] for cell in record.cells}
        return not any(tick_in(cell) is not None or cell in below for cell in filled[1:] or filled)

    return records[next(at for at in range(len(records)) if not is_title(at)) :]


def _likeliest_header(records: list[Record], headings: set[str]) -> tuple[Record | None, list[Record]]:
    """A header fills the table's width, and its cells do not recur as the cells of a body do."""
    if not any(tick_in(cell) is None for record in records for cell in record.cells) and _starts_in_a_row(records):
        return None, records
    counts = Counter(cell for cells in {tuple(record.filled[1:]) for record in records} for cell in cells)

    def recurring(record: Record) -> list[bool]:
        own = Counter(record.filled[1:])
        return [counts[cell] > own[cell] or cell in ("0", "1") for cell in record.filled[1:]]

    def is_body(record: Record) -> bool:
        recurs, repeats = recurring(record), len(set(record.filled)) < len(record.filled)
        if not record.cells[0] and not repeats and all(other.cells[0] for other in records if other.line > record.line):
            return False
        if _counts_columns(record) or headings & set(map(plain_heading, record.filled)):
            return False
        return bool(recurs) and (all(recurs) or (repeats and 2 * sum(recurs) >= len(recurs)))

    width = max(len(record.filled) for record in records)
    margin = min(record.cells.index(record.filled[0]) for record in records if len(record.filled) == width)

    def is_full(record: Record) -> bool:
        has_empty_corner = not any(record.cells[: margin + 1])
        return len(record.filled) >= (width - 1 if has_empty_corner else width)

    at = next(at for at, record in enumerate(records) if is_full(record))
    below_short_header = at and len(records[at - 1].filled) == width - 1 > 1 and any(recurring(records[at]))
    if not is_body(records[at]) and not (below_short_header and len(records[at - 1].cells) < len(records[at].cells)):
        return records[at], records[at + 1 :]
    while at and is_body(records[at - 1]):
        at -= 1
    return (records[at - 1] if at and 2 * len(records[at - 1].filled) > width else None), records[at:]


def _starts_in_a_row(records: list[Record]) -> bool:
    """Headings are distinct, even where they look like ticks: x and y, or 0 and 1."""
    first = records[0].filled
    return len(set(first)) < len(first) or len(first) == 1


def _counts_columns(record: Record) -> bool:
    return are_counting(record.filled) or are_counting(record.filled[1:])


def _weighed(header: Record, rows: list[Record], known: set[str]) -> Split:
    """Each cell of the likeliest header against the column below it."""
    rows_below = [row.cells for row in rows if row.cells != header.cells]
    columns = [
        (heading, [cell for cell in cells if cell])
        for heading, *cells in zip_longest(header.cells, *rows_below, fillvalue="")
        if any(cells)
    ]
    if not columns or plain_heading(columns[0][0]) in UNNAMED or known & set(map(plain_heading, header.filled)):
        return Split(header, rows)
    if all(len(cells) == len(header.cells) + 1 for cells in rows_below):
        return Split(header, rows)  # as R writes it
    alike = sum(_could_be_one_of(heading, cells) for heading, cells in columns)
    unlike = sum(_stands_out(heading, cells) for heading, cells in columns)
    if _counts_columns(header):
        body = {cell for _, cells in columns for cell in cells}
        return Split(header, rows, is_certain=unlike > 0 or not body.issuperset(header.filled[1:]))
    if unlike > alike or (alike == 0 and _chance_of_new_cells(columns) < _NEGLIGIBLE_CHANCE):
        return Split(header, rows)
    if alike > unlike and 2 * alike >= len(columns) - 1:
        return Split(None, [header, *rows], is_certain=False)
    is_capitalised = all(heading[:1].isupper() and not any(c[0].isupper() for c in cells) for heading, cells in columns)
    return Split(header, rows, is_certain=alike == 0 and is_capitalised)


def _form(cell: str) -> str | None:
    """All numbers have one form, and so have the codes h1, h2, ... Words have none."""
    if is_number(cell):
        return "number"
    code = re.fullmatch(r"(\D+)\d+", cell)
    return f"{code[1]}#" if code else None


def _could_be_one_of(heading: str, cells: list[str]) -> bool:
    if heading in cells:
        return True
    if all(tick_in(cell) is not None for cell in cells):
        return tick_in(heading) is not None and (len(heading) > 1 or not heading.isalpha())  # x and y may be headings
    if is_number(heading) and len(heading) > max(map(len, cells)) + 1:
        return False  # such as a year above small counts
    return _form(heading) is not None and {_form(cell) for cell in cells} == {_form(heading)}


def _stands_out(heading: str, cells: list[str]) -> bool:
    is_question = len(heading) > 3 and heading.endswith("?")
    if heading in cells or (UNKNOWN_MARK.fullmatch(heading) and not is_question):
        return False
    if is_question or plain_heading(heading) in _HEADING_WORDS:
        return True
    outcomes = {cell for cell in cells if not UNKNOWN_MARK.fullmatch(cell)}
    if not outcomes:
        return False
    if tick_in(heading) is None and all(tick_in(cell) is not None for cell in outcomes):
        return True
    forms = set(map(_form, outcomes))
    return None not in forms and len(forms) == 1 and _form(heading) not in forms


def _chance_of_new_cells(columns: list[tuple[str, list[str]]]) -> float:
    """The Good–Turing estimate: a column's next cell is new about as often as its cells so far stand alone."""
    return prod((list(Counter(cells).values()).count(1) + 1) / (len(cells) + 1) for _, cells in columns)
