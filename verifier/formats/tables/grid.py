"""The cells of a text file or of a worksheet."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from verifier.formats.tables.cells import tidy
from verifier.trusted.errors import InputError

DELIMITERS = "\t;,|"
MAX_TITLE_LINES = 100
MAX_CELLS = 5_000_000

# A line, with the further lines of its quoted cells. A quotation mark counts only at the edges of a cell.
_LOGICAL_LINE = re.compile(r'(?:(?<![^\n\t;,| ])"(?:[^"]|"")*+"(?= *(?:[\n\t;,| ]|\Z))|[^\n])*+\n?')


class Record(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    def at(self, positions: Iterable[int]) -> Record:
        return Record(self.line, [self.cells[at] if at < len(self.cells) else "" for at in positions])


@dataclass(frozen=True)
class Grid:
    """The rows that hold something other than a comment."""

    records: list[Record]
    delimiter: str = ""  # none in a workbook
    faults: Mapping[int, InputError] = field(default_factory=dict)  # by line; harmless in a title
    doubts: Sequence[str] = ()  # the warnings to give if this grid is the one that is read
    # By line and position: the numbers that a workbook shows with commas, such as 101,102.
    grouped: Mapping[tuple[int, int], str] = field(default_factory=dict)
    has_header: bool = False  # whether the format itself says that the first record is one

    def require_sound(self, first_line: int) -> None:
        for line, fault in self.faults.items():
            if line >= first_line:
                raise fault


def has_content(record: Record) -> bool:
    filled = record.filled
    is_comment = len(filled) == 1 and record.cells[0].startswith("#")
    is_markdown_rule = len(filled) > 1 and all(re.fullmatch(":?-{3,}:?", cell) for cell in filled)
    return bool(filled) and not is_comment and not is_markdown_rule


def require_few_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise InputError(f"a sheet or a matrix may have at most {MAX_CELLS:,} cells")


def first_lines(text: str) -> list[str]:
    """A row with line breaks in its cells stands whole on its first line, and leaves its other lines empty."""
    lines = []
    for row in islice(_LOGICAL_LINE.finditer(text[:1_000_000]), MAX_TITLE_LINES):
        if row[0]:
            inner = row[0].removesuffix("\n")
            lines += [inner.replace("\n", " ") + "\n", *["\n"] * inner.count("\n")]
    return lines


def text_grid(text: str, start: tuple[int, str] | None = None) -> Grid:
    """`start` is the table's first line and its delimiter, if they are known."""
    line, delimiter = start or _likeliest_start(first_lines(text))
    records = _records(text.split("\n", line - 1)[-1], delimiter, line)
    return Grid([record for record in records if has_content(record)], delimiter)


def _likeliest_start(lines: list[str]) -> tuple[int, str]:
    """The delimiter that gives the most lines the same number of cells. Spaces are the last resort."""

    def widths(delimiter: str) -> dict[int, int]:
        found = {}
        for number, line in enumerate(lines, start=1):
            # A title may have a stray quotation mark, and a comment may have any delimiter.
            with suppress(InputError, StopIteration):
                cells = next(_records(line, delimiter, number)).cells
                if len(cells) > 1 and not re.match(rf"#(?!\s*{re.escape(delimiter)})|sep=", line):
                    found[number] = len(cells)
        return found

    def regularity(delimiter: str) -> tuple[int, int]:
        width, count = max(Counter(widths(delimiter).values()).items(), key=lambda pair: pair[::-1], default=(0, 0))
        return count, width

    best = max(DELIMITERS, key=regularity)
    if len(widths(best)) < 2 and len(widths(" ")) >= len(widths(best)):
        best = " "
    found = widths(best)
    # NumPy writes its header as a comment.
    first = min(found, default=1)
    above = lines[first - 2] if first > 1 else ""
    is_header = best != " " and above.startswith("#") and above.count(best) + 1 == found.get(first)
    return (first - 1 if is_header else first), best


def _records(text: str, delimiter: str, first_line: int) -> Iterator[Record]:
    # The module's limit on a cell is global, so it is only ever raised.
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    # Padding after a closing quote would be a fault in strict mode, which is needed to notice an unclosed one.
    text = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for cells in reader:
            yield Record(line, [tidy(cell) for cell in cells])
            line = first_line + reader.line_num
    except csv.Error:
        raise InputError("a quotation mark is not closed, or text follows it in its cell", f"line {line}") from None


def under_no_heading(cell: str, line: int, delimiter: str) -> InputError:
    hint = f"; put quotes around a cell that contains {delimiter!r}" if delimiter else ""
    return InputError(f"{cell[:40]!r} is under no heading{hint}", f"line {line}")
