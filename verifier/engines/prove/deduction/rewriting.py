"""Polynomials modulo the equations that define an unknown or an inverse."""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction

from verifier.engines.prove.deduction.signs import Combination, Product, Sign
from verifier.engines.prove.language.arithmetic import atom_named, polynomial
from verifier.engines.sums_of_products import quotient
from verifier.trusted.meaning.polynomial import Monomial, Polynomial

_Trace = dict[tuple[Sign, Monomial], Fraction]  # how many times which multiple of an equation was taken off
_MOST_TERMS = 4  # of an equation that is used for rewriting. A longer one makes every product longer.


class Equations:
    """Rewriting with them leaves the linear programme fewer unknowns. Those that define nothing are in `others`."""

    def __init__(self, equations: list[Sign]) -> None:
        # By a term's first unknown: the term, what stands for it, and how their difference comes from the equations.
        self._rules: dict[str, list[tuple[Monomial, Polynomial, _Trace]]] = defaultdict(list)
        self._known: dict[Monomial, tuple[Polynomial, _Trace]] = {}
        self.others: list[Sign] = []
        for equation in sorted(equations, key=_simplicity):
            if not self._learn(equation):
                self.others.append(equation)

    def _learn(self, equation: Sign) -> bool:
        """Make it a rule. Returns whether the rules now account for it."""
        value, trace = self._traced(polynomial(equation.term))
        if not value.terms:
            return True
        if len(value.terms) > _MOST_TERMS or (lead := _leading(value)) is None:
            return False
        scale = 1 / Fraction(value.terms[lead])
        origin = {key: -weight * scale for key, weight in trace.items()} | {(equation, ()): scale}
        self._rules[lead[0]].append((lead, Polynomial({lead: 1}) - value * Polynomial.constant(scale), origin))
        self._known.clear()
        return True

    def _of_monomial(self, monomial: Monomial) -> tuple[Polynomial, _Trace]:
        if monomial not in self._known:
            self._known[monomial] = Polynomial({monomial: 1}), {}  # also ends a cycle of rules
            for lead, image, origin in (rule for name in monomial for rule in self._rules.get(name, ())):
                if (rest := quotient(monomial, lead)) is not None:
                    value, trace = self._traced(image * Polynomial({rest: 1}))
                    for (equation, cofactor), weight in origin.items():
                        key = equation, tuple(sorted(cofactor + rest))
                        trace[key] = trace.get(key, Fraction(0)) + weight
                    self._known[monomial] = value, trace
                    break
        return self._known[monomial]

    def _traced(self, value: Polynomial) -> tuple[Polynomial, _Trace]:
        """The reduced value, and what was taken off."""
        trace: _Trace = {}
        for monomial, coefficient in value.terms.items():
            for key, weight in self._of_monomial(monomial)[1].items():
                trace[key] = trace.get(key, Fraction(0)) + weight * coefficient
        return self.reduced(value), trace

    def reduced(self, value: Polynomial) -> Polynomial:
        terms: dict[Monomial, Fraction | int] = {}
        for monomial, coefficient in value.terms.items():
            for each, weight in self._of_monomial(monomial)[0].terms.items():
                terms[each] = terms.get(each, 0) + weight * coefficient
        return Polynomial(terms)

    def completed(self, found: Combination) -> Combination:
        """The products sum to 0 modulo the equations. With these multiples of the equations, they sum to 0."""
        _, trace = self._traced(
            Polynomial.sum(product.value * Polynomial.constant(weight) for weight, product in found)
        )
        return found + [(-weight, Product((each,), cofactor)) for (each, cofactor), weight in trace.items() if weight]


def _simplicity(equation: Sign) -> tuple[int, int]:
    terms = polynomial(equation.term).terms
    return max(map(len, terms), default=0), len(terms)


def _leading(value: Polynomial) -> Monomial | None:
    """The term to get rid of: an unknown that stands alone, or an inverse times part of what it inverts."""
    alone = [key for key in value.terms if len(key) == 1 and sum(key[0] in other for other in value.terms) == 1]
    if alone:
        return max(alone, key=lambda key: (atom_named(key[0]).size, atom_named(key[0]).id))
    with_inverse = [key for key in value.terms if any(atom_named(name).op == "Rinv" for name in key)]
    if () in value.terms and len(with_inverse) == len(value.terms) - 1:
        return max(with_inverse, key=lambda key: (len(key), key), default=None)
    return None
