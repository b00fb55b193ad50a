"""Cheaper set covers by local search. An element counts for more the longer it stays uncovered."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from random import Random

from verifier.trusted.deadlines import Deadline

_PATIENCE = 2000  # steps for each item without a better cover
_LEAST_PRICE = 1e-200  # so that a gain divided by it is still a float


class _Selection:
    def __init__(self, costs: Sequence[int], coverers: Sequence[Collection[int]]) -> None:
        self.coverers, self.covers = coverers, [list[int]() for _ in costs]
        for element, items in enumerate(coverers):
            for item in items:
                self.covers[item].append(element)
        self.costs, self.cost = costs, 0
        self.chosen, self.uncovered = set[int](), set(range(len(coverers)))
        self.weights, self.counts = [1] * len(coverers), [0] * len(coverers)
        # The weight that an item alone covers if it is chosen, and that it would add if it is not.
        self.scores = list(map(len, self.covers))

    def flip(self, item: int) -> None:
        chosen, scores, counts = self.chosen, self.scores, self.counts
        change = -1 if item in chosen else 1
        chosen ^= {item}
        self.cost += change * self.costs[item]
        for element in self.covers[item]:
            others = min(counts[element], counts[element] + change)  # the chosen items that cover it, but for this
            counts[element] += change
            if others == 0:
                self.uncovered ^= {element}
            if others > 1:
                continue
            for other in self.coverers[element]:
                if other != item and (others == 0 or other in chosen):
                    scores[other] -= change * self.weights[element]

    def raise_weights(self) -> None:
        for element in self.uncovered:
            self.weights[element] += 1
            for item in self.coverers[element]:
                self.scores[item] += 1


def cheaper_covers(
    costs: Sequence[int], coverers: Sequence[Collection[int]], cover: Collection[int], deadline: Deadline
) -> Iterator[list[int]]:
    """Each is cheaper than the last. `coverers` has each element's items."""
    rng, selection, flipped_at = Random(0), _Selection(costs, coverers), [0] * len(costs)
    largest = max(costs)
    prices = [max(cost / largest, _LEAST_PRICE) for cost in costs]
    for item in cover:
        selection.flip(item)
    best, step, found_at, added = selection.cost, 0, 0, -1
    while deadline.remaining() and step < found_at + _PATIENCE * len(costs):
        step += 1
        if selection.uncovered:
            # An item that was just dropped is not taken back at once.
            options = coverers[rng.choice(sorted(selection.uncovered))]
            added = max(
                options, key=lambda e: (flipped_at[e] < step - 1, selection.scores[e] / prices[e], -flipped_at[e])
            )
            selection.flip(added)
            flipped_at[added] = step
        while selection.cost >= best or not selection.uncovered:
            if selection.cost < best:
                best, found_at = selection.cost, step
                yield sorted(selection.chosen)
            dropped = min(selection.chosen, key=lambda e: (e == added, selection.scores[e] / prices[e], flipped_at[e]))
            selection.flip(dropped)
            flipped_at[dropped] = step
        selection.raise_weights()
