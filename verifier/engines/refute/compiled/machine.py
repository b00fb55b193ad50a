"""A small register machine that runs a claim's program, so that a new claim needs no new machine code.

Every value is a float: a number, a truth value, or the number of an item, node, marker or policy. NaN is undefined.
"""

from __future__ import annotations

from math import exp, inf, log, nan
from typing import Any

import numpy as np

from verifier.engines.compiling import inner
from verifier.engines.refute.compiled import benchmarks, followed, trees
from verifier.engines.refute.compiled.lattice import adaptive_violation, build, chance_after, expected_gain, state_of
from verifier.engines.refute.compiled.layout import FAR, GREEDY, MAX_DEPTH, NOISE, TIE, Op, Record

# One instance may not hold up the search for more than about a tenth of a second.
_MAX_WORK = 30_000_000
_GOAL, _GREEDY_COST = np.int32(Op.GOAL), np.int32(Op.GREEDY_COST)


@inner
def _of_the_instance(w: Record, g: Record, op: Any, a: int) -> float:
    value = 0.0
    if op == Op.GOAL:
        for t in range(int(g.targets)):
            value = max(value, w.goal[t])
    elif op == Op.ETA:
        value = benchmarks.smallest_gap(w, g)
    elif op == Op.LARGEST_GAIN:
        value = benchmarks.largest_gain(w, g)
    elif op == Op.ALPHA:
        value = 1 + g.excess
    elif op == Op.ITEM_COUNT:
        value = g.items
    elif op == Op.STATE_COUNT:
        for item in range(w.n):
            value = max(value, g.states[item])
    elif op == Op.IS_INTEGER:
        value = benchmarks.is_integer_valued(w, g)
    elif op == Op.GREEDY_COST:
        for position in range(w.tree_size):
            node = w.tree[position]
            value += w.cost[w.pick[node, GREEDY]] * w.chance[node] * w.waiting[node]
    elif op == Op.OPTIMAL_COST:
        value = w.to_go[0]
    elif op == Op.BEST_ORDER:
        value = benchmarks.best_order(w)
    elif op == Op.OFFLINE_COST:
        value = benchmarks.offline_cost(w)
    else:
        value = benchmarks.best_policy(w, a)
    return value


@inner
def _prepare(w: Record, g: Record, op: int, a: int, b: float) -> float:
    if op == Op.GROW_GREEDY:
        trees.grow_greedy(w, g)
    elif op == Op.SOLVE:
        trees.solve(w)
    elif op == Op.SORT_MARKERS:
        trees.sort_markers(w)
    elif op == Op.APPRAISE:
        trees.appraise(w, g, a)
    elif op == Op.OFFER:
        w.prices[a] = b
    elif op == Op.EXPAND:
        trees.expand(w, g, a, 1.0, b > 0)
    elif op == Op.SORT_ORDER:
        followed.sort_order(w, a)
    elif op == Op.ENLIST:
        followed.enlist(w, a, b)
    elif op == Op.TAKE_TURNS:
        followed.take_turns(w, a)
    elif op == Op.OFFER_NEXT:
        followed.offer_next_in_order(w, a, int(b))
    elif op == Op.SET_ASIDE:
        followed.set_tree_aside(w, a)
    else:
        w.tree_size = max(w.tree_size, 1)
        return float(w.tree[a]) if a < w.tree_size else -1.0
    return float(w.tree_size)


@inner
def _list(w: Record, g: Record, op: int, a: int, b: int, phi: int, depth: int) -> float:
    members, count = w.lists[depth], 0
    if op == Op.NODES:
        return trees.list_tree(w, g, a, b > 0, depth)
    if op == Op.RUN or op == Op.ANCESTORS:
        count = trees.follow(w, g, a, b, depth)
        return nan if op == Op.ANCESTORS and members[count] != b else count
    if op == Op.PICKING:
        for position in range(trees.follow(w, g, a, phi, depth)):
            if not w.unseen[members[position + 1]] >> b & 1:
                members[0] = members[position]
                return 1
        return 0
    if op == Op.CHILDREN:
        if not w.unseen[a] >> b & 1:
            return nan
        for state in range(w.counts[b]):
            members[count] = a + (state + 1) * w.stride[b]
            count += w.chance[members[count]] > 0 or (g.joint == 0 and w.p[b, state] > 0)
        return count
    for member in range(a if op == Op.COUNT else w.size):
        members[count] = member
        count += op != Op.REALIZATIONS or (w.unseen[member] == 0 and w.chance[member] > 0)
    w.work += count if op == Op.COUNT else w.size // 2
    return count


@inner
def _of_policies(w: Record, g: Record, op: int, policy: int, along: int) -> float:
    if op == Op.PICK and policy == GREEDY:
        return w.pick[along, GREEDY] if w.pick[along, GREEDY] >= 0 else nan
    count, run = trees.follow(w, g, policy, along, MAX_DEPTH), w.lists[MAX_DEPTH]
    if op == Op.FINAL:
        return float(run[count])
    if op == Op.PICK:
        item = trees.pick_of(w, g, policy, along) if run[count] == along else -1
        return item if item >= 0 else nan
    spent = 0.0
    for position in range(count):
        spent += w.cost[trees.pick_of(w, g, policy, run[position])]
    return spent


