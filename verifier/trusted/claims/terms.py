"""Numbers and formulas with Python's operators. They build a syntax tree and compute nothing."""

from __future__ import annotations

from fractions import Fraction
from typing import NoReturn, TypeVar

from verifier.trusted.claims.expr import EULER, FALSE, TRUE, Expr, constant
from verifier.trusted.errors import InputError
from verifier.trusted.exact import read_number

# Every command walks a claim's whole tree. The paper's largest step has about a thousand operations.
MAX_OPERATIONS = 50_000
# Python's stack holds no deeper walk.
MAX_NESTING = 200


class Symbol:
    """Anything that can appear in a claim."""

    def __init__(self, expr: Expr) -> None:
        if expr.size > MAX_OPERATIONS:
            raise InputError(f"written out, this has over {MAX_OPERATIONS:,} operations; use a.sum, or a power")
        if expr.depth > MAX_NESTING:
            raise InputError(f"this is nested over {MAX_NESTING} levels deep; use a.sum, or a power")
        self.expr = expr

    def __bool__(self) -> NoReturn:
        raise InputError(
            "a claim covers all instances at once, so Python's if, and, or, not, min, max and a <= b <= c cannot "
            "read it; use &, |, ~, a.implies, a.if_else, a.lesser or a.greater"
        )

    def __eq__(self, other: object) -> Formula:  # type: ignore[override]
        """The same item, or the same subrealization."""
        if type(other) is not type(self) or not isinstance(other, Symbol) or not self.comparable:
            raise InputError(f"cannot compare a {type(self).__name__} with a {type(other).__name__}")
        return Formula(Expr("same", self.expr, other.expr))

    def __ne__(self, other: object) -> Formula:  # type: ignore[override]
        return ~(self == other)

    comparable = False


class Formula(Symbol):
    """A statement, or an event if it depends on the realization. Combine with &, | and ~."""

    def __and__(self, other: Formula) -> Formula:
        return Formula(Expr("and", self.expr, formula_of(other)))

    def __or__(self, other: Formula) -> Formula:
        return Formula(Expr("or", self.expr, formula_of(other)))

    def __invert__(self) -> Formula:
        return Formula(Expr("not", self.expr))


class Term(Symbol):
    """A number, or a random variable if it depends on the realization."""

    def _with(self, op: str, other: Number) -> Term:
        return Term(Expr(op, self.expr, term_of(other)))

    def _compared(self, relation: str, other: object) -> Formula:
        return Formula(Expr("compare", relation, self.expr, term_of(other)))

    def __add__(self, other: Number) -> Term:
        return self._with("add", other)

    def __sub__(self, other: Number) -> Term:
        return self._with("sub", other)

    def __mul__(self, other: Number) -> Term:
        return self._with("mul", other)

    def __truediv__(self, other: Number) -> Term:
        return self._with("div", other)

    def __pow__(self, other: Number) -> Term:
        exponent = term_of(other)
        if self.expr == EULER:
            return Term(Expr("exp", exponent))
        if exponent.op == "const" and exponent.args[0].denominator == 2:
            root, halves = Term(Expr("sqrt", self.expr)), exponent.args[0].numerator
            return root if halves == 1 else root._with("pow", halves)
        return self._with("pow", other)

    def __radd__(self, other: Number) -> Term:
        return Term(term_of(other)) + self

    def __rsub__(self, other: Number) -> Term:
        return Term(term_of(other)) - self

    def __rmul__(self, other: Number) -> Term:
        return Term(term_of(other)) * self

    def __rtruediv__(self, other: Number) -> Term:
        return Term(term_of(other)) / self

    def __rpow__(self, other: Number) -> Term:
        return Term(term_of(other)) ** self

    def __neg__(self) -> Term:
        return 0 - self

    def __float__(self) -> NoReturn:
        raise InputError("a claim covers all instances at once, so math cannot read it; use a.ln, a.exp or a.sqrt")

    def __xor__(self, other: object) -> NoReturn:
        raise InputError("powers are written **, not ^")

    def __and__(self, other: object) -> NoReturn:
        raise InputError("& and | bind tighter than a comparison, so write (x <= y) & (y <= z)")

    __rxor__, __rand__, __or__, __ror__ = __xor__, __and__, __and__, __and__

    def __abs__(self) -> Term:
        return named("|#1|", r"\left|#1\right|", self._with("greater", -self), self)

    def __le__(self, other: Number) -> Formula:
        return self._compared("<=", other)

    def __lt__(self, other: Number) -> Formula:
        return self._compared("<", other)

    def __ge__(self, other: Number) -> Formula:
        return self._compared(">=", other)

    def __gt__(self, other: Number) -> Formula:
        return self._compared(">", other)

    def __eq__(self, other: object) -> Formula:  # type: ignore[override]
        return self._compared("==", other)

    def __ne__(self, other: object) -> Formula:  # type: ignore[override]
        return self._compared("!=", other)


Number = Term | int | Fraction
SymbolT = TypeVar("SymbolT", bound=Symbol)


def term_of(value: object) -> Expr:
    if isinstance(value, Term):
        return value.expr
    if isinstance(value, Symbol):
        hint = "; a.indicator turns it into 0 or 1" if isinstance(value, Formula) else ""
        raise InputError(f"expected a number, found a {type(value).__name__}{hint}")
    if isinstance(value, float) and len(repr(value)) > 15:
        near = Fraction(value).limit_denominator(1000)
        meant = repr(near) if float(near) == value else "Fraction(1, 3), a.e or a.sqrt(2)"
        raise InputError(f"the float {value!r} is rounded; write an exact number, such as {meant}")
    return constant(read_number(value))


def formula_of(value: object) -> Expr:
    if isinstance(value, bool):
        return TRUE if value else FALSE
    return expr_of(value, Formula)


def expr_of(value: object, kind: type[Symbol]) -> Expr:
    """Claim files need not be type-checked, and a node in an item's place must not pass silently."""
    if not isinstance(value, kind):
        raise InputError(f"expected {kind.__name__}, found {type(value).__name__}")
    return value.expr


def named(text: str, latex: str, definition: SymbolT, *arguments: Symbol) -> SymbolT:
    """Show `definition` in the given notation, in which #1, #2, ... stand for the arguments."""
    return type(definition)(Expr("named", text, latex, definition.expr, *(argument.expr for argument in arguments)))
