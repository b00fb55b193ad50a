"""The world of a family that is written in Python. Its function is run on unknowns, and each choice is a question.

So is each comparison that the function makes. The utility is tabled at once, and after that the world is like any
other but for two things: nothing is symmetric, and η and R are exact. The paper's assumptions are not checked here, so
a certificate speaks of the members that meet them.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from math import prod
from typing import NamedTuple, NoReturn

from verifier.trusted.cases.branching import (
    ANY_SIGN,
    NEGATIVE,
    NOT_NEGATIVE,
    NOT_POSITIVE,
    NOUGHT,
    POSITIVE,
    PathEnded,
    Signs,
)
from verifier.trusted.cases.family import Family
from verifier.trusted.cases.symbolic import FamilyWorld, Obligation
from verifier.trusted.cases.unknowns import ONE, ZERO, Fact, Shape, Unknowns
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import read_number
from verifier.trusted.families.blueprints import Blueprint
from verifier.trusted.families.choices import ChoiceRange, Choices, Excluded
from verifier.trusted.meaning.polynomial import Polynomial
from verifier.trusted.problem.utility import EMPTY, Subrealization, realizations, subrealizations

# A choice in a case: an option, a subset, a number, or a chance for each outcome.
Chosen = str | list[str] | Polynomial | dict[str, Polynomial]


class Amount:
    """A number as the function sees it. It does just what a Fraction does in the same place, or else it raises."""

    def __init__(self, world: WrittenWorld, value: Polynomial) -> None:
        self._world, self.value = world, value

    def _with(self, value: Polynomial) -> Amount:
        return Amount(self._world, value)

    def __add__(self, other: object) -> Amount:
        return self._with(self.value + _polynomial(other))

    def __sub__(self, other: object) -> Amount:
        return self._with(self.value - _polynomial(other))

    def __rsub__(self, other: object) -> Amount:
        return self._with(_polynomial(other) - self.value)

    def __mul__(self, other: object) -> Amount:
        return self._with(self.value * _polynomial(other))

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: object) -> Amount:
        return self._with(self._world.divide(self.value, _polynomial(other)))

    def __rtruediv__(self, other: object) -> Amount:
        return self._with(self._world.divide(_polynomial(other), self.value))

    def __pow__(self, exponent: object) -> Amount:
        if not isinstance(exponent, int):
            raise TypeError("an exponent must be an int")
        power = self._with(prod([self.value] * abs(exponent), start=ONE))
        return power if exponent >= 0 else 1 / power

    def __neg__(self) -> Amount:
        return self._with(-self.value)

    def __abs__(self) -> Amount:
        return self if self >= 0 else -self

    def _differs_by(self, other: object, signs: Signs) -> bool:
        return self._world.has_sign(self.value - _polynomial(other), signs)

    def __lt__(self, other: object) -> bool:
        return self._differs_by(other, NEGATIVE)

    def __le__(self, other: object) -> bool:
        return self._differs_by(other, NOT_POSITIVE)

    def __gt__(self, other: object) -> bool:
        return self._differs_by(other, POSITIVE)

    def __ge__(self, other: object) -> bool:
        return self._differs_by(other, NOT_NEGATIVE)

    def __eq__(self, other: object) -> bool:
        return self._differs_by(other, NOUGHT)

    def __bool__(self) -> bool:
        return not self._differs_by(0, NOUGHT)

    def __repr__(self) -> NoReturn:
        raise TypeError("a chosen number is turned into text")


def _polynomial(number: object) -> Polynomial:
    if isinstance(number, Amount):
        return number.value
    if not isinstance(number, int | Fraction):
        # With a float, the same line would round on an exact member.
        raise TypeError(f"a chosen number meets a {type(number).__name__}; use an int or a Fraction")
    return Polynomial.constant(Fraction(number))


def _unknown_name(*parts: str) -> str:
    """Escaped, so that no two unknowns or polynomials can read alike."""
    escaped = (part if re.fullmatch(r"\w+", part, re.ASCII) else "#" + part.encode().hex() for part in parts)
    return f"x[{':'.join(escaped)}]"


class _SymbolicChoices(Choices):
    def __init__(self, world: WrittenWorld) -> None:
        super().__init__()
        self._world = world

    def number(self, value: object, place: str) -> Amount:
        if isinstance(value, Amount):
            return value
        return Amount(self._world, Polynomial.constant(read_number(value, place)))

    def _among(self, name: str, options: list[str]) -> str:
        option = self._world.chosen[name] = options[self._world.choose(len(options))]
        return option

    def _subset(self, name: str, options: list[str]) -> Iterable[str]:
        subset = self._world.chosen[name] = [option for option in options if self._world.choose(2) == 1]
        return subset

    def _real(self, name: str, interval: ChoiceRange) -> Amount:
        """Measured from an end, so that the unknown has a sign and can multiply a fact."""
        world, low, high = self._world, interval.low, interval.high
        above_low = NOT_NEGATIVE if interval.has_low else POSITIVE
        below_high = NOT_NEGATIVE if interval.has_high else POSITIVE
        if low is not None and high is not None and low < high:
            share, _ = world.shares({_unknown_name(name): above_low, _unknown_name(name, "rest"): below_high})
            value = low.value + (high.value - low.value) * share
        elif low is not None and high is not None:
            self.require(interval.holds(low))
            value = low.value
        elif low is not None:
            value = low.value + world.unknown(_unknown_name(name), above_low)
        elif high is not None:
            value = high.value - world.unknown(_unknown_name(name), below_high)
        else:
            value = world.unknown(_unknown_name(name), ANY_SIGN)
        world.chosen[name] = value
        return Amount(world, value)

    def _whole(self, name: str, interval: ChoiceRange) -> Amount:
        world, low, high = self._world, interval.low, interval.high
        world.whole_unknowns.add(_unknown_name(name))
        is_signed = low is not None and world.possible_signs(low.value) <= NOT_NEGATIVE
        value = world.chosen[name] = world.unknown(_unknown_name(name), NOT_NEGATIVE if is_signed else ANY_SIGN)
        if low is not None:
            world.assume(value - low.value, NOT_NEGATIVE)
        if high is not None:
            world.assume(high.value - value, NOT_NEGATIVE)
        return Amount(world, value)

    def _chances(self, name: str, outcomes: list[str]) -> list[Amount]:
        chances = self._world.shares({_unknown_name(name, outcome): POSITIVE for outcome in outcomes})
        self._world.chosen[name] = dict(zip(outcomes, chances, strict=True))
        return [Amount(self._world, chance) for chance in chances]


class _Numbers(NamedTuple):
    """All that a case knows of its member. A probability is ZERO or else positive."""

    costs: tuple[Polynomial, ...]
    chances: tuple[tuple[Polynomial, ...], ...]
    joint: tuple[tuple[Subrealization, Polynomial], ...] | None
    utilities: tuple[Polynomial, ...]  # in the order of `subrealizations`
    goal: Polynomial
    groups: tuple[tuple[str, ...], ...]


class MemberUnknowns(Unknowns):
    def __init__(self, family: Family, alpha: Polynomial, numbers: _Numbers) -> None:
        counts = tuple(map(len, numbers.chances))
        support = None if numbers.joint is None else frozenset(phi for phi, _ in numbers.joint)
        super().__init__(family, Shape(counts, counts, support), numbers.goal, alpha)
        self._numbers = numbers
        self.table = dict(zip(subrealizations(counts), numbers.utilities, strict=True))

    def _utility(self, psi: Subrealization) -> Polynomial:
        return self.table[psi]

    def cost(self, item: int) -> Polynomial:
        return self._numbers.costs[item]

    def _probability(self, psi: Subrealization) -> Polynomial:
        if self._numbers.joint is not None and psi:
            return Polynomial.sum(p for phi, p in self._numbers.joint if psi <= phi)
        return prod((self._numbers.chances[item][state] for item, state in psi), start=ONE)

    @cached_property
    def distributions(self) -> list[list[str]]:
        return list(map(list, self._numbers.groups))

    def hypotheses(self) -> Iterator[Fact]:
        """The function's choices have given the case all its facts."""
        return iter(())


