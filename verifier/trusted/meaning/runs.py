"""The trees of σ, π* and the hybrids in any world, and their runs on a partly known realization."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import chain, product
from math import prod

from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.world import World
from verifier.trusted.problem.instance import Tree
from verifier.trusted.problem.utility import EMPTY, Subrealization, domain

MAX_POLICIES = 5000
# A node this deep that is no cover can be reached in more orders than that.
_MAX_DEPTH = 8


@dataclass(frozen=True, eq=False)
class ListedPolicy:
    """A value of a claim's `Policy` parameter."""

    tree: Tree


@dataclass(frozen=True, eq=False)
class FollowedPolicy:
    """A value of `a.follow`."""

    pick: Callable[[Subrealization], int]  # at a node that is no cover


# A name that the world knows, such as "greedy" or "optimal"; a tree; a policy of one's own; or a hybrid: the node where
# it switches, and whether it stops once f = Q.
PolicyId = str | ListedPolicy | FollowedPolicy | tuple[Subrealization, bool]
Pick = Callable[[Subrealization], int | None]


def hybrid_pick(greedy: Pick, reference: Pick, switch: Subrealization, node: Subrealization) -> int | None:
    """π^ψ follows σ, and on visiting ψ runs π* from its root to its own end, even if f reaches Q earlier."""
    if not switch <= node:
        return greedy(node)
    seen, simulated = dict(node), EMPTY
    while (item := reference(simulated)) is not None and item in seen:
        simulated |= {(item, seen[item])}
    return item


class Unseen(Exception):
    """The value depends on an item whose state is not fixed yet. The caller tries again with each state."""

    def __init__(self, item: int) -> None:
        self.item = item


@dataclass
class _Run:
    """As much of one run as anyone has needed."""

    frontier: Subrealization = EMPTY
    picked_at: dict[int, Subrealization] = field(default_factory=dict)


class Runs:
    def __init__(self, world: World, greedy_pick: Callable[[Subrealization], int]) -> None:
        self.world, self._greedy_pick = world, greedy_pick
        self._picks: dict[tuple[PolicyId, Subrealization], int | None] = {}
        self._runs: dict[tuple[PolicyId, Subrealization], _Run] = {}

    def state(self, phi: Subrealization, item: int) -> int:
        """Φ(item), where `phi` is the part of Φ fixed so far."""
        for seen, state in phi:
            if seen == item:
                return state
        return self.draw(phi, item)

    def draw(self, phi: Subrealization, item: int) -> int:
        outcomes = self.world.outcomes(phi, item)
        if len(outcomes) > 1:
            raise Unseen(item)
        return outcomes[0]

    def pick(self, policy: PolicyId, node: Subrealization) -> int | None:
        """The item picked at a node of the policy's tree, or None at a leaf."""
        if (policy, node) not in self._picks:
            self._picks[policy, node] = self._decide(policy, node)
        return self._picks[policy, node]

    def _decide(self, policy: PolicyId, node: Subrealization) -> int | None:
        if isinstance(policy, str):
            if self.world.is_cover(node):
                return None
            return self._greedy_pick(node) if policy == "greedy" else self.world.pick(policy, node)
        if isinstance(policy, ListedPolicy):
            return policy.tree.get(node)
        if isinstance(policy, FollowedPolicy):
            return None if self.world.is_cover(node) else policy.pick(node)
        switch, stops_at_goal = policy
        if stops_at_goal and self.world.is_cover(node):
            return None
        return hybrid_pick(lambda at: self.pick("greedy", at), lambda at: self.pick("optimal", at), switch, node)

    def children(self, node: Subrealization, item: int) -> list[Subrealization]:
        return [node | {(item, state)} for state in self.world.outcomes(node, item)]

    def unseen(self, node: Subrealization) -> list[int]:
        seen = domain(node)
        return [item for item in self.world.items() if item not in seen]

    @cached_property
    def covering_policies(self) -> list[ListedPolicy]:
        too_many = Undecided(f"the instance has over {MAX_POLICIES:,} covering policies, too many to try each")

        @cache
        def subtrees(node: Subrealization) -> list[list[tuple[Subrealization, int]]]:
            if self.world.is_cover(node):
                return [[]]
            if len(node) >= _MAX_DEPTH:
                raise too_many
            found: list[list[tuple[Subrealization, int]]] = []
            for item in self.unseen(node):
                branches = [subtrees(child) for child in self.children(node, item)]
                if len(found) + prod(map(len, branches)) > MAX_POLICIES:
                    raise too_many
                found += [[(node, item), *chain(*chosen)] for chosen in product(*branches)]
            return found

        return [ListedPolicy(dict(tree)) for tree in self.world.listed_policies or subtrees(EMPTY)]

    def tree(self, policy: PolicyId) -> Iterator[tuple[Subrealization, int | None]]:
        pending = [EMPTY]
        while pending:
            node = pending.pop()
            item = self.pick(policy, node)
            yield node, item
            if item is not None:
                pending += reversed(self.children(node, item))

    def picks_by_node(self, policy: PolicyId) -> dict[Subrealization, int]:
        """The tree without its leaves, in the form in which an instance pins one."""
        return {node: item for node, item in self.tree(policy) if item is not None}

    def ancestors(self, policy: PolicyId, psi: Subrealization) -> list[Subrealization] | None:
        """The nodes above ψ, or None if ψ is not in the policy's tree."""
        states, node, above = dict(psi), EMPTY, []
        while node != psi:
            item = self.pick(policy, node)
            if item is None or states.get(item) not in self.world.outcomes(node, item):
                return None
            above.append(node)
            node |= {(item, states[item])}
        return above

    def pick_if_inner(self, policy: PolicyId, psi: Subrealization) -> int | None:
        """Like `pick`, for a ψ that may lie outside the tree. Only nodes of the tree are ever in `_picks`."""
        on_tree = (policy, psi) in self._picks or self.ancestors(policy, psi) is not None
        return self.pick(policy, psi) if on_tree else None

    def required_pick(self, policy: PolicyId, psi: Subrealization) -> int:
        item = self.pick_if_inner(policy, psi)
        if item is None:
            raise Undefined("a policy's pick is read at a subrealization that is not one of its non-leaf nodes")
        return item

    def run(self, policy: PolicyId, phi: Subrealization, until: int | None = None) -> _Run:
        """The run on Φ, followed to its end or until it picks the given item."""
        run = self._runs.get((policy, phi)) or self._runs.setdefault((policy, phi), _Run())
        while until not in run.picked_at and (item := self.pick(policy, run.frontier)) is not None:
            run.picked_at[item] = run.frontier
            if item != until:  # its state may not be needed; a later call takes this step again
                run.frontier |= {(item, self.state(phi, item))}
        return run
