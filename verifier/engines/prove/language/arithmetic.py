"""Terms as polynomials, in which whatever is not arithmetic is an unknown: an atom."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, reduce
from operator import add, and_, mul
from typing import NamedTuple

from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import ARITHMETIC, FALSE, ONE, ZERO, CoqTerm, literal, make, variable
from verifier.engines.prove.language.theorems import ProofForm, Theorem, implication
from verifier.engines.sums_of_products import multiples_of
from verifier.trusted.meaning.polynomial import Monomial, Polynomial

COMPARISONS = ("<=", "<", "=")
_MOST_TERMS = 400  # of a product. Both the search and Coq's lra take minutes over longer ones.
_ATOMS: dict[str, CoqTerm] = {}


class TooLargeToExpand(Exception):
    pass


def is_comparison(formula: CoqTerm) -> bool:
    return formula.op in COMPARISONS and formula.args[0].sort is Sort.REAL


@cache
def is_numeral(term: CoqTerm) -> bool:
    if term.op == "/":
        return is_numeral(term.args[0]) and _is_divisor(term.args[1])
    return term.op == "number_literal" or (term.op in ARITHMETIC and all(map(is_numeral, term.args)))


def _is_divisor(term: CoqTerm) -> bool:
    """A numeral other than 0, by which lra can divide."""
    return is_numeral(term) and polynomial(term).value != 0


@cache
def unfolded(term: CoqTerm) -> CoqTerm:
    """A quotient as Coq defines it."""
    if term.op == "/" and not _is_divisor(term.args[1]):
        return term.args[0] * make("Rinv", term.args[1])
    return term


def _product(left: Polynomial, right: Polynomial) -> Polynomial:
    found = left * right
    if len(found.terms) > _MOST_TERMS:
        raise TooLargeToExpand
    return found


@cache
def polynomial(term: CoqTerm) -> Polynomial:
    """Raises TooLargeToExpand."""
    term = unfolded(term)
    if term.op == "number_literal":
        return Polynomial.constant(term.data)
    if term.op not in ARITHMETIC:
        _ATOMS[name_of_atom(term)] = term
        return Polynomial.variable(name_of_atom(term))
    left, right = map(polynomial, term.args)
    if term.op == "+":
        return left + right
    if term.op == "-":
        return left - right
    if term.op == "*":
        return _product(left, right)
    if term.op == "/":
        return left * Polynomial.constant(1 / Fraction(right.terms[()]))
    return reduce(_product, [left] * term.args[1].data, Polynomial.constant(1))


def name_of_atom(atom: CoqTerm) -> str:
    return f"t{atom.id}"


def atom_named(name: str) -> CoqTerm:
    return _ATOMS[name]


def atoms_of(value: Polynomial) -> list[CoqTerm]:
    return sorted(map(atom_named, value.variables))


def term_of(value: Polynomial) -> CoqTerm:
    def product(monomial: Monomial, coefficient: Fraction | int) -> CoqTerm:
        factors = list(map(atom_named, monomial))
        if coefficient != 1 or not factors:
            factors.insert(0, literal(coefficient))
        return reduce(mul, factors)

    return reduce(add, [product(*each) for each in value.terms.items()] or [ZERO])


def _written_term(monomial: Monomial, size: Fraction, *more: CoqTerm) -> CoqTerm:
    atoms = list(map(atom_named, monomial))
    above = [literal(size.numerator), *(atom for atom in atoms if atom.op != "Rinv"), *more]
    term = reduce(mul, above)
    for divisor in [*(atom.args[0] for atom in atoms if atom.op == "Rinv"), literal(size.denominator)]:
        term /= divisor
    return tidied(term)


def factored(value: Polynomial) -> CoqTerm:
    """As one would write it: with the common factor in front, and with minus signs and quotients."""
    if not value.terms:
        return ZERO
    common = tuple(sorted(reduce(and_, map(Counter, value.terms)).elements()))
    sizes = {abs(Fraction(each)) for each in value.terms.values()}
    scale = min(sizes) if len(sizes) == 1 else Fraction(1)
    rest = multiples_of(common, value)
    total = ZERO
    for monomial, coefficient in sorted(rest.terms.items(), key=lambda each: (each[1] < 0, len(each[0]))):
        term = _written_term(monomial, abs(Fraction(coefficient)) / scale)
        total = total + term if coefficient > 0 else total - term
    return _written_term(common, scale, total)


@cache
def slack(comparison: CoqTerm) -> Polynomial:
    """Its right side less its left."""
    return polynomial(comparison.args[1]) - polynomial(comparison.args[0])


class Line(NamedTuple):
    slope: Polynomial
    rest: Polynomial


def linear_in(value: Polynomial, atom: CoqTerm) -> Line | None:
    """The value as slope · atom + rest, if it has the atom, and only so."""
    slope = multiples_of((name_of_atom(atom),), value)
    if not slope.terms or name_of_atom(atom) in slope.variables:
        return None
    return Line(slope, value - slope * polynomial(atom))


def linear_fact(premises: Sequence[CoqTerm], conclusion: CoqTerm = FALSE) -> Theorem:
    """For Coq's lra to confirm. Its atoms become variables, which keeps it small and lets proofs share it."""
    names: dict[CoqTerm, CoqTerm] = {}

    def in_general(term: CoqTerm) -> CoqTerm:
        term = unfolded(term)
        if term.sort is Sort.REAL and term.op not in (*ARITHMETIC, "number_literal"):
            return names.setdefault(term, variable(Sort.REAL, len(names)))
        return term.with_args(map(in_general, term.args))

    formula = implication(premises, conclusion)
    general = in_general(formula)
    return Theorem(formula, ProofForm.LINEAR, (general, *names), frozenset(), formula.variables)


