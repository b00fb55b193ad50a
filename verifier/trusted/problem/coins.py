"""A joint distribution in which each item is the OR of some hidden, independent coins."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from math import prod

from verifier.trusted.errors import InputError, Undecided
from verifier.trusted.problem.utility import Subrealization, mask_of, positions_in

ON, OFF = 0, 1  # the positions of an item's states; a sure item has only the first
MAX_LISTED = 2**14  # realizations
MAX_OVERLAPS = 500_000  # terms of inclusion and exclusion that are held

# What is known of the coins, as masks: those that are false, and sets in each of which one is true.
Knowledge = tuple[int, frozenset[int]]


class Coins(Mapping[Subrealization, Fraction]):
    """As a mapping it lists the realizations, if they are few. Its methods work at any size."""

    def __init__(self, chances: Mapping[str, Fraction], any_of: Sequence[Sequence[int] | None]) -> None:
        """`any_of` has the positions of each item's coins, or None for a sure item."""
        self.chances = dict(chances)
        self.any_of = tuple(None if coins is None else tuple(coins) for coins in any_of)
        self._false_chances = [1 - chance for chance in chances.values()]
        # Each item's coins that may fall either way, or None if it is always on.
        self.masks = [self._mask(coins) for coins in self.any_of]
        self._some_true: dict[frozenset[int], Fraction] = {}
        # The last answers, since the next question usually differs in a few coins.
        self._last_all_false: dict[int | None, tuple[int, Fraction]] = {}
        self._last_knowledge: tuple[Subrealization, Knowledge] = frozenset(), (0, frozenset())

    def _mask(self, coins: Sequence[int] | None) -> int | None:
        if coins is None or any(self._false_chances[coin] == 0 for coin in coins):
            return None
        return mask_of([coin for coin in coins if self._false_chances[coin] < 1])

    def knowledge(self, psi: Subrealization) -> Knowledge:
        last, known = self._last_knowledge
        if psi is not last:
            false = 0
            needs = []
            for item, state in psi:
                mask = self.masks[item]
                if state == OFF and mask is not None:
                    false |= mask
                elif state == OFF:
                    needs.append(0)  # which cannot be
                elif mask is not None:
                    needs.append(mask)
            known = false, frozenset(mask & ~false for mask in needs)
            self._last_knowledge = psi, known
        return known

    def chance_of(self, known: Knowledge) -> Fraction:
        false, needs = known
        return self.all_false(false) * self._each_has_a_true(needs)

    def outcomes(self, psi: Subrealization, item: int) -> list[tuple[int, Fraction]]:
        """The item's states that have positive probability given ψ, with those probabilities."""
        mask = self.masks[item]
        if mask is None:
            return [(ON, Fraction(1))]
        false, needs = self.knowledge(psi)
        unknown = mask & ~false
        off = self.all_false(unknown, item)
        if needs:
            off *= self._each_has_a_true(frozenset(each & ~unknown for each in needs)) / self._each_has_a_true(needs)
        return [(state, p) for state, p in ((ON, 1 - off), (OFF, off)) if p]

    def all_false(self, coins: int, item: int | None = None) -> Fraction:
        """`item` only says which earlier question was most like this one."""
        last, chance = self._last_all_false.get(item, (0, Fraction(1)))
        if coins == last:
            return chance
        if (coins ^ last).bit_count() < coins.bit_count():
            chance *= self._product(coins & ~last) / self._product(last & ~coins)
        else:
            chance = self._product(coins)
        self._last_all_false[item] = coins, chance
        return chance

    def _product(self, coins: int) -> Fraction:
        factors = [self._false_chances[coin] for coin in positions_in(coins)]
        return Fraction(prod(each.numerator for each in factors), prod(each.denominator for each in factors))

    def _each_has_a_true(self, needs: frozenset[int]) -> Fraction:
        """The chance that the others have one, less the chance that they do and the first set is all false."""
        if not needs:
            return Fraction(1)
        if 0 in needs:
            return Fraction(0)
        if needs not in self._some_true:
            if len(self._some_true) > MAX_OVERLAPS:
                raise Undecided("too many items that are on share coins for their probability to be worked out")
            first = min(needs)
            others = needs - {first}
            without_first = self._each_has_a_true(frozenset(each & ~first for each in others))
            self._some_true[needs] = self._each_has_a_true(others) - self._product(first) * without_first
        return self._some_true[needs]

    @cached_property
    def sharing(self) -> dict[int, int]:
        """For each item that is correlated with others, one of those."""
        first_with: dict[int, int] = {}
        partners: dict[int, int] = {}
        for item, mask in enumerate(self.masks):
            for coin in positions_in(mask or 0):
                other = first_with.setdefault(coin, item)
                if other != item:
                    partners.setdefault(other, item)
                    partners.setdefault(item, other)
        return partners

    @property
    def extremes(self) -> list[Subrealization]:
        """The realizations of positive probability with the fewest items on, and with the most."""
        fewest = (ON if mask is None else OFF for mask in self.masks)
        most = (OFF if mask == 0 else ON for mask in self.masks)
        return [frozenset(enumerate(fewest)), frozenset(enumerate(most))]

    @cached_property
    def _rows(self) -> dict[Subrealization, Fraction]:
        items_with: list[list[int]] = [[] for _ in self._false_chances]
        for item, mask in enumerate(self.masks):
            for coin in positions_in(mask or 0):
                items_with[coin].append(item)
        masses = {mask_of([item for item, mask in enumerate(self.masks) if mask is None]): 1}  # by the items on
        whole = 1
        for items, false in zip(items_with, self._false_chances, strict=True):
            if items:
                switched, earlier = mask_of(items), masses
                masses = {on: mass * false.numerator for on, mass in earlier.items()}
                for on, mass in earlier.items():
                    masses[on | switched] = masses.get(on | switched, 0) + mass * (false.denominator - false.numerator)
                whole *= false.denominator
            if len(masses) > MAX_LISTED:
                raise InputError(f"they give over {MAX_LISTED:,} realizations, too many to list", "coins")
        everything = range(len(self.masks))
        return {
            frozenset((item, ON if on >> item & 1 else OFF) for item in everything): Fraction(mass, whole)
            for on, mass in masses.items()
        }

    def __getitem__(self, phi: Subrealization) -> Fraction:
        return self._rows[phi]

    def __iter__(self) -> Iterator[Subrealization]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Coins):
            return False
        return (list(self.chances.items()), self.any_of) == (list(other.chances.items()), other.any_of)

    def __repr__(self) -> str:
        return f"Coins({self.chances!r}, {self.any_of!r})"
