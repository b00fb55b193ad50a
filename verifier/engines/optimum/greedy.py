"""Adaptive Greedy and the worst α-greedy policy."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from heapq import heapify, heappop, heappush, heapreplace
from typing import Any

from gmpy2 import mpq

from verifier.engines.optimum.limits import MAX_STATES, TOO_MANY_STATES, Bounds
from verifier.engines.optimum.policy import Allowed, CostedPolicy, SomePolicies, best_policy, policy_in_order
from verifier.engines.optimum.search import GameSearch
from verifier.engines.optimum.spaces import CoverageSpace, Position, Progress, StateSpace
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.problem.instance import Tree
from verifier.trusted.problem.utility import EMPTY, Subrealization, positions_in
from verifier.trusted.recursion import recursion_room

# (price, item), as a heap. Prices only rise, so a stale one is a lower bound and is refreshed when it comes to the top.
_Queue = list[tuple[Any, int]]
_TIED_ITEMS_COMPARED = 16  # for the one with the fewest overlaps; comparing all would take the square of their number
_BITS_A_UNIT = 1000  # of a mask, in the units of MAX_STATES


def greedy_policy(space: StateSpace, deadline: Deadline = NEVER) -> CostedPolicy:
    """The item listed first wins ties."""
    if not (space.is_sure and space.is_polymatroid) or space.instance.targets:
        return best_policy(GameSearch(SomePolicies(space, greedy_class(space)), deadline))
    progress, queue, order = space.start, _first_queue(space), []
    while progress is not None:
        deadline.check()
        _refresh_top(space, progress, queue)
        _, item = heappop(queue)
        order.append(item)
        progress = space.step(progress, item, space.chances[item][0][0])
    return policy_in_order(space, order)


def greedy_class(space: StateSpace) -> Allowed:
    """Just the policy in which the item listed first wins ties."""

    def allowed(position: Position) -> list[int]:
        stage, unseen = position
        for _, item in space.ranking(stage):
            if unseen >> item & 1:
                return [item]
        return [next(positions_in(unseen))]

    return allowed


def extreme_greedy_policy(space: StateSpace, alpha: Fraction, deadline: Deadline, *, dearest: bool) -> CostedPolicy:
    """The dearest α-greedy policy, or the cheapest."""
    factor = mpq(alpha)

    def allowed(position: Position) -> list[int]:
        return [item for item in _choices(space, position, factor) if not position[1] & space.earlier_twins[item]]

    return best_policy(GameSearch(SomePolicies(space, allowed, dearest=dearest), deadline))


def worst_greedy_policy(
    space: StateSpace, alpha: Fraction, greedy: CostedPolicy, deadline: Deadline = NEVER
) -> tuple[Bounds, CostedPolicy]:
    """Bounds on the largest cost of an α-greedy policy, and one that attains the lower bound."""
    if isinstance(space, CoverageSpace) and space.is_sure and not space.spare:
        return _WorstSetCover(space, alpha, deadline).solve(greedy)
    try:
        worst = extreme_greedy_policy(space, alpha, deadline, dearest=True)
    except OutOfReach:
        return Bounds(greedy.cost, space.exact(space.dearest_run)), greedy
    return Bounds(worst.cost, worst.cost), worst


def greedy_choices_in(space: StateSpace, tree: Tree, alpha: Fraction) -> Iterator[tuple[Subrealization, list[int]]]:
    """Each non-leaf node of a covering policy's tree, with the α-greedy picks there."""
    factor, pending = mpq(alpha), [(EMPTY, space.root)]
    while pending:
        psi, position = pending.pop()
        yield psi, _choices(space, position, factor)
        pending += [child[:2] for child in space.open_children(psi, position, tree[psi])]


def picks_not_greedy(space: StateSpace, tree: Tree, alpha: Fraction) -> Tree:
    """The part of a covering policy's tree at which its pick is not α-greedy."""
    return {psi: tree[psi] for psi, choices in greedy_choices_in(space, tree, alpha) if tree[psi] not in choices}


def _choices(space: StateSpace, position: Position, alpha: Any) -> list[int]:
    stage, unseen = position
    allowed, limit = [], None
    for price, item in space.ranking(stage):
        if unseen >> item & 1:
            limit = limit or alpha * price
            if price > limit:
                break
            allowed.append(item)
    return sorted(allowed or positions_in(unseen))


