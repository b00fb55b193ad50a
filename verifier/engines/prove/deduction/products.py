"""Contradictions among comparisons: a sum of products of them, and of squares, that is positive and yet 0.

That is a Positivstellensatz certificate, and a linear programme finds its weights. Its columns are made on demand: from
the set of support, which holds the denied goal, each term brings in the products that could cancel it.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from enum import IntEnum
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from verifier.engines.certify.linear_programs import combination
from verifier.engines.prove.deduction.rewriting import Equations
from verifier.engines.prove.deduction.signs import Combination, Product, Sign, sign_of
from verifier.engines.prove.language.arithmetic import atom_named, atoms_of, factors_of, polynomial, term_of
from verifier.engines.prove.language.terms import CoqTerm
from verifier.engines.sums_of_products import STRICT, completed_squares, quotient, square_root
from verifier.trusted.meaning.polynomial import Monomial, Polynomial


class _Multipliers(IntEnum):
    """What a fact may be multiplied by. Each has all those before it too."""

    MONOMIALS = 0
    FACTORS = 1  # the sums that the goal multiplies by. Squares are added as well.
    OTHER_FACTS = 2


class _Stage(NamedTuple):
    multipliers: _Multipliers
    most_columns: int  # a programme of a thousand or so is solved in a few milliseconds
    rounds: int  # of cancelling. A richer stage fills its columns sooner.


_NARROW_STAGES = (_Stage(_Multipliers.MONOMIALS, 500, 5), _Stage(_Multipliers.FACTORS, 1200, 3))
_WIDE_STAGES = (_NARROW_STAGES[0], _Stage(_Multipliers.FACTORS, 1200, 4), _Stage(_Multipliers.OTHER_FACTS, 1500, 4))
_LARGEST_SUPPORT = 4  # more literals would crowd each other out of the columns, so each then gets a short try alone
_STAGE_FOR_ONE_LITERAL = _Stage(_Multipliers.MONOMIALS, 150, 5)
_MOST_PAIRED, _MOST_TERMS_OF_PAIRED = 25, 3  # the pairs of so many short facts fill a fifth of the columns
_MOST_CLEARINGS = 3  # for a quotient of quotients, or a squared denominator

_ONE = Product(())


def _square(base: Polynomial) -> Sign:
    return Sign(term_of(base) * term_of(base), "<=")


def _squares_against(value: Polynomial) -> Iterator[Product]:
    """Those that could cancel the negative squares in a fact."""
    return (Product((_square(root),)) for root in completed_squares(-value) if root.variables)


def _signs_of_atoms(signs: list[Sign]) -> dict[str, Sign]:
    """From each fact a·x − b ≥ 0 with a > 0 and b ≥ 0, the sign of x. A strict one is preferred."""
    found: dict[str, Sign] = {}
    for sign in signs:
        terms = dict(polynomial(sign.term).terms)
        constant = terms.pop((), 0)
        if len(terms) != 1 or sign.relation == "=" or constant > 0:
            continue
        ((monomial, coefficient),) = terms.items()
        if len(monomial) == 1 and coefficient > 0:
            (name,) = monomial
            relation = "<" if constant < 0 else sign.relation
            if relation == "<" or name not in found:
                found[name] = Sign(atom_named(name), relation, sign.source)
    return found


class _SignedTerm(NamedTuple):
    monomial: Monomial
    is_positive: bool


def _signed_terms(product: Product, value: Polynomial) -> Iterator[_SignedTerm]:
    """An equation may be taken with either sign."""
    for monomial, coefficient in value.terms.items():
        if product.relation == "=":
            yield from (_SignedTerm(monomial, True), _SignedTerm(monomial, False))
        else:
            yield _SignedTerm(monomial, coefficient > 0)


class _Offer(NamedTuple):
    """A term of a fact. The fact's multiples can cancel the term's multiples."""

    term: _SignedTerm
    base: Product
    value: Polynomial


class _Columns:
    """The products to start from, then products that may cancel their terms, then those for theirs, and so on."""

    def __init__(self, atom_signs: dict[str, Sign], equations: Equations, most: int) -> None:
        self._atom_signs, self._equations, self._most = atom_signs, equations, most
        self._products: dict[Product, Polynomial] = {}  # with their values, modulo the equations
        self._seen_terms: set[_SignedTerm] = set()
        self._to_cancel: list[_SignedTerm] = []
        self._offers: dict[str, list[_Offer]] = defaultdict(list)  # by the first unknown of their term
        self._offered: set[tuple[Polynomial, str]] = set()

    def offer(self, base: Product) -> None:
        value = self._equations.reduced(base.value)
        if (value, base.relation) in self._offered:
            return
        self._offered.add((value, base.relation))
        for monomial, coefficient in value.terms.items():
            is_one_atom = len(value.terms) == 1 and len(monomial) == 1
            if is_one_atom and coefficient > 0 and base.relation != "=" and monomial[0] in self._atom_signs:
                continue  # the atom's sign is among the multipliers already
            if monomial:
                self._offers[monomial[0]].append(_Offer(_SignedTerm(monomial, coefficient > 0), base, value))

    def add(self, product: Product, value: Polynomial | None = None) -> None:
        if product in self._products or self._is_full():
            return
        self._products[product] = self._equations.reduced(value or product.value)
        for term in _signed_terms(product, self._products[product]):
            if term not in self._seen_terms:
                self._seen_terms.add(term)
                self._to_cancel.append(term)

    def _is_full(self) -> bool:
        return len(self._products) >= self._most

    def _times(self, base: Product, cofactor: Monomial) -> Product | None:
        """None if an inequality would be multiplied by something of unknown sign."""
        if base.relation == "=":
            return Product(base.signs, tuple(sorted(base.cofactor + cofactor)))
        root = square_root(tuple(name for name in cofactor if name not in self._atom_signs))
        if root is None:
            return None
        signs = [self._atom_signs[name] for name in cofactor if name in self._atom_signs]
        if root:
            signs.append(_square(Polynomial({root: 1})))
        return Product((*base.signs, *signs))

    def grow(self) -> bool:
        """One round of cancelling. Returns whether it added anything."""
        before = len(self._products)
        wanted, self._to_cancel = sorted(self._to_cancel, key=lambda term: len(term.monomial)), []
        for monomial, is_positive in wanted:
            if not is_positive and (alone := self._times(_ONE, monomial)):
                self.add(alone)
        for term in wanted:
            if not self._is_full():
                self._add_cancelling(term)
        return len(self._products) > before

    def _add_cancelling(self, term: _SignedTerm) -> None:
        for name in dict.fromkeys(term.monomial):
            for own, base, value in self._offers[name]:
                if own.is_positive == term.is_positive and base.relation != "=":
                    continue
                cofactor = quotient(term.monomial, own.monomial)
                if cofactor is not None and (product := self._times(base, cofactor)):
                    self.add(product, value * Polynomial({cofactor: 1}))

    def solve(self) -> Combination | None:
        values = _usable({_ONE: Polynomial.constant(1), **self._products})
        products = list(values)
        if not any(product.relation == "<" for product in products):
            return None
        columns: list[dict[Hashable, Fraction | int]] = [dict(value.terms.items()) for value in values.values()]
        for product, column in zip(products, columns, strict=True):
            if product.relation == "<":
                column[STRICT] = 1
        costs = [1.0 + len(product.signs) for product in products]  # short products make a proof that reads well
        weights = combination(columns, [product.relation == "=" for product in products], costs, STRICT)
        if weights is None:
            return None
        return self._equations.completed([(weight, products[j]) for j, weight in weights.items()])


def _usable(products: dict[Product, Polynomial]) -> dict[Product, Polynomial]:
    """A product cannot take part if no other has one of its terms with the other sign."""
    terms = {product: list(_signed_terms(product, value)) for product, value in products.items()}
    while True:
        counts = Counter(term for product in products for term in terms[product])
        kept = {}
        for product, value in products.items():
            own = 1 if product.relation == "=" else 0  # an equation is itself counted with both signs
            if all(counts[_SignedTerm(term, coefficient < 0)] > own for term, coefficient in value.terms.items()):
                kept[product] = value
        if len(kept) == len(products):
            return kept
        products = kept


class _Comparisons:
    """The comparisons of one case."""

    def __init__(self, literals: Iterable[CoqTerm], support: list[Sign]) -> None:
        signs = sorted(filter(None, map(sign_of, literals)), key=lambda sign: sign.relation == "<")
        self._atom_signs = _signs_of_atoms(signs)
        self._equations = Equations([sign for sign in signs if sign.relation == "=" and sign not in support])
        kept_equations = support + self._equations.others
        self._signs = [sign for sign in signs if sign.relation != "=" or sign in kept_equations]
        self._by_value = {polynomial(sign.term): sign for sign in signs}  # the strict ones are last, and so prevail

    @cached_property
    def _bases(self) -> list[Product]:
        return [product for sign in self._signs for product in self._with_cleared(sign)]

    def _positive_factors(self, term: CoqTerm) -> list[Sign]:
        """Strict signs whose product is the term. Empty if there are none such."""
        value = polynomial(term)
        if value in self._by_value and self._by_value[value].relation == "<":
            return [self._by_value[value]]
        if len(value.terms) != 1:
            return []
        (monomial,) = value.terms
        factors = self._positive_atoms(monomial)
        return factors if len(factors) == len(monomial) else []

    def _positive_atoms(self, names: Iterable[str]) -> list[Sign]:
        known = (self._atom_signs[name] for name in names if name in self._atom_signs)
        return [sign for sign in known if sign.relation == "<"]

    def _cleared(self, sign: Sign) -> Product:
        """The fact times its positive denominators, as often as they divide it."""
        product = Product((sign,))
        for _ in range(_MOST_CLEARINGS - 1):
            value = self._equations.reduced(product.value)
            denominators = [atom.args[0] for atom in atoms_of(value) if atom.op == "Rinv"]
            factors = [factor for each in denominators for factor in self._positive_factors(each)]
            if len(value.terms) <= 1 or not factors:
                break
            product = Product((*product.signs, *factors))
        return product

    def _with_cleared(self, sign: Sign) -> list[Product]:
        return list(dict.fromkeys([Product((sign,)), self._cleared(sign)]))

    def _products(self, support: list[Sign], multipliers: _Multipliers) -> tuple[list[Product], list[Product]]:
        """Those to start from, and those that may be multiplied to cancel a term."""
        starts = [product for sign in support for product in self._with_cleared(sign)]
        bases = list(self._bases)
        if multipliers is _Multipliers.MONOMIALS:
            return starts, bases

        start_values = [self._equations.reduced(product.value) for product in starts]
        unknowns = {name for value in start_values for name in value.variables}
        values = {sign: self._equations.reduced(polynomial(sign.term)) for sign in self._signs}
        related = [sign for sign, value in values.items() if value.variables & unknowns and sign not in support]
        for factor in dict.fromkeys(polynomial(factor) for sign in support for factor in factors_of(sign.term)):
            if factor in self._by_value:
                bases += [Product((sign, self._by_value[factor])) for sign in related]
        starts += [square for value in start_values for square in _squares_against(value)]
        # A related fact may have the goal's terms only with a further factor.
        in_products = (name for sign in related for term in values[sign].terms if len(term) > 1 for name in term)
        positive = self._positive_atoms(dict.fromkeys(in_products))
        starts += [Product((*self._cleared(sign).signs, factor)) for sign in support for factor in positive]
        if multipliers is _Multipliers.FACTORS:
            return starts, bases

        inequalities = [sign for sign in related + support if sign.relation != "="]
        short = [sign for sign in inequalities if 1 < len(values[sign].terms) <= _MOST_TERMS_OF_PAIRED][:_MOST_PAIRED]
        bases += map(Product, combinations(short, 2))
        starts += [Product((sign, other)) for sign in support for other in short]
        starts += [square for sign in related for square in _squares_against(values[sign])]
        return starts, bases

    def contradiction(self, support: list[Sign], stage: _Stage) -> Combination | None:
        columns = _Columns(self._atom_signs, self._equations, stage.most_columns)
        starts, bases = self._products(support, stage.multipliers)
        for base in bases:
            columns.offer(base)
        for start in starts:
            columns.add(start)
        for done in range(stage.rounds):
            has_grown = columns.grow()
            if done > 0 and not has_grown:
                break
            if found := columns.solve():
                return found
        return None


def contradiction(literals: Iterable[CoqTerm], support: Iterable[CoqTerm], wide: bool) -> Combination | None:
    """The set of support is among the literals, with the goal's first."""
    signs = list(filter(None, map(sign_of, support)))
    stages = _WIDE_STAGES if wide else _NARROW_STAGES
    tries = [(signs, stage) for stage in stages]
    if len(signs) > _LARGEST_SUPPORT:
        of_the_goal, *others = signs
        tries = [(signs, stages[0]), *(([sign], _STAGE_FOR_ONE_LITERAL) for sign in others)]
        tries += [([of_the_goal], stage) for stage in stages]
    comparisons = _Comparisons(literals, signs)
    for start, stage in tries:
        if found := comparisons.contradiction(start, stage):
            return found
    return None
