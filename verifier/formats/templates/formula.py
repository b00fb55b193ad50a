"""The formulas of an instance file, such as `1 - q`."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import MAX_DIGITS, read_number
from verifier.trusted.syntax import ARITHMETIC, Syntax, bits, read_syntax

MAX_LENGTH = 1000
MAX_DEPTH = 200
MAX_DEGREE = 64
_MAX_BITS = MAX_DIGITS * 10 // 3
_WHAT_IS_ALLOWED = "a formula has numbers, names, + - * / **, min and max"


def _power(base: Any, exponent: Any) -> Any:
    if not isinstance(exponent, Fraction) or exponent.denominator != 1:
        raise InputError("an exponent must be a whole number that no parameter changes")
    if isinstance(base, Fraction):
        if (bits(base) - 1) * abs(exponent) > _MAX_BITS:
            raise InputError(f"a number may have at most {MAX_DIGITS:,} digits")
    elif base.degree * abs(exponent) > MAX_DEGREE:
        raise InputError(f"a formula may have degree at most {MAX_DEGREE}")
    return base ** int(exponent)


_OPERATIONS: dict[str, Callable[..., Any]] = {**ARITHMETIC, "**": _power, "min": min, "max": max}


@dataclass(frozen=True)
class FileFormula:
    text: str
    place: str
    syntax: Syntax
    fixed: Mapping[str, Fraction] = field(default_factory=dict)  # sizes and loop counters
    names: frozenset[str] = frozenset()

    def at(self, point: Mapping[str, Any]) -> Any:
        """The value, in whatever exact type the point has."""

        def value(syntax: Syntax) -> Any:
            if isinstance(syntax.head, Fraction):
                return syntax.head
            if syntax.arguments is None:
                return self.fixed[syntax.head] if syntax.head in self.fixed else point[syntax.head]
            result = _OPERATIONS[syntax.head](*map(value, syntax.arguments))
            if isinstance(result, Fraction) and bits(result) > _MAX_BITS:
                raise InputError(f"a number may have at most {MAX_DIGITS:,} digits")
            return result

        try:
            return value(self.syntax)
        except ZeroDivisionError:
            raise InputError(f"{self.text} divides by zero", self.place) from None
        except InputError as error:
            raise InputError(error.cause, self.place) from None


Formula = FileFormula


def read_formula(text: object, place: str, fixed: Mapping[str, Fraction], free: Collection[str] = ()) -> FileFormula:
    if not isinstance(text, str):
        return FileFormula(str(text), place, Syntax(read_number(text, place), 1))
    try:
        syntax, names = _parse(" ".join(text.split()))
    except InputError as error:
        raise InputError(f"cannot read {text[:60]!r}: {error.cause}; {_WHAT_IS_ALLOWED}", place) from None
    known = [*fixed, *free]
    for name in sorted(names.difference(known)):
        hint = suggestion(name, known) if known else "only numbers can stand here"
        raise InputError(f"unknown name {name!r}; {hint}", place)
    return FileFormula(text, place, syntax, fixed, names)


@lru_cache(maxsize=1024)
def _parse(text: str) -> tuple[Syntax, frozenset[str]]:
    syntax = read_syntax(text, MAX_LENGTH, MAX_DEPTH)
    parts = list(syntax.walk())
    if any(part.arguments is not None and (part.head not in _OPERATIONS or len(part.arguments) < 2) for part in parts):
        raise InputError("unknown operation")
    return syntax, frozenset(part.head for part in parts if part.arguments is None and isinstance(part.head, str))
