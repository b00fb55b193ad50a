"""The cheapest cover of a deterministic instance: HiGHS finds it, and exact arithmetic then tries to prove it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from math import gcd
from typing import Any

import highspy
import numpy as np

from verifier.engines.optimum.relaxations import Knapsack
from verifier.engines.optimum.spaces import AdditiveSpace, CoverageSpace
from verifier.engines.optimum.swapping import cheaper_covers
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.problem.utility import positions_in

# Past this, a difference of one unit drowns in the solver's tolerances and its word is not taken.
_LARGEST_TRUSTED = 10**6
_DUAL_PRECISION = 2**40  # dual values are rounded down to multiples of its inverse
# With more rows, one linear programme may take seconds.
_LONG_ROWS = 1000
_SOLVER_BITS = 24  # larger coefficients are scaled down, to stay within the range that HiGHS is made for
_INTEGRALITY_TOLERANCE = 1e-6  # HiGHS's own
# The variable nearest to this is branched on. It is over 1/2 because the branch that takes the item is tried first.
_BRANCHING_VALUE = 0.6

_Row = tuple[dict[int, int], int]  # Σ coefficient · variable ≥ demand


class IntegerProgram:
    """Least cost · x over 0/1 vectors that meet the rows. The first variables are the items."""

    def __init__(self, space: CoverageSpace | AdditiveSpace, known: Collection[int]) -> None:
        self._space, self._count = space, len(space.costs)
        self.unit = gcd(*space.costs)
        self._rows = _rows(space)
        width = max(self._count, 1 + max(max(row, default=0) for row, _ in self._rows))
        self._costs = [cost // self.unit for cost in space.costs] + [0] * (width - self._count)
        self.cover = self._trimmed(known)
        self.lower = -(-Knapsack(space).bound(*space.root) // self.unit)  # proved exactly, in units

    @property
    def upper(self) -> int:
        return sum(self._costs[item] for item in self.cover)

    def solve(self, deadline: Deadline) -> bool:
        """Improve the cover with HiGHS. True if HiGHS calls it optimal, on numbers that floats can tell apart."""
        highs = self._model(integer=True)
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.setOptionValue("mip_abs_gap", 0.0)
        if len(self._costs) == self._count:
            start = highspy.HighsSolution()
            start.col_value = np.isin(np.arange(self._count), self.cover).astype(float)
            highs.setSolution(start)
        claims_optimal = _run(highs, deadline, is_long=True)
        found = [item for item, x in enumerate(highs.getSolution().col_value[: self._count]) if x > 0.5]
        is_valid = self._offer(found)
        largest = max(self.upper, *self._costs, *(abs(a) for row, _ in self._rows for a in row.values()))
        agrees = is_valid and sum(self._costs[item] for item in found) == self.upper
        return claims_optimal and agrees and largest <= _LARGEST_TRUSTED

    def swap(self, deadline: Deadline) -> None:
        """Improve a set cover by local search, which does well where the linear relaxation says little."""
        if isinstance(self._space, CoverageSpace) and not self._space.spare:
            for cover in cheaper_covers(self._costs, [row for row, _ in self._rows], self.cover, deadline):
                if self._offer(cover) and self.upper == self.lower:
                    break

    def prove(self, deadline: Deadline, goal: int, max_nodes: float = np.inf) -> None:
        """Raise `lower` to the goal. HiGHS only suggests dual values; each bound is worked out in integers."""
        highs, items = self._model(integer=False), np.arange(self._count, dtype=np.int32)
        pending = [(self.lower, np.zeros(len(self._costs)), np.ones(len(self._costs)))]
        while pending and max_nodes > 0 and deadline.remaining():
            max_nodes -= 1
            inherited, low, high = pending.pop()
            if inherited >= min(goal, self.upper):
                continue
            highs.changeColsBounds(self._count, items, low[: self._count], high[: self._count])
            is_solved = _run(highs, deadline, is_long=len(self._rows) > _LONG_ROWS)
            if not is_solved and not self._is_cover(np.flatnonzero(high[: self._count]).tolist()):
                continue
            solution = highs.getSolution()
            x = np.array(solution.col_value[: self._count]) if is_solved else high[: self._count].copy()
            if np.abs(x - x.round()).max() < _INTEGRALITY_TOLERANCE:
                self._offer(np.flatnonzero(x > 0.5).tolist())
            scaled, reduced = self._dual_bound(solution.row_dual, low, high)
            # Leaving a variable's better end adds its reduced cost.
            room = (min(goal, self.upper) - 1) * _DUAL_PRECISION - scaled
            if room < 0:
                continue
            free = low < high
            high[free & (reduced > room)] = 0
            low[free & (reduced < -room)] = 1
            open_items = np.flatnonzero((low < high)[: self._count])
            if not len(open_items):
                self._offer(np.flatnonzero(low[: self._count]).tolist())
                continue
            item = open_items[np.argmin(np.abs(x[open_items] - _BRANCHING_VALUE))]
            for value in (0, 1):
                low[item] = high[item] = value
                pending.append((max(inherited, -(-scaled // _DUAL_PRECISION)), low.copy(), high.copy()))
        self.lower = min([goal, self.upper, *(bound for bound, _, _ in pending)])

    def _dual_bound(self, duals: Iterable[float], low: Any, high: Any) -> tuple[int, Any]:
        """For any y ≥ 0, cost · x ≥ y · demands + (cost − yA) · x. Returns that bound and the reduced costs, scaled."""
        reduced = [cost * _DUAL_PRECISION for cost in self._costs]
        total, shift = 0, _shift(self._costs)
        for dual, (row, demand) in zip(duals, self._rows, strict=False):
            if 0 < dual < np.inf:
                top, bottom = dual.as_integer_ratio()
                y = (top * _DUAL_PRECISION << shift) // (bottom << _shift([demand, *row.values()]))
                total += y * demand
                for variable, coefficient in row.items():
                    reduced[variable] -= y * coefficient
        costs = np.array(reduced, dtype=object)
        return total + int(costs[np.where(costs < 0, high, low) > 0].sum()), costs

    def _model(self, integer: bool) -> Any:
        highs, width = highspy.Highs(), len(self._costs)
        highs.setOptionValue("output_flag", False)
        highs.addVars(width, np.zeros(width), np.ones(width))
        everything, divisor = np.arange(width, dtype=np.int32), 1 << _shift(self._costs)
        highs.changeColsCost(width, everything, np.array([cost / divisor for cost in self._costs]))
        starts, variables, coefficients, demands = [], list[int](), list[float](), []
        for row, demand in self._rows:
            divisor = 1 << _shift([demand, *row.values()])
            starts.append(len(variables))
            variables += row
            coefficients += [coefficient / divisor for coefficient in row.values()]
            demands.append(demand / divisor)
        highs.addRows(
            len(demands),
            np.array(demands),
            np.full(len(demands), np.inf),
            len(variables),
            np.array(starts, dtype=np.int32),
            np.array(variables, dtype=np.int32),
            np.array(coefficients),
        )
        if integer:
            highs.changeColsIntegrality(self._count, everything[: self._count], np.ones(self._count, dtype=np.uint8))
        else:
            highs.setOptionValue("presolve", "off")
        return highs

    def _is_cover(self, items: Iterable[int]) -> bool:
        progress = self._space.start
        for item in items:
            progress = self._space.step(progress, item, self._space.chances[item][0][0])
            if progress is None:
                return True
        return False

    def _trimmed(self, cover: Collection[int]) -> list[int]:
        """The items in listed order, up to the first point at which they cover."""
        progress, kept = self._space.start, []
        for item in sorted(cover):
            after = self._space.step(progress, item, self._space.chances[item][0][0])
            if after != progress:
                kept.append(item)
            if after is None:
                break
            progress = after
        return kept

    def _offer(self, items: list[int]) -> bool:
        is_cover = self._is_cover(items)
        if is_cover and sum(self._costs[item] for item in items) < self.upper:
            self.cover = self._trimmed(items)
        return is_cover


def _rows(space: CoverageSpace | AdditiveSpace) -> list[_Row]:
    states = [chances[0][0] for chances in space.chances]
    if isinstance(space, AdditiveSpace):
        values = {item: space.values[item][state] for item, state in enumerate(states)}
        return [({item: value for item, value in values.items() if value}, space.start)]
    rows: dict[int, dict[int, int]] = {element: {} for element in positions_in(space.start)}
    for item, mask in enumerate(space.reach):
        for element in positions_in(mask & space.start):
            rows[element][item] = 1
    if not space.spare:
        return [(row, 1) for row in rows.values()]
    # A further variable for each element says that it is left uncovered.
    skipped = {element: len(states) + position for position, element in enumerate(rows)}
    budget = {variable: -space.weights[element] for element, variable in skipped.items()}
    return [*((row | {skipped[element]: 1}, 1) for element, row in rows.items()), (budget, -space.spare)]


def _shift(numbers: Iterable[int]) -> int:
    """By how many bits to scale these down for the solver."""
    return max(0, max(map(abs, numbers)).bit_length() - _SOLVER_BITS)


def _run(highs: Any, deadline: Deadline, is_long: bool) -> bool:
    # The limit counts from the first run of this model.
    highs.setOptionValue("time_limit", highs.getRunTime() + deadline.remaining())
    if is_long:
        _run_in_a_thread(highs, deadline)
    else:
        highs.run()
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)


def _run_in_a_thread(highs: Any, deadline: Deadline) -> None:
    """Python sees no signal while its thread is inside HiGHS.

    `Highs.startSolve` would do this too, but all models share its lock, so two audits could not run at once.
    """

    def run() -> None:
        highs.run()
        highs.resetGlobalScheduler(False)  # HiGHS's own threads can hang on Windows if they outlive this one

    highs.HandleUserInterrupt = True
    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(run)
        try:
            while deadline.remaining() and not running.done():
                wait([running], POLL_SECONDS)
        finally:
            if not running.done():
                highs.cancelSolve()
    running.result()
