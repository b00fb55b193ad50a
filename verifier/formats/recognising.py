"""The formats, and which of them a file has. The content decides; its name only chooses whose error is shown."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from verifier.formats.json_text import NotJson, read_json
from verifier.formats.linear_programs import linear_program_format, read_linear_program
from verifier.formats.number_layouts import NUMBER_READERS, read_numbers
from verifier.formats.options import TableOptions
from verifier.formats.set_cover import looks_like_numbers, looks_like_pace, read_lists, read_pace
from verifier.formats.sources import Content
from verifier.formats.tables.arff import arff_grid, looks_like_arff
from verifier.formats.tables.finding import Sheets, begins_as_a_table, chosen_sheet, read_tables, sheet_of_text
from verifier.formats.tables.grid import Grid, first_lines, text_grid
from verifier.formats.tables.identify import read_identification
from verifier.formats.tables.matrix import ItemsIn
from verifier.formats.tables.printed import printed_grid
from verifier.formats.tables.sheet import find_header
from verifier.formats.yaml_text import read_yaml
from verifier.trusted.errors import InputError, suggestion

_TEXT_READERS: dict[str, Callable[[str], object]] = {
    "yaml": read_yaml,
    "json": read_json,
    **NUMBER_READERS,
    "lists": read_lists,
    "pace": read_pace,
    "lp": partial(read_linear_program, format="lp"),
    "mps": partial(read_linear_program, format="mps"),
}
_MATRICES: dict[str | None, ItemsIn] = {"matrix": "rows", "matrix-columns": "columns"}
FORMATS = (*_TEXT_READERS, "csv", "tsv", "xlsx", "arff", "matrix", "matrix-columns", "identify")


def known_format(format: str | None) -> str | None:
    if format is not None and format.lower() not in FORMATS:
        raise InputError(f"unknown format {format!r}; {suggestion(format, FORMATS)}")
    return format and format.lower()


def document_of(content: Content, format: str | None, lines: dict[str, int], options: TableOptions) -> object:
    """A table's reader puts the line of each key path in `lines`."""
    if format == "identify":
        with chosen_sheet(_special_sheets(content) or {"": text_grid(content.text)}) as grid:
            return read_identification(grid, options)
    if options.prior:
        raise InputError("it goes only with --format identify", "--prior")
    text = (format in (None, *NUMBER_READERS) and _numbers_in_cells(content)) or content.text
    if format in _TEXT_READERS:
        if not text:
            raise InputError(f"this is a workbook, which cannot be read as {format}")
        options.require_none_for_tables()
        return _TEXT_READERS[format](text)
    if format is None and text:
        document = _unless_a_table(text, content.suffix, is_expected=bool(options.flags_for_tables))
        if document is not None:
            options.require_none_for_tables()
            return document
    return read_tables(_special_sheets(content) or sheet_of_text(content.text), lines, _MATRICES.get(format), options)


def _special_sheets(content: Content) -> Sheets | None:
    """None for text whose cells stand between delimiters."""
    if content.sheets is not None:
        return content.sheets or {"": Grid([])}
    grid = arff_grid(content.text) if looks_like_arff(content.text) else printed_grid(content.text)
    return None if grid is None else {"": grid}


def _unless_a_table(text: str, suffix: str, is_expected: bool) -> object | None:
    """None for a table, which `is_expected` if the user gave an option for tables."""
    if looks_like_arff(text) or _is_a_printed_matrix(text):
        return None
    if re.match(r'\s*(\{\s*["}]|\[\s*["{\[\]])', text):
        return read_json(text) if suffix == ".json" else _read_json_or_yaml(text)
    if re.search(r"^[\s{]{0,20}items *:(\s*$|\s+[#&{])", text, re.MULTILINE):
        return read_yaml(text)
    if program := linear_program_format(text):
        return read_linear_program(text, program)
    if looks_like_pace(text):
        return read_pace(text)
    if is_expected or find_header(text):
        return None
    if looks_like_numbers(text):
        try:
            return read_numbers(text)
        except InputError:
            has_names = re.search(r"^[^\W\d]+\t", text, re.MULTILINE)
            if not (_are_rows_of_bits(text) or (has_names and begins_as_a_table(text))):
                raise
    elif suffix not in (".csv", ".tsv"):
        try:
            return _read_structured(text, suffix)
        except InputError:
            if not begins_as_a_table(text):
                raise
    return None


def _is_a_printed_matrix(text: str) -> bool:
    """Lists of other numbers are sets."""
    with suppress(InputError):
        if grid := printed_grid(text):
            cells = {cell.lower() for record in grid.records for cell in record.cells[1:]}
            return len(grid.records[0].cells) > 2 and cells <= {"0", "1", "true", "false", "x", "."}
    return False


def _numbers_in_cells(content: Content) -> str | None:
    """The text of a file of numbers that a spreadsheet has saved. It still begins with its two counts."""
    grids = [grid for grid in (content.sheets or {}).values() if grid.records]
    if counts := re.match(r'(sep=.\n)?"?[1-9]\d*"?([,;])"?\d+[",;]*\n(?="?\d)', content.text):
        grids = [text_grid(content.text, (2 if counts[1] else 1, counts[2]))]
    if len(grids) != 1 or len(grids[0].records[0].filled) != 2:
        return None
    lines = {record.line: " ".join(record.filled) for record in grids[0].records}
    if not all(re.fullmatch(r"[\d., ]+", line) for line in lines.values()):
        return None
    return "\n".join(lines.get(number, "") for number in range(1, max(lines) + 1))


def _read_json_or_yaml(text: str) -> object:
    try:
        return read_json(text)
    except NotJson:
        return read_yaml(text)


def _read_structured(text: str, suffix: str) -> object:
    document = read_json(text) if suffix == ".json" else read_yaml(text)
    if not isinstance(document, dict | list):
        raise InputError(f"the format is not recognised; --format takes {', '.join(FORMATS)}")
    return document


def _are_rows_of_bits(text: str) -> bool:
    """The first line may give the size."""
    rows = [words for line in first_lines(text)[1:] if (words := line.split())]
    return len(set(map(len, rows))) == 1 and {word for row in rows for word in row[1:]} == {"0", "1"}
