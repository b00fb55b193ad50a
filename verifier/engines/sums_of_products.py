"""The algebra that certificates and proofs for every size share, in their searches for a sum of products of facts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from operator import and_

from verifier.trusted.meaning.polynomial import Monomial, Polynomial

STRICT = "strict"  # the linear programme's row that counts strictly positive products, of which a sum needs one
_MOST_SQUARES = 12  # beyond quadratics, completing squares need not end


def quotient(monomial: Monomial, divisor: Monomial) -> Monomial | None:
    """None if the divisor does not divide it."""
    rest = list(monomial)
    for name in divisor:
        if name not in rest:
            return None
        rest.remove(name)
    return tuple(rest)


def square_root(monomial: Monomial) -> Monomial | None:
    """None if it is no square. Its names are sorted, so a square's stand in pairs."""
    return monomial[::2] if monomial[::2] == monomial[1::2] else None


def multiples_of(divisor: Monomial, polynomial: Polynomial) -> Polynomial:
    """The terms that the divisor divides, divided by it."""
    divided = ((quotient(monomial, divisor), coefficient) for monomial, coefficient in polynomial.terms.items())
    return Polynomial({monomial: coefficient for monomial, coefficient in divided if monomial is not None})


def completed_squares(polynomial: Polynomial) -> Iterator[Polynomial]:
    """Polynomials whose squares may show that this one is not negative, once its common factor is taken out.

    This is Lagrange's method, from the highest square term down. It is complete for quadratics.
    """
    common = reduce(and_, map(Counter, polynomial.terms or [()]))
    rest = multiples_of(tuple(common.elements()), polynomial)
    for _ in range(_MOST_SQUARES):
        squares = [term for term, coefficient in rest.terms.items() if coefficient > 0 and square_root(term)]
        if not squares:
            return
        highest = max(squares, key=lambda term: (len(term), term))
        pivot, lead = highest[::2], Fraction(rest.terms[highest])
        halved = {term: coefficient / lead / 2 for term, coefficient in multiples_of(pivot, rest).terms.items()}
        root = Polynomial({**halved, pivot: 1})
        yield root
        rest -= Polynomial.constant(lead) * root * root
