"""A design in exact numbers of a few digits, with the baits priced anew so that σ still takes them in turn."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from math import ceil, expm1, floor, log, log10

import numpy as np

from verifier.engines.refute.scaling.designs import Design
from verifier.engines.refute.scaling.objectives import UNDEFINED, Objective
from verifier.engines.refute.scaling.two_orders import DesignShape, Floats, TwoOrders, WeightKind, sums_from

Matrix = list[list[Fraction]]

# With more, the difference of two floats would not say on which side of a tie a cost is.
MOST_DIGITS = 7
# A cost is at least this share below its tie, which is far more than the error of a float.
_CLEARANCE = 1e-8
# A tie is kept if it is a fraction with at most this denominator, to within the error of a float.
_LARGEST_DENOMINATOR, _FLOAT_ERROR = 10**4, 1e-12
# Whole numbers that are below this are not cut to fewer digits, since they are short and each unit counts.
_SHORT = 1000


@dataclass(frozen=True)
class Rounded:
    shape: DesignShape
    # [i][j]: the weight, or a coin's chance, of the element of bait i and the rival's item j. No bait has the last row.
    elements: Matrix
    costs: list[Fraction]  # in the order of `DesignShape`
    alpha: Fraction
    reals: Mapping[str, Fraction]
    score: float  # in floats, as a design's is


def roundings(objective: Objective, design: Design) -> Iterator[Rounded]:
    """The plainest first: by their digits, and last with σ's ties left as ties."""
    for digits in range(1, MOST_DIGITS + 1):
        if found := rounded(objective, design, digits):
            yield found
    if found := rounded(objective, design, MOST_DIGITS, keeps_ties=True):
        yield found


def rounded(objective: Objective, design: Design, digits: int, keeps_ties: bool = False) -> Rounded | None:
    """None if the numbers leave the range of floats, or the claim then has no value."""
    try:
        with np.errstate(all="ignore"):
            found = _DesignRounding(objective, design, digits, keeps_ties).rounded()
    except (OverflowError, ValueError, MemoryError):
        return None
    return found if found and found.score < UNDEFINED else None


def _unit(value: float, digits: int) -> Fraction:
    """The value of the last digit."""
    return Fraction(10) ** (floor(log10(value)) + 1 - digits)


def _short(value: float, digits: int, whole: Callable[[float], int] = round) -> Fraction:
    if value == 0:
        return Fraction(0)
    unit = _unit(value, digits)
    return whole(value / float(unit)) * unit


