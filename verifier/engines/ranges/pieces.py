"""Parts of a range, and functions given piece by piece, as text and as SymPy expressions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from verifier.trusted.errors import InputError
from verifier.trusted.exact import read_number

# SymPy expressions, each with the signs that it may have.
Conjunction = tuple[tuple[Any, frozenset[int]], ...]


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_log(self, logarithm: Any) -> str:
        return f"ln({self._print(logarithm.args[0])})"

    def _as_ordered_terms(self, total: Any, order: str | None = None) -> list[Any]:
        """By rising degree, with no minus sign in front if that can be helped."""
        terms = total.as_ordered_terms(order="rev-grlex")
        first = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
        return [first, *(term for term in terms if term is not first)]


def text_of(expression: Any) -> str:
    return str(_Printer().doprint(expression))


def _substitution(point: Mapping[str, object], names: tuple[str, ...]) -> dict[Any, Any]:
    if set(point) != set(names):
        raise InputError(f"a point gives values to exactly these parameters: {', '.join(names)}")
    return {sympy.Symbol(name): sympy.Rational(*read_number(point[name], name).as_integer_ratio()) for name in names}


def _sign(number: Any) -> int | None:
    if not number.is_Rational:
        number = sympy.expand(sympy.expand_log(number, factor=True))
    if number.is_zero:
        return 0
    if number.is_positive:
        return 1
    return -1 if number.is_negative else None


@dataclass(frozen=True)
class Part:
    """A set of points."""

    text: str
    names: tuple[str, ...]
    alternatives: tuple[Conjunction, ...]
    irrationals: Mapping[str, float] = field(default_factory=dict)  # those in the text, roughly

    def __contains__(self, point: Mapping[str, object]) -> bool:
        values = _substitution(point, self.names)
        return any(all(_sign(x.xreplace(values)) in signs for x, signs in each) for each in self.alternatives)


@dataclass(frozen=True)
class FormulaPiece:
    part: Part
    formula: str | None  # None where there is no value
    value: Any = None

    @property
    def where(self) -> str:
        return self.part.text


@dataclass(frozen=True)
class Piecewise:
    """The pieces cover the range. Where two overlap, they agree."""

    pieces: tuple[FormulaPiece, ...]

    def piece_at(self, point: Mapping[str, object]) -> FormulaPiece | None:
        return next((piece for piece in self.pieces if point in piece.part), None)

    def at(self, point: Mapping[str, object]) -> Any:
        """An exact SymPy number, or None where there is no value."""
        piece = self.piece_at(point)
        if piece is None:
            raise InputError("the point is outside the parameters' ranges")
        return None if piece.value is None else piece.value.xreplace(_substitution(point, piece.part.names))

    def document(self) -> list[dict[str, str | None]]:
        return [{"where": piece.where, "formula": piece.formula} for piece in self.pieces]
