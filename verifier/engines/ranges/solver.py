"""Asking Z3 whether some values of the parameters meet a set of sign conditions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import islice, permutations, starmap
from math import prod
from typing import Any

import sympy

from verifier.engines.ranges.ratios import Poly, Ratio
from verifier.engines.smt import bridge
from verifier.formats.templates.parameters import Point
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import to_fraction
from verifier.trusted.meaning import reals

Signs = frozenset[int]
Conditions = Mapping[Poly, Signs]  # all must hold
NEGATIVE, ZERO, POSITIVE = frozenset({-1}), frozenset({0}), frozenset({1})
ANY_SIGN = NEGATIVE | ZERO | POSITIVE

MAX_LOGARITHMS = 12  # each is a variable of the polynomial ring, which is fixed at the start
QUERY_SECONDS = 10  # Z3 answers at once or hardly ever, and a query that it gives up only costs a verdict
_REFINEMENTS = 10  # rounds of new tangents to the logarithms, in one query
_LOG_DIGITS, _TANGENT_DENOMINATOR = 20, 10**6  # longer numbers slow Z3 down
_DENOMINATORS = (1, 2, 4, 10, 100, 10**4, 10**8, 10**16)  # tried in turn, for a point that is easy to read
_MOST_ORDERS = 6  # in which the parameters are fixed: all of them, for three parameters


@dataclass(frozen=True)
class Found:
    """The conditions were not shown to contradict each other."""

    near: Point | None = None  # a point that meets them, rounded if it is irrational
    is_exact: bool = False

    @property
    def point(self) -> Point | None:
        return self.near if self.is_exact else None


def interior(conditions: Conditions) -> Conditions | None:
    """The strict form of the conditions, unless one is an equation."""
    return None if ZERO in conditions.values() else {poly: signs - ZERO for poly, signs in conditions.items()}


class Solver:
    """Each logarithm is one more unknown, held between tangents. So "no point" is true of the real logarithm too."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = tuple(names)
        slots = [f"ln {slot}" for slot in range(MAX_LOGARITHMS)]
        self.ring = sympy.ring([sympy.Symbol(name) for name in [*names, *slots]], sympy.QQ)[0]
        self.logarithms: list[Ratio] = []  # the argument of each slot in use
        self._tangents: list[list[str]] = []
        self._z3 = bridge.Z3("nonlinear")
        self._atom = cache(_atom)
        self.slots_in = cache(self._slots_in)

    def logarithm(self, argument: Ratio) -> Poly:
        if self.has_logarithm(argument):
            raise Undecided("a logarithm of a logarithm is not decided over a range")
        if argument not in self.logarithms:
            if len(self.logarithms) == MAX_LOGARITHMS:
                raise Undecided(f"over {MAX_LOGARITHMS} different logarithms arise")
            self.logarithms.append(argument)
            self._tangents.append([])
            self._add_tangents(len(self.logarithms) - 1, argument.constant or Fraction(1))
        return self.ring.gens[len(self.names) + self.logarithms.index(argument)]

    def has_logarithm(self, ratio: Ratio) -> bool:
        return bool(self.slots_in(ratio.top)) or any(self.slots_in(factor) for factor, _ in ratio.bottom)

    def _slots_in(self, poly: Poly) -> list[int]:
        return [slot for slot, degree in enumerate(poly.degrees()[len(self.names) :]) if degree > 0]

    def _add_tangents(self, slot: int, a: Fraction) -> None:
        """ln a + 1 − a/x ≤ ln x ≤ ln a + x/a − 1."""
        argument, log = self.logarithms[slot], self.ring.gens[len(self.names) + slot]
        top, bottom = argument.top, argument.denominator
        low, high, at = (sympy.QQ(*x.as_integer_ratio()) for x in (*reals.log_bounds(a, _LOG_DIGITS), a))
        gaps = bottom * at + (log - low - 1) * top, top - (log - high + 1) * bottom * at
        is_defined = bridge.all_of(self._atom(poly, POSITIVE) for poly in (top, bottom))
        is_between = bridge.all_of(self._atom(gap, POSITIVE | ZERO) for gap in gaps)
        self._tangents[slot].append(bridge.implies(is_defined, is_between))

    # Exact values at a point

    def value_at(self, poly: Poly, point: Point) -> Any:
        coordinates = [sympy.QQ(*point[name].as_integer_ratio()) for name in self.names]

        def without_logarithms(powers: Sequence[int], coefficient: Any) -> Any:
            return prod(map(pow, coordinates, powers), start=coefficient)

        if not (slots := self.slots_in(poly)):
            return to_fraction(sum(starmap(without_logarithms, poly.items())))
        logs = {len(self.names) + slot: reals.logarithm(self.ratio_at(self.logarithms[slot], point)) for slot in slots}
        return sum(
            prod((logs[x] for x in logs for _ in range(powers[x])), start=to_fraction(without_logarithms(powers, c)))
            for powers, c in poly.items()
        )

    def ratio_at(self, ratio: Ratio, point: Point) -> Fraction:
        """For a ratio without logarithms."""
        value: Fraction = self.value_at(ratio.top, point)
        return value / self.value_at(ratio.denominator, point) if ratio.bottom else value

    def sign_at(self, poly: Poly, point: Point | None) -> int | None:
        try:
            return None if point is None else reals.sign(self.value_at(poly, point))
        except (Undecided, Undefined, ZeroDivisionError):
            return None

    def _meets(self, conditions: Conditions, point: Point) -> bool:
        return all(self.sign_at(poly, point) in signs for poly, signs in conditions.items())

    # Queries

    def find(self, conditions: Conditions, outside: Sequence[Conditions] = ()) -> Found | None:
        """A point that meets the conditions and is in none of `outside`. None if Z3 says that there is none."""
        slots = sorted({slot for each in (conditions, *outside) for poly in each for slot in self.slots_in(poly)})
        facts = self._facts(conditions) + [bridge.negation(bridge.all_of(self._facts(each))) for each in outside]
        for _ in range(_REFINEMENTS):
            tangents = [tangent for slot in slots for tangent in self._tangents[slot]]
            try:
                solution = self._z3.solve(facts + tangents, Deadline(QUERY_SECONDS))
            except Undecided:
                break
            if solution is None:
                return None
            near = {name: solution.values.get(f"x{n}", Fraction(0)) for n, name in enumerate(self.names)}
            if not slots:
                return Found(near, is_exact=not solution.rounded)
            if self._meets(conditions, near) and not any(self._meets(each, near) for each in outside):
                return Found(near, is_exact=True)
            if not self._refine(slots, near):
                break
        return Found()

    def _refine(self, slots: list[int], point: Point) -> bool:
        refined = False
        for slot in slots:
            with suppress(ZeroDivisionError):
                a = self.ratio_at(self.logarithms[slot], point).limit_denominator(_TANGENT_DENOMINATOR)
                if a > 0 and self.logarithms[slot].constant is None:
                    self._add_tangents(slot, a)
                    refined = True
        return refined

    def _facts(self, conditions: Conditions) -> list[str]:
        return [self._atom(poly, signs) for poly, signs in conditions.items()]

    def simple_point(self, conditions: Conditions) -> Point | None:
        """A rational point with small denominators, away from the boundary if possible."""
        # On a curve, a rational value of one parameter may force an irrational one on another, but not the reverse.
        orders = list(islice(permutations(self.names), _MOST_ORDERS))
        targets = [target for target in (interior(conditions), conditions) if target is not None]
        return next(filter(None, (self._fix_in_turn(target, order) for target in targets for order in orders)), None)

    def _fix_in_turn(self, conditions: Conditions, order: Sequence[str]) -> Point | None:
        found = self.find(conditions)
        if found is None or found.near is None:
            return None
        near = found.near
        for name in order:
            for value in dict.fromkeys(map(near[name].limit_denominator, _DENOMINATORS)):
                # Doubled, it cannot be the key of a normalised condition.
                equation = (self.ring.gens[self.names.index(name)] * value.denominator - value.numerator) * 2
                if (there := self.find({**conditions, equation: ZERO})) and there.near is not None:
                    conditions, found, near = {**conditions, equation: ZERO}, there, there.near
                    break
        return found.point


def _atom(poly: Poly, signs: Signs) -> str:
    terms = (([f"x{n}" for n, power in enumerate(powers) for _ in range(power)], c) for powers, c in poly.terms())
    return bridge.has_sign(bridge.polynomial(terms), signs)