@cache
def tidied(term: CoqTerm) -> CoqTerm:
    """Without the sums with 0 and the products with 0 or 1."""
    if term.op not in ("+", "-", "*", "/") and not is_comparison(term):
        return term
    op, (x, y) = term.op, map(tidied, term.args)
    if (op in ("*", "/") and x is ZERO) or (op == "*" and y is ZERO):
        return ZERO
    if (op in ("+", "-") and y is ZERO) or (op in ("*", "/") and y is ONE):
        return x
    if (op == "+" and x is ZERO) or (op == "*" and x is ONE):
        return y
    return make(op, x, y)


def factors_of(term: CoqTerm) -> Iterator[CoqTerm]:
    """The sums that a term multiplies or divides by."""
    if term.op in ("*", "/", "^"):
        yield from (arg for arg in term.args if arg.op in ("+", "-") and not is_numeral(arg))
    if term.op in (*ARITHMETIC, *COMPARISONS, "not"):
        for arg in term.args:
            yield from factors_of(arg)


def over(term: CoqTerm, divisor: CoqTerm) -> CoqTerm:
    """Their quotient, cancelled if the divisor is one of the term's factors."""
    if term is ZERO:
        return ZERO
    if term is divisor:
        return ONE
    if term.op in ("*", "/"):
        left, right = term.args
        if (cancelled := over(left, divisor)) is not left / divisor:
            return make(term.op, cancelled, right)
        if term.op == "*" and (cancelled := over(right, divisor)) is not right / divisor:
            return left * cancelled
    return term / divisor


def without_denominator(value: Polynomial, inverse: CoqTerm) -> CoqTerm:
    """The value times what `inverse` is the inverse of."""
    cancelled = multiples_of((name_of_atom(inverse),), value)
    others = value - cancelled * polynomial(inverse)
    return term_of(cancelled) + term_of(others) * inverse.args[0]


def derivative(term: CoqTerm, by: CoqTerm) -> CoqTerm:
    """What is no smooth function counts as a constant."""
    if term is by:
        return ONE
    if by not in term.walk(under_binders=False):
        return ZERO
    x, dx = term.args[0], derivative(term.args[0], by)
    if term.op in ("ln", "exp", "sqrt"):
        return {"ln": dx / x, "exp": dx * term, "sqrt": dx / (literal(2) * term)}[term.op]
    if term.op == "^":
        exponent = term.args[1]
        return exponent * make("^", x, literal(max(0, exponent.data - 1))) * dx
    if term.op not in ARITHMETIC:
        return ZERO
    y, dy = term.args[1], derivative(term.args[1], by)
    return {"+": dx + dy, "-": dx - dy, "*": dx * y + x * dy, "/": dx / y - x * dy / y / y}[term.op]
