"""σ, π*, the hybrids and the policies that a claim quantifies over."""

from __future__ import annotations

from math import inf

from numba.cpython.unsafe.numbers import trailing_zeros

from verifier.engines.compiling import inner
from verifier.engines.refute.compiled.followed import followed_pick
from verifier.engines.refute.compiled.lattice import chance_after, expected_gain, state_of
from verifier.engines.refute.compiled.layout import GREEDY, HYBRID, NOISE, OPTIMAL, WISHES, Record


@inner
def appraise(w: Record, g: Record, node: int) -> None:
    """Each item's expected gain and unit price at a node."""
    for item in range(w.n):
        gain = expected_gain(w, g, node, item) if w.unseen[node] >> item & 1 else 0.0
        w.gains[item], w.prices[item] = gain, w.cost[item] / gain if gain > 0 else inf
    w.work += 10 * w.n * int(g.targets)


@inner
def expand(w: Record, g: Record, node: int, alpha: float, first_wins: bool) -> int:
    """σ's pick at the node just appraised. Its children join the tree."""
    least, choice, best = inf, -1, inf
    for item in range(w.n):
        least = min(least, w.prices[item])
    for item in range(w.n):
        if w.unseen[node] >> item & 1 and w.prices[item] <= alpha * least + NOISE * abs(least):
            key = g.favour[GREEDY, item] / w.gains[item] if w.gains[item] > 0 else inf
            key = -1.0 if g.wish[GREEDY, node % WISHES] == item + 1 else key
            if choice < 0 or (key < best and not first_wins):
                choice, best = item, key
    w.pick[node, GREEDY], w.score[node] = choice, w.prices[choice]
    for state in range(w.counts[choice]):
        child = node + (state + 1) * w.stride[choice]
        if w.waiting[child] > 0 and w.chance[child] > 0 and w.unseen[child]:
            w.tree[w.tree_size] = child
            w.tree_size += 1
    return choice


@inner
def _grow(w: Record, g: Record, alpha: float) -> None:
    for position in range(w.tree_size):
        w.pick[w.tree[position], GREEDY] = -1
    for item in range(w.n):
        for rival in range(w.n):
            w.limit[item, rival] = inf
    position, w.tree_size = 0, 1
    while position < w.tree_size:
        appraise(w, g, w.tree[position])
        item = expand(w, g, w.tree[position], alpha, False)
        for rival in range(w.n):
            if rival != item and w.gains[rival] > 0:
                w.limit[item, rival] = min(w.limit[item, rival], (1 + g.excess) * w.gains[item] / w.gains[rival])
        position += 1


@inner
def derive_costs(w: Record, g: Record) -> bool:
    """Costs at which σ is about to leave the tree at hand, where bad instances lie. Returns whether it keeps to it.

    The anchor keeps its cost. The items that σ prefers to it cost as much as they can, and the others as little, each
    but for its slack. So a change to a weight or a probability carries the costs along.
    """
    anchor, derived = int(g.anchor), 1 << int(g.anchor)
    for is_rising in range(2):
        fixed = derived
        for _ in range(w.n):
            is_settled = True
            for item in range(w.n):
                others = 0 if fixed >> item & 1 else derived
                while others:
                    other = trailing_zeros(others)
                    others &= others - 1
                    if is_rising:
                        cost = w.cost[other] / w.limit[other, item] * (1 + g.slack[item])
                    else:
                        cost = w.cost[other] * w.limit[item, other] / (1 + g.slack[item])
                    is_tighter = cost > w.cost[item] if is_rising else cost < w.cost[item]
                    if 0 < cost < inf and item != anchor and (is_tighter or not derived >> item & 1):
                        w.cost[item], derived, is_settled = cost, derived | 1 << item, False
            w.work += w.n * w.n
            if is_settled:
                break
    for item in range(w.n):
        for rival in range(w.n):
            if w.cost[item] > w.limit[item, rival] * w.cost[rival] * (1 + NOISE):
                return False
    return True


@inner
def grow_greedy(w: Record, g: Record) -> None:
    alpha = 1 + g.excess if w.is_greedy else inf
    for is_final in range(0 if g.anchor >= 0 else 1, 2):
        # To derive costs, σ first goes by favour alone.
        _grow(w, g, alpha if is_final else inf)
        if is_final or derive_costs(w, g):
            return


@inner
def _cost_from(w: Record, node: int, item: int) -> float:
    total: float = w.cost[item] * w.chance[node] * w.waiting[node]
    for state in range(w.counts[item]):
        total += w.to_go[node + (state + 1) * w.stride[item]]
    return total


