"""Fast copies of named quantities. `FAST_COPIES` lists them all.

Each class of policies is a game for the one search, on the graph of states, and gives bounds if it is cut short. A
word that is not listed is worked out by its definition.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from math import gcd
from typing import NamedTuple

from gmpy2 import mpq

from verifier.engines.optimum.gap import smallest_gap_bounds
from verifier.engines.optimum.greedy import greedy_class
from verifier.engines.optimum.limits import MAX_STATES, TOO_MANY_STATES, Bounds, OrderBounds
from verifier.engines.optimum.offline import cost_with_foresight
from verifier.engines.optimum.relaxations import Relaxation, relaxation_of
from verifier.engines.optimum.search import Amount, Game, GameSearch, Move, State, divide_up
from verifier.engines.optimum.spaces import CoverageSpace, Position, Stage, StateSpace
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.exact import to_fraction
from verifier.trusted.problem.utility import positions_in

# The search moves its limits in whole steps, so the goal is worth many of them.
_WHOLE_GOAL = 2**60
# What simple policies may take of the time, each, to give the search a limit to start from.
_SIMPLE_POLICY_SHARE = 0.3
_REMEMBERED = 2**16  # stages whose gains are cached


class Setting(NamedTuple):
    """What an audit knows already."""

    space: StateSpace
    greedy_cost: Fraction
    optimum: Bounds
    deadline: Deadline


def _greedy_worst_case(setting: Setting) -> Bounds:
    space, greedy_cost, _, deadline = setting
    if space.is_sure:
        return Bounds(greedy_cost, greedy_cost)
    greedy = greedy_class(space)
    try:
        cost = space.exact(_followed(_WorstCase(space, Relaxation(space)), lambda at: greedy(at)[0], deadline))
    except OutOfReach:
        return Bounds(greedy_cost, space.exact(space.dearest_run))
    return Bounds(cost, cost)


def _best_worst_case(setting: Setting) -> Bounds:
    space, _, optimum, deadline = setting
    if space.is_sure:
        return optimum
    greedy = greedy_class(space)
    lower, upper, _ = _closed_in(
        lambda: _WorstCase(space, relaxation_of(space, deadline)), lambda at: greedy(at)[0], space.dearest_run, deadline
    )
    return Bounds(max(optimum.lower, space.exact(lower)), space.exact(upper))


def _best_fixed_order(setting: Setting) -> Bounds:
    space, _, optimum, deadline = setting
    if space.is_sure:
        return OrderBounds(optimum.lower, optimum.upper, None)

    def cheapest_at_first(state: _Prefix) -> int:
        ranked = (item for _, item in space.ranking(space.root[0]) if state.unseen >> item & 1)
        return next(ranked, next(positions_in(state.unseen)))

    game = _FixedOrders(space, deadline, space.root[1])
    lower, upper, picks = _closed_in(lambda: game, cheapest_at_first, space.dearest_run, deadline)
    bounds = max(optimum.lower, space.exact(lower)), space.exact(upper)
    if not picks:
        return Bounds(*bounds)
    order, state = [], game.root
    while state in picks:
        order.append(picks[state])
        state = game.after(state, order[-1])
    return OrderBounds(*bounds, tuple(dict.fromkeys([*order, *range(len(space.costs))])))


def cost_of_order(space: StateSpace, order: Sequence[int], deadline: Deadline) -> Fraction:
    """It pays for useless items too. Raises OutOfReach."""
    game = _FixedOrders(space, deadline, (1 << len(order)) - 1)
    state, total = game.root, 0
    for item in order:
        total += game.move(state, item)[0]
        state = game.after(state, item)
    return space.exact(total)


def _best_with_foresight(setting: Setting) -> Bounds:
    space, _, optimum, deadline = setting
    return optimum if space.is_sure else cost_with_foresight(space, optimum, deadline)


def _greedy_within_budget(setting: Setting, budget: int) -> Bounds:
    space, greedy = setting.space, greedy_class(setting.space)
    if budget == 0:
        return Bounds(Fraction(0), Fraction(0))
    try:
        missing = _followed(_Budgeted(space, budget), lambda state: greedy(state[0])[0], setting.deadline)
    except OutOfReach:
        return _utilities(space, 0, _WHOLE_GOAL)
    return _utilities(space, missing, missing)


def _best_within_budget(setting: Setting, budget: int) -> Bounds:
    space, greedy = setting.space, greedy_class(setting.space)
    if budget == 0:
        return Bounds(Fraction(0), Fraction(0))
    least_missing, most_missing, _ = _closed_in(
        lambda: _Budgeted(space, budget), lambda state: greedy(state[0])[0], _WHOLE_GOAL, setting.deadline
    )
    return _utilities(space, least_missing, most_missing)


FAST_COPIES: dict[str, Callable[..., Bounds]] = {
    "eta": lambda setting: smallest_gap_bounds(setting.space.instance, setting.deadline),
    "nonadaptive_cost": _best_fixed_order,
    "offline_cost": _best_with_foresight,
    "greedy_max_cost": _greedy_worst_case,
    "optimal_max_cost": _best_worst_case,
    "greedy_value": _greedy_within_budget,
    "optimal_value": _best_within_budget,
}


def _utilities(space: StateSpace, least_missing: Amount, most_missing: Amount) -> Bounds:
    missing = (to_fraction(mpq(each, _WHOLE_GOAL)) for each in (most_missing, least_missing))
    return Bounds(*(space.instance.goal * (1 - share) for share in missing))


def _followed(game: Game, choose: Callable[[State], int], deadline: Deadline) -> Amount:
    """What one policy attains."""
    return _search_along(game, choose, deadline).value(game.root)


def _search_along(game: Game, choose: Callable[[State], int], deadline: Deadline) -> GameSearch:
    class OnePolicy(Game):
        root, depth, is_worst_case, has_floors = game.root, game.depth, game.is_worst_case, False
        state_size = 2 * game.state_size

        def picks(self, state: State) -> list[tuple[Amount, int]]:
            return [(0, choose(state))]

        def move(self, state: State, pick: int) -> Move:
            return game.move(state, pick)

    return GameSearch(OnePolicy(), deadline)


def _closed_in(
    make: Callable[[], Game], simple: Callable[[State], int], upper: Amount, deadline: Deadline
) -> tuple[Amount, Amount, dict[State, int]]:
    """Bounds on a game's value, and picks that attain the upper one.

    If time runs out, those are a simple policy's, or come of following the lower bounds.
    """
    lower = 0
    picks: dict[State, int] = {}
    with suppress(OutOfReach):
        game = make()
        search = GameSearch(game, deadline)
        lower = search.lower_bound(game.root)
        for choose in (simple, search.most_promising):
            with suppress(OutOfReach):
                along = _search_along(game, choose, deadline.share(_SIMPLE_POLICY_SHARE))
                if (attained := along.value(game.root)) <= upper:
                    upper, picks = attained, along.best
        try:
            if lower < upper:
                upper, picks = search.close_in(upper), search.best
        finally:
            lower = search.lower_bound(game.root)
    return lower, upper, picks


class _WorstCase(Game):
    """The largest cost of a run. It is at least the mean, and a sum of items' costs."""

    is_worst_case = True

    def __init__(self, space: StateSpace, relaxation: Relaxation) -> None:
        self._space, self._relaxation, self._unit = space, relaxation, gcd(*space.costs)
        self.root, self.depth, self.state_size = space.root, len(space.costs), space.state_size
        self._sure_cost = cache(self._sure_cost_of)

    def picks(self, state: Position) -> list[tuple[int, int]]:
        space, (stage, unseen) = self._space, state
        waiting = space.waiting(stage.progress)
        return sorted(
            (space.costs[e] * waiting, e) for e in positions_in(unseen) if not unseen & space.earlier_twins[e]
        )

    def move(self, state: Position, pick: int) -> Move:
        space = self._space
        return space.costs[pick] * space.waiting(state[0].progress), 1, space.move(state, pick)[2]

    def floor(self, state: Position) -> int:
        space, progress = self._space, state[0].progress
        mean = self._relaxation.bound(*state) * space.mass(space.start) // space.mass(progress)
        is_set_cover = isinstance(space, CoverageSpace) and not space.spare
        surest = max(map(self._sure_cost, positions_in(progress))) if is_set_cover else 0
        return max(surest, divide_up(mean, self._unit) * self._unit)

    def _sure_cost_of(self, element: int) -> int:
        """On some run, the element is missed by every item that can miss it."""
        space = self._space
        assert isinstance(space, CoverageSpace)
        return min(
            cost
            for cost, masks, chances in zip(space.costs, space.masks, space.chances, strict=True)
            if all(masks[state] >> element & 1 for state, _ in chances)
        )


