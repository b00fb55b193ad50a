"""Policies that are costed on the graph of states, and grown into trees only on request."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache

from verifier.engines.optimum.limits import MAX_TREE_PAIRS
from verifier.engines.optimum.relaxations import Relaxation
from verifier.engines.optimum.search import Game, GameSearch, Move
from verifier.engines.optimum.spaces import Position, Stage, StateSpace
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.display import Displayed
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.utility import EMPTY, Subrealization, positions_in

# A class of policies, given by what they may pick at each position.
Allowed = Callable[[Position], Sequence[int]]

_TOO_LARGE = "the policy's tree is too large to hold in memory"


@dataclass(frozen=True)
class CostedPolicy(Displayed):
    instance: Instance = field(repr=False)
    cost: Fraction
    grow: Callable[[Deadline], Tree] = field(repr=False)
    order: Sequence[int] = ()  # the picks in turn, if every item is sure and they are known without the tree
    is_given: bool = False  # it came as a tree, from the user

    def tree(self, deadline: Deadline = NEVER) -> Tree:
        return self.grow(deadline)


class AnyPolicy(Game):
    """The expected cost, over all covering policies."""

    def __init__(self, space: StateSpace, relaxation: Relaxation) -> None:
        self.space, self._relaxation = space, relaxation
        self.root, self.depth = space.root, len(space.costs)
        self.state_size = space.state_size
        self._ranked = cache(self._ranked_at)

    def _ranked_at(self, stage: Stage) -> list[tuple[int, int]]:
        """By a lower bound that holds whichever items are unseen."""
        floor, ranked = self._relaxation.floor, []
        for item in positions_in(stage.useful):
            cost, whole, outcomes = self.space.branch(stage, item)
            ranked.append((cost + sum([weight * floor(child) for weight, child in outcomes]) // whole, item))
        return sorted(ranked)

    def picks(self, state: Position) -> list[tuple[int, int]]:
        twins, (stage, unseen) = self.space.earlier_twins, state
        return [entry for entry in self._ranked(stage) if unseen >> entry[1] & 1 and not unseen & twins[entry[1]]]

    def move(self, state: Position, pick: int) -> Move:
        return self.space.move(state, pick)

    def floor(self, state: Position) -> int:
        return self._relaxation.bound(*state)


class SomePolicies(Game):
    """The expected cost, over a narrow class. With `dearest` it is negated, so that the dearest policy is best."""

    has_floors = False

    def __init__(self, space: StateSpace, allowed: Allowed, *, dearest: bool = False) -> None:
        self.space, self._allowed, self._dearest = space, allowed, dearest
        self.root, self.depth = space.root, len(space.costs)
        self.state_size = 1 + space.state_size

    def picks(self, state: Position) -> list[tuple[int, int]]:
        return [(0, item) for item in self._allowed(state)]

    def move(self, state: Position, pick: int) -> Move:
        cost, whole, outcomes = self.space.move(state, pick)
        return -cost if self._dearest else cost, whole, outcomes


def space_searched(search: GameSearch) -> StateSpace:
    assert isinstance(search.game, AnyPolicy | SomePolicies)
    return search.game.space


def best_policy(search: GameSearch) -> CostedPolicy:
    space, root = space_searched(search), search.game.root

    def grow(deadline: Deadline) -> Tree:
        tree: dict[Subrealization, int] = {}
        pending, pairs = [(EMPTY, root)], 0
        while pending:
            deadline.check()
            psi, position = pending.pop()
            item = tree[psi] = search.best[position]
            pairs += len(psi)
            if pairs > MAX_TREE_PAIRS:
                raise OutOfReach(_TOO_LARGE)
            pending += [child[:2] for child in reversed(space.open_children(psi, position, item))]
        return tree

    return CostedPolicy(space.instance, space.exact(abs(search.value(root))), grow)


def policy_in_order(space: StateSpace, order: Sequence[int]) -> CostedPolicy:
    """For sure items and one target: pick these in turn."""

    def grow(deadline: Deadline) -> Tree:
        if len(order) ** 2 > 2 * MAX_TREE_PAIRS:
            raise OutOfReach(_TOO_LARGE)
        pairs = [(item, space.chances[item][0][0]) for item in order]
        return {frozenset(pairs[:depth]): item for depth, item in enumerate(order)}

    return CostedPolicy(space.instance, space.exact(sum(space.costs[item] for item in order)), grow, order)


def policy_of_tree(instance: Instance, tree: Tree) -> CostedPolicy:
    return CostedPolicy(instance, expected_cost(instance, tree), lambda deadline: tree, is_given=True)
