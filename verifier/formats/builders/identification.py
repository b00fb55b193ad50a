"""An identification table that is held in memory."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from verifier.formats.doubts import warn_of_doubts
from verifier.formats.options import CostsOfTests, TableOptions
from verifier.formats.tables.cells import tidy
from verifier.formats.tables.grid import Grid, Record, has_content
from verifier.formats.tables.identify import read_identification
from verifier.trusted.errors import InputError
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document


def identification_table(
    table: Any,
    *,
    ignore: str | Iterable[str] | None = None,
    prior: str | None = None,
    header: bool | None = None,
    names: str | None = None,
    costs: CostsOfTests | None = None,
) -> Instance:
    """Choosing tests until the hypothesis is known, as `--format identify` reads it from a file.

    `table` is a pandas data frame, {hypothesis: {test: outcome}}, a list of {column: cell}, or a header and then rows.
    `costs` is {test: cost}, a list with a cost for each test, or the name of the row that holds them. The other
    keywords are those of `load_instance`.
    """
    rows, has_header = _rows(table)
    records = (Record(line, list(map(_text, row))) for line, row in enumerate(rows, start=1))
    grid = Grid(list(filter(has_content, records)), has_header=has_header)
    document = read_identification(grid, TableOptions(ignore, prior, header, names, costs))
    warn_of_doubts(document)
    return instance_from_document(document)


def _rows(table: Any) -> tuple[list[Any], bool]:
    """And whether the first is sure to be a header."""
    if hasattr(table, "itertuples"):
        return [["", *table.columns], *table.itertuples(name=None)], True
    if isinstance(table, Mapping) and all(isinstance(row, Mapping) for row in table.values()):
        table = [{"": name, **row} for name, row in table.items()]
    rows = list(table) if isinstance(table, Iterable) and not isinstance(table, Mapping) else [table]
    if rows and all(isinstance(row, Mapping) for row in rows) and not isinstance(table, Mapping):
        headings = list(dict.fromkeys(heading for row in rows for heading in row))
        return [headings, *([row.get(heading) for heading in headings] for row in rows)], True
    if any(isinstance(row, str | Mapping) or not isinstance(row, Iterable) for row in rows):
        raise InputError(
            "expected a data frame, {hypothesis: {test: outcome}}, a list of {column: cell}, or a header and then "
            "rows; a file is read by load_instance(FILE, 'identify')"
        )
    return rows, False


def _text(cell: object) -> str:
    """A column of whole numbers with a gap in it is held as floats."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else tidy(str(cell))
