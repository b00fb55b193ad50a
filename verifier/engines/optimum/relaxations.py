"""Lower bounds on the optimal cost from a state. Each is the optimum of an easier problem, rounded down."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from heapq import heappop, heappush
from itertools import accumulate, islice
from typing import NamedTuple

from gmpy2 import mpq

from verifier.engines.optimum.composite_spaces import JointSpace, RankingSpace
from verifier.engines.optimum.search import divide_up
from verifier.engines.optimum.spaces import AdditiveSpace, CoverageSpace, Stage, StateSpace
from verifier.trusted.deadlines import Deadline
from verifier.trusted.problem.utility import positions_in

_ELEMENTS_A_STAGE = 12  # the hardest ones that a bound looks at; more seldom raise it
_ADDITIVE_LEVELS = 512  # in the grid of the goal: the table is then made in milliseconds
_ONE = 2**40  # in fixed point
_TABLE_ERROR = 2**30  # an entry of a table in floats is too large by at most one such part of itself
_TABLE_THRIFT = 64  # the search in Python is for small instances, and repays only tables that are so much smaller
# With fewer items, the search is over before NumPy has loaded.
_LEAST_ITEMS_FOR_TABLES = 9
# Floats stay far from overflow and underflow, and their errors add up to little, within these.
_FLOAT_RANGE, _MOST_OUTCOMES, _MOST_CELLS = 10**30, 2**12, 2**22


class Relaxation:
    """`floor` holds whichever items are unseen; `bound` may use them. This one knows that some item must be picked."""

    def __init__(self, space: StateSpace) -> None:
        self.space = space
        self.floor = cache(self._floor)

    def _floor(self, stage: Stage) -> int:
        space, progress = self.space, stage.progress
        cheapest = min(space.costs[item] for item in positions_in(stage.useful))
        return cheapest * space.waiting(progress) * space.mass(progress) // space.mass(space.start)

    def bound(self, stage: Stage, unseen: int) -> int:
        return self.floor(stage)


class Knapsack(Relaxation):
    """Buy fractions of items, each at its present expected gain, until the gains add up to Q − f.

    A policy's chances to select each item are such fractions: by independence and submodularity an item gains on
    average no more later than now.
    """

    def __init__(self, space: StateSpace) -> None:
        super().__init__(space)
        self._offers = cache(self._offers_at)

    def _offers_at(self, stage: Stage) -> list[tuple[int, int, int]]:
        """(item, cost, gain), cheapest first. Gains are in 2⁻⁴⁰ of the shortfall, rounded up."""
        space, progress = self.space, stage.progress
        shortfall = space.shortfall(progress)
        gains = {
            item: divide_up(space.gain(progress, item) * _ONE, shortfall * space.denominators[item])
            for item in positions_in(stage.useful)
        }
        order = sorted(gains, key=lambda item: mpq(space.costs[item], gains[item]))
        return [(item, space.costs[item], gains[item]) for item in order]

    def bound(self, stage: Stage, unseen: int) -> int:
        total, missing = 0, _ONE
        for item, cost, gain in self._offers(stage):
            if unseen >> item & 1:
                if gain >= missing:
                    total += cost * missing // gain
                    break
                total += cost
                missing -= gain
        return max(total, self.floor(stage))


class AdditiveRetries(Knapsack):
    """The floor lets items be retried for ever, with values rounded up to a grid."""

    def __init__(self, space: AdditiveSpace, deadline: Deadline) -> None:
        super().__init__(space)
        self.grid = divide_up(space.start, _ADDITIVE_LEVELS)
        items = []
        for item in positions_in(space.root[1]):
            steps = [(chance, divide_up(space.values[item][state], self.grid)) for state, chance in space.chances[item]]
            steps = [(chance, step) for chance, step in steps if step]
            items.append((space.costs[item] * space.denominators[item], steps, sum(chance for chance, _ in steps)))
        self.table = table = [0]
        for level in range(1, divide_up(space.start, self.grid) + 1):
            deadline.check()
            table.append(
                min(
                    (due + sum(chance * table[level - step] for chance, step in steps if step < level)) // success
                    for due, steps, success in items
                )
            )

    def _floor(self, stage: Stage) -> int:
        return self.table[divide_up(stage.progress, self.grid)]


class _Try(NamedTuple):
    """An item that may cover an element. It fails with the chance miss / whole."""

    bit: int
    cost: int
    miss: int
    whole: int


class CoverageBounds(Knapsack):
    """The floor lets items be retried for ever. The bound is the cost of covering the hardest element alone."""

    def __init__(self, space: CoverageSpace, deadline: Deadline) -> None:
        super().__init__(space)
        # For each element, its items in the best order to try them: by cost over the chance to cover it.
        self._tries: dict[int, list[_Try]] = {j: [] for j in positions_in(space.start)}
        for item, chances in enumerate(space.chances):
            deadline.check()
            for element in positions_in(space.reach[item] & space.start):
                miss = sum(chance for state, chance in chances if not space.masks[item][state] >> element & 1)
                self._tries[element].append(_Try(1 << item, space.costs[item], miss, space.denominators[item]))
        for tries in self._tries.values():
            deadline.check()
            tries.sort(key=lambda each: mpq(each.cost * each.whole, each.whole - each.miss))
        hardest = [] if space.spare else sorted(self._tries, key=lambda element: -self._alone(element, -1))
        # Hardest first: each element, and the mask of its items.
        self._elements = [(j, sum(each.bit for each in self._tries[j])) for j in hardest]
        self._hardest, self._known_alone = cache(self._hardest_at), cache(self._alone)
        self._retries = _retries(space, [None], deadline)
        self._needs_knapsack = bool(space.spare) or len(hardest) > 2 * _ELEMENTS_A_STAGE

    def _alone(self, element: int, unseen: int) -> int:
        tried = []
        for entry in self._tries[element]:
            if unseen & entry.bit:
                tried.append(entry)
                if not entry.miss:
                    break
        total = 0
        for _, cost, miss, whole in reversed(tried):
            total = cost + total * miss // whole
        return total

    def _hardest_at(self, stage: Stage) -> list[tuple[int, int]]:
        return list(islice((entry for entry in self._elements if stage.progress >> entry[0] & 1), _ELEMENTS_A_STAGE))

    def _floor(self, stage: Stage) -> int:
        return self._retries(stage.progress, [(0, 1)])

    def bound(self, stage: Stage, unseen: int) -> int:
        best = super().bound(stage, unseen) if self._needs_knapsack else self.floor(stage)
        for element, items in self._hardest(stage):
            cost = self._known_alone(element, unseen & items)
            if cost > best:
                best = cost
        return best


class EachTargetAlone(Relaxation):
    """Each target waits at least as long as it would if it were the only one."""

    def __init__(self, space: RankingSpace, deadline: Deadline) -> None:
        super().__init__(space)
        self._unmet = space.unmet
        self._alone = {part: relaxation_of(part, deadline) for part in space.parts}

    def _floor(self, stage: Stage) -> int:
        return sum(
            weight * self._alone[part].floor(part.stage(own)) for weight, part, own in self._unmet(stage.progress)
        )

    def bound(self, stage: Stage, unseen: int) -> int:
        total = 0
        for weight, part, own in self._unmet(stage.progress):
            alone = part.stage(own)
            total += weight * self._alone[part].bound(alone, unseen & alone.useful)
        return total


class EachRowAlone(Relaxation):
    """With correlated items, each row costs at least what one who knew it would pay for the hardest elements."""

    def __init__(self, space: JointSpace, base: CoverageSpace, deadline: Deadline) -> None:
        super().__init__(space)
        self._masses, self._base = space.row_masses, base
        self._retries = _retries(base, list(space.row_states), deadline)

    def _floor(self, stage: Stage) -> int:
        rows, uncovered = stage.progress
        total = self._retries(uncovered, [(row, self._masses[row]) for row in positions_in(rows)])
        in_own_scale = total * self.space.scale // (self._base.scale * self.space.common_denominator)
        return max(in_own_scale, super()._floor(stage))


class Huffman(Relaxation):
    """To know the row takes on average as many tests as the best code for the rows has letters.

    The d cheapest tests cost no more than any d others, and that cost is convex in d.
    """

    def __init__(self, space: JointSpace) -> None:
        super().__init__(space)
        self._masses = space.row_masses
        self._costs = sorted(cost // space.common_denominator for cost in space.costs)
        self._first_costs = [0, *accumulate(self._costs)]
        self._many_sided = [(len(chances), item) for item, chances in enumerate(space.chances) if len(chances) > 2]
        self._many_sided.sort(reverse=True)

    def _floor(self, stage: Stage) -> int:
        masses = [self._masses[row] for row in positions_in(stage.progress[0])]
        letters = next((count for count, item in self._many_sided if stage.useful >> item & 1), 2)
        mass, length = sum(masses), 0
        merged = (len(masses) - 2) % (letters - 1) + 2
        while len(masses) > 1:
            lightest = sum([heappop(masses) for _ in range(merged)])
            heappush(masses, lightest)
            length, merged = length + lightest, letters
        depth = min(length // mass, len(self._costs) - 1)
        return mass * self._first_costs[depth] + (length - depth * mass) * self._costs[depth]


def fits_floats(space: StateSpace, elements: int) -> bool:
    outcomes = sum(map(len, space.chances))
    largest = max(max(space.costs) // min(space.costs), *space.denominators, space.mass(space.start))
    is_moderate = outcomes <= _MOST_OUTCOMES and outcomes * elements <= _MOST_CELLS
    return is_moderate and max(largest, space.waiting(space.start)) < _FLOAT_RANGE


def _retries(
    space: CoverageSpace, rows: list[list[int] | None], deadline: Deadline
) -> Callable[[int, Iterable[tuple[int, int]]], int]:
    """From the uncovered elements and some (row, weight), the weighted sum of those rows' tables of retries."""
    if len(space.costs) < _LEAST_ITEMS_FOR_TABLES or not fits_floats(space, space.start.bit_length()):
        return lambda uncovered, weighted: 0
    from verifier.engines.optimum.retries import FloatCoverage

    arrays = FloatCoverage(space)
    size = arrays.table_size(len(rows) * _TABLE_THRIFT)
    tables, elements = [arrays.table(size, deadline, states) for states in rows], arrays.elements[:size].tolist()

    def total(uncovered: int, weighted: Iterable[tuple[int, int]]) -> int:
        index = sum([1 << place for place, element in enumerate(elements) if uncovered >> element & 1])
        found = sum([weight * int(tables[row].item(index) * _ONE) for row, weight in weighted])
        return arrays.unit * found * (_TABLE_ERROR - 1) // (_TABLE_ERROR * _ONE)

    return total


def relaxation_of(space: StateSpace, deadline: Deadline) -> Relaxation:
    if isinstance(space, JointSpace):
        if space.identifies:
            return Huffman(space)
        return EachRowAlone(space, space.base, deadline) if isinstance(space.base, CoverageSpace) else Relaxation(space)
    if isinstance(space, RankingSpace):
        return EachTargetAlone(space, deadline)
    if isinstance(space, CoverageSpace):
        return CoverageBounds(space, deadline)
    if isinstance(space, AdditiveSpace):
        return AdditiveRetries(space, deadline)
    return Knapsack(space) if space.is_polymatroid else Relaxation(space)
