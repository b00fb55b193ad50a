"""First lower bounds on the cost after each outcome. They are worked out for all of a state's outcomes together."""

from __future__ import annotations

from math import inf, log
from typing import NamedTuple

from numba import int64
from numba.cpython.unsafe.numbers import trailing_zeros

from verifier.engines.compiling import inlined, inner
from verifier.engines.optimum.compiled.model import CORRELATED, IDENTIFYING, INDEPENDENT, Array, Model, has, is_unmet

RISKIEST = 8  # how many elements' chances of failure are added up
_SLIGHT = 2e-4  # of the bound; a failure that would add less is left out
_ENTROPY_ERROR = 1e-6  # far more than rounding can add


class Scratch(NamedTuple):
    alone: Array  # by place and item: the cost of covering that element alone, once the item is used up
    risks: Array  # by two ranks: the chance that the cheap items cover neither element
    riskiest: Array  # by rank: the place
    unseen: Array
    queue: Array


@inner
def list_moves(
    model: Model, scratch: Scratch, key: Array, low: int, high: int, picks: Array, outcomes: Array
) -> tuple[float, int]:
    """Bound the items from low to high. Returns the weight that is waiting, and the most outcomes that a pick has."""
    items, waiting, letters = model.items, 0.0, 2
    for outcome in range(items[low].first, items[high - 1].end):
        outcomes[outcome].chance = model.chances[outcome] if model.kind == INDEPENDENT else 0.0
        outcomes[outcome].value = 0.0
    for target in range(len(model.targets)):
        if is_unmet(model, target, key):
            waiting, index = waiting + model.targets[target].weight, int64(0)
            for place in range(model.targets[target].tracked):
                index |= has(key, model.elements[target, place].bit) << place
            if model.kind == INDEPENDENT:
                _add_target(model, scratch, key, target, index, low, high, outcomes)
            else:
                letters = _split_rows(model, key, index, low, high, outcomes)
    for item in range(low, high):
        worth, is_pick = items[item].cost * waiting, False
        for outcome in range(items[item].first, items[item].end):
            worth += outcomes[outcome].chance * outcomes[outcome].value
            for word in range(len(key) if model.kind != INDEPENDENT and outcomes[outcome].chance else 0):
                is_pick |= key[word] & ~model.keeps[outcome, word] != 0
        if model.kind == INDEPENDENT:
            is_pick = has(key, item) != 0 and (items[item].twin < 0 or has(key, items[item].twin) == 0)
        picks[item].worth, picks[item].error = worth if is_pick else inf, -1.0
    return waiting, letters


@inlined
def _add_target(
    model: Model, scratch: Scratch, key: Array, target: int, index: int, low: int, high: int, outcomes: Array
) -> None:
    """The larger of two bounds. One is the cost of the hardest element alone. The other starts from the table's, h.

    That would still hold if each dear item cost only h. So whatever one costs beyond h comes on top, times the chance
    that the cheap items fail. By Bonferroni, that is at least the elements' chances less those of their pairs.
    None of those few terms is above the true chance, so subtracting loses under 2⁻³² of it.
    """
    own, count = model.targets[target], int64(0)
    for word in range(model.coverers.shape[1]):
        left = key[word] & model.item_bits[word]
        while left:
            scratch.unseen[count] = 64 * word + trailing_zeros(left)
            count, left = count + 1, left & (left - 1)
    needed = index * (own.spare == 0)  # with weight to spare, no single element has a cost of its own
    _cost_each_alone(model, scratch, key, target, needed, count)
    slight = _SLIGHT * model.tables[target, index & own.table] / own.dear
    ranks = _rank_risks(model, scratch, target, needed * (own.dear > 0), count, slight)
    for position in range(count):
        item = scratch.unseen[position]
        for outcome in range(model.items[item].first, model.items[item].end if low <= item < high else 0):
            left = index & ~model.cleared[target, outcome]
            value, failure, counted = model.tables[target, left & own.table], 0.0, 0
            for rank in range(ranks):
                place = scratch.riskiest[rank]
                if left >> place & 1:
                    more, earlier = scratch.risks[rank, rank] / model.misses[target, place, place, item], counted
                    while earlier:
                        other, earlier = trailing_zeros(earlier), earlier & (earlier - 1)
                        more -= scratch.risks[rank, other] / model.misses[target, place, scratch.riskiest[other], item]
                    failure, counted = failure + max(more, 0.0), counted | (more > 0) << rank
            value += max(own.dear - value, 0.0) * failure
            left &= needed
            while left:
                value, left = max(value, scratch.alone[trailing_zeros(left), item]), left & (left - 1)
            outcomes[outcome].value += own.weight * value


