"""What a worksheet shows otherwise than its cells say: merged cells, and hidden rows and columns."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.etree import ElementTree

from verifier.formats.tables.cells import tick_in


class Merged(NamedTuple):
    lines: range
    positions: range


@dataclass
class Layout:
    merged: list[Merged] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)  # numbered from 1
    has_formulas: bool = False


def is_true(attribute: str | None) -> bool:
    """XML has two spellings."""
    return (attribute or "").strip() in ("1", "true")


def read_layout(source: IO[bytes]) -> Layout:
    from openpyxl.utils import range_boundaries

    layout, line = Layout(), 0
    for _, node in ElementTree.iterparse(source):
        tag = node.tag.rpartition("}")[2]
        if tag == "f":
            layout.has_formulas = True
        elif tag == "row":
            line = int(float(node.get("r", line + 1)))
            if is_true(node.get("hidden")) or float(node.get("ht", 1)) == 0:
                layout.hidden_rows.add(line)
            node.clear()
        elif tag == "col" and (is_true(node.get("hidden")) or float(node.get("width", 1)) == 0):
            layout.hidden_columns.append(range(int(node.attrib["min"]), int(node.attrib["max"]) + 1))
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(node.attrib["ref"])
            layout.merged.append(Merged(range(top, bottom + 1), range(left - 1, right)))
    return layout


def spread_merged_cells(texts: dict[int, list[str]], merged: list[Merged]) -> None:
    """A merged cell belongs to each row and column that it spans. A title, a heading or a note stays one cell."""
    if not merged:
        return
    spans = [(span, _cell(texts, span.lines[0], span.positions[0])) for span in merged]
    for span, _ in spans:
        _clear_behind(texts, span)
    for span, text in spans:
        for line in _lines_in_use(texts, span):
            _put(texts[line], span.positions[0], text)
    # Columns that only widen a merged cell are not columns of the table.
    used = {at for cells in texts.values() for at, cell in enumerate(cells) if cell}
    counts = {line: sum(map(bool, cells)) for line, cells in texts.items()}
    # The header is the first row that fills them, but for its corner.
    labelled = sorted(used)[1:]
    header = next((line for line in texts if counts[line] > 1 and all(_cell(texts, line, at) for at in labelled)), 0)
    for span, text in spans:
        for line in _lines_in_use(texts, span):
            if tick_in(text) is not None or (line > header and counts[line] > 1):
                for at in used.intersection(span.positions):
                    _put(texts[line], at, text)
    # Headings that are merged down into the header also stand above it, beside the titles of groups of columns.
    for span, _ in spans:
        if header in span.lines[1:]:
            for line in range(span.lines[0], header):
                texts.pop(line, None)


def _cell(texts: dict[int, list[str]], line: int, at: int) -> str:
    cells = texts.get(line, [])
    return cells[at] if at < len(cells) else ""


def _lines_in_use(texts: dict[int, list[str]], span: Merged) -> list[int]:
    lines = span.lines if len(span.lines) < len(texts) else [line for line in texts if line in span.lines]
    return [line for line in lines if any(texts.get(line, ()))]


def _clear_behind(texts: dict[int, list[str]], span: Merged) -> None:
    """Some programs keep the values that a merged cell hides."""
    for line in _lines_in_use(texts, span):
        for at in range(span.positions.start, min(span.positions.stop, len(texts[line]))):
            if (line, at) != (span.lines[0], span.positions[0]):
                texts[line][at] = ""


def _put(cells: list[str], at: int, text: str) -> None:
    cells += [""] * (at + 1 - len(cells))
    cells[at] = text
