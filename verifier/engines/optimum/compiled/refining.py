"""The search: raise lower bounds where they matter most, until the best pick is followed to its end.

Each state has a lower bound and an error, which is a guess at how much too low the bound is, and 0 once it is solved.
The pick with the least bound is refined until another one's is less, or its error has shrunk. So picks that lose are
dropped while their unlikely outcomes are still rough. The errors steer, and cannot make a bound wrong.

Rounding: a bound is a sum of products of positive numbers, and limits and errors never enter it. A level of the search
adds under 2⁻³⁸ of the value, ties included, there are at most 2⁹ levels, and a first bound errs by at most 2⁻²⁹. So no
bound is over the true value, and no solved value under it, by more than 2⁻²⁸ of it. `MARGIN` is 16 times that.
"""

from __future__ import annotations

from math import inf
from typing import Any, NamedTuple

from numba import int64

from verifier.engines.compiling import entry, inlined, inner
from verifier.engines.optimum.compiled.bounds import Scratch, huffman, list_moves
from verifier.engines.optimum.compiled.model import IDENTIFYING, INDEPENDENT, Array, Model, step

MARGIN = 2.0**-24
STEPS_LEFT, STORED = range(2)
_TIE = 1 - 2.0**-40  # a solved pick is not given up for one whose bound is less by rounding alone
_PAST = 1 + 2.0**-45  # a limit that rounding cannot bring back to where the bound is already
# These three steer the search and cannot make it wrong. They are the quickest on benchmarks/optimum_grid.py.
_FIRST_ERROR = 0.1  # the guess for a new state, as a share of its bound
_SHRINK = 0.7  # what one round leaves of an error
_LEEWAY = 0.25  # how far a pick may pass the next best, as a share of its error, so that the two do not take turns
_STRICTLY = 0.999  # so that rounding cannot keep an error where it is


class Workspace(NamedTuple):
    # One hash table, seen as words and as floats: in each row the bound, the error, and the key.
    words: Array
    figures: Array
    counts: Array  # at STEPS_LEFT and STORED
    # By depth.
    path: Array
    picks: Array  # records, by item: worth (a lower bound), error (negative until its outcomes are looked up)
    outcomes: Array  # records: chance, value, error
    scratch: Scratch


@inlined
def _slot(words: Array, key: Array) -> int:
    """Where the key is, or the empty row where it belongs."""
    mixed = 0
    for word in key:
        mixed = (mixed ^ word ^ mixed >> 29) * 0x5851F42D4C957F2D
    slot = (mixed >> 32 ^ mixed >> 17) & (len(words) - 1)
    while words[slot, 0]:
        differs = 0
        for position in range(len(key)):
            differs |= words[slot, 2 + position] ^ key[position]
        if not differs:
            break
        slot = (slot + 1) & (len(words) - 1)
    return slot


@inlined
def _look_up(model: Model, work: Workspace, depth: int, item: int, known: float, letters: int) -> None:
    key, child = work.path[depth], work.path[depth + 1]
    for position in range(model.items[item].first, model.items[item].end):
        outcome = work.outcomes[depth, position]
        if not (outcome.chance and step(model, key, position, child)):
            outcome.value = outcome.error = 0.0
            continue
        slot, gained = _slot(work.words, child), 0
        for word in range(len(key)):
            gained |= (key[word] ^ child[word]) & ~model.item_bits[word]
        if model.kind == INDEPENDENT and not gained:  # the same task with one item less
            outcome.value = max(outcome.value, known)
        if work.words[slot, 0]:
            outcome.value, outcome.error = max(outcome.value, work.figures[slot, 0]), work.figures[slot, 1]
        else:
            closer = huffman(model, child, letters, work.scratch.queue) if model.kind == IDENTIFYING else 1.0
            outcome.value = max(outcome.value, closer)
            outcome.error = _FIRST_ERROR * outcome.value


@inner
def _refine(
    model: Model, work: Workspace, depth: int, limit: float, tolerance: float, known: float, only: int
) -> tuple[float, float]:
    """The bound and error at `path[depth]`, once the first reaches the limit or the second is within the tolerance.

    If `only` is an item, they are those of that pick.
    """
    key, picks, outcomes = work.path[depth], work.picks[depth], work.outcomes[depth]
    low, high = (0, len(model.items)) if only < 0 else (only, only + 1)
    slot = _slot(work.words, key)
    if only < 0 and work.words[slot, 0]:
        known, error = max(known, work.figures[slot, 0]), work.figures[slot, 1]
        if known >= limit or error <= tolerance:
            return known, error
    work.counts[STEPS_LEFT] -= 1
    waiting, letters = list_moves(model, work.scratch, key, low, high, picks, outcomes)

    while True:
        best, second = low, inf
        for item in range(low + 1, high):
            second = min(second, max(picks[item].worth, picks[best].worth))
            best = item if picks[item].worth < picks[best].worth else best
        if picks[best].worth == inf:
            return inf, 0.0
        first, end = model.items[best].first, model.items[best].end
        if picks[best].error < 0:
            _look_up(model, work, depth, best, known, letters)
        worth, error = model.items[best].cost * waiting, 0.0
        for position in range(first, end):
            worth += outcomes[position].chance * outcomes[position].value
            error += outcomes[position].chance * outcomes[position].error
        picks[best].worth, picks[best].error = worth if error else worth * _TIE, error
        if picks[best].worth > second:
            continue
        if worth >= limit or error <= tolerance or work.counts[STEPS_LEFT] <= 0:
            break
        ceiling, shrink = min(limit, second + _LEEWAY * error), _STRICTLY * max(_SHRINK, tolerance / error)
        for position in range(first, end):
            outcome = outcomes[position]
            if outcome.error and worth < ceiling * _PAST and work.counts[STEPS_LEFT] > 0:
                step(model, key, position, work.path[depth + 1])
                own_limit = outcome.value + (ceiling * _PAST - worth) / outcome.chance
                value, outcome.error = _refine(
                    model, work, depth + 1, own_limit, shrink * outcome.error, outcome.value, min(only, -1)
                )
                worth += outcome.chance * (value - outcome.value)
                outcome.value = value
        picks[best].worth = worth * _TIE

    worth = max(worth, known)
    if only < 0:
        slot = _slot(work.words, key)
        work.counts[STORED] += work.words[slot, 0] == 0
        work.figures[slot, 0], work.figures[slot, 1] = worth, error
        for position in range(len(key)):
            work.words[slot, 2 + position] = key[position]
    return worth, error


@entry
def advance(model: Model, work: Workspace, worths: Array) -> Any:
    """Refine `path[0]` for the steps that are left. Returns its bound, and gives each pick one.

    If steps are still left, the bound is the state's value, and each pick's is its own or is past that by the margin.
    """
    top = int64(0)  # for a literal, Numba would compile the search once more
    value = _refine(model, work, top, inf, 0.0, 0.0, top - 1)[0]
    for item in range(len(worths)):
        worths[item] = _refine(model, work, top, value * (1 + MARGIN), 0.0, 0.0, item)[0]
    return value


@entry
def rehash(old: Array, new: Array) -> None:
    for row in old:
        if row[0]:
            slot = _slot(new, row[2:])
            for position in range(len(row)):
                new[slot, position] = row[position]
