"""A matrix as a program prints it: rows in brackets, rows of LaTeX, or rows with nothing between their cells."""

from __future__ import annotations

import re

from verifier.formats.tables.grid import Grid, Record, require_few_cells
from verifier.trusted.errors import InputError

_SAMPLE = 50_000
_COMMENT = re.compile(r"(?:^|(?<=[\s,]))(?:#|//|%)(?= ).*", re.MULTILINE)
# What stands around the rows in Python, NumPy, R, MATLAB and C.
_WRAPPING = re.compile(r"\A\s*(?:[\w .\[\]]+(?:=|<-))?\s*(?:(?:np\.|numpy\.|torch\.)?(?:array|matrix|tensor|rbind))?")
_DTYPE = re.compile(r"dtype=[\w.']+")
_ROW = re.compile(r"""(?:("[^"\n]+"|'[^'\n]+'|\b\w+) *: *|\bc)?[\[({]([^\[\](){}]*)[\])}]""")
_CELL = re.compile(r""""([^"\n]*)"|'([^'\n]*)'|([^\s,]+)""")
_LATEX = re.compile(r"\\(?:begin|end)\{\w+\}(?:\{[^{}]*\})?|\\hline")
_PACKED = re.compile(r"(?:(\S.*?)(?:[ \t]*[:,;][ \t]*|[ \t]+))?([01]{2,}|[xX.]{2,}|[-+]{2,}|[TF]{2,}|[YN]{2,})[,;]?")


def printed_grid(text: str) -> Grid | None:
    """None if the text is no such matrix."""
    # Any file is tried, so a long one is first judged by its beginning.
    if len(text) > _SAMPLE and (end := max(text.rfind(mark, 0, _SAMPLE) for mark in "]})\n")) > 0:
        is_one_bracket = "[" in text[:end] and "]" not in text[:end]
        if not is_one_bracket and not _rows(text[: end + 1]):
            return None
    records = _rows(text)
    if not records:
        return None
    for record in records:
        if len(record.cells) != len(records[0].cells):
            cause = f"this row has {len(record.cells):,} cells, and the first has {len(records[0].cells):,}"
            raise InputError(cause, f"line {record.line}")
    if len({record.line for record in records}) < len(records):
        records = [Record(number, record.cells) for number, record in enumerate(records, start=1)]
    return Grid(records, ",")


def _rows(text: str) -> list[Record]:
    text = _COMMENT.sub("", text)
    return _bracketed_rows(text) or _latex_rows(text) or _packed_rows(text)


def _bracketed_rows(text: str) -> list[Record]:
    text = _DTYPE.sub("", _WRAPPING.sub(lambda match: re.sub(r"[^\n]", "", match[0]), text, count=1))
    if not re.fullmatch(r"[\s\[\](){},;]*", _ROW.sub("", text)):
        return []
    records, line, position = [], 1, 0
    groups = list(_ROW.finditer(text))
    for group in groups:
        line += text.count("\n", position, group.start())
        position = group.start()
        name = [group[1].strip("\"'")] if group[1] else []
        # MATLAB has one pair of brackets around all the rows.
        for row in re.split(r"[;\n]", group[2]) if len(groups) == 1 else [group[2]]:
            if cells := ["".join(cell) for cell in _CELL.findall(row)]:
                records.append(Record(line, [*name, *(re.sub(r"^(\d+)\.$", r"\1", cell) for cell in cells)]))
    return records


def _latex_rows(text: str) -> list[Record]:
    if "&" not in text or "\\\\" not in text:
        return []
    rows = enumerate(_LATEX.sub("", text).split("\\\\"), start=1)
    return [Record(number, [cell.strip(" \t\n$") for cell in row.split("&")]) for number, row in rows if row.strip()]


def _packed_rows(text: str) -> list[Record]:
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), start=1) if line.strip()]
    size = lines[0][1].split() if lines else []
    if len(size) == 2 and all(map(str.isdigit, size)) and str(len(lines) - 1) in size:
        lines = lines[1:]
    records = []
    for number, line in lines:
        row = _PACKED.fullmatch(line)
        # A name of several cells, or of bits, shows an ordinary table whose last column happens to hold 10 or 11.
        if row is None or (row[1] and (re.search(r"[\s,;|]|^[01]+$", row[1]) or len(row[2]) < 3)):
            return []
        records.append(Record(number, [row[1], *row[2]] if row[1] else list(row[2])))
    require_few_cells(sum(len(record.cells) for record in records))
    return records
