"""Simulated annealing on a genome, by a table of moves. This is the one way into the compiled code."""

from __future__ import annotations

from math import exp, inf

import numpy as np

from verifier.engines.compiling import entry, inner
from verifier.engines.refute.compiled.layout import GENES, MAX_MOVES_A_STEP, Move, Record
from verifier.engines.refute.compiled.machine import evaluate


@inner
def _below(count: float) -> int:
    return int(np.random.random() * count)


@inner
def _split(g: Record, is_cause: bool, least: float) -> None:
    """Unlike a flip, it can be as small as need be, so that the annealer moves between structures without a jump."""
    weights, count = (g.odds, int(g.causes)) if is_cause else (g.weight, int(g.elements))
    source, spare, item = _below(count), 0, _below(g.items)
    for at in range(count):
        spare = at if weights[at] < weights[spare] else spare
    piece, state = weights[source] * 0.7 * 0.003 ** (np.random.random() ** 2), _below(g.states[item])
    if source == spare or piece < least:
        return
    weights[spare] = piece
    weights[source] -= piece if np.random.random() < 0.7 else 0.0
    for other in range(int(g.items)):
        g.shows[other, spare] = g.shows[other, source if is_cause else spare]
        for at in range(0 if is_cause else int(g.states[other])):
            covers = int(g.covers[other, at])
            is_covered = (covers >> source & 1) ^ (other == item and at == state)
            g.covers[other, at] = covers & ~(1 << spare) | is_covered << spare
    if is_cause:
        g.shows[item, spare] = (g.shows[item, spare] + 1 + _below(g.states[item] - 1)) % g.states[item]
    else:
        g.target[spare] = g.target[source]


@inner
def _make(move: Record, g: Record, genes: Record, temperature: float) -> None:
    one, other = move.start + _below(move.count), move.start + _below(move.count)
    if move.kind >= Move.SPLIT_CAUSE:
        _split(g, move.kind == Move.SPLIT_CAUSE, move.low)
    elif move.kind <= Move.SCALE:
        # Steps of all sizes, on a logarithmic scale, down to those that the temperature can tell apart.
        step = 4 * temperature ** (0.9 * np.random.random()) * (2 * np.random.random() - 1)
        factor, pivot = exp(step), genes[one]
        for at in range(move.start, move.start + move.count):
            if at == one or (move.kind == Move.SCALE and (genes[at] <= pivot or other & 1)):
                value = genes[at] * factor if genes[at] > 0 or at != one else abs(step) * genes[other] + abs(step)
                if move.is_whole:
                    value = np.ceil(value) if step > 0 else np.floor(value)
                genes[at] = min(max(value, move.low), move.high) if value > 0 or at == one else 0.0
    elif move.kind == Move.COPY:
        genes[one] = genes[other]
    elif move.kind == Move.SWAP:
        genes[one], genes[other] = genes[other], genes[one]
    elif move.kind == Move.DRAW:
        genes[one] = move.low + _below(move.high - move.low + 1)
    else:
        bit = 1 << _below(move.high)
        flipped = ~int(genes[one]) & bit
        for at in range(move.start, move.start + move.count):
            if at == one or move.kind == Move.FLIP_ALL:
                genes[at] = bit if move.kind == Move.ONE_BIT else int(genes[at]) & ~bit | flipped


@entry
def anneal(w: Record, g: Record, genes: Record, seed: int, work: int, hot: float, cold: float, enough: float) -> float:
    """The least score met, within so much work or until one is below `enough`. With no work, the genome's own.

    `genes` has three rows: `g` itself, the genome last accepted, and the best one, which is the result.
    """
    trial, kept, best = genes[0], genes[1], genes[2]
    if work:
        np.random.seed(seed)
    started, temperature, moves, current, least = w.work, hot, 0, inf, inf
    made, step = w.moves_made, 0
    while True:
        score = evaluate(w, g)
        is_accepted = score <= current or np.random.random() < exp((current - score) / temperature)
        source, target = (trial, kept) if is_accepted else (kept, trial)
        for position in range(moves):
            move = w.moves[made[position]]
            for at in range(move.start, move.start + move.count):
                target[at] = source[at]
        current = score if is_accepted else current
        if score < least or moves == 0:
            least = score
            for at in range(GENES if work else 0):
                best[at] = kept[at] = trial[at]
        if w.work - started >= work or least < enough:
            return least
        step += 1
        if step % 16 == 0:
            temperature = hot * (cold / hot) ** ((w.work - started) / work)
        moves = 0
        while moves == 0 or (moves < MAX_MOVES_A_STEP and np.random.random() < 0.3):
            made[moves] = _below(w.move_count)
            _make(w.moves[made[moves]], g, trial, temperature)
            moves += 1
        w.work += 30