class _Prefix(NamedTuple):
    unseen: int
    order: tuple[int, ...]  # kept only without monotonicity, where it decides which runs have ended


class _FixedOrders(Game):
    """No order does better than adaptive policies."""

    def __init__(self, space: StateSpace, deadline: Deadline, items: int) -> None:
        """`items` is the mask of those that an order may hold."""
        self._space, self._deadline = space, deadline
        self.root, self.depth = _Prefix(items, ()), len(space.costs)
        # For each state, the stages at which the order may be, with their chances times the common denominator.
        self._spreads = {self.root: {space.root[0]: space.common_denominator}}
        self._held = 0

    @cached_property
    def _relaxation(self) -> Relaxation:
        return relaxation_of(self._space, self._deadline)

    def after(self, state: _Prefix, pick: int) -> _Prefix:
        order = (*state.order, pick) if "monotonicity" in self._space.instance.dropped else ()
        return _Prefix(state.unseen & ~(1 << pick), order)

    def picks(self, state: _Prefix) -> list[tuple[int, int]]:
        useful, twins = 0, self._space.earlier_twins
        for stage in self._spreads[state]:
            useful |= stage.useful
        items = (item for item in positions_in(state.unseen & useful) if not state.unseen & twins[item])
        return sorted((self._cost(state, item), item) for item in items)

    def _cost(self, state: _Prefix, item: int) -> int:
        space = self._space
        self._deadline.check()
        total = sum([chance * space.charge(stage.progress, item) for stage, chance in self._spreads[state].items()])
        return total // space.common_denominator

    def move(self, state: _Prefix, pick: int) -> Move:
        rest = self.after(state, pick)
        if rest not in self._spreads:
            spread: dict[Stage, int] = {}
            for stage, chance in self._spreads[state].items():
                self._deadline.check()
                _, whole, outcomes = self._space.branch(stage, pick)
                for weight, child in outcomes:
                    spread[child] = spread.get(child, 0) + chance * weight // whole
            self._held += len(spread)
            if self._held > 2 * MAX_STATES:
                raise OutOfReach(TOO_MANY_STATES)
            self._spreads[rest] = spread
        return self._cost(state, pick), 1, [(1, rest)] if self._spreads[rest] else []

    def floor(self, state: _Prefix) -> int:
        total = 0
        for stage, chance in self._spreads[state].items():
            self._deadline.check()
            total += chance * self._relaxation.bound(stage, state.unseen & stage.useful)
        return total // self._space.common_denominator


