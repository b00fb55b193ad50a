"""The known headings of a table of items, and its rows by those headings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches

from verifier.formats.options import column_option
from verifier.formats.tables.cells import tidy
from verifier.formats.tables.grid import DELIMITERS, MAX_TITLE_LINES, Grid, first_lines, under_no_heading
from verifier.trusted.errors import InputError, suggestion

_ALIASES = {
    "item": ("items", "item name"),
    "state": ("states", "state name", "outcome"),
    "cost": ("costs", "item cost"),
    "p": ("prob", "probability", "probabilities"),
    "covers": ("cover", "covered", "elements"),
    "value": ("values",),
    "goal": (),
}
COLUMNS = {alias: column for column, aliases in _ALIASES.items() for alias in (column, *aliases)}
NOTES = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
EXPECTED_HEADER = "item, state, cost, p, and covers or value"


@dataclass(frozen=True, eq=False)
class Row:
    line: int
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def place(self, column: str) -> str:
        return f"line {self.line}, column {column}"


@dataclass(frozen=True)
class Sheet:
    delimiter: str
    header: Row
    rows: list[Row]
    grouped_covers: Mapping[int, str] = field(default_factory=dict)  # by line: numbers that a workbook shows as lists


def plain_heading(cell: str) -> str:
    """A header cell without its letter case, its unit and its punctuation: "Cost (€):" is "cost"."""
    return re.split(r"[(\[]", tidy(cell).casefold().replace("_", " ").replace("\n", " "))[0].strip(" \"'#:*.%")


def require_no_totals(last_name: str, line: int) -> None:
    if re.fullmatch(r"(grand )?(totals?|sum):?", last_name, re.IGNORECASE):
        raise InputError("this looks like a row of totals; delete it, or rename it", f"line {line}")


def _known_headings(cells: Iterable[str]) -> int:
    """How many, if "item" or "cost" is among them. A colon inside a cell marks YAML or prose."""
    known = {COLUMNS.get(plain_heading(cell)) for cell in cells if ": " not in cell} - {None}
    return len(known) if known & {"item", "cost"} else 0


def find_header(text: str) -> tuple[int, str] | None:
    """The line and the delimiter of the first row with the most known headings, if that is two or more."""
    counts = {
        (number, delimiter): _known_headings(line.split(delimiter, 200))
        for number, line in enumerate(first_lines(text), start=1)
        for delimiter in DELIMITERS
    }
    return max((start for start in counts if counts[start] > 1), key=counts.__getitem__, default=None)


def header_position(grid: Grid) -> int | None:
    """The same among a grid's records."""
    counts = [_known_headings(record.cells) for record in grid.records[:MAX_TITLE_LINES]]
    return counts.index(max(counts)) if max(counts, default=0) > 1 else None


def read_sheet(
    grid: Grid, header_at: int, columns: Mapping[str, str] = COLUMNS, chosen: Mapping[int, str | None] | None = None
) -> Sheet:
    """`columns` gives the column that each known heading stands for, and `chosen` the user's word on a position."""
    line, headings = grid.records[header_at]
    grid.require_sound(line)
    positions = _positions(headings, columns, chosen or {}, f"line {line}")
    # Data frames write their row numbers in a first column that has no name.
    named = {position for position, heading in enumerate(headings) if heading} | {0}
    rows = []
    for number, cells in grid.records[header_at + 1 :]:
        if stray := [cell for position, cell in enumerate(cells) if cell and position not in named]:
            raise under_no_heading(stray[0], number, grid.delimiter)
        if cells != headings:
            rows.append(Row(number, {column: cells[at] for column, at in positions.items() if at < len(cells)}))
    header = Row(line, {column: headings[position] for column, position in positions.items()})
    grouped = {number: text for (number, at), text in grid.grouped.items() if at == positions.get("covers")}
    return Sheet(grid.delimiter, header, [row for row in rows if any(row.cells.values())], grouped)


def _positions(
    headings: list[str], columns: Mapping[str, str], chosen: Mapping[int, str | None], place: str
) -> dict[str, int]:
    positions = {column: position for position, column in chosen.items() if column}
    for position, heading in enumerate(headings):
        name = plain_heading(heading)
        if position in chosen:
            continue
        if not heading or name in NOTES or (heading.startswith("#") and (position or name not in columns)):
            continue
        if name not in columns:
            hint = suggestion(name, columns if get_close_matches(name, columns) else dict.fromkeys(columns.values()))
            remedy = f"to leave it out, give {column_option('--ignore', position, headings)}"
            if "item" not in (*positions, *map(columns.get, map(plain_heading, headings))):
                remedy = f"if it names the items, give {column_option('--names', position, headings)}"
            if columns is not COLUMNS:
                remedy = "a heading that begins with # is ignored"
            raise InputError(f"unknown column {heading[:40]!r}; {hint}; {remedy}", place)
        if positions.setdefault(columns[name], position) != position:
            raise InputError(f"two columns give {columns[name]!r}", place)
    return positions
