"""What a family's function may choose, and the record that fixes all of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.problem.fields import list_at, name_at, record_at

T = TypeVar("T")
# A Fraction in a member, a float in the search and an unknown in `verify`. All take + - * / and comparisons.
Quantity = Any


class Excluded(Exception):
    """These choices give no member."""


class NotAllowed(InputError):
    """A record holds a choice that the function does not offer, or lacks one that it asks for."""


class ChoiceRange(NamedTuple):
    low: Quantity = None  # for no limit
    high: Quantity = None
    has_low: bool = True  # whether that end belongs to it
    has_high: bool = True

    def holds(self, value: Quantity) -> bool:
        if self.low is not None and (value < self.low if self.has_low else value <= self.low):
            return False
        return self.high is None or bool(value <= self.high if self.has_high else value < self.high)


class Choices:
    """A family's function asks this for all that varies. Each choice has a name, under which a member records it."""

    def __init__(self) -> None:
        self._names: set[str] = set()

    def among(self, name: str, options: Iterable[T]) -> T:
        """One of a few options. Each is a case of its own, and is recorded as it prints."""
        listed = _by_text(options)
        if not listed:
            raise Excluded
        return listed[self._among(self._new(name), list(listed))]

    def subset(self, name: str, options: Iterable[T]) -> list[T]:
        """Any number of the options, in their order."""
        listed = _by_text(options)
        chosen = set(self._subset(self._new(name), list(listed)))
        return [option for text, option in listed.items() if text in chosen]

    def real(
        self,
        name: str,
        *,
        above: Quantity = None,
        at_least: Quantity = None,
        below: Quantity = None,
        at_most: Quantity = None,
    ) -> Quantity:
        """Any real number within the limits that are given."""
        if (above is not None and at_least is not None) or (below is not None and at_most is not None):
            raise InputError(f"{name!r} has two limits on one side")
        low, high = (at_least if above is None else above), (at_most if below is None else below)
        interval = ChoiceRange(self._limit(low), self._limit(high), has_low=above is None, has_high=below is None)
        return self._real(self._new(name), interval)

    def whole(self, name: str, *, at_least: Quantity = None, at_most: Quantity = None) -> Quantity:
        """Any whole number within the limits that are given. For one that a loop or a list needs, use `among`."""
        return self._whole(self._new(name), ChoiceRange(self._limit(at_least), self._limit(at_most)))

    def chances(self, name: str, outcomes: Iterable[T]) -> dict[T, Quantity]:
        """A positive probability for each outcome, with a sum of 1."""
        listed = _by_text(outcomes)
        if not listed:
            raise Excluded
        return dict(zip(listed.values(), self._chances(self._new(name), list(listed)), strict=True))

    def require(self, condition: object) -> None:
        """Unless it holds, these choices give no member."""
        if not condition:
            raise Excluded

    def _new(self, name: str) -> str:
        if name_at(name, "the name of a choice") in self._names:
            raise InputError(f"two choices have the name {name!r}")
        self._names.add(str(name))
        return str(name)

    def _limit(self, limit: Quantity) -> Quantity:
        return None if limit is None else self.number(limit, "a limit")

    # What each way of running the function supplies. Options and outcomes come as their texts.

    def number(self, value: object, place: str) -> Quantity:
        """A number that the function wrote or computed, as one of this kind."""
        raise NotImplementedError

    def _among(self, name: str, options: list[str]) -> str:
        raise NotImplementedError

    def _subset(self, name: str, options: list[str]) -> Iterable[str]:
        raise NotImplementedError

    def _real(self, name: str, interval: ChoiceRange) -> Quantity:
        raise NotImplementedError

    def _whole(self, name: str, interval: ChoiceRange) -> Quantity:
        raise NotImplementedError

    def _chances(self, name: str, outcomes: list[str]) -> list[Quantity]:
        raise NotImplementedError


def _by_text(options: Iterable[T]) -> dict[str, T]:
    # The order of a set of texts differs between processes, and a certificate rests on the order of the cases.
    listed = sorted(options, key=str) if isinstance(options, set | frozenset) else list(options)
    by_text = {str(option): option for option in listed}
    if len(by_text) < len(listed):
        raise InputError("two options of a choice print alike")
    return by_text


class RecordedChoices(Choices):
    """Answers from a record, each checked against what the function allows."""

    def __init__(self, record: Mapping[str, object]) -> None:
        super().__init__()
        self._record = record
        self.as_text: dict[str, object] = {}  # the answers so far, as a file has them

    def require_all_used(self) -> None:
        for name in self._record:
            if name not in self._names:
                raise NotAllowed(f"there is no choice {name!r}")

    def _recorded(self, name: str) -> object:
        if name not in self._record:
            raise NotAllowed(f"the choice {name!r} is missing")
        return self._record[name]

    def number(self, value: object, place: str) -> Fraction:
        return read_number(value, place)

    def _among(self, name: str, options: list[str]) -> str:
        option = self.as_text[name] = _option(self._recorded(name), name, options)
        return option

    def _subset(self, name: str, options: list[str]) -> Iterable[str]:
        subset = self.as_text[name] = [_option(each, name, options) for each in list_at(self._recorded(name), name)]
        return subset

    def _real(self, name: str, interval: ChoiceRange) -> Fraction:
        value = read_number(self._recorded(name), name)
        if not interval.holds(value):
            raise NotAllowed(f"the choice {name!r} is outside its limits")
        self.as_text[name] = number_text(value)
        return value

    def _whole(self, name: str, interval: ChoiceRange) -> Fraction:
        value = self._real(name, interval)
        if value.denominator != 1:
            raise NotAllowed(f"the choice {name!r} must be a whole number")
        return value

    def _chances(self, name: str, outcomes: list[str]) -> list[Fraction]:
        recorded = record_at(self._recorded(name), name, outcomes)
        chances = [read_number(recorded[outcome], name) for outcome in outcomes]
        if min(chances) <= 0 or sum(chances) != 1:
            raise NotAllowed(f"the chances {name!r} must be positive, with a sum of 1")
        self.as_text[name] = dict(zip(outcomes, map(number_text, chances), strict=True))
        return chances


def _option(recorded: object, name: str, options: list[str]) -> str:
    if str(recorded) not in options:
        raise NotAllowed(f"{str(recorded)!r} is no option of the choice {name!r}")
    return str(recorded)
