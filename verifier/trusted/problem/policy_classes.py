"""Classes of policies, each written once, as its moves. `best_play` finds the best value that a class attains.

A class must treat all items alike, and all states of an item, since a family's cases are reduced by symmetry. Stored
certificates rest on the order in which a class asks its questions, so a released one is never rearranged.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import Any, Protocol, TypeVar

from verifier.trusted.errors import Undecided
from verifier.trusted.problem.utility import EMPTY, Subrealization

MAX_SITUATIONS = 1_000_000

Value = Any  # a rational on one instance, and a polynomial on a family
Situation = TypeVar("Situation", bound=Hashable)
Move = tuple[Value, Sequence[Situation]]  # what it adds at once, and the situations that may follow
Options = Callable[[Subrealization], Iterable[int]]


class Problem(Protocol):
    """What a class of policies may ask about an instance, or about a whole family."""

    zero: Value
    one: Value
    is_monotone: bool
    is_correlated: bool

    def unseen(self, psi: Subrealization) -> list[int]: ...

    def children(self, psi: Subrealization, item: int) -> list[Subrealization]:
        """Those of positive probability."""

    def greedy_pick(self, psi: Subrealization) -> list[int]:
        """σ's pick, as the only option."""

    def probability(self, psi: Subrealization) -> Value: ...

    def cost(self, item: int) -> Value: ...

    def utility(self, psi: Subrealization) -> Value: ...

    def is_cover(self, psi: Subrealization) -> bool: ...

    def waiting(self, psi: Subrealization) -> Value:
        """A pick costs c(e) for each unit of this weight. With one target it is 1 until f = Q."""

    def total(self, values: list[Value]) -> Value: ...

    def least(self, values: list[Value]) -> Value: ...

    def largest(self, values: list[Value]) -> Value: ...


def best_play(
    problem: Problem,
    moves: Callable[[Situation], Iterable[Move[Situation]]],
    choose: Callable[[list[Value]], Value] | None = None,
    combine: Callable[[list[Value]], Value] | None = None,
) -> Callable[[Situation], Value]:
    """The value of best play from each situation. By default what follows a move adds up, and least is best."""
    return backward_induction(moves, choose or problem.least, combine or problem.total, problem.zero)


def backward_induction(
    moves: Callable[[Situation], Iterable[Move[Situation]]],
    best_of: Callable[[list[Value]], Value],
    joined: Callable[[list[Value]], Value],
    zero: Value,
) -> Callable[[Situation], Value]:
    """`best_of` chooses among moves, and `joined` sums up what follows one. A situation with no move is worth zero."""
    known: dict[Situation, Value] = {}

    def value(situation: Situation) -> Value:
        if situation not in known:
            _require_few(len(known))
            values = [now + joined([value(each) for each in following]) for now, following in moves(situation)]
            known[situation] = best_of(values) if values else zero
        return known[situation]

    def guarded(start: Situation) -> Value:
        try:
            return value(start)
        except RecursionError:
            raise Undecided("the instance has too many items for a best policy to be found by trying all") from None

    return guarded


def best_fixed_order(problem: Problem) -> Value:
    """A fixed order sees no state, so it makes one pick for all the nodes at which it may be."""

    def moves(nodes: frozenset[Subrealization]) -> Iterator[Move[frozenset[Subrealization]]]:
        _require_few(len(nodes))
        if not nodes:
            return
        listed = sorted(nodes, key=sorted)
        waiting = problem.total([problem.probability(psi) * problem.waiting(psi) for psi in listed])
        for item in problem.unseen(listed[0]):
            children = (child for psi in listed for child in problem.children(psi, item))
            yield problem.cost(item) * waiting, [frozenset(child for child in children if not problem.is_cover(child))]

    return best_play(problem, moves)(frozenset({EMPTY}))


def best_with_foresight(problem: Problem) -> Value:
    """One who knows Φ orders all of it. The order is chosen from its end, so that realizations share the work."""

    @cache
    def holds_a_cover(psi: Subrealization) -> bool:
        if problem.is_cover(psi):
            return True
        return not problem.is_monotone and any(holds_a_cover(psi - {pair}) for pair in sorted(psi))

    def moves(psi: Subrealization) -> Iterator[Move[Subrealization]]:
        for item, state in sorted(psi):
            before = psi - {(item, state)}
            yield problem.zero if holds_a_cover(before) else problem.cost(item) * problem.waiting(before), [before]

    cheapest = best_play(problem, moves)
    return problem.total([problem.probability(phi) * cheapest(phi) for phi in _realizations(problem)])


def best_worst_case(problem: Problem, options: Options) -> Value:
    """The least cost of a dearest run, among the policies that pick from `options`."""

    def moves(psi: Subrealization) -> Iterator[Move[Subrealization]]:
        if problem.is_cover(psi):
            return
        for item in options(psi):
            yield problem.cost(item) * problem.waiting(psi), problem.children(psi, item)

    return best_play(problem, moves, combine=problem.largest)(EMPTY)


def best_within_budget(problem: Problem, options: Options, budget: int) -> Value:
    """The largest expected utility after at most `budget` picks, among the policies that pick from `options`."""

    def moves(psi: Subrealization) -> Iterator[Move[Subrealization]]:
        if len(psi) == budget or problem.is_cover(psi):
            return
        for item in options(psi):
            children = problem.children(psi, item)
            gains = [problem.probability(child) * (problem.utility(child) - problem.utility(psi)) for child in children]
            yield problem.total(gains), children

    return best_play(problem, moves, choose=problem.largest)(EMPTY)


def least_probability(problem: Problem) -> Value:
    """Of a realization that can occur. For independent items, each takes its least likely state."""
    if problem.is_correlated:
        groups = [_realizations(problem)]
    else:
        groups = [problem.children(EMPTY, item) for item in problem.unseen(EMPTY)]
    product = problem.one
    for group in groups:
        product = product * problem.least([problem.probability(psi) for psi in group])
    return product


def _realizations(problem: Problem) -> list[Subrealization]:
    found = [EMPTY]
    for item in problem.unseen(EMPTY):
        found = [child for psi in found for child in problem.children(psi, item)]
        _require_few(len(found))
    return found


def _require_few(situations: int) -> None:
    if situations > MAX_SITUATIONS:
        raise Undecided(f"a best policy cannot be found by trying over {MAX_SITUATIONS:,} situations")