def _first_queue(space: StateSpace) -> _Queue:
    priced = ((space.price(space.start, item), item) for item in range(len(space.costs)))
    queue = [entry for entry in priced if entry[0] is not None]
    heapify(queue)
    return queue


def _refresh_top(space: StateSpace, progress: Progress, queue: _Queue, limit: Any = None) -> bool:
    """Bring the cheapest item to the top. False if there is none at a price within the limit."""
    while queue and (limit is None or queue[0][0] <= limit):
        stale, item = queue[0]
        price = space.price(progress, item)
        if price is None:
            heappop(queue)
        elif price == stale:
            return True
        else:
            heapreplace(queue, (price, item))
    return False


class _WorstSetCover:
    """Weighted set cover, where the uncovered elements are the whole state."""

    def __init__(self, space: CoverageSpace, alpha: Fraction, deadline: Deadline) -> None:
        self._space, self._alpha, self._deadline = space, mpq(alpha), deadline
        self._known: dict[int, tuple[int, int]] = {0: (0, -1)}
        self._path: list[int] = []
        self._dearest: tuple[int, list[int], int] = 0, [], 0  # the dearest run so far: cost, first picks, state then

    def solve(self, greedy: CostedPolicy) -> tuple[Bounds, CostedPolicy]:
        space, upper = self._space, None
        try:
            with recursion_room(len(space.costs)):
                self._cost_from(space.start, _first_queue(space), 0)
        except OutOfReach:
            upper = self._upper_bound()
        _, order, uncovered = self._dearest
        while uncovered:
            order.append(self._known[uncovered][1])
            uncovered &= ~space.reach[order[-1]]
        worst = max(greedy, policy_in_order(space, order), key=lambda policy: policy.cost)
        return Bounds(worst.cost, upper or worst.cost), worst

    def _upper_bound(self) -> Fraction:
        """Greedy pays for an element at most α times the cost of the cheapest item that covers it."""
        space, total = self._space, 0
        left = space.start
        for item in sorted(range(len(space.costs)), key=space.costs.__getitem__):
            total += space.costs[item] * (left & space.reach[item]).bit_count()
            left &= ~space.reach[item]
        return space.exact(min(int(self._alpha * total), sum(space.costs)))

    def _cost_from(self, uncovered: int, queue: _Queue, spent: int) -> int:
        space = self._space
        if uncovered not in self._known:
            if len(self._known) * (1 + space.start.bit_length() // _BITS_A_UNIT) > MAX_STATES // 2:
                raise OutOfReach(TOO_MANY_STATES)
            worst, choices = (-1, -1), self._choices(uncovered, queue)
            for item in choices:
                self._path.append(item)
                own_queue = queue if item == choices[-1] else queue.copy()
                price = space.costs[item]
                cost = price + self._cost_from(uncovered & ~space.reach[item], own_queue, spent + price)
                self._path.pop()
                if cost > worst[0]:
                    worst = cost, item
            self._known[uncovered] = worst
        cost = self._known[uncovered][0]
        if spent + cost > self._dearest[0]:
            self._dearest = spent + cost, self._path.copy(), uncovered
        return cost

    def _choices(self, uncovered: int, queue: _Queue) -> list[int]:
        space = self._space
        _refresh_top(space, uncovered, queue)
        limit, allowed = self._alpha * queue[0][0], []
        while _refresh_top(space, uncovered, queue, limit):
            allowed.append(heappop(queue))
        for entry in allowed:
            heappush(queue, entry)
        self._deadline.check()
        fresh = {item: space.reach[item] & uncovered for _, item in allowed}
        if self._alpha != 1:
            return sorted(fresh)
        # Picking a tied item unties just those that overlap it. So before the price rises, greedy picks any given tied
        # item or one that overlaps it, and might as well do that first.
        fewest = list(fresh)
        for mask in list(fresh.values())[:_TIED_ITEMS_COMPARED]:
            overlapping = [item for item, other in fresh.items() if other & mask]
            fewest = min(fewest, overlapping, key=len)
            if len(fewest) == 1:
                break
        return fewest
