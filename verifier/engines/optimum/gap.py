"""η at size: how close f comes to Q without reaching it. As in its definition, zero-probability states count."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import accumulate
from math import gcd
from operator import or_

from verifier.engines.optimum.limits import MAX_STATES, TOO_MANY_STATES, Bounds
from verifier.engines.optimum.spaces import AdditiveSpace, CoverageSpace
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage, positions_in

_LARGEST_BIT_SET = 2**28  # of the sums that can be reached: 32 MB


class _GapSearch:
    """The least positive shortfall found so far, and a floor that none can be under."""

    def __init__(self, floor: int, least: int, deadline: Deadline) -> None:
        self.floor, self.least, self.deadline = floor, least, deadline

    def explore(
        self,
        start: int,
        options: Sequence[Sequence[int]],
        step: Callable[[int, int], int],
        shortfall: Callable[[int], int],
        everything_after: Sequence[int],
    ) -> None:
        """Take at most one of each item's options. `everything_after[i]` does no less than items i, i+1, ... can."""
        pending, visited = [(start, 0)], set[tuple[int, int]]()
        while pending and self.least > self.floor:
            self.deadline.check()
            if len(visited) > MAX_STATES:
                raise OutOfReach(TOO_MANY_STATES)
            progress, item = state = pending.pop()
            self.least = min(self.least, shortfall(progress))
            if item == len(options) or state in visited:
                continue
            visited.add(state)
            if shortfall(step(progress, everything_after[item])) < self.least:
                reached = {after: shortfall(after) for after in (step(progress, x) for x in (0, *options[item]))}
                ranked = sorted(reached, key=reached.__getitem__, reverse=True)
                pending += [(after, item + 1) for after in ranked if reached[after] > 0]


def smallest_gap_bounds(instance: Instance, deadline: Deadline = NEVER) -> Bounds:
    utility = instance.utility
    if instance.targets:
        gaps = [smallest_gap_bounds(alone, deadline) for alone in instance.by_target]
        return Bounds(min(gap.lower for gap in gaps), min(gap.upper for gap in gaps))
    if not isinstance(utility, Coverage | Additive):
        return _by_enumeration(instance, deadline)
    if isinstance(utility, Coverage):
        coverage = CoverageSpace(instance, utility)
        whole, weights = coverage.shortfall(coverage.start), [weight for weight in coverage.weights if weight]
        search = _GapSearch((whole - 1) % gcd(*weights) + 1 if coverage.spare else min(weights), whole, deadline)
        with suppress(OutOfReach):
            _search_coverage(coverage, search)
            search.floor = search.least
    else:
        additive = AdditiveSpace(instance, utility)
        whole = additive.start
        step = gcd(*(value for row in additive.values for value in row if value < whole)) or whole
        search = _GapSearch((whole - 1) % step + 1, whole, deadline)
        with suppress(OutOfReach):
            _search_sums(additive, search)
            search.floor = search.least
    return Bounds(instance.goal * search.floor / whole, instance.goal * search.least / whole)


def _search_coverage(space: CoverageSpace, search: _GapSearch) -> None:
    def explore(start: int, options: Sequence[Sequence[int]]) -> None:
        unions = list(accumulate((reduce(or_, masks) for masks in reversed(options)), or_))[::-1]
        search.explore(start, options, lambda left, mask: left & ~mask, space.shortfall, unions)

    if space.spare:
        return explore(space.start, space.masks)
    # Some element stays uncovered. With that one fixed, an item with one state that misses it is simply taken.
    for element in sorted(positions_in(space.start), key=space.weights.__getitem__):
        if space.weights[element] >= search.least:
            break
        covered, options = 0, []
        for masks in space.masks:
            missing = [mask for mask in masks if not mask >> element & 1]
            union = reduce(or_, missing, 0)
            if union in missing:
                covered |= union
            elif missing:
                options.append(missing)
        explore(space.start & ~covered, options)


def _search_sums(space: AdditiveSpace, search: _GapSearch) -> None:
    goal = space.start
    if goal > _LARGEST_BIT_SET:
        totals = list(accumulate(map(max, reversed(space.values))))[::-1]
        return search.explore(goal, space.values, lambda left, value: left - value, lambda left: left, totals)
    sums, below_goal = 1, (1 << goal) - 1
    for values in space.values:
        search.deadline.check()
        sums = reduce(or_, (sums << value for value in values), sums) & below_goal
        search.least = goal - sums.bit_length() + 1
        if search.least == search.floor:
            break


def _by_enumeration(instance: Instance, deadline: Deadline) -> Bounds:
    least = instance.goal
    for psi in instance.subrealizations():
        if not deadline.remaining():
            return Bounds(Fraction(0), least)
        if 0 < (gap := instance.goal - instance.utility(psi)) < least:
            least = gap
    return Bounds(least, least)
