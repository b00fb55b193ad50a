"""The table that stands in a grid, when its headings are the user's own."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from verifier.formats.options import one_line
from verifier.formats.tables.cells import tick_in
from verifier.formats.tables.grid import Grid, Record, require_few_cells, under_no_heading
from verifier.formats.tables.header import Split, split_at_header
from verifier.formats.tables.sheet import plain_heading
from verifier.trusted.errors import InputError, suggestion, warn


@dataclass(frozen=True)
class Block:
    """A rectangle of cells. Only its first column may lack a heading."""

    header: Record | None
    rows: list[Record]
    positions: list[int]  # of its columns in the grid
    is_certain: bool = True  # whether the first row is the header
    above: list[Record] = field(default_factory=list)  # what was skipped as a title

    @property
    def headings(self) -> list[str]:
        """Without a header, the columns are numbered from 1."""
        return self.header.cells if self.header else [str(number) for number in range(1, len(self.positions) + 1)]

    def warn_of_doubtful_header(self) -> None:
        if self.header is not None and not self.is_certain:
            warn(
                f"line {self.header.line} is read as the header, but may be a row; if it is one, give --no-header, "
                "and otherwise --header"
            )
        for record in self.above:
            if 2 * len(record.filled) > len(self.positions) and len(record.filled) > 2:
                warn(f"line {record.line} is skipped as a title; if the table begins there, give --no-header")
                break


def block_of(
    grid: Grid, header_at: int | None = None, headings: Collection[str] = (), has_header: bool | None = None
) -> Block:
    """The table without its title, its repeated headers and its empty columns.

    `header_at` is given if it is known. Otherwise `headings` are words that stand only in a header, and `has_header`
    is what the user said.
    """
    records = grid.records
    if grid.has_header and has_header is False:
        raise InputError("this table declares its columns, so it has a header", "--no-header")
    if not any(len(record.filled) > 1 for record in records):
        raise InputError("no table is found: cells stand between commas, ';', tabs or spaces")
    if header_at is None:
        header, rows, is_certain = split_at_header(records, has_header, headings)
    else:
        header, rows, is_certain = Split(records[header_at], records[header_at + 1 :])
    first_line = (header or rows[0]).line
    grid.require_sound(first_line)
    if header is not None:
        # Under the header 0, 1 the same cells are a row.
        if None in map(tick_in, header.cells):
            rows = [row for row in rows if row.cells != header.cells]
        if not rows:
            raise InputError("the table has no rows below its header", f"line {header.line}")
        # R writes no cell above the names of the rows.
        if all(len(row.cells) == len(header.cells) + 1 for row in rows) and any(row.cells[-1] for row in rows):
            header = Record(header.line, ["", *header.cells])
    everything = [header, *rows] if header else rows
    used = sorted({position for record in everything for position, cell in enumerate(record.cells) if cell})
    require_few_cells(len(used) * len(rows))
    squared = [record.at(used) for record in everything]
    above = [record for record in records if record.line < first_line and header_at is None]
    if header is None:
        return Block(None, squared, used, is_certain, above)
    for position, heading in enumerate(squared[0].cells):
        if position and not heading:
            line, cells = next(row for row in squared[1:] if row.cells[position])
            raise under_no_heading(cells[position], line, grid.delimiter)
    return Block(squared[0], squared[1:], used, is_certain, above)


def column_named(name: str, headings: Sequence[str], flag: str) -> int:
    """The position of the column that an option names by its heading, or else by its number: 3, or "column 3"."""
    for spelling in (str, one_line, plain_heading):
        alike = [at for at, heading in enumerate(headings) if spelling(heading) == spelling(name)]
        if len(alike) == 1:
            return alike[0]
    number = name.removeprefix("column ")
    if number in map(str, range(1, len(headings) + 1)):
        return int(number) - 1
    raise InputError(f"no column is headed {name!r}; {suggestion(name, headings)}", flag)


def ignored_columns(names: Sequence[str], headings: Sequence[str]) -> list[int]:
    """One option may list several, with commas."""
    whole = set(map(one_line, headings))
    parts = [part for name in names for part in ([name] if one_line(name) in whole else name.split(","))]
    return [column_named(part, headings, "--ignore") for part in parts]
