"""Finding a contradiction among polynomial facts: a sum of their products that is positive, yet zero.

The weights come from a linear programme with a column for each product and a row for each monomial. There are far too
many products to offer them all. So the search starts from the newest fact, which is usually the negated conclusion, and
in each round every monomial that needs cancelling brings in the products that can cancel it.

An item's probabilities sum to 1. In place of that equation, each polynomial is made homogeneous in them, as in Pólya's
theorem.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from verifier.engines.certify.linear_programs import combination
from verifier.engines.certify.products import products_of
from verifier.engines.certify.proofs import Contradiction, Factor
from verifier.engines.certify.reductions import Subproblem, is_sign
from verifier.engines.sums_of_products import STRICT
from verifier.trusted.cases.unknowns import Fact, Unknowns
from verifier.trusted.meaning.polynomial import Coefficient, Monomial, Polynomial

Groups = tuple[tuple[str, ...], ...]  # unknowns that sum to 1
_Product = tuple[Monomial, Fact]
_Need = tuple[Monomial, bool]  # a monomial, and whether it is wanted with a positive coefficient
# The row that makes the sum positive: the strict products must weigh 1 in all.
# Products of longer facts are not cached, and count against the columns by their length. Both bound the memory.
_TERMS_OF_A_SHORT_FACT, _MEAN_TERMS_A_COLUMN = 6, 40


@dataclass(frozen=True)
class Effort:
    rounds: int
    extra_degree: int = 0  # beyond the newest fact's, in the unknowns that are not probabilities
    extra_degree_in_probabilities: int = 0  # of each item whose probabilities the newest fact has
    in_all_items: bool = False  # give it a degree in the other items' probabilities too
    with_products: bool = False  # of two facts, and squares
    with_factors: bool = False  # also start from the newest fact times each positive unknown
    from_equations: bool = False  # also start from these: a case may be empty whatever the conclusion says
    is_local: bool = False  # only unknowns and multipliers that occur in the case's own facts
    most_columns: int = 6000  # HiGHS solves that many in well under a second


def _degrees(polynomial: Polynomial, groups: Groups) -> list[int]:
    """In the unknowns of each group."""
    return [max((sum(name in group for name in term) for term in polynomial.terms), default=0) for group in groups]


def _raised(polynomial: Polynomial, groups: Groups, degrees: Sequence[int]) -> Polynomial:
    """The same value, with every term of the given degree in each group."""
    for group, degree in zip(groups, degrees, strict=True):
        one = Polynomial.sum(map(Polynomial.variable, group))
        for level in range(degree):
            low = Polynomial({m: c for m, c in polynomial.terms.items() if sum(name in group for name in m) == level})
            if low.terms:
                polynomial = polynomial - low + low * one
    return polynomial


@lru_cache(maxsize=10_000)
def _homogeneous(polynomial: Polynomial, groups: Groups) -> Polynomial:
    return _raised(polynomial, groups, _degrees(polynomial, groups))


@lru_cache(maxsize=20_000)
def _splits(monomial: Monomial) -> list[tuple[Monomial, Monomial]]:
    """Each way to write it as a product of two."""
    if not monomial:
        return [((), ())]
    last, earlier = monomial[-1:], _splits(monomial[:-1])
    return list(dict.fromkeys(pair for x, y in earlier for pair in ((x, y + last), (x + last, y))))


def _product(factor: Monomial, fact: Fact, groups: Groups) -> Polynomial:
    terms = _homogeneous(fact.polynomial, groups).terms
    return Polynomial({tuple(sorted(factor + monomial)): coefficient for monomial, coefficient in terms.items()})


_cached_product = lru_cache(maxsize=100_000)(_product)


def _signs_of(coefficient: Coefficient, fact: Fact) -> tuple[bool, ...]:
    """Whether a term of the fact counts as positive. An equation's weight has either sign, so its terms are both."""
    return (True, False) if fact.relation == "=" else (coefficient > 0,)


