"""A space as the arrays that the compiled search reads."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from itertools import accumulate, pairwise
from math import log
from operator import or_
from typing import Any

import numpy as np

from verifier.engines.optimum.compiled.model import CORRELATED, IDENTIFYING, INDEPENDENT, TRACKED, Array, Model
from verifier.engines.optimum.composite_spaces import JointSpace, RankingSpace
from verifier.engines.optimum.retries import FloatCoverage, bit_matrix
from verifier.engines.optimum.search import divide_up
from verifier.engines.optimum.spaces import CoverageSpace, Position, StateSpace
from verifier.trusted.deadlines import Deadline
from verifier.trusted.problem.utility import positions_in

_ITEM = np.dtype([("cost", "f8"), ("first", "i8"), ("end", "i8"), ("twin", "i8")], align=True)
_TARGET = np.dtype([("weight", "f8"), ("spare", "i8"), ("tracked", "i8"), ("table", "i8"), ("dear", "f8")], align=True)
_ELEMENT = np.dtype([("bit", "i8"), ("first", "i8"), ("end", "i8")], align=True)
_TRY = np.dtype([("item", "i8"), ("cost", "f8"), ("miss", "f8")], align=True)
_ROW = np.dtype([("mass", "f8"), ("spread", "f8")], align=True)
_DEAR_FACTOR = 1.5  # below this gap in costs, the bound that tells dear items apart does not repay its time


class Encoding:
    def __init__(self, space: StateSpace, targets: Sequence[tuple[int, CoverageSpace]], deadline: Deadline) -> None:
        self._space, self._targets = space, targets
        self._joint = joint = space if isinstance(space, JointSpace) else None
        self._kind = INDEPENDENT if joint is None else IDENTIFYING if joint.identifies else CORRELATED
        self._head = len(joint.row_masses if joint else space.costs)  # the bits before the elements
        self._wanted = 0 if self._kind == IDENTIFYING else reduce(or_, (part.start for _, part in targets))
        self.words = divide_up(self._head + self._wanted.bit_length(), 64)
        self._pairs = [(item, state) for item, chances in enumerate(space.likeliest_first) for state, _ in chances]
        self.model = Model(self._kind, **self._moves(), **self._rows(), **self._bounds(deadline))

    def key(self, position: Position) -> bytes:
        progress, head = position[0].progress, position[1]
        if self._joint:
            head, progress = progress
        elif isinstance(self._space, RankingSpace):
            progress = reduce(or_, filter(None, progress))
        return int(head | (progress & self._wanted) << self._head).to_bytes(8 * self.words, "little")

    def _bit_sets(self, masks: Sequence[int]) -> Array:
        packed = bytearray(b"".join(mask.to_bytes(8 * self.words, "little") for mask in masks))
        return np.frombuffer(packed, np.int64).reshape(len(masks), self.words)

    def _moves(self) -> dict[str, Array]:
        space, head, coverage = self._space, self._head, self._targets[0][1]
        unit, ends = min(space.costs), list(accumulate(map(len, space.chances)))
        figures = zip(space.costs, [0, *ends], ends, space.earlier_twins, strict=False)
        items = [(cost / unit, first, end, twins.bit_length() - 1) for cost, first, end, twins in figures]
        wholes = zip(space.likeliest_first, space.denominators, strict=True)
        reaches = [(reach & self._wanted) << head for reach in coverage.reach] + [0] * (-len(items) % 64)
        coverers = np.packbits(bit_matrix(reaches, 64 * self.words).T, axis=1, bitorder="little")

        def keeps(item: int, state: int) -> int:
            kept = self._joint.rows_with[item][state] if self._joint else (1 << head) - 1 & ~(1 << item)
            return kept | (self._wanted & ~coverage.masks[item][state]) << head

        return {
            "items": np.array(items, _ITEM),
            "chances": np.array([chance / whole for chances, whole in wholes for _, chance in chances]),
            "keeps": self._bit_sets([keeps(*pair) for pair in self._pairs]),
            "item_bits": self._bit_sets([(1 << head) - 1])[0],
            "coverers": np.ascontiguousarray(coverers).view(np.int64),
            "first_costs": np.cumsum([0, *sorted(item[0] for item in items)]),
        }

    def _rows(self) -> dict[str, Array]:
        masses, states = (self._joint.row_masses, self._joint.row_states) if self._joint else ([], [])
        number = {pair: outcome for outcome, pair in enumerate(self._pairs)}
        outcomes = np.array([[number[pair] for pair in enumerate(row)] for row in states], np.int64)
        rows = np.array([(mass, mass * log(mass)) for mass in masses], _ROW)
        return {"rows": rows, "outcomes_of": outcomes.reshape(len(states), len(self._space.costs))}

    def _bounds(self, deadline: Deadline) -> dict[str, Array]:
        head, count = self._head, len(self._targets)
        found = {
            "targets": np.array([(1, 1, 0, 0, 0)] * count, _TARGET),
            "members": self._bit_sets([(1 << head) - 1]),
            "bit_weights": np.ones((count, 64 * self.words), np.int64),
            "elements": np.zeros((count, TRACKED), _ELEMENT),
            "tries": np.zeros(0, _TRY),
            "misses": np.ones((count, TRACKED, TRACKED, 0 if self._joint else len(self._space.costs))),
            "tables": np.zeros((0, 1)),
            "cleared": np.zeros((count, len(self._pairs)), np.int64),
        }
        if self._kind == IDENTIFYING:  # one target, which is met when all rows but one are gone
            return found
        tables = []
        rows: Sequence[Any] = self._joint.row_states if self._joint else [None]
        for target, (weight, part) in enumerate(self._targets):
            arrays = FloatCoverage(part)
            size = arrays.table_size(count * len(rows))
            tables += [arrays.table(size, deadline, states) for states in rows]
            tracked, dear = size if self._joint else min(len(arrays.elements), TRACKED), _least_dear(arrays.costs)
            found["targets"][target] = weight, part.spare, tracked, (1 << size) - 1, dear
            found["cleared"][target] = arrays.cleared(tracked)
            found["elements"]["bit"][target, :tracked] = head + arrays.elements[:tracked]
            for element in positions_in(part.start if part.spare else 0):
                found["bit_weights"][target, head + element] = part.weights[element]
            if not self._joint:
                found["tries"] = _with_tries(found["tries"], found["elements"][target, :tracked], arrays)
                found["misses"][target, :tracked, :tracked] = _misses(arrays, tracked, dear)
        found["members"] = self._bit_sets([part.start << head for _, part in self._targets])
        found["tables"] = np.zeros((len(tables), max(map(len, tables))))
        for row, table in zip(found["tables"], tables, strict=True):
            row[: len(table)] = table
        return found


def _least_dear(costs: Array) -> float:
    """The items above the widest gap between costs are dear: a policy turns to them when the others have failed."""
    cheap, dear = max(pairwise(sorted([*costs, min(costs)])), key=lambda pair: pair[1] / pair[0])
    return float(dear) if dear > _DEAR_FACTOR * cheap else 0.0


def _with_tries(tries: Array, elements: Array, arrays: FloatCoverage) -> Array:
    """The tries with those of these elements added, up to each one's first sure item. The elements learn where."""
    order, misses = arrays.try_order[: len(elements)], arrays.try_misses[: len(elements)]
    counts = (misses == 0).argmax(1) + 1
    counts = np.where((misses == 0).any(1), counts, 0)
    elements["end"] = len(tries) + np.cumsum(counts)
    elements["first"] = elements["end"] - counts
    is_try = np.arange(order.shape[1]) < counts[:, None]
    added = np.zeros(counts.sum(), _TRY)
    added["item"], added["cost"], added["miss"] = order[is_try], arrays.costs[order[is_try]], misses[is_try]
    return np.concatenate([tries, added], dtype=_TRY)


def _misses(arrays: FloatCoverage, tracked: int, dear: float) -> Array:
    missed = 1 - arrays.covers[:, :tracked].T
    chances = np.add.reduceat((missed * arrays.chances)[:, None] * missed, arrays.first[:-1], axis=2)
    return np.where(arrays.costs < dear, chances, 1)
