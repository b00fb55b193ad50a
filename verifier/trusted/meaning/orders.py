"""The items of an `@order` or a round robin, in any world. Each is worked out only as far as some run needs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from fractions import Fraction

from verifier.trusted.claims.expr import Expr
from verifier.trusted.meaning.world import Value, World


class Orders:
    """An order breaks its ties once, and keeps to that in every round robin that it is part of."""

    def __init__(self, world: World, score_of: Callable[[Expr, int], Value]) -> None:
        self._world, self._score_of = world, score_of
        self._known: dict[Expr, list[int]] = {}
        self._turns: dict[Expr, list[int]] = {}  # of a round robin: which of its orders made each pick

    def items(self, order: Expr) -> Iterator[int]:
        known = self._known.setdefault(order, [])
        for position in self._world.items():
            if position == len(known):
                known.append(self._by_score(order, known) if order.op == "order" else self._by_turns(order, known))
            yield known[position]

    def first_outside(self, order: Expr, seen: set[int]) -> int:
        return next(item for item in self.items(order) if item not in seen)

    def _by_score(self, order: Expr, placed: list[int]) -> int:
        taken = set(placed)
        offers = [(item, self._score_of(order.args[0], item)) for item in self._world.items() if item not in taken]
        return offers[self._world.break_tie(offers)][0]

    def _by_turns(self, round_robin: Expr, placed: list[int]) -> int:
        world, turns = self._world, self._turns.setdefault(round_robin, [])
        offers = []
        for number, (order, weight) in enumerate(members_of(round_robin)):
            item = self.first_outside(order, set(placed))
            account = (world.cost(each) for each, turn in zip(placed, turns, strict=True) if turn == number)
            offers.append((item, sum(account, world.cost(item)) * world.constant(1 / weight)))
        turns.append(world.break_tie(offers))
        return offers[turns[-1]][0]


def members_of(round_robin: Expr) -> list[tuple[Expr, Fraction]]:
    """Each order with its weight."""
    return list(zip(round_robin.args[::2], round_robin.args[1::2], strict=True))
