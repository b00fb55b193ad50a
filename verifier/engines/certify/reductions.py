"""Smaller problems that would settle a case: one unknown of the failed conclusion is replaced by a bound on it.

From G > A·O and a cited G ≤ B·O it derives B > A. Each such step lowers the degree of the proof that is left to find.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from fractions import Fraction
from functools import lru_cache, reduce
from operator import and_
from typing import NamedTuple

from verifier.engines.certify.proofs import Lemma, Terms
from verifier.trusted.cases.symbolic import FamilyWorld
from verifier.trusted.cases.unknowns import ONE, ZERO, Fact, Unknowns
from verifier.trusted.meaning.polynomial import Polynomial

# The kernel names an unknown by its kind; docs/certificates.md has the table.
_CURVES = ("ln[", "H[", "sqrt[", "exp[")
_EXPECTATION, _ELEMENT_WEIGHT = "E", "w["
_ALPHA = ONE + Polynomial.variable("excess")


class Subproblem(NamedTuple):
    facts: Mapping[Fact, int]  # each with the number of answers that it depends on
    unknowns: Unknowns | None  # with the facts that all cases of the shape share
    newest: Fact | None  # usually the negated conclusion
    lemmas: tuple[Lemma, ...] = ()  # for the facts that are not the case's own
    kind: str = "whole"  # how it was derived; problems of one kind tend to yield to the same effort


def problem_of(world: FamilyWorld) -> Subproblem:
    # The newest answer's own fact, not those that follow from it.
    last = max(world.facts.values(), default=0)
    newest = next((fact for fact, depth in world.facts.items() if depth == last), None)
    return Subproblem(world.facts, None if world.shape_depth is None else world.unknowns, newest)


def is_sign(fact: Fact) -> bool:
    """It gives the sign of a single unknown."""
    terms = fact.polynomial.terms
    return fact.relation != "=" and len(terms) == 1 and all(len(m) == 1 and c == 1 for m, c in terms.items())


def variants(problem: Subproblem) -> list[Subproblem]:
    """Few proofs about coverage need its elements, which bring many unknowns."""
    if problem.unknowns is None or "coverage" not in problem.unknowns.family.only:
        return list(_reductions(problem))
    plain = problem._replace(unknowns=_without_elements(problem.unknowns), kind="no elements")
    return [*_reductions(plain), plain]


@lru_cache(maxsize=64)
def _without_elements(unknowns: Unknowns) -> Unknowns:
    plain = copy(unknowns)
    plain.facts = {text: fact for text, fact in unknowns.facts.items() if not _has(fact, (_ELEMENT_WEIGHT,))}
    return plain


def _reductions(problem: Subproblem) -> Iterator[Subproblem]:
    failure = problem.newest
    if failure is None or failure.relation == "=":
        return
    names = [name for name in sorted(failure.polynomial.variables) if name.startswith((_EXPECTATION, *_CURVES))]
    if not names:
        return
    reducer = _Reducer(problem, failure, names)
    for name in names:
        for bound in problem.facts:
            if bound != failure and _is_worth_substituting(name, bound) and (reduced := reducer.without(name, bound)):
                yield reduced


def _is_worth_substituting(name: str, bound: Fact) -> bool:
    if name.startswith(_CURVES):
        # Only a constant bound. A curve has many tangents, which the linear programme weighs better.
        return len(bound.polynomial.variables) == 1
    return not is_sign(bound)


def _slope(fact: Fact, name: str) -> int:
    """1 or −1 if the fact is an inequality that has the unknown with this coefficient and nowhere else; otherwise 0."""
    terms = {monomial: c for monomial, c in fact.polynomial.terms.items() if name in monomial}
    for slope in (1, -1):
        if fact.relation != "=" and terms == {(name,): slope}:
            return slope
    return 0


class _Reducer:
    def __init__(self, problem: Subproblem, failure: Fact, names: list[str]) -> None:
        self._problem, self._failure = problem, failure
        shared = problem.unknowns.facts.values() if problem.unknowns else ()
        strict_last = sorted(filter(is_sign, [*shared, *problem.facts]), key=lambda fact: fact.relation == ">")
        self._signs = {name: fact for fact in strict_last for name in fact.polynomial.variables}
        self._lemmas: list[Lemma] = []
        for name in names:
            if name not in self._signs:
                self._derive_sign(name)

    def _derive_sign(self, name: str) -> None:
        """From a lower bound that is plainly not negative."""
        variable = Polynomial.variable(name)
        for fact in self._problem.facts:
            if _slope(fact, name) != 1:
                continue
            lower_bound = variable - fact.polynomial
            if (rest := self._times(lower_bound)) is not None:
                is_strict = any(map(self._is_positive, lower_bound.terms))
                sign = self._signs[name] = Fact(variable, ">" if is_strict else ">=")
                self._lemmas.append(Lemma(sign, ((Fraction(1), (sign,)), (Fraction(1), (fact,)), *rest)))
                return

    def _is_positive(self, names: Iterable[str]) -> bool:
        return all(name in self._signs and self._signs[name].relation == ">" for name in names)

    def _times(self, multiplier: Polynomial, *facts: Fact) -> Terms | None:
        """The facts times the multiplier. None unless each term of that is seen not to be negative."""
        if any(c < 0 for c in multiplier.terms.values()) or not multiplier.variables <= self._signs.keys():
            return None
        return tuple((Fraction(c), (*map(self._signs.__getitem__, m), *facts)) for m, c in multiplier.terms.items())

    def _positive_factor(self, value: Polynomial) -> Polynomial:
        """The positive unknowns that divide it, and α as often as that does."""
        common = reduce(and_, map(Counter, value.terms or [()]))
        factor = Polynomial({tuple(sorted(name for name in common.elements() if self._is_positive([name]))): 1})
        while "excess" in value.variables and value.divided_by(factor * _ALPHA):
            factor *= _ALPHA
        return factor

    def without(self, name: str, bound: Fact) -> Subproblem | None:
        """The problem in which the failure has the bound in place of the unknown, if that follows from it."""
        problem, failure = self._problem, self._failure
        if not (slope := _slope(bound, name)):
            return None
        extreme = Polynomial.variable(name) - Polynomial.constant(slope) * bound.polynomial
        substituted = failure.polynomial.substitute({name: extreme})
        # The lemma's proof is the identity factor · weaker = failure + multiplier · bound.
        multiplier = (substituted - failure.polynomial).divided_by(bound.polynomial) or ZERO
        factor = self._positive_factor(substituted)
        weaker = Fact(substituted.divided_by(factor) or ZERO, failure.relation)
        if weaker in problem.facts or weaker in self._signs.values():
            return None
        times_bound, times_weaker = self._times(multiplier, bound), self._times(factor, weaker)
        if not times_bound or times_weaker is None:
            return None
        lemmas = (*self._lemmas, Lemma(weaker, (*times_weaker, (Fraction(1), (failure,)), *times_bound)))
        was_the_last_curve = name.startswith(_CURVES) and not _has(weaker, _CURVES)
        gone = _CURVES if was_the_last_curve else (name,)
        facts = {fact: depth for fact, depth in problem.facts.items() if not _has(fact, gone)}
        facts |= {lemma.fact: problem.facts[failure] for lemma in lemmas}
        return Subproblem(facts, problem.unknowns, weaker, (*problem.lemmas, *lemmas), kind=f"{name[0]} {slope}")


def _has(fact: Fact, prefixes: tuple[str, ...]) -> bool:
    return any(name.startswith(prefixes) for name in fact.polynomial.variables)