_unknowns = lru_cache(maxsize=256)(MemberUnknowns)


class WrittenWorld(FamilyWorld):
    def __init__(self, obligation: Obligation, path: Sequence[int], beyond: Callable[[int], int] | None) -> None:
        self.whole_unknowns: set[str] = set()
        super().__init__(obligation, path, beyond)
        self.is_symmetric = False
        self.chosen: dict[str, Chosen] = {}
        self.size = (0, 0)  # what the function was given
        self._state_names: list[tuple[str, ...]] = []
        self._groups: list[tuple[str, ...]] = []
        self._complements: dict[Polynomial, Polynomial] = {}
        self._scalars: dict[str, Polynomial] = {}

    def shares(self, signs: dict[str, Signs]) -> list[Polynomial]:
        """Unknowns with these names and signs, whose sum is 1."""
        if len(signs) == 1:
            return [ONE]
        shares = [self.unknown(name, sign) for name, sign in signs.items()]
        self._groups.append(tuple(signs))
        if len(shares) == 2:
            self._complements[ONE - shares[0]] = shares[1]
            self.assume(ONE - shares[0], self.possible_signs(shares[1]))
        return shares

    @cached_property
    def unknowns(self) -> MemberUnknowns:
        """Raises Excluded if the case holds no member."""
        family, written = self.family, self.family.written
        assert written is not None
        items = 1 + self.choose(family.items)
        self.size = items, written.states or 1 + self.choose(family.states)
        try:
            numbers = self._numbers_of(written.blueprint(_SymbolicChoices(self), *self.size))
        except (PathEnded, Excluded, Undefined):
            raise
        except Exception as error:
            raise Undecided(f"the function of {written} cannot be run on unknowns: {error}") from None
        self.shape_depth = len(self.widths)
        return _unknowns(family, self.alpha, numbers)

    def _numbers_of(self, blueprint: Blueprint) -> _Numbers:
        self._state_names = blueprint.states
        costs = tuple(cost.value for cost in blueprint.costs)
        if "unit-costs" in self.family.only:
            if not all(cost == 1 for cost in blueprint.costs):
                raise Excluded
            costs = (ONE,) * len(costs)
        joint = None
        if blueprint.joint is not None:
            rows = ((phi, self._probability(p)) for phi, p in blueprint.joint.items())
            joint = tuple((phi, p) for phi, p in rows if p != ZERO)
        chances = tuple(tuple(map(self._probability, item)) for item in blueprint.chances)
        # In a valid member, each of these has the goal as its utility.
        covers = list(realizations(blueprint.state_counts)) if joint is None else [phi for phi, _ in joint]
        if not covers:
            raise Excluded
        goal = blueprint.utility(covers[0])
        if self.family.integer is not None and goal > self.family.integer:
            raise Excluded
        every = subrealizations(blueprint.state_counts)
        utilities = tuple((goal if psi in covers else blueprint.utility(psi)).value for psi in every)
        return _Numbers(costs, chances, joint, utilities, goal.value, tuple(self._groups))

    def _probability(self, amount: Amount) -> Polynomial:
        """1 − p is written as an unknown of its own, so that the signs of sums and products are plain."""
        probability = self._complements.get(amount.value, amount.value)
        return probability if self.has_sign(probability, POSITIVE) else ZERO

    @cached_property
    def goal(self) -> Polynomial:
        return self.unknowns.goal

    def utility(self, psi: Subrealization) -> Polynomial:
        return self.unknowns.utility(psi)

    def scalar(self, name: str) -> Polynomial:
        if name not in ("eta", "R"):
            return super().scalar(name)
        if name not in self._scalars:
            self._scalars[name] = self._least_gap() if name == "eta" else self._largest_gain()
        return self._scalars[name]

    def _least_gap(self) -> Polynomial:
        gaps = dict.fromkeys(self.goal - value for value in self.unknowns.table.values())
        return self._least_of([gap for gap in gaps if self.has_sign(gap, POSITIVE)])

    def _largest_gain(self) -> Polynomial:
        f, is_submodular = self.unknowns.table, "submodularity" not in self.family.drop
        losses = (f[psi - {pair}] - f[psi] for psi in f if len(psi) == 1 or not is_submodular for pair in sorted(psi))
        return -self._least_of(list(dict.fromkeys(losses)))

    def _least_of(self, values: list[Polynomial]) -> Polynomial:
        """One by one, so that constants raise no question."""
        if not values:
            raise Undefined("the goal is not positive")
        least, *others = values
        for value in others:
            if self.has_sign(least - value, POSITIVE):
                least = value
        return least

    def number(self, name: str, item: int) -> Polynomial:
        if (state := state_named_by(name)) is None:
            return super().number(name, item)
        unknowns, states = self.unknowns, self._state_names[item]
        return unknowns.probability(EMPTY | {(item, states.index(state))}) if state in states else ZERO

    def is_integer(self, value: Polynomial) -> bool:
        is_whole = all(coefficient.denominator == 1 for coefficient in value.terms.values())
        return is_whole and value.variables <= self.whole_unknowns

    def is_integer_valued(self) -> bool:
        values = self.unknowns.table.values()
        if all(map(self.is_integer, values)):
            return True
        if all(value.value is not None for value in values):
            return False
        return super().is_integer_valued()
