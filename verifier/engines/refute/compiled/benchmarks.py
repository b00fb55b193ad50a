"""The constants of an instance, and the benchmarks other than π*."""

from __future__ import annotations

from math import inf

import numpy as np

from verifier.engines.compiling import inner
from verifier.engines.refute.compiled.lattice import state_of, total_of
from verifier.engines.refute.compiled.layout import NOISE, Record, UtilityKind

_COVERAGE = int(UtilityKind.COVERAGE)


@inner
def smallest_gap(w: Record, g: Record) -> float:
    least = inf
    for t in range(int(g.targets)):
        for position in range(w.size):
            gap = w.gap[t, w.nodes[position]]
            least = gap if 0 < gap < least else least
    return least


@inner
def largest_gain(w: Record, g: Record) -> float:
    largest = 0.0
    for node in range(1 if w.is_submodular or g.utility == _COVERAGE else w.size):
        for item in range(w.n):
            for state in range(w.counts[item] if w.unseen[node] >> item & 1 else 0):
                if g.utility == _COVERAGE:
                    largest = max(largest, total_of(g.weight, w.covers[item, state] & w.members[0]))
                else:
                    largest = max(largest, w.gap[0, node] - w.gap[0, node + (state + 1) * w.stride[item]])
    return largest


@inner
def is_integer_valued(w: Record, g: Record) -> bool:
    for t in range(int(g.targets)):
        for position in range(w.size):
            gap = w.gap[t, w.nodes[position]]
            if abs(gap - np.rint(gap)) > NOISE * abs(gap):
                return False
    return True


@inner
def best_order(w: Record) -> float:
    """A fixed order pays for an item as often as the items before it fall short, whatever their order."""
    best = w.scratch
    for unseen in range(1 << w.n):
        best[unseen] = 0.0
    for position in range(w.size):
        node = w.nodes[position]
        best[w.unseen[node]] += w.chance[node] * w.waiting[node]
    for unseen in range(1, 1 << w.n):
        short, least = best[unseen], inf
        for item in range(w.n):
            if unseen >> item & 1:
                least = min(least, short * w.cost[item] + best[unseen ^ 1 << item])
        best[unseen] = least
    w.work += w.n << w.n
    return float(best[(1 << w.n) - 1])


@inner
def offline_cost(w: Record) -> float:
    """`scratch` has the least cost of seeing all of a node, in the best order. Nothing is paid once it is covered."""
    total = w.scratch[0] = 0.0
    for node in range(1, w.size):
        least, w.holds_a_cover[node] = inf, w.waiting[node] == 0
        for item in range(w.n):
            before = node - (state_of(w, node, item) + 1) * w.stride[item]
            if before != node:
                paid = 0.0 if w.holds_a_cover[before] else w.cost[item] * w.waiting[before]
                least = min(least, w.scratch[before] + paid)
                w.holds_a_cover[node] |= w.holds_a_cover[before]
        w.scratch[node] = least
        total += least * w.chance[node] if w.unseen[node] == 0 else 0.0
    w.work += w.size * w.n
    return total


@inner
def best_policy(w: Record, picks: int) -> float:
    """The least expected gap after so many picks, or for -1 the least cost of the dearest run."""
    best = w.scratch
    for node in range(w.size - 1, -1, -1):
        least, seen = inf, w.n
        for item in range(w.n if w.waiting[node] > 0 and w.chance[node] > 0 else 0):
            if w.unseen[node] >> item & 1:
                seen, value = seen - 1, 0.0
                for state in range(w.counts[item]):
                    below = best[node + (state + 1) * w.stride[item]]
                    value = value + below if picks >= 0 else max(value, below)
                least = min(least, value if picks >= 0 else value + w.cost[item] * w.waiting[node])
        if least == inf or seen == picks:
            least = w.chance[node] * w.gap[0, node] if picks >= 0 else 0.0
        best[node] = least
    w.work += w.size * w.n
    return float(best[0])
