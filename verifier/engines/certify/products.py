"""Further facts for the search to draw on: squares that the conclusion suggests, and products of two facts."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, combinations_with_replacement

from verifier.engines.certify.proofs import Factor
from verifier.engines.sums_of_products import completed_squares
from verifier.trusted.cases.unknowns import Fact
from verifier.trusted.meaning.polynomial import Polynomial

# Facts and unknowns are taken in pairs, so these keep the new facts to a few hundred short ones.
_MOST_FACTS = 30
_MOST_TERMS = 12
_MOST_UNKNOWNS = 8
_RATIOS = (Fraction(1, 2), Fraction(1), Fraction(2))  # of x to y, in the square of a binomial


def products_of(facts: Sequence[Fact], failure: Fact, signed: Collection[str]) -> dict[Fact, tuple[Factor, ...]]:
    """Each new fact, with its factors. `failure` is the negated conclusion, and `signed` the unknowns of known sign."""
    found: dict[Fact, tuple[Factor, ...]] = {}
    for root in (*completed_squares(-failure.polynomial), *_binomials(failure.polynomial, signed)):
        found.setdefault(Fact(root * root, ">="), (root,))
    short = [fact for fact in facts if fact.relation != "=" and len(fact.polynomial.terms) <= _MOST_TERMS]
    for a, b in combinations_with_replacement(short[:_MOST_FACTS], 2):
        found.setdefault(Fact(a.polynomial * b.polynomial, ">" if a.relation == b.relation == ">" else ">="), (a, b))
    known = set(facts)
    return {fact: factors for fact, factors in found.items() if fact not in known and fact.polynomial.value is None}


def _binomials(polynomial: Polynomial, signed: Collection[str]) -> Iterator[Polynomial]:
    """For squares that appear only once a cited claim is subtracted."""
    names = sorted(polynomial.variables)
    if len(names) <= _MOST_UNKNOWNS:
        yield from (Polynomial.variable(name) for name in names if name not in signed)
        for x, y in combinations([*((name,) for name in names), ()], 2):
            yield from (Polynomial({x: 1, y: -ratio}) for ratio in _RATIOS)
