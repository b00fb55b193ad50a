"""Comparisons as signs, and products of them with their proofs."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, reduce
from operator import mul

from verifier.engines.prove.language.arithmetic import atom_named, linear_fact, polynomial
from verifier.engines.prove.language.terms import ZERO, CoqTerm, make
from verifier.engines.prove.language.theorems import Theorem, applied, assumed, by_rule, discharged, modus_ponens
from verifier.trusted.meaning.polynomial import Monomial, Polynomial


@dataclass(frozen=True)
class Sign:
    """That 0 is below, at most or equal to a term. `source` is the literal that says so; a square has none."""

    term: CoqTerm
    relation: str
    source: CoqTerm | None = None

    @property
    def formula(self) -> CoqTerm:
        return make("=", self.term, ZERO) if self.relation == "=" else make(self.relation, ZERO, self.term)

    def theorem(self, relation: str) -> Theorem:
        """`relation` may be weaker than the sign's own."""
        if self.source is None:
            return by_rule("square", self.term.args[0])
        return modus_ponens(linear_fact([self.source], Sign(self.term, relation).formula), assumed(self.source))


@cache
def sign_of(source: CoqTerm) -> Sign | None:
    """Of a comparison or its negation. That two numbers differ gives no sign."""
    if source.op != "not":
        return Sign(source.args[1] - source.args[0], source.op, source)
    denied = source.args[0]
    if denied.op == "=":
        return None
    return Sign(denied.args[0] - denied.args[1], "<" if denied.op == "<=" else "<=", source)


@dataclass(frozen=True)
class Product:
    signs: tuple[Sign, ...]
    cofactor: Monomial = ()  # of any sign, so only beside an equation

    @cached_property
    def relation(self) -> str:
        relations = {sign.relation for sign in self.signs}
        for weakest in ("=", "<="):
            if weakest in relations:
                return weakest
        return "<"

    @property
    def value(self) -> Polynomial:
        return reduce(mul, (polynomial(sign.term) for sign in self.signs), Polynomial({self.cofactor: 1}))

    def theorem(self) -> Theorem:
        relation = self.relation
        first, *others = sorted(self.signs, key=lambda sign: sign.relation != "=")
        proved, term = first.theorem(relation), first.term
        if relation == "=":
            for factor in [*(sign.term for sign in others), *(atom_named(name) for name in self.cofactor)]:
                proved, term = modus_ponens(by_rule("product_with_zero", term, factor), proved), term * factor
            return proved
        for sign in others:
            rule = by_rule("product_of_strict" if relation == "<" else "product_of_weak", term, sign.term)
            proved, term = modus_ponens(rule, proved, sign.theorem(relation)), term * sign.term
        return proved


Combination = list[tuple[Fraction, Product]]  # products with their weights


def as_theorem(found: Combination) -> Theorem:
    """That the literals which the products use cannot all hold."""
    products = [product.theorem() for _, product in found if product.signs]
    proved = modus_ponens(linear_fact([product.formula for product in products]), *products)
    for source in sorted(proved.assumptions):
        proved = discharged(source, proved)
    return applied(proved.formula, proved)
