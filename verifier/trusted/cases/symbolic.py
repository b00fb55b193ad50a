"""The world of a whole family: numbers are polynomials, and what differs between instances splits the case.

π* is any covering policy here, and η and R are only bounded. That admits more than the family has, so it is sound
for proving; a counterexample is always replayed on a real instance.

Symmetry: an item or state is *touched* once an answer or a number has depended on it. Swapping two untouched ones
maps the case to itself, and no claim can tell them apart, so a question offers only the first of them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from itertools import combinations_with_replacement

from verifier.trusted.cases.arithmetic import Arithmetic
from verifier.trusted.cases.branching import ANY_SIGN, NOT_NEGATIVE, NOT_POSITIVE, POSITIVE, Signs
from verifier.trusted.cases.family import Family
from verifier.trusted.cases.unknowns import ONE, ZERO, Fact, Shape, Unknowns, indexed
from verifier.trusted.claims.expr import Expr
from verifier.trusted.errors import Undefined
from verifier.trusted.meaning.polynomial import Polynomial
from verifier.trusted.problem.utility import Pair, Subrealization, realizations, subrealizations

_SIGNS_BY_PREFIX = dict.fromkeys(["p[", "P[", "c[", "u["], POSITIVE) | {"f[": NOT_NEGATIVE}
# Utilities, differences of two, and marker levels.
_UTILITY_LIKE = ("f[", "Q", "eta", "R", "level", "epsilon")
_MAX_CONSTANTS = 3
# A plan asks for these by name, since they change the cases or their facts.
OPTIONAL_RULES = frozenset({"atoms", "bellman", "differences", "ratios", "run", "skip"})


@dataclass(frozen=True)
class Obligation:
    """The formula is defined and true on every instance of the family on which the assumed formulas are."""

    formula: Expr
    family: Family
    any_alpha: bool
    score: Expr | None = None
    assumed: tuple[Expr, ...] = ()
    # "trees": everything is what it is. "levels": markers are any points on the road.
    # "citation": so are they, and the expectations in the assumed formulas are bare unknowns.
    view: str = "trees"
    rules: frozenset[str] = frozenset()  # of OPTIONAL_RULES

    @cached_property
    def constants(self) -> list[Fraction]:
        """A few positive numbers that the formula names."""
        named = {part.args[0] for part in self.formula.walk() if part.op == "const" and part.args[0] > 0}
        return sorted(named - {1})[:_MAX_CONSTANTS]

    @cached_property
    def operations(self) -> frozenset[str]:
        trees = [self.formula, *self.assumed, *([self.score] if self.score else [])]
        return frozenset(part.op for tree in trees for part in tree.walk())

    @cached_property
    def has_null_states(self) -> bool:
        """Whether shapes with states of probability 0 are listed. If not, deleting such states changes nothing read."""
        readers = {"k", "subrealizations"} | ({"eta", "R", "integer"} if self.view == "trees" else set())
        return bool(readers & self.operations) and not self.family.is_correlated


@cache
def _state_counts(items: int, states: int, null_states: bool) -> list[tuple[tuple[int, int], ...]]:
    """(live, total) for each item, in sorted order: reordering the items changes no claim."""
    counts = range(1, states + 1)
    kinds = [(live, total) for total in counts for live in counts if live == total or (null_states and live < total)]
    return [shape for size in range(1, items + 1) for shape in combinations_with_replacement(kinds, size)]


_unknowns = lru_cache(maxsize=64)(Unknowns)


class FamilyWorld(Arithmetic):
    listed_policies = ()

    def __init__(self, obligation: Obligation, path: Sequence[int], beyond: Callable[[int], int] | None) -> None:
        super().__init__(path, beyond, with_ratios="ratios" in obligation.rules)
        self.obligation, self.family = obligation, obligation.family
        self.is_monotone, self.is_correlated = "monotonicity" not in self.family.drop, self.family.is_correlated
        self.integer_valued: bool | None = True if "integer-valued" in self.family.only else None
        self.picks: dict[tuple[str, Subrealization], int] = {}
        self.shape_depth: int | None = None  # the number of answers that fix `unknowns`, once they are given
        self.covers: dict[Subrealization, bool] = {}
        self._prices: dict[Subrealization, Polynomial] = {}
        self._utility_of: dict[str, Subrealization] = {}
        self._touched_items: set[int] = set()
        self._touched_states: set[Pair] = set()
        self.is_symmetric = not self.family.is_correlated
        # With α − 1 as the unknown, a monomial can multiply a fact by it.
        self.alpha = ONE + self.unknown("excess", NOT_NEGATIVE) if obligation.any_alpha else ONE

    @cached_property
    def goal(self) -> Polynomial:
        limit = self.family.integer
        return self.unknown("Q", POSITIVE) if limit is None else Polynomial.constant(1 + self.choose(limit))

    @cached_property
    def unknowns(self) -> Unknowns:
        goal, shape = self.goal, self.choose_shape()
        return _unknowns(self.family, shape, goal, self.alpha)

    def choose_shape(self) -> Shape:
        family = self.family
        shapes = _state_counts(family.items, family.states, self.obligation.has_null_states)
        live, total = zip(*shapes[self.choose(len(shapes))], strict=True)
        support = None
        if family.is_correlated:
            listed = list(realizations(total))
            chosen = 1 + self.choose(2 ** len(listed) - 1)
            support = frozenset(phi for position, phi in enumerate(listed) if chosen >> position & 1)
        self.shape_depth = len(self.widths)
        return Shape(live, total, support)

    # Symmetry

    def touch(self, psi: Subrealization, *items: int) -> None:
        self._touched_states |= psi
        self._touched_items.update(items, (item for item, _ in psi))

    def choose_item(self, items: Iterable[int]) -> int:
        shape, kinds = self.unknowns.shape, dict[object, int]()
        for item in items:
            is_anonymous = self.is_symmetric and item not in self._touched_items
            kinds.setdefault((shape.live[item], shape.total[item]) if is_anonymous else item, item)
        item = list(kinds.values())[self.choose(len(kinds))]
        self.touch(frozenset(), item)
        return item

    def choose_state(self, given: Subrealization, item: int) -> int:
        self.touch(given)
        kinds = dict[int | None, int]()
        for state in self.outcomes(given, item):
            kinds.setdefault(None if self.is_symmetric and (item, state) not in self._touched_states else state, state)
        state = list(kinds.values())[self.choose(len(kinds))]
        self.touch(frozenset({(item, state)}))
        return state

    # Numbers

    def scalar(self, name: str) -> Polynomial:
        if name in ("Q", "alpha"):
            return self.goal if name == "Q" else self.alpha
        if name in ("n", "k"):
            return Polynomial.constant(len(self.items()) if name == "n" else max(self.unknowns.shape.total))
        value = self.unknown(name, POSITIVE)
        if name == "eta" or not self.family.drop & {"monotonicity", "independence"}:
            self.assume(self.goal - value, NOT_NEGATIVE)
        if name == "R":
            for item, count in enumerate(self.unknowns.shape.total):
                for state in range(count):
                    self.add(Fact(value - self.unknowns.utility(frozenset({(item, state)})), ">="))
        return value

    def below_goal(self, level: Polynomial) -> None:
        """Record that this is a utility less than Q."""
        self.assume(self.goal - level, POSITIVE)
        if "eta" in self.obligation.operations:
            self.assume(self.goal - level - self.scalar("eta"), NOT_NEGATIVE)

    def items(self) -> range:
        return self.unknowns.items

    def subrealizations(self) -> Iterable[Subrealization]:
        return subrealizations(self.unknowns.shape.total)

    def outcomes(self, given: Subrealization, item: int) -> Sequence[int]:
        return self.unknowns.outcomes(given, item)

    def probability(self, psi: Subrealization) -> Polynomial:
        self.touch(psi)
        return self.unknowns.probability(psi)

    def cost(self, item: int) -> Polynomial:
        self.touch(frozenset(), item)
        return self.unknowns.cost(item)

    def number(self, name: str, item: int) -> Polynomial:
        self.touch(frozenset(), item)
        return self.unknown(number_name(name, item), NOT_NEGATIVE)

    def has_number(self, name: str) -> bool:
        return True

    def utility(self, psi: Subrealization) -> Polynomial:
        self.touch(psi)
        value = self.unknowns.utility(psi)
        if psi and value is not self.unknowns.goal:
            self._utility_of[str(value)] = psi
        return value

    def variable_sign(self, name: str) -> Signs:
        return _SIGNS_BY_PREFIX.get(name[:2]) or super().variable_sign(name)

    def possible_signs(self, value: Polynomial) -> Signs:
        signs = ANY_SIGN
        if self.is_monotone and len(value.terms) == 2 and set(value.terms.values()) == {1, -1}:
            minus, plus = ("*".join(monomial) for monomial in sorted(value.terms, key=value.terms.__getitem__))
            larger, smaller = self._utility_of.get(plus), self._utility_of.get(minus)
            if larger and smaller:
                signs = NOT_NEGATIVE if larger >= smaller else NOT_POSITIVE if larger <= smaller else ANY_SIGN
            elif "Q" in (plus, minus) and (larger or smaller) and not self.family.is_correlated:
                signs = NOT_NEGATIVE if smaller else NOT_POSITIVE
        return super().possible_signs(value) & signs or signs

    def is_integer(self, value: Polynomial) -> bool:
        whole = all(coefficient.denominator == 1 for coefficient in value.terms.values())
        return whole and all(self.integer_valued and name.startswith(_UTILITY_LIKE) for name in value.variables)

    def is_integer_valued(self) -> bool:
        if self.integer_valued is None:
            self.integer_valued = self.choose(2) == 0
            for fact in [fact for fact in self.facts if fact.relation == ">" and self.is_integer(fact.polynomial)]:
                self.add(Fact(fact.polynomial - ONE, ">="))
        return self.integer_valued

    # Policies

    def is_cover(self, psi: Subrealization) -> bool:
        if psi not in self.covers:
            implied = [covers for other, covers in self.covers.items() if (other <= psi if covers else other >= psi)]
            value = self.utility(psi)
            self.covers[psi] = (
                implied[0] if implied and self.is_monotone else self.has_sign(value - self.goal, NOT_NEGATIVE)
            )
            if not self.covers[psi]:
                self.below_goal(value)
        return self.covers[psi]

    def waiting(self, psi: Subrealization) -> Polynomial:
        return ZERO if self.is_cover(psi) else ONE

    def merit(self, psi: Subrealization, item: int) -> Polynomial:
        """What greedy divides a cost by. It is the same under any order of the item's states, so none is touched."""
        return self.unknowns.gain(psi, item)

    def pick(self, policy: str, psi: Subrealization) -> int:
        self.touch(psi)
        item = self.picks[policy, psi] = self.choose_item(self.unknowns.unseen(psi))
        if policy == "greedy":
            self._buy(psi, item, is_greedy="greedy-choice" not in self.family.drop)
        elif policy == "optimal" and "skip" in self.obligation.rules:
            self._skip(psi, item)
        return item

    def pick_least(self, psi: Subrealization, scores: Mapping[int, Polynomial]) -> int:
        self.touch(psi, *scores)
        item = self.picks["greedy", psi] = list(scores)[self.choose_least(list(scores.values()))]
        self._buy(psi, item, is_greedy=False)
        return item

    def break_tie(self, offers: Sequence[tuple[int, Polynomial]]) -> int:
        self.touch(frozenset(), *(item for item, _ in offers))
        return self.choose_least([score for _, score in offers])

    def _buy(self, psi: Subrealization, item: int, is_greedy: bool) -> None:
        # Short of Q, submodularity leaves some item a positive expected gain, and so the greedy one has one.
        must_gain = is_greedy and "submodularity" not in self.family.drop
        if must_gain or self.has_sign(self.merit(psi, item), POSITIVE):
            self._prices[psi] = indexed("u", psi)
            compared = self.unknowns.unseen(psi) if is_greedy else [item]
            for fact in self.unknowns.purchase(psi, item, tuple((each, self.merit(psi, each)) for each in compared)):
                self.add(fact)
        elif is_greedy:
            for rival in self.unknowns.unseen(psi):
                self.assume(ZERO - self.merit(psi, rival), NOT_NEGATIVE)

    def price(self, psi: Subrealization, item: int) -> Polynomial:
        if psi not in self._prices:
            raise Undefined("the unit price that σ pays is infinite")
        return self._prices[psi]

    # Optimality

    def cost_to_go(self, psi: Subrealization) -> Polynomial:
        """The least expected cost of going on from ψ, which must have positive probability."""
        if self.covers.get(psi) or len(psi) == len(self.items()):
            return ZERO
        return self.unknown(str(indexed("V", psi)), NOT_NEGATIVE)

    def _skip(self, psi: Subrealization, item: int) -> None:
        """Rule `skip`: a state that adds no utility saves no cost, since a policy may pretend to have seen it."""
        if not self.family.is_ranking and self.family.drop <= {"greedy-choice"}:
            for state in self.outcomes(psi, item):
                child = psi | {(item, state)}
                if not self.has_sign(self.utility(child) - self.utility(psi), POSITIVE):
                    self.add(Fact(self.cost_to_go(child) - self.cost_to_go(psi), ">="))

    def _add_bellman(self) -> None:
        """Rule `bellman`: no first pick beats the cost to go, and π*'s attains it."""
        for psi in [psi for psi, covers in self.covers.items() if not covers and self.unknowns.probability(psi).terms]:
            chance = self.unknowns.chance
            for item in self.unknowns.unseen(psi):
                now = (self.unknowns.cost(item) * self.waiting(psi) - self.cost_to_go(psi)) * chance(psi, item)
                later = (chance(psi, item, o) * self.cost_to_go(psi | {(item, o)}) for o in self.outcomes(psi, item))
                self.add(Fact(now + Polynomial.sum(later), "=" if self.picks.get(("optimal", psi)) == item else ">="))

    def add_closing_facts(self) -> None:
        """Those that only a case with a proof needs. They raise no question."""
        if "bellman" in self.obligation.rules:
            self._add_bellman()
        if "ratios" in self.obligation.rules:
            self.add_ratio_tangents(self.obligation.constants)
        self.add_tangents()
        if "differences" in self.obligation.rules:
            gains = [-value for value in self.asked if all(name[:2] in ("f[", "Q") for name in value.variables)]
            for function in sorted(self.points.keys() & self.obligation.operations):
                self.add_differences(function, gains)


def number_name(name: str, item: int) -> str:
    # The user's name is escaped, so that no two unknowns or polynomials can read alike.
    return f"number[{name if name.isalnum() and name.isascii() else '#' + name.encode().hex()},{item}]"
