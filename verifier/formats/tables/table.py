"""An instance from a table with a row for each item and state, or from an incidence matrix."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

from verifier.formats.options import TableOptions, one_line
from verifier.formats.tables.block import block_of, column_named, ignored_columns
from verifier.formats.tables.cells import decimal_mark, number_in, require_one_currency
from verifier.formats.tables.grid import Grid, Record
from verifier.formats.tables.lists import covers_in
from verifier.formats.tables.matrix import ItemsIn, is_matrix, matrix_sheet
from verifier.formats.tables.sheet import (
    COLUMNS,
    EXPECTED_HEADER,
    Row,
    Sheet,
    header_position,
    plain_heading,
    read_sheet,
    require_no_totals,
)
from verifier.trusted.errors import InputError
from verifier.trusted.problem.reading import SURE_STATE

_NUMERIC = ("cost", "p", "value", "goal")


def read_table(grid: Grid, lines: dict[str, int], items_in: ItemsIn | None, options: TableOptions) -> dict[str, Any]:
    """The document of a table or a matrix; `items_in` says that it is a matrix. `lines` gets each key path's line."""
    if options.costs is not None:
        grid = _with_costs_headed(grid, options.costs)
    header_at = 0 if grid.has_header else header_position(grid)
    if options.header is False:
        header_at = None
    known = set() if header_at is None else {COLUMNS.get(plain_heading(cell)) for cell in grid.records[header_at].cells}
    if items_in or not known & {"covers", "value"}:
        block = block_of(grid, header_at, has_header=options.header)
        if items_in or is_matrix(block, ignored_columns(options.ignored, block.headings)):
            return _ItemTable(*matrix_sheet(block, grid.delimiter, items_in, options), lines).document()
    if header_at is None or not known & {"item", "cost"}:
        raise InputError(
            f"no header row; a table needs the columns {EXPECTED_HEADER}. "
            "If its rows are hypotheses and its columns tests, use --format identify"
        )
    headings = grid.records[header_at].cells
    chosen: dict[int, str | None] = dict.fromkeys(ignored_columns(options.ignored, headings))
    if options.names is not None:
        chosen |= {at: None for at, heading in enumerate(headings) if COLUMNS.get(plain_heading(heading)) == "item"}
        chosen[column_named(options.names, headings, "--names")] = "item"
    sheet = read_sheet(grid, header_at, chosen=chosen)
    return _ItemTable(sheet, list(covers_in(sheet).values()), lines).document()


def _with_costs_headed(grid: Grid, name: object) -> Grid:
    """The row or the column that --costs names gets the heading by which costs are known."""
    if not isinstance(name, str):
        raise InputError("only an identification table takes its costs from Python", "costs")
    for number, record in enumerate(grid.records):
        for at, cell in enumerate(record.cells):
            if cell and one_line(cell).casefold() == one_line(name).casefold():
                records = list(grid.records)
                records[number] = Record(record.line, [*record.cells[:at], "cost", *record.cells[at + 1 :]])
                return replace(grid, records=records)
    raise InputError(f"no row or column is named {name!r}", "--costs")


class _ItemTable:
    def __init__(self, sheet: Sheet, covers: list[list[str]], lines: dict[str, int]) -> None:
        self._header, self._rows, self._lines = sheet.header, sheet.rows, lines
        self._covers = dict(zip(self._rows, covers, strict=True))
        self._require_columns()
        require_one_currency({row.place("cost"): row["cost"] for row in self._rows})
        self._mark = decimal_mark((row[column] for row in self._rows for column in _NUMERIC), sheet.delimiter)

    def document(self) -> dict[str, Any]:
        items = {name: self._item(name, rows) for name, rows in self._rows_by_item().items()}
        utility: dict[str, Any] = {"kind": "additive" if "value" in self._header.cells else "coverage"}
        if (goal := self._shared_number(self._rows, "goal", "the table", "utility.goal")) is not None:
            utility["goal"] = goal
        elif utility["kind"] == "additive":
            cause = "a table of values needs a column 'goal', with the total to reach in one of its cells"
            raise InputError(cause, f"line {self._header.line}")
        return {"items": items, "utility": utility}

    def _require_columns(self) -> None:
        columns, place = self._header.cells, f"line {self._header.line}"
        for column in ("item", "cost"):
            if column not in columns:
                raise InputError(f"the column {column!r} is missing; a table has {EXPECTED_HEADER}", place)
        if ("covers" in columns) == ("value" in columns):
            raise InputError("a table has a column 'covers' or a column 'value', and not both", place)
        if not self._rows:
            raise InputError("the table has no rows below its header", place)
        last = self._rows[-1]
        # A spreadsheet sums a column of numbered elements too.
        if not last["state"] and (not last["covers"] or last["covers"].isdigit()):
            require_no_totals(last["item"], last.line)

    def _rows_by_item(self) -> dict[str, list[Row]]:
        """An empty item cell continues the item above, as merged cells are saved."""
        groups: dict[str, list[Row]] = {}
        name = ""
        for row in self._rows:
            if not (name := row["item"] or name):
                raise InputError("the first row must name its item; delete it if it holds units", row.place("item"))
            groups.setdefault(name, []).append(row)
        return groups

    def _item(self, name: str, rows: list[Row]) -> dict[str, Any]:
        path = f"items.{name}"
        if (cost := self._shared_number(rows, "cost", f"item {name!r}", f"{path}.cost")) is None:
            cause = f"item {name!r} has no cost; if this row is a note, begin it with #"
            raise InputError(cause, rows[0].place("cost"))
        self._lines[f"{path}.states"] = rows[0].line
        states: dict[str, Any] = {}
        for number, row in enumerate(rows, start=1):
            state = row["state"] or (SURE_STATE if len(rows) == 1 else f"s{number}")
            if state in states:
                raise InputError(f"item {name!r} has the state {state!r} twice", row.place("state"))
            if len(rows) > 1 and not row["p"]:
                raise InputError(f"item {name!r} has {len(rows)} rows, so each needs a probability", row.place("p"))
            states[state] = {"p": self._number(row, "p") if row["p"] else 1, **self._contents(row)}
            self._lines |= {f"{path}.states.{state}.{key}": row.line for key in states[state]}
        return {"cost": cost, "states": states}

    def _contents(self, row: Row) -> dict[str, Any]:
        if "covers" in self._header.cells:
            return {"covers": self._covers[row]}
        if not row["value"]:
            raise InputError("the value is missing; write 0 for none", row.place("value"))
        return {"value": self._number(row, "value")}

    def _number(self, row: Row, column: str) -> Fraction:
        if column != "p" and row[column].endswith("%"):
            raise InputError(f"only a probability can be a percentage, found {row[column]!r}", row.place(column))
        percent = column == "p" and "%" in self._header["p"]
        return number_in(row[column], self._mark, row.place(column), percent)

    def _shared_number(self, rows: list[Row], column: str, owner: str, path: str) -> Fraction | None:
        """A number that is given once or repeated on several rows."""
        given = [(self._number(row, column), row) for row in rows if row[column]]
        if not given:
            return None
        (number, first), *others = given
        for other, row in others:
            if other != number:
                cause = f"{owner} has the {column} {row[column]} here, but {first[column]} on line {first.line}"
                raise InputError(cause, row.place(column))
        self._lines[path] = first.line
        return number
