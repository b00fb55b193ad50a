"""Better policies than greedy, for when the optimum is out of reach."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from heapq import heappop, heappush
from itertools import count, islice
from typing import NamedTuple

from verifier.engines.optimum.greedy import greedy_class
from verifier.engines.optimum.policy import Allowed, CostedPolicy, SomePolicies, best_policy
from verifier.engines.optimum.search import GameSearch
from verifier.engines.optimum.spaces import Position, StateSpace
from verifier.trusted.deadlines import Deadline
from verifier.trusted.problem.utility import EMPTY


class _Effort(NamedTuple):
    alternatives: int  # how many picks are compared at a position
    steps: int  # of search, at each position of a rollout


# Each round is about ten times as slow as the last, so that a short limit still gives some policy.
_ROUNDS = (_Effort(alternatives=4, steps=0), _Effort(alternatives=6, steps=300), _Effort(alternatives=10, steps=3000))
_LEAST_STEPS = 2000  # of search at a position before rollouts decide, since near the end of a run it is exact
_GROWTH = 4  # of the number of positions from one costing to the next, so that costing takes a fixed share

Solver = Callable[[Position, int], list[int]]  # a best pick if so many steps find one, else nothing


def improved_policies(space: StateSpace, solver: Solver | None, deadline: Deadline) -> Iterator[CostedPolicy]:
    """Raises OutOfReach when the time is up."""
    for alternatives, steps in _ROUNDS:
        yield from _rolled_out(space.afresh(), solver, alternatives, steps, deadline)


def _rolled_out(
    space: StateSpace, solver: Solver | None, alternatives: int, steps: int, deadline: Deadline
) -> Iterator[CostedPolicy]:
    """At ever more of the likeliest positions, the best of a few picks if a base policy goes on from there."""
    greedy = _greedy_or_finish(space)
    chosen: dict[Position, int] = {}

    @cache
    def base(position: Position) -> Sequence[int]:
        best = solver(position, steps) if solver and steps else []
        return best or greedy(position)

    def improved(position: Position) -> Sequence[int]:
        return [chosen[position]] if position in chosen else base(position)

    rollouts = GameSearch(SomePolicies(space, base), deadline)

    def choose(position: Position) -> int:
        if solver and (best := solver(position, max(steps, _LEAST_STEPS))):
            return best[0]
        stage, unseen = position
        cheapest = (item for _, item in space.ranking(stage) if unseen >> item & 1)
        return min([*base(position), *islice(cheapest, alternatives)], key=partial(rollouts.worth, position))

    yield best_policy(rollouts)
    choices = _likeliest_first(space, choose, deadline)
    while more := dict(islice(choices, _GROWTH * (len(chosen) + 1))):
        chosen |= more
        yield best_policy(GameSearch(SomePolicies(space, improved), deadline))


def finishing_items(space: StateSpace) -> list[int]:
    """Those that reach the goal alone, in every state."""
    return [
        item
        for item, chances in enumerate(space.chances)
        if all(space.step(space.start, item, state) is None for state, _ in chances)
    ]


def _greedy_or_finish(space: StateSpace) -> Allowed:
    """Greedy often pays for many tries where one dear item would do it all."""
    greedy, cheapest = greedy_class(space), sorted(finishing_items(space), key=space.costs.__getitem__)[:1]
    return lambda position: [*greedy(position), *(item for item in cheapest if position[1] >> item & 1)]


def _likeliest_first(
    space: StateSpace, choose: Callable[[Position], int], deadline: Deadline
) -> Iterator[tuple[Position, int]]:
    pending, order, reached = [(-1.0, 0, space.root)], count(1), set[Position]()
    while pending:
        deadline.check()
        priority, _, position = heappop(pending)
        if position not in reached:
            reached.add(position)
            item = choose(position)
            yield position, item
            for _, child, chance in space.open_children(EMPTY, position, item):
                heappush(pending, (priority * float(chance), next(order), child))