@inner
def solve(w: Record) -> None:
    """The optimum, from the last node to the root."""
    for position in range(w.size - 1, -1, -1):
        node = w.nodes[position]
        if w.waiting[node] > 0 and w.chance[node] > 0:
            best, unseen = inf, w.unseen[node]
            while unseen:
                best = min(best, _cost_from(w, node, trailing_zeros(unseen)))
                unseen &= unseen - 1
            w.to_go[node] = best
    w.work += w.size * w.n // 2


@inner
def _plain_pick(w: Record, g: Record, policy: int, node: int) -> int:
    if policy != GREEDY and w.pick[node, policy] < 0 and w.waiting[node] > 0:
        best = inf
        for item in range(w.n):
            if w.unseen[node] >> item & 1:
                is_optimal = _cost_from(w, node, item) <= w.to_go[node] * (1 + NOISE)
                is_wished = g.wish[policy, node % WISHES] == item + 1
                is_legal = is_optimal or (policy != OPTIMAL and (is_wished or not g.imitates[policy]))
                key = -1.0 if is_wished else g.favour[policy, item]
                if is_legal and key < best:
                    w.pick[node, policy], best = item, key
    return int(w.pick[node, policy]) if w.waiting[node] > 0 else -1


@inner
def pick_of(w: Record, g: Record, policy: int, node: int) -> int:
    """At a node of the policy's tree; -1 at a leaf."""
    w.work += 2
    if policy < 0:
        return followed_pick(w, -1 - policy, node)
    if policy < HYBRID:
        return _plain_pick(w, g, policy, node)
    switch = w.pairs[(policy - HYBRID) >> 1]
    if (policy - HYBRID) & 1 and w.waiting[node] == 0:
        return -1
    is_switched = w.pairs[node] & switch == switch
    at, followed = (0, OPTIMAL) if is_switched else (node, GREEDY)
    while True:
        item = _plain_pick(w, g, followed, at)
        if item < 0 or w.unseen[node] >> item & 1:
            return item
        at += (state_of(w, node, item) + 1) * w.stride[item]


@inner
def follow(w: Record, g: Record, policy: int, along: int, depth: int) -> int:
    """Runs the policy for as long as `along` has the states. Lists the nodes that it passes and the one where it stops.

    Returns how many it passed.
    """
    node, count = 0, 0
    while True:
        w.lists[depth, count] = node
        item = pick_of(w, g, policy, node)
        if item < 0 or w.unseen[along] >> item & 1:
            return count
        child = node + (state_of(w, along, item) + 1) * w.stride[item]
        if w.chance[child] == 0:
            return count
        node, count = child, count + 1


@inner
def list_tree(w: Record, g: Record, policy: int, wants_leaves: bool, depth: int) -> int:
    pending, waiting, count = w.lists[-1], 1, 0
    pending[0] = 0
    while waiting:
        waiting -= 1
        node = pending[waiting]
        item = pick_of(w, g, policy, node)
        if (item < 0) == wants_leaves:
            w.lists[depth, count] = node
            count += 1
        for state in range(w.counts[item] if item >= 0 else 0):
            child = node + (state + 1) * w.stride[item]
            if (w.reads_covers or w.waiting[child] > 0) and chance_after(w, g, node, item, state) > 0:
                pending[waiting] = child
                waiting += 1
    return count


@inner
def sort_markers(w: Record) -> None:
    """By insertion, since the tree lists its nodes by depth and so nearly in order."""
    for position in range(w.tree_size):
        gap, place = w.gap[0, w.tree[position]], position
        while place and w.marker_gap[place - 1] < gap:
            w.marker_gap[place] = w.marker_gap[place - 1]
            place -= 1
        w.marker_gap[place] = gap
        w.work += 1 + (position - place) // 2
    w.marker_gap[w.tree_size] = 0.0


@inner
def leads(w: Record, node: int, marker: int, phi: int) -> bool:
    """Whether the node is the last that σ visits with a gap at least the marker's."""
    gap = w.marker_gap[marker] * (1 - NOISE)
    if w.pick[node, GREEDY] < 0 or w.gap[0, node] < gap or w.pairs[phi] & w.pairs[node] != w.pairs[node]:
        return False
    while w.pick[node, GREEDY] >= 0:
        item = int(w.pick[node, GREEDY])
        node += (state_of(w, phi, item) + 1) * w.stride[item]
        if w.gap[0, node] >= gap:
            return False
    return True
