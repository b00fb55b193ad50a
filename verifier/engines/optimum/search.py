"""The one exact search: the least value that a class of policies attains in a game against chance."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from heapq import heappop, heappush
from math import inf
from typing import Any

from verifier.engines.optimum.limits import MAX_STATES, TOO_MANY_STATES
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.recursion import recursion_room

State = Any  # hashable
Amount = Any  # a whole number; or any rational, in a game whose moves all have `whole` = 1
# (cost, whole, outcomes) is worth cost + Σ weight · (the value of that state) / whole. Final outcomes are left out.
Move = tuple[Amount, int, Sequence[tuple[Any, State]]]
# Each limit in turn lies at this part of the gap that is left: an eighth, then a quarter, and so on.
_PARTS_OF_THE_GAP = (8, 4, 2, 1)
# A search that is no deeper seldom runs out of time, so it needs few bounds on the way.
_SHALLOW, _PARTS_IF_SHALLOW = 16, (2, 1)
_FRAMES_A_PICK = 3  # of Python's stack


def divide_up(top: Amount, bottom: Amount) -> int:
    """The quotient, rounded up."""
    return int(-(-top // bottom))


class Game:
    root: State
    depth: int  # no run makes more picks
    state_size = 1.0  # roughly, in units of 200 bytes
    # A move is worth its cost plus the largest value among its outcomes, in place of their mean.
    is_worst_case = False
    # Without floors every pick is followed to its end, which suits a class that leaves few picks open.
    has_floors = True

    def picks(self, state: State) -> Iterable[tuple[Amount, int]]:
        """What the class of policies may pick, each after a lower bound on its worth, in order of those bounds."""
        raise NotImplementedError

    def move(self, state: State, pick: int) -> Move:
        raise NotImplementedError

    def floor(self, state: State) -> Amount:
        """A lower bound on the state's value."""
        return 0


class GameSearch:
    """Branch and bound, which remembers what it learns of each state. Among best picks, the least wins."""

    def __init__(self, game: Game, deadline: Deadline) -> None:
        self.game, self.deadline = game, deadline
        self.best: dict[State, int] = {}  # the states that are solved
        self._lower: dict[State, Amount] = {}  # exact at those

    def lower_bound(self, state: State) -> Amount:
        bound = self._lower.get(state)
        if bound is None:
            bound = self._lower[state] = self.game.floor(state)
        return bound

    def value(self, state: State, limit: Amount = inf) -> Amount:
        """The state's value if that is below the limit, or else a lower bound of at least the limit."""
        with recursion_room(_FRAMES_A_PICK * self.game.depth):
            return self._solve(state, limit) if self.game.has_floors else self._exhaust(state)

    def worth(self, state: State, pick: int, limit: Amount = inf) -> Amount:
        """The same, for one pick and the best play after it."""
        move = self.game.move(state, pick)
        if self.game.has_floors:
            with recursion_room(_FRAMES_A_PICK * self.game.depth):
                return self._worth(move, limit)
        return self._total(move, [self.value(child) for _, child in move[2]])

    def contenders(self, state: State) -> list[int]:
        """Some of the picks that the game lists, with all the best ones among them."""
        value = self.value(state)
        return [pick for bound, pick in self.game.picks(state) if bound <= value]

    def most_promising(self, state: State) -> int:
        """The pick that is best if the lower bounds after it are right."""

        def bound(pick: int) -> Amount:
            self._require_room()
            return self._bound_on(self.game.move(state, pick))

        return min((pick for _, pick in self.game.picks(state)), key=bound)

    def close_in(self, attained: Amount, on_bound: Callable[[Amount], None] = lambda lower: None) -> Amount:
        """The root's value, given one that some policy attains.

        Rising limits cost little more than going straight to the last, and each one that fails is a lower bound.
        """
        root = self.game.root
        for parts in _PARTS_OF_THE_GAP if self.game.depth > _SHALLOW else _PARTS_IF_SHALLOW:
            lower = self.lower_bound(root)
            value = self.value(root, lower + (attained - lower) // parts + 1)
            if root in self.best:
                break
            on_bound(value)
        return value

    def _require_room(self) -> None:
        self.deadline.check()
        if len(self._lower) * self.game.state_size > MAX_STATES:
            raise OutOfReach(TOO_MANY_STATES)

    def _total(self, move: Move, values: list[Amount]) -> Amount:
        cost, whole, outcomes = move
        if self.game.is_worst_case:
            return cost + max(values, default=0)
        total = 0
        for (weight, _), value in zip(outcomes, values, strict=True):
            total += weight * value
        return cost + (total if whole == 1 else total // whole)

    def _bound_on(self, move: Move) -> Amount:
        return self._total(move, [self._lower.get(child) or self.lower_bound(child) for _, child in move[2]])

    def _exhaust(self, state: State) -> Amount:
        if state in self.best:
            return self._lower[state]
        self._require_room()
        worths = []
        for _, pick in self.game.picks(state):
            move, values = self.game.move(state, pick), []
            for _, child in move[2]:
                values.append(self._lower[child] if child in self.best else self._exhaust(child))
            worths.append((self._total(move, values), pick))
        value, self.best[state] = min(worths)
        self._lower[state] = value
        return value

    def _solve(self, state: State, limit: Amount) -> Amount:
        known = self.lower_bound(state)
        if known >= limit or state in self.best:
            return known
        self._require_room()
        found: tuple[Amount, int] | None = None
        rejected = inf  # the least lower bound among the picks that cannot beat the limit
        # Picks wait with a rough bound, the least last. One is opened, for a closer bound, only once it is the least.
        waiting = list(self.game.picks(state))[::-1]
        opened: list[tuple[Amount, int, Move]] = []  # a heap
        while waiting or opened:
            is_new = not opened or (waiting and waiting[-1] < opened[0])
            bound, pick = waiting[-1] if is_new else opened[0][:2]
            if bound >= limit:
                rejected = min(rejected, bound)
                break
            if is_new:
                move = self.game.move(state, waiting.pop()[1])
                heappush(opened, (max(bound, self._bound_on(move)), pick, move))
                continue
            # A later pick must do better than the best so far. An earlier one need only do as well.
            target = found[0] if found and pick > found[1] else limit
            worth = self._worth(heappop(opened)[2], target)
            if worth < target and (found is None or (worth, pick) < found):
                found, limit = (worth, pick), worth + 1
            rejected = min(rejected, worth)
        if found:
            rejected, self.best[state] = found
        self._lower[state] = rejected
        return rejected

    def _worth(self, move: Move, limit: Amount) -> Amount:
        cost, whole, outcomes = move
        values = [self.lower_bound(child) for _, child in outcomes]
        # To raise a bound takes effort that grows steeply with the rise, so the outcomes first share the rise needed.
        for is_shared in (True, False):
            unsolved = [entry for entry in enumerate(outcomes) if entry[1][1] not in self.best]
            sharing = sum(weight for _, (weight, _) in unsolved)
            for position, (weight, child) in unsolved:
                total = self._total(move, values)
                if total >= limit:
                    return total
                if limit == inf:
                    own_limit = inf
                elif self.game.is_worst_case:
                    own_limit = limit - cost
                else:
                    own_limit = values[position] - (total - limit) * whole // (sharing if is_shared else weight)
                values[position] = self._solve(child, own_limit)
                sharing -= weight
            # An outcome may have been solved on the way to another.
            values = [self._lower[child] for _, child in outcomes]
        return self._total(move, values)
