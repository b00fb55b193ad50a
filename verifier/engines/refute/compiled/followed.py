"""The policies that a claim follows. Ties go to what is listed first, as they do in a replay."""

from __future__ import annotations

from math import inf

from verifier.engines.compiling import inner
from verifier.engines.refute.compiled.layout import GREEDY, NOISE, Record


@inner
def _is_clearly_less(x: float, y: float) -> bool:
    return x < y - NOISE * abs(x)


@inner
def _first_of(w: Record, slot: int, among: int) -> int:
    """The first item of an order that is in a set of bits, or -1."""
    for position in range(w.n):
        if among >> w.order[slot, position] & 1:
            return int(w.order[slot, position])
    return -1


@inner
def followed_pick(w: Record, slot: int, node: int) -> int:
    """At a node of the policy's tree; -1 at a leaf."""
    if w.waiting[node] == 0 or w.unseen[node] == 0:
        return -1
    return _first_of(w, slot, w.unseen[node]) if w.is_order[slot] else int(w.followed_pick[slot, node])


@inner
def sort_order(w: Record, slot: int) -> None:
    """By the scores that were offered."""
    for item in range(w.n):
        place = item
        while place and _is_clearly_less(w.prices[item], w.prices[w.order[slot, place - 1]]):
            w.order[slot, place] = w.order[slot, place - 1]
            place -= 1
        w.order[slot, place] = item
    w.is_order[slot] = 1
    w.work += w.n * w.n


@inner
def enlist(w: Record, slot: int, weight: float) -> None:
    """Adds an order to the next round robin."""
    w.enlisted[w.enlisted_count], w.enlisted_weight[w.enlisted_count] = slot, weight
    w.account[w.enlisted_count] = 0.0
    w.enlisted_count += 1


@inner
def take_turns(w: Record, slot: int) -> None:
    unplaced = (1 << w.n) - 1
    for position in range(w.n):
        turn, choice, least = 0, 0, inf
        for member in range(w.enlisted_count):
            item = _first_of(w, w.enlisted[member], unplaced)
            bid = (w.account[member] + w.cost[item]) / w.enlisted_weight[member]
            if _is_clearly_less(bid, least):
                turn, choice, least = member, item, bid
        w.account[turn] += w.cost[choice]
        w.order[slot, position] = choice
        unplaced &= ~(1 << choice)
    w.work += w.n * w.n * w.enlisted_count
    w.is_order[slot], w.enlisted_count = 1, 0


@inner
def offer_next_in_order(w: Record, node: int, slot: int) -> None:
    """For an order in σ's place."""
    for item in range(w.n):
        w.prices[item] = inf
    w.prices[_first_of(w, slot, w.unseen[node])] = 0.0


@inner
def set_tree_aside(w: Record, slot: int) -> None:
    """A followed policy is grown in σ's place, and then moved to its slot. With a slot of -1, the tree is dropped."""
    for position in range(w.tree_size):
        node = w.tree[position]
        if slot >= 0:
            w.followed_pick[slot, node], w.is_order[slot] = w.pick[node, GREEDY], 0
        w.pick[node, GREEDY] = -1
    w.tree_size = 0
