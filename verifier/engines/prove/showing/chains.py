"""A sum of products that contradicts a denied comparison, as a chain from the comparison's left side to its right."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from verifier.engines.prove.deduction.signs import Combination, Sign
from verifier.engines.prove.language.arithmetic import atom_named, factored, name_of_atom, polynomial, term_of
from verifier.engines.prove.language.terms import CoqTerm, make, replace
from verifier.engines.sums_of_products import quotient
from verifier.trusted.meaning.polynomial import Polynomial

# A longer chain, or one through sums that are longer than its ends, is harder to check than the list of its facts.
_MOST_LINKS, _MOST_EXTRA_TERMS = 6, 1
_ONE = Polynomial.constant(1)


class ShownLink(NamedTuple):
    relation: str
    term: CoqTerm
    fact: CoqTerm | None  # None for arithmetic alone


class ShownChain(NamedTuple):
    factor: CoqTerm  # by which both sides are multiplied first
    start: CoqTerm
    links: list[ShownLink]


@dataclass
class _Step:
    sign: Sign
    rise: Polynomial
    relation: str


def _cancelled(value: Polynomial) -> Polynomial:
    """Without the pairs x·(1/x)."""
    terms = []
    for monomial, coefficient in value.terms.items():
        for inverse in [atom for atom in map(atom_named, monomial) if atom.op == "Rinv"]:
            rest = quotient(monomial, (name_of_atom(inverse), name_of_atom(inverse.args[0])))
            if rest is not None:
                monomial = rest
        terms.append(Polynomial({monomial: coefficient}))
    return Polynomial.sum(terms)


def _inverse(value: Polynomial) -> Polynomial | None:
    """If it is one term."""
    if len(value.terms) != 1:
        return None
    ((monomial, coefficient),) = value.terms.items()
    inverse = Polynomial.constant(Fraction(1) / coefficient)
    for atom in map(atom_named, monomial):
        inverse *= polynomial(atom.args[0] if atom.op == "Rinv" else make("Rinv", atom))
    return inverse


class WeightedFacts:
    """factor · (right − left) is the sum of the facts' slacks, each times its weight, and perhaps of a number."""

    def __init__(self, goal: CoqTerm, combination: Combination, plain: Callable[[CoqTerm], CoqTerm]) -> None:
        """`plain` may put for a term any that is equal to it."""
        self._goal, self._plain, self._factor = goal, plain, Polynomial({})
        weights: dict[Sign, Polynomial] = defaultdict(lambda: Polynomial({}))
        self._strict: set[Sign] = set()
        for number, product in combination:
            # Every other factor is there for its sign alone.
            signs = sorted(product.signs, key=lambda sign: (sign.source is not ~goal, sign.relation != "="))
            if not signs:
                continue
            weight = self._value(term_of(Polynomial({product.cofactor: number})))
            for sign in signs[1:]:
                weight *= self._value(sign.term)
            if signs[0].source is ~goal:
                self._factor += _cancelled(weight)
                continue
            weights[signs[0]] += weight
            if product.relation == "<":
                self._strict.add(signs[0])
        self._is_linear_in_the_goal = all(
            sum(sign.source is ~goal for sign in product.signs) <= 1 for _, product in combination
        )
        if inverse := _inverse(self._factor):
            self._factor, weights = _ONE, {sign: weight * inverse for sign, weight in weights.items()}
        self._weights = {
            sign: _cancelled(weight)
            for sign, weight in weights.items()
            if _cancelled(weight * self._value(sign.term)).terms
        }

    def _value(self, term: CoqTerm) -> Polynomial:
        return _cancelled(polynomial(self._plain(term)))

    @property
    def facts(self) -> list[CoqTerm]:
        return [sign.source or sign.formula for sign in self._weights]

    def chain(self, is_shown: Callable[[CoqTerm], bool]) -> ShownChain | None:
        """A fact that is not shown gets no link of its own."""
        if not self._factor.terms or not self._is_linear_in_the_goal:
            return None
        factor = factored(self._factor)
        start, end = (self._plain(factor * side) for side in self._goal.args)
        pending = [self._step(sign) for sign in self._weights]
        term, value = start, self._value(start)
        links: list[ShownLink] = []
        while pending:
            step = min(pending, key=partial(_awkwardness, value))
            pending.remove(step)
            value += step.rise
            term = end if value == self._value(end) else self._written(value, self._substitutions(term, step.sign))
            fact = step.sign.source or step.sign.formula
            _extend(links, ShownLink(step.relation, term, fact if is_shown(fact) else None))
        if term is not end:
            left_over = (self._value(end) - value).value
            if left_over is None or left_over < 0:
                return None
            _extend(links, ShownLink("<" if left_over else "=", end, None))
        most_terms = max(len(self._value(side).terms) for side in (start, end)) + _MOST_EXTRA_TERMS
        is_short = all(len(self._value(link.term).terms) <= most_terms for link in links)
        return ShownChain(factor, start, links) if is_short and len(links) <= _MOST_LINKS else None

    def _step(self, sign: Sign) -> _Step:
        relation = "=" if sign.relation == "=" else "<="
        if sign in self._strict and self._goal.op == "<":
            relation = "<"
        return _Step(sign, _cancelled(self._weights[sign] * self._value(sign.term)), relation)

    def _substitutions(self, term: CoqTerm, sign: Sign) -> list[CoqTerm]:
        """The term with one side of the fact for the other, which keeps the shape that the reader knows."""
        if sign.source is None:
            return []
        x, y = map(self._plain, (sign.source.args[0] if sign.source.op == "not" else sign.source).args)
        return [self._plain(replace(term, old, new)) for old, new in ((x, y), (y, x))]

    def _written(self, value: Polynomial, likely: list[CoqTerm]) -> CoqTerm:
        return min([*(term for term in likely if self._value(term) == value), factored(value)], key=lambda x: x.size)


def _awkwardness(value: Polynomial, step: _Step) -> tuple[int, int]:
    """A step should bring in no negative terms, and put few terms in the place of those that are there."""
    after = (value + step.rise).terms
    negative = [coefficient for coefficient in after.values() if coefficient < 0]
    return len(negative), len(after) - len(value.terms.keys() - after.keys())


def _extend(links: list[ShownLink], link: ShownLink) -> None:
    """Plain arithmetic joins the link beside it."""
    if links and None in (links[-1].fact, link.fact):
        last = links.pop()
        relation = next(each for each in ("<", "<=", "=") if each in (last.relation, link.relation))
        link = ShownLink(relation, link.term, last.fact or link.fact)
    links.append(link)
