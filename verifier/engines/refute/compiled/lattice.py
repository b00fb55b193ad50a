"""From a genome to its subrealizations, each with its probability and its distance from the goal.

Throughout, `w` is the workspace and `g` the genome. Gaps and gains are summed from their parts where that is possible,
because bad instances have numbers of very different sizes, and a difference would lose the small ones.
"""

from __future__ import annotations

from math import inf

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from verifier.engines.compiling import inner
from verifier.engines.refute.compiled.layout import MAX_POLICIES, NOISE, JointKind, Record, UtilityKind

_COVERAGE, _TABLE = int(UtilityKind.COVERAGE), int(UtilityKind.TABLE)
_INDEPENDENT, _ROWS, _COINS = map(int, JointKind)


@inner
def total_of(values: Record, bits: int) -> float:
    total = 0.0
    while bits:
        total += values[trailing_zeros(bits)]
        bits &= bits - 1
    return total


@inner
def state_of(w: Record, node: int, item: int) -> int:
    return -1 if w.unseen[node] >> item & 1 else int(trailing_zeros(w.pairs[node] >> w.offset[item]))


@inner
def chance_after(w: Record, g: Record, node: int, item: int, state: int) -> float:
    """P[ψ ∪ {(item, state)}], which need not be listed."""
    here: float = w.chance[node]
    if g.joint == _INDEPENDENT or w.counts[item] == 1:
        return here * float(w.p[item, state])
    if g.joint == _ROWS:
        return total_of(w.cause_chance, w.possible[node] & w.causes[item, state])
    miss: float = w.chance[node + w.stride[item]]
    return miss if state == 0 else (here - miss if here - miss > NOISE * here else 0.0)


@inner
def expected_gain(w: Record, g: Record, node: int, item: int) -> float:
    """With several targets, the sum of the shares of their gaps, by weight."""
    total = 0.0
    for state in range(w.counts[item]):
        p = chance_after(w, g, node, item, state)
        for t in range(int(g.targets)):
            left = w.gap[t, node]
            if g.utility == _COVERAGE:
                gain = total_of(g.weight, w.covers[item, state] & w.missing[node] & w.members[t])
            else:
                gain = left - w.gap[t, node + (state + 1) * w.stride[item]]
            total += p * (gain * g.urgency[t] / left if g.targets > 1 and left > 0 else gain)
    if g.utility == _TABLE and abs(total) < NOISE * w.chance[node] * w.goal[0]:
        return 0.0
    return total / float(w.chance[node])


@inner
def _read_items(w: Record, g: Record) -> int:
    """Returns the rows or coins that can occur."""
    causes, mass = 0, 0.0
    for cause in range(int(g.causes)):
        causes |= (g.odds[cause] > 0) << cause
        mass += g.odds[cause]
    for cause in range(int(g.causes)):
        w.cause_chance[cause] = g.odds[cause] / mass if g.joint == _ROWS else 1 / (1 + g.odds[cause])
    w.n, w.stride[0], w.hits = int(g.items), 1, 0
    for item in range(w.n):
        count, mass = int(g.states[item]), 0.0
        w.counts[item], w.cost[item] = count, g.cost[item]
        w.stride[item + 1], w.offset[item + 1] = w.stride[item] * (count + 1), w.offset[item] + count
        for state in range(count):
            mass += g.chance[item, state]
        for state in range(count):
            w.p[item, state] = g.chance[item, state] / mass if mass > 0 else 1 / count
            w.covers[item, state], w.causes[item, state] = int(g.covers[item, state]), 0
        if g.joint == _COINS and count > 1:
            w.covers[item, 0] = 0
            w.hits |= 2 << w.offset[item]
        for cause in range(int(g.causes)):
            w.causes[item, min(int(g.shows[item, cause]), count - 1)] |= 1 << cause
    return causes


@inner
def _elements_that_count(w: Record, g: Record, causes: int) -> int:
    """Without a cap, those that every realization covers."""
    elements = 0
    if g.joint == _ROWS and not w.needs_every_realization:
        elements = -1
        for row in range(int(g.causes)):
            covered = 0
            for item in range(w.n):
                covered |= w.covers[item, min(int(g.shows[item, row]), w.counts[item] - 1)]
            elements &= covered if causes >> row & 1 else -1
    else:
        for item in range(w.n):
            sure = -1
            for state in range(w.counts[item]):
                sure &= w.covers[item, state]
            elements |= sure
    for t in range(int(g.targets)):
        w.members[t] = 0
    for element in range(int(g.elements)):
        w.members[int(g.target[element])] |= (g.weight[element] > 0) << element
    counted = 0
    for t in range(int(g.targets)):
        w.members[t] &= elements if g.utility == _COVERAGE else -1
        w.goal[t] = w.gap[t, 0] = total_of(g.weight, w.members[t])
        counted |= w.members[t]
    return counted


@inner
def _chance_of_coins(w: Record, node: int, item: int, state: int) -> float:
    """Of a child of the node. The nodes that it reads come earlier, and are listed since a miss covers nothing."""
    child, here = node + (state + 1) * w.stride[item], w.chance[node]
    hits = w.pairs[child] & w.hits
    if hits == 0:
        coins = w.possible[node] & w.causes[item, 1] if w.counts[item] > 1 else 0
        while coins:
            here *= w.cause_chance[trailing_zeros(coins)]
            coins &= coins - 1
        return float(here)
    hit = 0
    while not (w.counts[hit] > 1 and state_of(w, child, hit) == 1):
        hit += 1
    either, miss = w.chance[child - 2 * w.stride[hit]], w.chance[child - w.stride[hit]]
    return float(either - miss) if here > 0 and either - miss > 100 * NOISE * either else 0.0