class _Budgeted(Game):
    """What is missing of the goal in the end. A state is a position, and the number of picks left."""

    def __init__(self, space: StateSpace, budget: int) -> None:
        self._space, self.depth, self.state_size = space, len(space.costs), 2 * space.state_size
        self.root = space.root, min(budget, self.depth)
        self._unit = mpq(_WHOLE_GOAL) / space.shortfall(space.start)
        self._gains = lru_cache(_REMEMBERED)(self._gains_at)

    def picks(self, state: tuple[Position, int]) -> list[tuple[int, int]]:
        unseen = state[0][1]
        return [(0, item) for item in positions_in(unseen) if not unseen & self._space.earlier_twins[item]]

    def move(self, state: tuple[Position, int], pick: int) -> Move:
        space, (position, left) = self._space, state
        children = [(chance, child) for _, child, chance in space.open_children(frozenset(), position, pick)]
        if left > 1:
            return 0, 1, [(chance, (child, min(left - 1, child[1].bit_count()))) for chance, child in children]
        return self._unit * sum(chance * space.shortfall(child[0].progress) for chance, child in children), 1, []

    def floor(self, state: tuple[Position, int]) -> Amount:
        """By independence and submodularity, an item gains on average no more later than now."""
        space, ((stage, unseen), left) = self._space, state
        if not space.is_polymatroid or space.instance.joint is not None:
            return 0
        best = [gain for gain, item in self._gains(stage) if unseen >> item & 1][:left]
        return self._unit * max(0, space.shortfall(stage.progress) - sum(best))

    def _gains_at(self, stage: Stage) -> list[tuple[Amount, int]]:
        space = self._space
        gains = [(mpq(space.gain(stage.progress, e)) / space.denominators[e], e) for e in positions_in(stage.useful)]
        return sorted(gains, reverse=True)
