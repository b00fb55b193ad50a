"""The grid of an ARFF file.

SciPy reads the declarations. The rows are cut into cells here, because SciPy would turn numbers into floats, and it
reads no strings, no sparse rows and only ASCII.
"""

from __future__ import annotations

import csv
import io
import re
from typing import NamedTuple

from verifier.formats.tables.cells import tidy
from verifier.formats.tables.grid import Grid, Record, require_few_cells
from verifier.trusted.errors import InputError

_START = re.compile(r"(?:\s|%.*)*+@(relation|attribute)\b", re.IGNORECASE)
_DATA = re.compile(r"^[ \t]*@data\b.*\n?", re.IGNORECASE | re.MULTILINE)
_QUOTED = r"""'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*\""""
_ATTRIBUTE = re.compile(rf"^[ \t]*@attribute\s+({_QUOTED}|[^\s{{]+)\s*((?:{_QUOTED}|[^@'\"])*)", re.I | re.MULTILINE)
_COMMENT = re.compile(rf"({_QUOTED})|%.*")
_CELL = re.compile(rf"{_QUOTED}|[^\s,]+|(?<=,)(?=\s*(?:,|$))")
_MISSING = "?"


class _Attribute(NamedTuple):
    name: str
    values: list[str] | None  # those of a nominal attribute


def looks_like_arff(text: str) -> bool:
    return bool(_START.match(text))


def arff_grid(text: str) -> Grid:
    text = _COMMENT.sub(lambda match: match[1] or "", text)
    data = _DATA.search(text)
    if data is None:
        raise InputError("an ARFF file needs a line @data, with its rows below")
    declarations = text[: data.start()]
    attributes = [_attribute(match, declarations) for match in _ATTRIBUTE.finditer(declarations)]
    data_line = declarations.count("\n") + 1
    records = [Record(data_line, [attribute.name for attribute in attributes])]
    for line, row in enumerate(text[data.end() :].split("\n"), start=data_line + 1):
        if row.strip():
            records.append(Record(line, _cells(row.strip(), attributes, f"line {line}")))
            require_few_cells(len(records) * len(attributes))
    return Grid(records, ",", has_header=True)


def _attribute(declaration: re.Match[str], declarations: str) -> _Attribute:
    from scipy.io import arff

    name, kind = _unquoted(declaration[1]), " ".join(declaration[2].split())
    if kind.lower().startswith(("string", "date")):
        return _Attribute(name, None)
    # SciPy guesses at the quoting of a list of values, so it gets their numbers.
    values = [_unquoted(value) for value in _CELL.findall(kind[1:-1])]
    if re.fullmatch(r"\{.*\}", kind):
        kind = "{" + ",".join(map(str, range(len(values)))) + ",}"
    try:
        _, declared = arff.loadarff(io.StringIO(f"@relation r\n@attribute column {kind}\n@data\n"))
        kind = declared["column"][0]
    except (OSError, ValueError, NotImplementedError, StopIteration, csv.Error):
        kind = "unknown"
    if kind not in ("nominal", "numeric"):
        line = declarations.count("\n", 0, declaration.start()) + 1
        raise InputError(f"the attribute {name!r} must be nominal, numeric, a string or a date", f"line {line}")
    return _Attribute(name, values if kind == "nominal" else None)


def _cells(row: str, attributes: list[_Attribute], place: str) -> list[str]:
    if re.search(r",\s*\{[^{}]*\}$", row):
        raise InputError("a row's weight in braces is not read; put the weights in a column, for --prior", place)
    if row.startswith("{") and row.endswith("}"):
        cells = _sparse_cells(_CELL.findall(row[1:-1]), attributes, place)
    else:
        cells = [_unquoted(cell) for cell in _CELL.findall(row.removesuffix(","))]
    if len(cells) != len(attributes):
        raise InputError(f"{len(attributes):,} attributes are declared, but the row has {len(cells):,} cells", place)
    for cell, (name, values) in zip(cells, attributes, strict=True):
        if values is not None and cell != _MISSING and cell not in values:
            raise InputError(f"{cell[:40]!r} is not among the values that are declared for {name!r}", place)
    return cells


def _sparse_cells(words: list[str], attributes: list[_Attribute], place: str) -> list[str]:
    """Pairs of a position and a value. What is left out is 0, or a nominal attribute's first value."""
    cells = [values[0] if values else "0" for _, values in attributes]
    positions = {str(at): at for at in range(len(attributes))}
    if len(words) % 2 or not positions.keys() >= set(words[::2]):
        raise InputError("expected pairs of an attribute's number, from 0, and its value", place)
    for position, value in zip(words[::2], words[1::2], strict=True):
        cells[positions[position]] = _unquoted(value)
    return cells


def _unquoted(word: str) -> str:
    return tidy(re.sub(r"\\(.)", r"\1", word[1:-1]) if re.fullmatch(_QUOTED, word) else word)
