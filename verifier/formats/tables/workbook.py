"""The grids of an Excel workbook. A cell means what it shows, and a formula gives the value that was saved with it."""

from __future__ import annotations

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from verifier.formats.tables.cells import TWO_READINGS, tidy
from verifier.formats.tables.grid import Grid, Record, has_content, require_few_cells
from verifier.formats.tables.number_formats import shown_number
from verifier.formats.tables.sheet_layout import Layout, is_true, read_layout, spread_merged_cells
from verifier.trusted.errors import InputError

_LAST_ROW = 2**20
_UNSAVED = "a formula has no saved value; open the workbook in a spreadsheet program and save it"
# Strict OOXML differs from the usual kind in these names, as far as cells go.
_STRICT_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
    b"http://purl.oclc.org/ooxml/drawingml/": b"http://schemas.openxmlformats.org/drawingml/2006/",
}
_MOST_LISTED = 8


def workbook_grids(data: bytes) -> dict[str, Grid]:
    """The sheets that are not hidden, by name."""
    import openpyxl

    try:
        data = _without_strict_names(data)
        # The library warns of the styles and extensions that it leaves out.
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)
                for data_only in (True, False)
            )
            calculation = _calculation(data)
            visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            return {sheet.title: _grid(sheet, formulas[sheet.title], calculation) for sheet in visible}
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a damaged part can fail anywhere in the library
        raise InputError(f"the workbook is damaged ({type(error).__name__}); save it again, or as CSV") from None


def _without_strict_names(data: bytes) -> bytes:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if not any(name in archive.read("xl/workbook.xml") for name in _STRICT_NAMES):
        return data
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as usual:
        for part in archive.namelist():
            content = archive.read(part)
            for strict, name in _STRICT_NAMES.items():
                content = content.replace(strict, name)
            usual.writestr(part, content)
    return copy.getvalue()


def _calculation(data: bytes) -> dict[str, str]:
    """The settings as they were saved. The library fills in defaults of its own."""
    settings = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("xl/workbook.xml")).find("{*}calcPr")
    return {} if settings is None else settings.attrib


def _grid(sheet: Any, formulas: Any, calculation: dict[str, str]) -> Grid:
    # In read-only mode, which keeps no cells in memory, the layout can be learned only from the source.
    with sheet._get_source() as source:
        layout = read_layout(source)
    computed: set[str] = set()
    if layout.has_formulas:
        computed = {cell.coordinate for _, row in _rows(formulas) for cell in row if cell.data_type == "f"}
    # Programs that compute nothing save 0 for each formula, and ask for this.
    is_stale = is_true(calculation.get("fullCalcOnLoad"))
    texts: dict[int, list[str]] = {}
    faults, grouped = {}, {}
    doubts: dict[str, str] = {}  # the first of each kind
    for line, row in _rows(sheet):
        texts[line] = [_text(cell) for cell in row]
        for at, cell in enumerate(row):
            is_void = (cell.value is None and cell.data_type != "str") or (is_stale and cell.value in (0, "0"))
            if cell.data_type == "e":
                faults[line] = InputError(f"the cell holds the error {cell.value}", f"cell {cell.coordinate}")
            elif is_void and getattr(cell, "coordinate", None) in computed:
                faults[line] = InputError(_UNSAVED, f"cell {cell.coordinate}")
                texts[line][at] = "="
            elif cell.value is not None:
                for kind, doubt in _doubts_about(cell):
                    doubts.setdefault(kind, f"cell {cell.coordinate} {doubt}")
                if _is_number(cell) and (with_commas := shown_number(cell.value, cell.number_format).grouped):
                    grouped[line, at] = with_commas
    if computed and calculation.get("calcMode") == "manual" and not is_true(calculation.get("calcOnSave", "1")):
        doubts["manual"] = "formulas are calculated only on request, so their saved values may be out of date"
    spread_merged_cells(texts, layout.merged)
    records = [record for line, cells in texts.items() if has_content(record := Record(line, cells))]
    return Grid(records, faults=faults, doubts=[*doubts.values(), *_hidden(layout, records)], grouped=grouped)


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # the size that a file declares may be wrong either way
    cells = 0
    for line, row in enumerate(sheet.iter_rows(max_row=_LAST_ROW), start=1):
        require_few_cells(cells := cells + len(row))
        if row:
            yield line, row


def _is_number(cell: Any) -> bool:
    return isinstance(cell.value, int | float) and not isinstance(cell.value, bool)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).upper()
    if _is_number(cell):
        return shown_number(value, cell.number_format).text
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else tidy(str(value).replace("_x000D_", "").replace("\r", ""))


def _doubts_about(cell: Any) -> Iterator[tuple[str, str]]:
    """Each with its kind."""
    if isinstance(cell.value, str) and "." in cell.value and TWO_READINGS.fullmatch(cell.value.strip()):
        reading = "its point is read as a decimal point, so remove it if it marks thousands"
        yield "point", f"holds the text {cell.value!r}; {reading}"
    if _is_number(cell) and (shown := shown_number(cell.value, cell.number_format)).rounded:
        yield "rounded", f"shows {shown.rounded} but holds {shown.text}; each such cell is read as what it holds"
    if cell.has_style and cell.font.strike:
        yield "struck", "is struck through, but is read like any other; delete it if it does not count"


def _hidden(layout: Layout, records: list[Record]) -> Iterator[str]:
    from openpyxl.utils import get_column_letter

    used = sorted({at + 1 for record in records for at, cell in enumerate(record.cells) if cell})
    hidden = {
        "rows": [str(record.line) for record in records if record.line in layout.hidden_rows],
        "columns": [get_column_letter(at) for at in used if any(at in span for span in layout.hidden_columns)],
    }
    for what, names in hidden.items():
        if names:
            listed = ", ".join(names[:_MOST_LISTED] if len(names) <= _MOST_LISTED else [*names[:_MOST_LISTED], "..."])
            yield f"hidden {what} are read like the others ({listed}); delete them if they do not count"
