"""A family's choices in floats: drawing them, changing one, and making them exact."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import ceil, exp, floor
from random import Random
from typing import Any

from verifier.engines.refute.building import Size, exact, normalised, to_digits
from verifier.trusted.cases.family import Family
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.families.blueprints import Blueprint
from verifier.trusted.families.choices import ChoiceRange, Choices, Excluded, NotAllowed
from verifier.trusted.problem.instance import Instance, Membership

# A choice is an option's text, a list of such, a float, an int, or a positive weight for each outcome.
Record = dict[str, Any]

# A limit that belongs to its interval is often where the worst member lies.
_CHANCE_OF_A_LIMIT = 0.15
# A fresh subset has about one of these numbers of options. What is built from many is slow, and seldom worse.
_SUBSET_SIZES = (1, 2, 3, 4, 6, 10)
# A number keeps so far from a limit that it may not reach, and no further from one than the inverse.
_NEAREST = 1e-9
# A utility may be a product of whole choices, and floats must still tell its values apart.
_LARGEST_WHOLE = 10**5


class Chosen(float):
    """A number just as it was chosen. Arithmetic gives a plain float, so a document shows which numbers are free."""

    __slots__ = ("name", "outcome")
    name: str
    outcome: str | None  # of a choice of chances


def _chosen(value: float, name: str, outcome: str | None = None) -> Chosen:
    number = Chosen(value)
    number.name, number.outcome = name, outcome
    return number


@dataclass(frozen=True)
class Draft:
    size: Size  # what the function was given
    record: Record
    allowed: dict[str, ChoiceRange | list[str]]  # for each choice, its limits or its options
    blueprint: Blueprint

    @property
    def discrete(self) -> tuple[tuple[str, str], ...]:
        return tuple((name, str(value)) for name, value in self.record.items() if not isinstance(value, float | dict))


class _FloatChoices(Choices):
    """Answers from a record wherever that is still allowed, and at random elsewhere."""

    def __init__(self, given: Record, random: Random, amount: Callable[[], float]) -> None:
        super().__init__()
        self._given, self._random, self._amount = given, random, amount
        self.record: Record = {}
        self.allowed: dict[str, ChoiceRange | list[str]] = {}

    def number(self, value: object, place: str) -> float:
        if isinstance(value, float):
            return value
        return float(value if type(value) is int else read_number(value, place))

    def _keep(self, name: str, value: Any, allowed: ChoiceRange | list[str]) -> Any:
        self.record[name], self.allowed[name] = value, allowed
        return value

    def _among(self, name: str, options: list[str]) -> str:
        given = self._given.get(name)
        return str(self._keep(name, given if given in options else self._random.choice(options), options))

    def _subset(self, name: str, options: list[str]) -> Iterable[str]:
        given = self._given.get(name)
        kept = [option for option in options if option in given] if isinstance(given, list) else []
        if not kept and given != []:
            share = min(self._random.choice(_SUBSET_SIZES) / (len(options) + 1), 0.8)
            kept = [option for option in options if self._random.random() < share]
        return list(self._keep(name, kept, options))

    def _real(self, name: str, interval: ChoiceRange) -> float:
        value = self._given.get(name)
        if not isinstance(value, float):
            value = self._drawn(interval)
        elif not interval.holds(value):
            is_below = interval.low is not None and value <= interval.low
            limit = interval.low if is_below else interval.high
            value = limit if limit is not None and interval.holds(limit) else self._drawn(interval)
        self.require(interval.holds(value))
        return _chosen(self._keep(name, float(value), interval), name)

    def _drawn(self, interval: ChoiceRange) -> float:
        random, limits = self._random, _limits_in(interval)
        if limits and (interval.low == interval.high or random.random() < _CHANCE_OF_A_LIMIT):
            return random.choice(limits)
        if interval.low is None and interval.high is None:
            return random.choice([-1, 1]) * self._amount()
        return _at(self._amount(), interval)

    def _whole(self, name: str, interval: ChoiceRange) -> float:
        value = self._given.get(name)
        if not isinstance(value, int):
            value = round(self._drawn(interval))
        if interval.low is not None:
            value = max(value, ceil(interval.low))
        if interval.high is not None:
            value = min(value, floor(interval.high))
        self.require(interval.holds(value))
        return _chosen(self._keep(name, value, interval), name)

    def _chances(self, name: str, outcomes: list[str]) -> list[float]:
        given = self._given.get(name)
        known = given if isinstance(given, dict) else {}
        unit = min(known.values(), default=1.0)
        weights = {outcome: known.get(outcome) or unit * self._amount() for outcome in outcomes}
        total = sum(self._keep(name, weights, outcomes).values())
        return [_chosen(weight / total, name, outcome) for outcome, weight in weights.items()]


def _limits_in(interval: ChoiceRange) -> list[float]:
    return [limit for limit in (interval.low, interval.high) if limit is not None and interval.holds(limit)]


def _at(position: float, interval: ChoiceRange) -> float:
    """A position is any positive number: the distance from the one limit, or the odds between the two."""
    low, high, _, _ = interval
    if low is not None and high is not None:
        return float(low + (high - low) * position / (1 + position))
    return float(low + position if high is None else high - position)


def _position_of(value: float, interval: ChoiceRange) -> float:
    low, high, _, _ = interval
    if low is not None and high is not None:
        return float((value - low) / (high - value)) if value < high else 1 / _NEAREST
    return float(value - low if high is None else high - value)


def drafted(family: Family, size: Size, given: Record, random: Random, amount: Callable[[], float]) -> Draft | None:
    """The given choices, with others drawn from `amount`. None if they give no member.

    Raises InputError if the function fails on them.
    """
    draft = _run(family, size, _FloatChoices(given, random, amount))
    if draft is None or "unit-costs" not in family.only:
        return draft
    dear = [cost for cost in draft.blueprint.costs if cost != 1]
    if dear and all(isinstance(cost, Chosen) and cost.outcome is None for cost in dear):
        ones = {cost.name: type(draft.record[cost.name])(1) for cost in dear}
        draft = _run(family, size, _FloatChoices(draft.record | ones, random, amount))
    return draft if draft is not None and all(cost == 1 for cost in draft.blueprint.costs) else None


def _run(family: Family, size: Size, choices: _FloatChoices) -> Draft | None:
    assert family.written is not None
    try:
        return Draft(size, choices.record, choices.allowed, family.written.blueprint(choices, *size))
    except Excluded:
        return None
    except Exception:
        # Floats may be to blame. If they are not, the exact run raises an error that names the line.
        member_of(family, size, choices.record)
        return None


def member_of(family: Family, size: Size, record: Record) -> Instance | None:
    """The exact member, or None if there is none. Raises InputError, with a witness, if it is no valid instance."""
    written = family.written
    assert written is not None
    membership = Membership(str(written), *size, {name: _exactly(value) for name, value in record.items()})
    try:
        member = written.validated(written.unvalidated(membership, family.drop - {"independence"}))
    except (Excluded, NotAllowed):
        return None
    return member if family.contains(member) else None


def _exactly(value: Any) -> Any:
    if isinstance(value, dict):
        return dict(zip(value, map(number_text, normalised(list(map(exact, value.values())))), strict=True))
    return number_text(exact(value)) if isinstance(value, int | float) else value


def changed(draft: Draft, name: str, step: float, random: Random) -> Any:
    """Another value for one choice. A number is multiplied by exp(step), as a position."""
    value, allowed = draft.record[name], draft.allowed[name]
    if isinstance(allowed, ChoiceRange):
        if isinstance(value, int):
            moved = value + random.choice([-1, 1]) * ceil(max(abs(value * step), 1))
            return moved if abs(moved) <= max(_LARGEST_WHOLE, abs(value)) else value
        return _nudged(value, allowed, step, random)
    if isinstance(value, str):
        return random.choice(allowed)
    if isinstance(value, dict):
        outcome = random.choice(allowed)
        return value | {outcome: min(max(value[outcome] * exp(step), _NEAREST), 1 / _NEAREST)}
    if not allowed:
        return value
    # An option is dropped as often as one is added, however many there are.
    flipped = {random.choice(allowed)} if random.random() < 2 / 3 else set()
    if value and (not flipped or random.random() < 1 / 2):
        flipped.add(random.choice(value))
    return [option for option in allowed if (option in value) != (option in flipped)]


def _nudged(value: float, interval: ChoiceRange, step: float, random: Random) -> float:
    limits = _limits_in(interval)
    if limits and random.random() < _CHANCE_OF_A_LIMIT:
        return float(random.choice(limits))
    if interval.low is None and interval.high is None:
        return value * exp(step) if value and random.random() < 0.8 else value + step
    position = _position_of(value, interval)
    if value in limits:
        position = abs(step) if position == 0 else 1 / abs(step)
    return _at(min(max(position * exp(step), _NEAREST), 1 / _NEAREST), interval)


def shortened(draft: Draft, name: str, digits: int) -> Any:
    """The choice, to so many digits of its distance from the nearer limit."""
    value, allowed = draft.record[name], draft.allowed[name]
    if isinstance(value, dict):
        least = min(value.values())
        return {outcome: to_digits(weight / least, digits) for outcome, weight in value.items()}
    if not isinstance(allowed, ChoiceRange):
        return value
    limits = [limit for limit in (allowed.low, allowed.high) if limit is not None]
    origin = min(limits, key=lambda limit: abs(value - limit), default=0)
    return type(value)(origin + to_digits(value - origin, digits))