@inlined
def _cost_each_alone(model: Model, scratch: Scratch, key: Array, target: int, places: int, count: int) -> None:
    while places:
        place, places = trailing_zeros(places), places & (places - 1)
        first, end = model.elements[target, place].first, model.elements[target, place].end
        rest = 0.0
        for turn in range(end - 1, first - 1, -1):
            attempt, scratch.queue[turn - first] = model.tries[turn], rest
            rest = attempt.cost + attempt.miss * rest if has(key, attempt.item) else rest
        for position in range(count):
            scratch.alone[place, scratch.unseen[position]] = rest
        spent, missed = 0.0, 1.0
        for turn in range(first, end):
            attempt = model.tries[turn]
            scratch.alone[place, attempt.item] = spent + missed * scratch.queue[turn - first]
            is_unseen = has(key, attempt.item)
            spent, missed = spent + missed * attempt.cost * is_unseen, missed * (attempt.miss if is_unseen else 1.0)


@inlined
def _rank_risks(model: Model, scratch: Scratch, target: int, places: int, count: int, slight: float) -> int:
    risks, riskiest, ranks = scratch.risks, scratch.riskiest, int64(0)
    while places:
        place, places = trailing_zeros(places), places & (places - 1)
        risk, rank = _missed_by_all(model, scratch, target, place, place, count), ranks
        if risk <= slight:
            continue
        while rank and risks[rank - 1, rank - 1] < risk:
            risks[rank, rank], riskiest[rank] = risks[rank - 1, rank - 1], riskiest[rank - 1]
            rank -= 1
        risks[rank, rank], riskiest[rank] = risk, place
        ranks += ranks < RISKIEST
    for rank in range(ranks):
        for other in range(rank):
            risks[rank, other] = _missed_by_all(model, scratch, target, riskiest[rank], riskiest[other], count)
    return int(ranks)


@inlined
def _missed_by_all(model: Model, scratch: Scratch, target: int, place: int, other: int, count: int) -> float:
    chance = 1.0
    for position in range(count):
        chance *= model.misses[target, place, other, scratch.unseen[position]]
    return chance


@inlined
def _split_rows(model: Model, key: Array, index: int, low: int, high: int, outcomes: Array) -> int:
    """Each row costs what the table says that one who knew it would pay. To know the row takes at least the entropy."""
    whole, letters = 0.0, 2
    for word in range(len(key)):
        left = key[word] & model.item_bits[word]
        while left:
            row, left = 64 * word + trailing_zeros(left), left & (left - 1)
            mass, spread = model.rows[row].mass, model.rows[row].spread
            whole += mass
            for item in range(low, high):
                outcome = model.outcomes_of[row, item]
                if model.kind == CORRELATED:
                    spread = mass * model.tables[row, index & ~model.cleared[0, outcome]]
                outcomes[outcome].chance += mass
                outcomes[outcome].value += spread
    for item in range(len(model.items)):
        possible = 0
        for outcome in range(model.items[item].first, model.items[item].end):
            possible += not low <= item < high or outcomes[outcome].chance > 0
        letters = max(letters, possible)
    for outcome in range(model.items[low].first, model.items[high - 1].end):
        part = outcomes[outcome]
        if part.chance:
            part.value /= part.chance
            if model.kind == IDENTIFYING:
                entropy = max(log(part.chance) - part.value - _ENTROPY_ERROR, 0.0)
                part.value = _cost_of_tests(model, entropy / log(letters))
            part.chance /= whole
    return letters


@inner
def huffman(model: Model, key: Array, letters: int, queue: Array) -> float:
    """As `relaxations.Huffman`. The rows come in order of mass, and so do their sums, which queue up behind them."""
    count = 0
    for word in range(len(key)):
        left = key[word]
        while left:
            queue[count] = model.rows[64 * word + trailing_zeros(left)].mass
            count, left = count + 1, left & (left - 1)
    row, old, new, merged, length = 0, count, count, (count - 2) % (letters - 1) + 2, 0.0
    while count - row + new - old > 1:
        mass = 0.0
        for _ in range(merged):
            if old == new or (row < count and queue[row] <= queue[old]):
                mass, row = mass + queue[row], row + 1
            else:
                mass, old = mass + queue[old], old + 1
        queue[new] = mass
        new, merged, length = new + 1, letters, length + mass
    return _cost_of_tests(model, length / queue[new - 1])


@inlined
def _cost_of_tests(model: Model, length: float) -> float:
    depth = min(int(length), len(model.items) - 1)
    return float(
        model.first_costs[depth] + (length - depth) * (model.first_costs[depth + 1] - model.first_costs[depth])
    )