class _Index:
    """Facts by the monomials in them, and the facts that give the sign of a single unknown."""

    def __init__(self, facts: Iterable[Fact], groups: Groups) -> None:
        self.signs: dict[str, Fact] = {}
        self.others: list[Fact] = []
        self.by_term: dict[_Need, list[Fact]] = {}
        for fact in facts:
            if is_sign(fact):
                (name,) = fact.polynomial.variables
                if name not in self.signs or fact.relation == ">":
                    self.signs[name] = fact
            elif fact.polynomial.terms or fact.relation == ">":
                self.others.append(fact)
                for monomial, coefficient in _homogeneous(fact.polynomial, groups).terms.items():
                    for is_positive in _signs_of(coefficient, fact):
                        self.by_term.setdefault((monomial, is_positive), []).append(fact)


@lru_cache(maxsize=64)
def _shared_index(unknowns: Unknowns | None) -> tuple[_Index, Groups]:
    if unknowns is None:
        return _Index((), ()), ()
    groups = tuple(map(tuple, unknowns.distributions))
    return _Index(unknowns.facts.values(), groups), groups


class ContradictionSearch:
    """Among monomials times single facts; `with_products`, also times squares and products of two facts."""

    def __init__(self, problem: Subproblem, with_products: bool = False) -> None:
        self._depths, self._newest, self._lemmas = problem.facts, problem.newest, problem.lemmas
        self._shared, self._groups = _shared_index(problem.unknowns)
        self._probabilities = {name for group in self._groups for name in group}
        self._own = _Index(problem.facts, self._groups)
        self._signs = self._shared.signs | self._own.signs
        for name, fact in self._shared.signs.items():
            if fact.relation == ">":
                self._signs[name] = fact
        self._factors: dict[Fact, tuple[Factor, ...]] = {}
        if with_products and self._newest is not None:
            self._factors = products_of(self._own.others, self._newest, self._signs.keys())
            self._own = _Index([*problem.facts, *self._factors], self._groups)
        self._is_signed = cache(lambda monomial: all(name in self._signs for name in monomial))
        self._monomials = {monomial for fact in problem.facts for monomial in fact.polynomial.terms}
        self._divisors = {factor for monomial in self._monomials for _, factor in _splits(monomial)}
        self._has_own_names = cache(lambda fact: all((name,) in self._divisors for name in fact.polynomial.variables))
        self._tried: set[frozenset[_Product]] = set()
        self.columns_made = 0
        self._cancelling = cache(self._products_with)

    def linear(self) -> Contradiction | None:
        """With no multipliers. This finds the cases whose order of utilities is impossible."""
        return self._solve({((), fact): fact.polynomial for fact in (*self._own.others, *self._shared.others)})

    def nonlinear(self, effort: Effort) -> Contradiction | None:
        products = {} if self._newest is None else self._products(self._newest, effort)
        self.columns_made += len(products)
        if (key := frozenset(products)) in self._tried:
            return None
        self._tried.add(key)
        return self._solve(products)

    def _products(self, newest: Fact, effort: Effort) -> dict[_Product, Polynomial]:
        start = self._homogeneous_start(newest, effort)
        products = self._first_products(newest, start, effort)
        is_within_degree = self._degree_test(start, effort)
        latest, offered = dict(products), set(products)
        met: set[_Need] = set()
        terms_left = _MEAN_TERMS_A_COLUMN * effort.most_columns
        for _ in range(effort.rounds):
            needs = [need for need in self._needs(latest) if need not in met]
            met.update(needs)
            latest = {}
            for need in needs:
                for key in self._cancelling(*need):
                    if key in offered or (effort.is_local and not self._is_local(*key)):
                        continue
                    offered.add(key)
                    factor, fact = key
                    if len(fact.polynomial.terms) <= _TERMS_OF_A_SHORT_FACT:
                        product = _cached_product(factor, fact, self._groups)
                    else:
                        product = _product(factor, fact, self._groups)
                    terms_left -= len(product.terms)
                    if all(map(is_within_degree, product.terms)):
                        products[key] = latest[key] = product
                    if len(products) >= effort.most_columns or terms_left < 0:
                        return products
        return products

    def _homogeneous_start(self, newest: Fact, effort: Effort) -> Polynomial:
        degrees = []
        for degree in _degrees(newest.polynomial, self._groups):
            if degree > 0:
                degrees.append(degree + effort.extra_degree_in_probabilities)
            else:
                degrees.append(1 if effort.in_all_items else 0)
        return _raised(newest.polynomial, self._groups, degrees)

    def _first_products(self, newest: Fact, start: Polynomial, effort: Effort) -> dict[_Product, Polynomial]:
        products: dict[_Product, Polynomial] = {((), newest): start}
        if effort.with_factors:
            for name, sign in self._signs.items():
                if sign.relation == ">" and name not in self._probabilities:
                    products[(name,), newest] = Polynomial.variable(name) * start
        if effort.from_equations:
            for fact in self._own.others:
                if fact.relation == "=":
                    products[(), fact] = _product((), fact, self._groups)
        return products

    def _degree_test(self, start: Polynomial, effort: Effort) -> Callable[[Monomial], bool]:
        """Which monomials a product may have. Probabilities do not count, since they are homogeneous."""
        probabilities = self._probabilities
        powers: Counter[str] = Counter()  # the highest of each unknown in the start
        for monomial in start.terms:
            powers |= Counter(monomial)
        given = self._monomials if effort.is_local else start.terms
        given_degree = max((sum(name not in probabilities for name in monomial) for monomial in given), default=0)
        # The hypotheses themselves have degree 2: a unit price times a gain.
        most_degree = max(given_degree, 2) + effort.extra_degree
        most_power = 2 if effort.extra_degree > 1 else 1

        @cache
        def is_within_degree(monomial: Monomial) -> bool:
            names = [name for name in monomial if name not in probabilities]
            if len(names) > most_degree:
                return False
            return all(names.count(name) <= max(powers[name], most_power) for name in names)

        return is_within_degree

    def _is_local(self, factor: Monomial, fact: Fact) -> bool:
        return factor in self._divisors and self._has_own_names(fact)

    def _products_with(self, monomial: Monomial, is_positive: bool) -> list[_Product]:
        """Those in which the monomial occurs with this sign."""
        own, shared = self._own.by_term, self._shared.by_term
        return [
            (factor, fact)
            for term, factor in _splits(monomial)
            if ((key := (term, is_positive)) in own or key in shared) and self._is_signed(factor)
            for fact in (*own.get(key, ()), *shared.get(key, ()))
        ]

    def _needs(self, products: dict[_Product, Polynomial]) -> Iterable[_Need]:
        """Each monomial to cancel, with the sign that cancels it. A negative one of known sign needs nothing."""
        needs: dict[_Need, None] = {}
        for (_, fact), product in products.items():
            for monomial, coefficient in product.terms.items():
                for is_positive in _signs_of(coefficient, fact):
                    if is_positive or not self._is_signed(monomial):
                        needs[monomial, not is_positive] = None
        return needs

    def _solve(self, products: dict[_Product, Polynomial]) -> Contradiction | None:
        """A monomial of known sign is a product of facts too, and serves as the slack of its row."""
        factors = [(*(self._signs[name] for name in factor), fact) for factor, fact in products]
        monomials = dict.fromkeys(monomial for product in products.values() for monomial in product.terms)
        slacks = [monomial for monomial in monomials if self._is_signed(monomial)]
        factors += [tuple(self._signs[name] for name in monomial) for monomial in slacks]
        columns: list[dict[Hashable, Coefficient]] = [dict(product.terms.items()) for product in products.values()]
        columns += [{monomial: 1} for monomial in slacks]
        for column, facts in zip(columns, factors, strict=True):
            if all(fact.relation == ">" for fact in facts):
                column[STRICT] = 1
        is_free = [bool(facts) and facts[-1].relation == "=" for facts in factors]
        # Early facts are preferred: a proof from them settles more cases.
        costs = [1.0 + (self._depth(facts[-1]) if facts else 0) for facts in factors]
        weights = combination(columns, is_free, costs, STRICT) if columns else None
        if weights is None:
            return None
        terms = tuple(
            (weight, tuple(part for fact in factors[j] for part in self._factors.get(fact, (fact,))))
            for j, weight in sorted(weights.items())
        )
        names = {name for j in weights for fact in factors[j] for name in fact.polynomial.variables}
        groups = frozenset(group for group in self._groups if names.intersection(group))
        return Contradiction(terms, groups).after(self._lemmas)

    def _depth(self, fact: Fact) -> int:
        return sum(self._depths.get(part, 0) for part in self._factors.get(fact, (fact,)) if isinstance(part, Fact))
