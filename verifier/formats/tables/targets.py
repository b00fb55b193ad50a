"""The targets of a ranking instance: a second table, beside that of the items."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from verifier.formats.tables.cells import decimal_mark, number_in
from verifier.formats.tables.grid import Grid, Record
from verifier.formats.tables.lists import covers_in
from verifier.formats.tables.sheet import COLUMNS, header_position, plain_heading, read_sheet
from verifier.trusted.errors import InputError

_COLUMNS = {"target": "target", "targets": "target", "weight": "weight", "weights": "weight"} | {
    heading: column for heading, column in COLUMNS.items() if column in ("covers", "goal")
}
_NUMERIC = ("weight", "goal")


def heads_targets(cells: Iterable[str]) -> bool:
    names = [plain_heading(cell) for cell in cells if cell]
    columns = list(map(_COLUMNS.get, names))
    return columns[:1] == ["target"] and "covers" in columns and not {"item", "cost"} & set(map(COLUMNS.get, names))


def split_off_targets(grid: Grid) -> tuple[Grid, Grid | None]:
    """The grid without its table of targets, and that table, which may stand above or below the items."""
    records = grid.records
    candidates = (at for at, record in enumerate(records) if "target" in "".join(record.cells).casefold())
    start = next((at for at in candidates if heads_targets(records[at].cells)), None)
    if start is None:
        return grid, None
    items_at = header_position(replace(grid, records=records[start:]))
    end = len(records) if items_at is None else start + items_at
    if end == start + 1 < len(records):  # only a title
        return grid, None
    return _without_captions(grid, records[:start] + records[end:]), _without_captions(grid, records[start:end])


def _without_captions(grid: Grid, records: list[Record]) -> Grid:
    return replace(
        grid, records=[row for row in records if plain_heading("".join(row.cells)) not in ("targets", "items")]
    )


def read_targets(grid: Grid, lines: dict[str, int]) -> dict[str, Any]:
    """`grid` begins with the header. `lines` gets each key path's line."""
    sheet = read_sheet(grid, 0, _COLUMNS)
    mark = decimal_mark((row[column] for row in sheet.rows for column in _NUMERIC), sheet.delimiter)
    covers = covers_in(sheet)
    targets: dict[str, Any] = {}
    for row in sheet.rows:
        if not (name := row["target"]) or name in targets:
            raise InputError("each target needs one row, and a name of its own", row.place("target"))
        numbers = {column: number_in(row[column], mark, row.place(column)) for column in _NUMERIC if row[column]}
        targets[name] = {"covers": covers[row.place("covers")], **numbers}
        lines |= {f"targets.{name}.{key}": row.line for key in targets[name]}
    return targets
