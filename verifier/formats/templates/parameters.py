"""The `sizes` and `parameters` that a file declares, and the values that the user sets."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from verifier.formats.templates.formula import FileFormula, read_formula
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.problem.fields import mapping_at

MAX_PARAMETERS = 8
# These have a meaning in formulas, read or printed.
_RESERVED = ("min", "max", "ln", "sqrt", "root")

Point = Mapping[str, Fraction]


@dataclass(frozen=True)
class Bound:
    formula: FileFormula
    strict: bool = False


@dataclass(frozen=True)
class Parameter:
    """Its bounds may name sizes and earlier parameters."""

    name: str
    low: Bound | None
    high: Bound | None

    def margins(self, point: Mapping[str, Any]) -> list[tuple[Any, bool]]:
        """How far the point is inside each bound, and whether that must be more than 0."""
        low = [(point[self.name] - self.low.formula.at(point), self.low.strict)] if self.low else []
        return low + ([(self.high.formula.at(point) - point[self.name], self.high.strict)] if self.high else [])

    def admits(self, point: Point) -> bool:
        return all(margin > 0 if strict else margin >= 0 for margin, strict in self.margins(point))

    def __str__(self) -> str:
        low = f"{self.low.formula.text} {'<' if self.low.strict else '<='} " if self.low else ""
        high = f" {'<' if self.high.strict else '<='} {self.high.formula.text}" if self.high else ""
        return low + self.name + high


def point_text(point: Point) -> str:
    return ", ".join(f"{name} = {number_text(value)}" for name, value in point.items())


def parse_settings(assignments: Iterable[str] | None, flag: str = "--set", unnamed: str = "") -> dict[str, str]:
    """The arguments of a flag that takes NAME=NUMBER. A bare number is allowed if `unnamed` gives it a name."""
    settings: dict[str, str] = {}
    for assignment in assignments or ():
        name, _, value = (part.strip() for part in assignment.rpartition("="))
        if not (name or unnamed) or "=" in name:
            cause = f"expected one NAME=NUMBER, such as q=1/3, found {assignment[:60]!r}"
            raise InputError(f"{cause}; repeat {flag} for each name" if "=" in name else cause, flag)
        if (name or unnamed) in settings:
            raise InputError(f"{repr(name) if name else 'the default'} is given twice", flag)
        settings[name or unnamed] = value
    return settings


def require_new_name(name: str, taken: Collection[str], place: str) -> None:
    # Python's parser normalises names, so any other spelling could never be referred to.
    if not name.isidentifier() or unicodedata.normalize("NFKC", name) != name:
        raise InputError(f"{name!r} cannot stand in a formula; use letters, digits and _", place)
    if keyword.iskeyword(name) or name in _RESERVED:
        raise InputError(f"{name!r} is a reserved word; choose another name", place)
    if name in taken:
        raise InputError(f"the name {name!r} is in use already", place)


def whole_number(value: Fraction, place: str) -> int:
    if value.denominator != 1:
        raise InputError(f"must be a whole number, found {number_text(value)}", place)
    return int(value)


def read_sizes(document: object, settings: Point) -> dict[str, Fraction]:
    sizes: dict[str, Fraction] = {}
    for name, default in mapping_at(document, "sizes").items():
        require_new_name(name, sizes, "sizes")
        place = f"--set {name}" if name in settings else f"sizes.{name}"
        formula = read_formula(default, f"sizes.{name}", sizes)
        size = settings[name] if name in settings else formula.at({})
        if whole_number(size, place) < 0:
            raise InputError(f"a size must be at least 0, found {number_text(size)}", place)
        sizes[name] = size
    return sizes


def read_parameters(document: object, sizes: Point) -> tuple[Parameter, ...]:
    declared = mapping_at(document, "parameters")
    if len(declared) > MAX_PARAMETERS:
        raise InputError(f"an instance may have at most {MAX_PARAMETERS} parameters", "parameters")
    parameters: dict[str, Parameter] = {}
    for name, entry in declared.items():
        require_new_name(name, sizes, "parameters")
        place = f"parameters.{name}"
        low, high = (
            None if end is None else Bound(read_formula(end[0], place, sizes, parameters), end[1])
            for end in _ends(name, entry, place)
        )
        parameters[name] = Parameter(name, low, high)
    return tuple(parameters.values())


_End = tuple[object, bool] | None


def _ends(name: str, entry: object, place: str) -> tuple[_End, _End]:
    if isinstance(entry, list | tuple) and len(entry) == 2:
        return (entry[0], False), (entry[1], False)
    text = entry.replace("≤", "<=").replace("≥", ">=") if isinstance(entry, str) else ""
    parts = [part.strip() for part in re.split("([<>]=?)", text)]
    if "<" not in text:
        parts = [part.replace(">", "<") for part in reversed(parts)]
    match parts:
        case [low, "<" | "<=" as below, middle, "<" | "<=" as above, high] if middle == name:
            return (low, below == "<"), (high, above == "<")
        case [low, "<" | "<=" as below, last] if last == name:
            return (low, below == "<"), None
        case [first, "<" | "<=" as above, high] if first == name:
            return None, (high, above == "<")
    raise InputError(f"expected a range such as [0, 1], 0 < {name} <= 1 or {name} > 0", place)
