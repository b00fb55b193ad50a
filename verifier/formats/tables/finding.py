"""The instance among the lines of a text or the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from verifier.formats.archives import SeveralParts
from verifier.formats.options import TableOptions
from verifier.formats.tables.block import block_of
from verifier.formats.tables.grid import Grid, first_lines, text_grid
from verifier.formats.tables.matrix import ItemsIn, is_matrix
from verifier.formats.tables.sheet import find_header, header_position, plain_heading
from verifier.formats.tables.table import read_table
from verifier.formats.tables.targets import heads_targets, read_targets, split_off_targets
from verifier.trusted.errors import InputError, warn

Sheets = Mapping[str, Grid]  # a text is one sheet, which has no name


def sheet_of_text(text: str) -> Sheets:
    """From the first known header on, if there is one."""
    if (header := find_header(text)) is None:
        return {"": text_grid(text)}
    line, delimiter = header
    above = enumerate(first_lines(text)[:line], start=1)
    return {
        "": text_grid(text, (next((at for at, row in above if heads_targets(row.split(delimiter))), line), delimiter))
    }


def read_tables(
    sheets: Sheets, lines: dict[str, int], items_in: ItemsIn | None, options: TableOptions
) -> dict[str, Any]:
    """The table or matrix of the items, with the table of targets if there is one."""
    parts = {name: split_off_targets(grid) for name, grid in sheets.items()}
    with chosen_sheet({name: items for name, (items, _) in parts.items()}) as grid:
        document = read_table(grid, lines, items_in, options)
    found = {name: targets for name, (_, targets) in parts.items() if targets is not None}
    if found:
        with chosen_sheet(found) as grid:
            document["targets"] = read_targets(grid, lines)
        if document.pop("utility") != {"kind": "coverage"}:
            raise InputError("beside a table of targets, the items have no column 'value' or 'goal'")
    return document


@contextmanager
def chosen_sheet(sheets: Sheets) -> Iterator[Grid]:
    """The one that holds a table. Errors name it."""
    candidates = sheets
    if len(sheets) > 1:
        filled = {name: grid for name, grid in sheets.items() if grid.records}
        wide = {name: grid for name, grid in filled.items() if sum(len(row.filled) > 1 for row in grid.records) > 1}
        candidates = {name: grid for name, grid in wide.items() if _is_table(grid)} or wide or filled
        for name in (name for name in wide if name not in candidates and _holds_amounts(wide[name])):
            warn(f"the sheet {name!r} is not read")
    if len(candidates) > 1:
        raise SeveralParts(f"the sheets {', '.join(map(repr, candidates))} could each be meant", next(iter(candidates)))
    name, grid = next(iter(candidates.items()), ("", Grid([])))
    if not grid.records and not grid.delimiter:
        raise InputError("the workbook is empty, or has no table of items")
    for doubt in grid.doubts:
        warn(f"sheet {name!r}: {doubt}" if name else doubt)
    try:
        yield grid
    except InputError as error:
        places = [name and f"sheet {name!r}", error.place]
        raise InputError(error.cause, ", ".join(filter(None, places))) from None


def _holds_amounts(grid: Grid) -> bool:
    """Such a sheet was probably meant as a part of the instance."""
    words = {plain_heading(cell).removesuffix("s") for record in grid.records[:10] for cell in record.cells}
    return bool(words & {"cost", "price", "weight", "goal", "prior", "probability"})


def begins_as_a_table(text: str) -> bool:
    with suppress(InputError):
        return _is_table(text_grid("".join(first_lines(text))))
    return False


def _is_table(grid: Grid) -> bool:
    with suppress(InputError):
        return header_position(grid) is not None or is_matrix(block_of(Grid(grid.records)))
    return False
