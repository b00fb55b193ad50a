"""Greedy's choices, the optimal ones and the cost of a tree, by their definitions. `engines.optimum` is faster."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.utility import EMPTY, Coverage, Subrealization, positions_in


def unit_prices(instance: Instance, psi: Subrealization) -> dict[int, Fraction]:
    """υ(e | ψ) for the unseen items at which it is finite."""
    gains = {item: instance.merit(psi, item) for item in instance.unseen(psi)}
    return {item: instance.items[item].cost / gain for item, gain in gains.items() if gain > 0}


def greedy_choices(instance: Instance, psi: Subrealization, alpha: Fraction) -> list[int]:
    """The items that an α-greedy policy may pick at ψ. If all prices are infinite, they all tie."""
    prices = unit_prices(instance, psi)
    if not prices:
        return instance.unseen(psi)
    limit = alpha * min(prices.values())
    return [item for item, price in prices.items() if price <= limit]


class BestResponse:
    """The least (or largest) expected cost to go from each node, picking among `options` (default: any item)."""

    def __init__(
        self,
        instance: Instance,
        options: Callable[[Subrealization], Sequence[int]] | None = None,
        best: Callable[[Iterable[Fraction]], Fraction] = min,
    ) -> None:
        self._instance, self._options, self._best = instance, options or instance.unseen, best
        self._solved: dict[Subrealization, tuple[Fraction, list[int]]] = {}

    def cost(self, psi: Subrealization = EMPTY) -> Fraction:
        return self._solve(psi)[0]

    def choices(self, psi: Subrealization) -> list[int]:
        """The picks that attain the cost; none at a cover."""
        return self._solve(psi)[1]

    def _solve(self, psi: Subrealization) -> tuple[Fraction, list[int]]:
        if psi not in self._solved:
            instance, waiting = self._instance, self._instance.waiting(psi)
            costs = {
                item: instance.items[item].cost * waiting
                + sum(p * self.cost(child) for child, p in instance.children(psi, item))
                for item in (self._options(psi) if waiting else ())
            }
            best = self._best(costs.values()) if costs else Fraction(0)
            self._solved[psi] = best, [item for item, cost in costs.items() if cost == best]
        return self._solved[psi]


def walk(instance: Instance, tree: Tree) -> Iterator[tuple[Subrealization, Fraction]]:
    """Every node, leaves included, in depth-first order, with the probability of visiting it."""
    pending = [(EMPTY, Fraction(1))]
    while pending:
        psi, reach = pending.pop()
        yield psi, reach
        if psi in tree:
            pending += [(child, reach * p) for child, p in reversed(instance.children(psi, tree[psi]))]


def expected_cost(instance: Instance, tree: Tree) -> Fraction:
    return _cost_from_the_leaves(instance, tree, lambda outcomes: sum((p * cost for p, cost in outcomes), Fraction(0)))


def cost_of_gainful_picks(instance: Instance, tree: Tree) -> Fraction:
    """In expectation, if a pick that leaves the utility as it was is free."""
    total = Fraction(0)
    for psi, reach in walk(instance, tree):
        if psi in tree:
            before = instance.value(psi)
            gains = sum(p for child, p in instance.children(psi, tree[psi]) if instance.value(child) > before)
            total += reach * gains * instance.items[tree[psi]].cost
    return total


def bound_by_skipping(instance: Instance) -> Fraction | None:
    """A bound on the optimum that needs no tree, for coverage by independent items. It is None for anything else.

    Take the items as they are listed, and skip each one whose elements, in all its states, are covered. A skipped item
    would have added none. So an element is open just if no earlier item's state has it, and that chance is a product.
    An item is picked only if one of its elements is open, which is no likelier than the sum of those chances.
    """
    if instance.joint is not None or not isinstance(instance.utility, Coverage):
        return None
    total, still_open = Fraction(0), [Fraction(1)] * len(instance.utility.elements)
    for item, masks in zip(instance.items, instance.utility.masks, strict=True):
        covers: defaultdict[int, Fraction] = defaultdict(Fraction)  # the chance of each element
        for chance, mask in zip(item.probabilities, masks, strict=True):
            for element in positions_in(mask):
                covers[element] += chance
        is_picked = Fraction(0)
        for element, chance in covers.items():
            if is_picked < 1:
                is_picked += still_open[element]
            still_open[element] *= 1 - chance
        total += item.cost * min(is_picked, Fraction(1))
    return total


def largest_cost(instance: Instance, tree: Tree) -> Fraction:
    """Of a run."""
    return _cost_from_the_leaves(instance, tree, lambda outcomes: max(cost for _, cost in outcomes))


def _cost_from_the_leaves(
    instance: Instance, tree: Tree, joined: Callable[[list[tuple[Fraction, Fraction]]], Fraction]
) -> Fraction:
    """`joined` is given each child's chance and cost. From the root down, each term would be a long fraction."""
    steps = []
    pending = [EMPTY]
    while pending:
        psi = pending.pop()
        if psi in tree:
            children = instance.children(psi, tree[psi])
            steps.append((psi, instance.charge(psi, tree[psi]), children))
            pending += [child for child, _ in children]
    costs: dict[Subrealization, Fraction] = {}
    for psi, charge, children in reversed(steps):
        costs[psi] = charge + joined([(p, costs.pop(child, Fraction(0))) for child, p in children])
    return costs.get(EMPTY, Fraction(0))


def order_of(tree: Tree) -> list[int] | None:
    """The picks in turn, if they do not depend on the states seen."""
    order: dict[int, int] = {}
    if any(order.setdefault(len(psi), item) != item for psi, item in tree.items()):
        return None
    return [order[depth] for depth in range(len(order))]


def is_covering(instance: Instance, tree: Tree) -> bool:
    """Whether it picks an unseen item at each node short of a cover, and stops at each cover."""
    pending = [EMPTY]
    while pending:
        psi = pending.pop()
        if tree.get(psi) not in ([None] if instance.is_cover(psi) else instance.unseen(psi)):
            return False
        if psi in tree:
            pending += [child for child, _ in instance.children(psi, tree[psi])]
    return True