@inner
def _list_nodes(w: Record, g: Record) -> None:
    lists_covers, size = w.reads_covers or g.utility != _COVERAGE, 1
    for item in range(w.n):
        earlier = size
        for state in range(w.counts[item]):
            for position in range(earlier):
                node = w.nodes[position]
                missing = w.missing[node] & ~w.covers[item, state]
                if missing == 0 and not lists_covers:
                    continue
                child = node + (state + 1) * w.stride[item]
                w.nodes[size], w.missing[child] = child, missing
                size += 1
                w.unseen[child] = w.unseen[node] & ~(1 << item)
                w.pairs[child] = w.pairs[node] | 1 << (w.offset[item] + state)
                for t in range(int(g.targets)):
                    is_same = missing == w.missing[node]
                    w.gap[t, child] = w.gap[t, node] if is_same else total_of(g.weight, missing & w.members[t])
                if g.joint == _INDEPENDENT:
                    w.chance[child] = w.chance[node] * w.p[item, state]
                elif g.joint == _ROWS:
                    w.possible[child] = w.possible[node] & w.causes[item, state]
                    w.chance[child] = total_of(w.cause_chance, w.possible[child])
                else:
                    w.possible[child] = w.possible[node] & ~(w.causes[item, 1] if w.counts[item] > 1 else 0)
                    w.chance[child] = _chance_of_coins(w, node, item, state)
    w.size = size


@inner
def _fill_table(w: Record, g: Record) -> bool:
    """Puts f in `scratch`, in whole steps so that the assumptions hold exactly. False if some entry has no room."""
    f = w.scratch
    if w.is_utility_given:
        for node in range(w.size):
            f[node] = w.given_utility[node]
        w.work += w.size
        return True
    f[0] = 0
    for node in range(1, w.size):
        low, high = 0.0, inf
        for item in range(w.n):
            x = (state_of(w, node, item) + 1) * w.stride[item]
            if x and w.is_monotone:
                low = max(low, f[node - x])
            for other in range(item if x and w.is_submodular else 0):
                y = (state_of(w, node, other) + 1) * w.stride[other]
                if y:
                    high = min(high, f[node - x] + f[node - y] - f[node - x - y])
        if high < low:
            return False
        f[node] = low + np.rint(g.level[node] * g.grain if high == inf else min(g.level[node], 1.0) * (high - low))
    w.work += w.size * w.n * w.n
    return True


@inner
def _cap(w: Record, g: Record, t: int) -> None:
    """Lowers the goal to what all realizations reach. That keeps f submodular, and monotone if it was."""
    f, goal = w.scratch, g.cap[t] if g.cap[t] > 0 and g.utility != _TABLE else inf
    for node in range(w.size):
        f[node] = f[node] * g.unit if g.utility == _TABLE else total_of(g.weight, w.members[t] & ~w.missing[node])
        if w.unseen[node] == 0 and (w.chance[node] > 0 or g.joint != _ROWS or w.needs_every_realization):
            goal = min(goal, f[node])
    w.goal[t] = goal
    for node in range(w.size):
        gap = goal - f[node]
        is_met = gap <= NOISE * goal and (w.is_monotone or g.utility != _TABLE or w.unseen[node] == 0)
        w.gap[t, node] = 0.0 if is_met else gap


@inner
def build(w: Record, g: Record) -> bool:
    """False if the genome stands for no instance of the family."""
    for position in range(w.size):
        w.waiting[w.nodes[position]] = w.to_go[w.nodes[position]] = 0.0
    w.size = w.tree_size = 0
    causes = _read_items(w, g)
    w.missing[0], w.possible[0] = _elements_that_count(w, g, causes), causes
    if (g.joint == _ROWS and causes == 0) or (g.utility != _TABLE and w.missing[0] == 0):
        return False
    w.unseen[0], w.chance[0] = (1 << w.n) - 1, 1.0
    _list_nodes(w, g)
    w.work += 40 + w.n * int(g.causes) + 4 * w.size * int(g.targets)
    if g.utility == _TABLE and not _fill_table(w, g):
        return False
    largest = 0.0
    for t in range(int(g.targets)):
        if g.utility != _COVERAGE:
            _cap(w, g, t)
        largest = max(largest, w.goal[t])
    for position in range(w.size):
        node = w.nodes[position]
        for t in range(int(g.targets)):
            w.waiting[node] += g.urgency[t] if w.gap[t, node] > 0 else 0.0
        for policy in range(MAX_POLICIES):
            w.pick[node, policy] = -1
    return bool(0 < largest <= w.largest_goal)


@inner
def adaptive_violation(w: Record, g: Record) -> float:
    """The largest share by which seeing more raises an expected gain."""
    worst = 0.0
    for position in range(w.size):
        node = w.nodes[position]
        for item in range(w.n if w.waiting[node] > 0 and w.chance[node] > 0 else 0):
            late = expected_gain(w, g, node, item) if w.unseen[node] >> item & 1 else 0.0
            for other in range(w.n if late > 0 else 0):
                if not w.unseen[node] >> other & 1:
                    earlier = node - (state_of(w, node, other) + 1) * w.stride[other]
                    worst = max(worst, 1 - expected_gain(w, g, earlier, item) / late)
                    w.work += 8
    return worst