@inner
def _read(w: Record, g: Record, op: int, a: int, b: int, c: int) -> float:
    value: float
    if op == Op.COST:
        value = w.cost[a]
    elif op == Op.NUMBER and w.is_a_chance[a]:
        value = chance_after(w, g, 0, b, w.state_read[a, b]) if w.state_read[a, b] >= 0 else 0.0
    elif op == Op.NUMBER:
        value = g.number[a, b]
    elif op == Op.GAP:
        value = w.gap[0, a]
    elif op == Op.CHANCE:
        value = w.chance[a]
    elif op == Op.WAITING:
        value = w.waiting[a]
    elif op == Op.STATE:
        value = state_of(w, a, b)
    elif op == Op.EXTENDS:
        value = w.pairs[a] & w.pairs[b] == w.pairs[b]
    elif op == Op.EXTEND:
        value = a + (state_of(w, c, b) + 1) * w.stride[b] if w.unseen[a] >> b & 1 else nan
    elif op == Op.GAIN:
        value = expected_gain(w, g, a, b) if w.unseen[a] >> b & 1 else nan
    elif op == Op.SCORE:
        value = w.score[a] if w.pick[a, GREEDY] >= 0 else nan
    elif op == Op.MARKER_GAP:
        value = w.marker_gap[a]
    elif op == Op.LEADS:
        value = trees.leads(w, a, b, c)
    else:
        value = _of_policies(w, g, op, a, b)
    return value


@inner
def _harmonic(x: float) -> float:
    whole = np.rint(x)
    if whole < 0 or abs(x - whole) > NOISE * whole:
        return nan
    if whole > 200:
        return float(log(whole) + np.euler_gamma + 1 / (2 * whole) - 1 / (12 * whole * whole))
    total = 0.0
    for term in range(int(whole)):
        total += 1 / (term + 1)
    return total


@inner
def _distance(w: Record, left: float, right: float, signs: int) -> float:
    """Negative if right − left has one of the signs, and further from 0 the more the sides differ."""
    share = (right - left) / (abs(left) + abs(right)) if left != right else 0.0
    # The tolerance may only make a failure harder to see, so it does not help sides that ought to be equal.
    if abs(share) > (TIE if signs & 2 else w.tolerance):
        return -abs(share) if signs & (4 if share > 0 else 1) else abs(share)
    # Equal sides may be one step from failing, or equal for a dull reason; 0 against 0 nearly always is.
    return -1.0 if signs & 2 else w.at_equality if left != 0 else 1.0


@inner
def _penalty(w: Record, g: Record) -> float:
    """0 if the instance meets its constraint, and otherwise so much that any which does is better."""
    share = 1.0
    if w.least_spread:
        share = _of_the_instance(w, g, _GOAL, w.n) / benchmarks.smallest_gap(w, g) / w.least_spread
    if w.least_nodes:
        share = w.tree_size / (w.least_nodes * w.n)
    if w.least_ratio and w.to_go[0] > 0:
        share = _of_the_instance(w, g, _GREEDY_COST, w.n) / w.to_go[0] / w.least_ratio
    return 0.0 if share > 1 - TIE else 2 - share


@inner
def evaluate(w: Record, g: Record) -> float:
    """The program's result on the genome's instance. Lower is better, and infinite is outside the family."""
    if not build(w, g):
        return inf
    if w.checks_adaptivity:
        violation = adaptive_violation(w, g)
        if violation > NOISE:
            return FAR + violation
    w.tried += 1
    r, at, guard, last_step = w.registers, 0, 0, w.work + _MAX_WORK
    r[0] += 1
    while True:
        op, to = w.code[at, 0], w.code[at, 1]
        a, b, c = r[w.code[at, 2]], r[w.code[at, 3]], r[w.code[at, 4]]
        at += 1
        w.work += 1
        if op <= Op.NEXT:
            if op == Op.STOP or w.work > last_step:
                return FAR if op != Op.STOP else float(a + _penalty(w, g) if a >= 0 or w.maximizes else a)
            if op == Op.GUARD:
                guard = to
            elif op == Op.NEXT:
                cursor = w.code[at - 1, 3]
                r[w.code[at - 1, 2]], r[cursor] = w.lists[w.code[at - 1, 4], int(b)], b + 1
                r[cursor + 2] += 1
                at = to if b >= r[cursor + 1] else at
            elif a == b if op == Op.JUMP_IF_EQUAL else a >= b:
                at = to
            continue
        if op == Op.MOVE:
            value = a
        elif op == Op.ADD or op == Op.SUB:
            value = a + b if op == Op.ADD else a - b
            value = 0.0 if abs(value) < NOISE / 100 * abs(a) else value
        elif op == Op.MUL:
            value = a * b
        elif op == Op.DIV:
            value = a / b
        elif op == Op.LESSER:
            value = min(a, b)
        elif op == Op.GREATER:
            value = max(a, b)
        elif op == Op.COMPARE or op == Op.DISTANCE:
            value = _distance(w, a, b, int(c))
            value = value if op == Op.DISTANCE else value < 0
        elif op == Op.BOTH:
            value = a + b if a > 0 and b > 0 else max(a, b)
        elif op == Op.POW:
            value = a**b
        elif op == Op.LN:
            value = 0.0 if abs(a - 1) < NOISE / 100 else log(a)
        elif op == Op.EXP:
            value = exp(a)
        elif op == Op.HARMONIC:
            value = _harmonic(a)
        elif op == Op.FLOOR:
            value = np.floor(a + NOISE * abs(a))
        elif op < Op.GOAL:
            value = _read(w, g, op, int(a), int(b), int(c))
        elif op < Op.GROW_GREEDY:
            value = _of_the_instance(w, g, op, int(min(a, 1e3)))
        elif op < Op.COUNT:
            value = _prepare(w, g, op, int(a), b)
        else:
            value = _list(w, g, op, int(a), int(b), int(c), w.code[at, 4])
        if abs(value) < 1e300:
            r[to] = value
        else:
            at = guard