class _DesignRounding:
    def __init__(self, objective: Objective, design: Design, digits: int, keeps_ties: bool) -> None:
        self._objective, self._design, self._digits, self._keeps_ties = objective, design, digits, keeps_ties
        self._rules, self._setting = objective.rules, objective.setting
        self._tuned = objective.instance(design)
        self._alpha = _short(self._tuned.alpha[0], digits)
        self._is_whole = self._rules.is_whole and self._setting is WeightKind.SET_COVER

    def rounded(self) -> Rounded | None:
        *of_baits, left_over = self._elements()
        elements = [*filter(any, of_baits), left_over]
        shape = self._design.shape._replace(baits=len(elements) - 1)
        if shape.baits == 0:
            return None
        rival_costs = [_short(cost, self._digits) for cost in self._tuned.rival_costs[:, 0]]
        reals = {name: _short(value[0], self._digits) for name, value in self._tuned.reals.items()}
        instances = replace(
            self._tuned,
            shape=shape,
            uncovered=sums_from(self._weights(elements))[:, :, None],
            rival_costs=_column(rival_costs),
            bait_costs=np.ones((shape.baits, 1)),
            alpha=_column([self._alpha])[0],
            reals={name: _column([value])[0] for name, value in reals.items()},
        )
        costs = self._bait_costs(instances)
        measures = self._objective.measure(instances.with_bait_costs(_column(costs)), is_rounded=True)
        if shape.shared_items:
            costs.append(_short(instances.costs[shape.baits, 0] * (1 + _CLEARANCE), self._digits + 1, ceil))
        return Rounded(shape, elements, costs + rival_costs, self._alpha, reals, float(measures.scores[0]))

    def _weights(self, elements: Matrix) -> Floats:
        weights = np.array([[float(each) if each else 0.0 for each in row] for row in elements])
        return -np.log1p(-weights) if self._setting.has_coins else weights

    # Elements

    def _elements(self) -> Matrix:
        uncovered = self._tuned.uncovered[:, :, 0]
        if self._rules.has_unit_costs and self._rules.is_greedy:
            return _slices(self._at_unit_cost(uncovered))
        if self._setting is WeightKind.SET_COVER:
            # Rounding the totals keeps Q and η short, and so keeps a precondition such as Q ≤ 2η.
            return _slices([[self._utility(value) for value in row] for row in uncovered.tolist()])
        if self._setting is WeightKind.DRAWS:
            # Rounded down, the chances leave a draw a chance to miss.
            chances = (uncovered[:-1, 0] - uncovered[1:, 0]).tolist()
            return [[_short(chance * (1 - _CLEARANCE), self._digits, floor)] for chance in chances] + [[Fraction(0)]]
        weights = np.concatenate([uncovered[:-1] - uncovered[1:], uncovered[-1:]])
        totals = weights.sum(axis=1, keepdims=True)
        totals[-1] += totals[-2]
        weights[weights < totals / (len(weights[0]) * 10**self._digits)] = 0
        shorten = self._chance if self._setting.has_coins else lambda weight: _short(weight, self._digits)
        return [[shorten(weight) for weight in row] for row in weights.tolist()]

    def _utility(self, value: float) -> Fraction:
        if self._is_whole and value < max(_SHORT, 10**self._digits):
            return Fraction(max(1, round(value)))
        return _short(value, self._digits)

    def _chance(self, weight: float) -> Fraction:
        if weight <= log(2):
            return _short(-expm1(-weight), self._digits)
        return 1 - _short(float(np.exp(-weight)), self._digits)

    def _at_unit_cost(self, tuned: Floats) -> Matrix:
        """What is uncovered, from the last bait back, since each must gain no less than all that follow it."""
        least = Fraction(1) if self._is_whole else _unit(tuned[-1].max(), self._digits)
        rows, gain = [[max(1, round(value / float(least))) for value in tuned[-1]]], 0
        for before, after in zip(tuned[-2::-1], tuned[:0:-1], strict=True):
            # The rows that follow were rounded up, and this one keeps its proportion to them.
            stretch = max(rows[-1]) / after.max()
            cut = [int(column) for column in np.flatnonzero(before > after * (1 + _FLOAT_ERROR))]
            row = rows[-1].copy()
            for column in cut:
                row[column] += floor((before[column] - after[column]) * stretch)
            rows.append(self._raised(row, sum(rows[-1]), cut if len(cut) > 1 else list(range(len(row))), gain))
            gain = sum(rows[-1]) - sum(rows[-2])
        return [[least * units for units in row] for row in reversed(rows)]

    def _raised(self, row: list[int], total_after: int, columns: list[int], next_gain: int) -> list[int]:
        """With the fewest units added, to the lowest of the columns, that make the bait a greedy pick."""

        def is_enough(trial: list[int]) -> bool:
            gain = sum(trial) - total_after
            lead = self._alpha * gain - max(trial)
            return gain >= next_gain and (lead >= 0 if self._keeps_ties else lead > 0)

        def filled(level: int, count: int) -> list[int]:
            """The first so many columns up to the level, and the others up to one less."""
            trial = row.copy()
            for position, column in enumerate(columns):
                trial[column] = max(row[column], level if position < count else level - 1)
            return trial

        low, high = 0, 2 * (max(row) + next_gain) + 2
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if is_enough(filled(middle, len(columns))) else (middle, high)
        return filled(high, bisect_left(range(len(columns)), True, key=lambda count: is_enough(filled(high, count))))

    # Costs

    def _bait_costs(self, instances: TwoOrders) -> list[Fraction]:
        if self._rules.has_unit_costs:
            return [Fraction(1)] * instances.shape.baits
        numbers = np.array(self._design.resized(instances.shape).numbers)[:, None]
        ties = self._objective.pricing.priced(instances, numbers).bait_costs[:, 0].tolist()
        if not self._rules.is_greedy:
            return [self._cost_below(tie) for tie in ties]
        costs, next_price = [], np.inf
        for tie, gain in zip(ties[::-1], instances.bait_gains[::-1, 0].tolist(), strict=True):
            costs.append(self._cost_below(min(tie, next_price * gain)))
            next_price = float(costs[-1]) / gain
        return costs[::-1]

    def _cost_below(self, tie: float) -> Fraction:
        if self._keeps_ties:
            simple = Fraction(tie).limit_denominator(_LARGEST_DENOMINATOR)
            if abs(simple - tie) < _FLOAT_ERROR * tie:
                return simple
        # One digit more than the weights have, since a cost that is rounded down is lost to σ at every bait.
        return _short(tie * (1 - _CLEARANCE), self._digits + 1, floor)


def _column(values: list[Fraction]) -> Floats:
    return np.array([[float(value)] for value in values])


def _slices(uncovered: Matrix) -> Matrix:
    taken = [[a - b for a, b in zip(before, after, strict=True)] for before, after in pairwise(uncovered)]
    return [*taken, uncovered[-1]]
