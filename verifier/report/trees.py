"""The part of a decision tree that is drawn, with the figures at each node and edge."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from heapq import heappop, heappush
from typing import TYPE_CHECKING

from verifier.report.tables import identified_row
from verifier.trusted.meaning.replay import is_replayed_by_bounds
from verifier.trusted.meaning.runs import Pick, hybrid_pick
from verifier.trusted.problem.instance import Instance, ItemSpec, Tree
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.problem.utility import EMPTY, Subrealization

if TYPE_CHECKING:
    from verifier.engines.optimum.appraisal import Appraisal, NodeFigures

MAX_DEPTH = 80  # browsers flatten elements that are nested much deeper
_OPEN_WIDTH, _OPEN_DEPTH = 5, 6  # beyond these, a tree starts folded
_MOST_RIVALS = 3


@dataclass
class Branch:
    psi: Subrealization
    utility: Fraction  # 0 in ranking, which shows the waiting weight
    reach: Fraction  # the probability of visiting it
    item: ItemSpec | None  # None at a leaf
    expected_gain: Fraction = Fraction(0)  # in ranking, what greedy divides the cost by
    waiting: Fraction | None = None  # in ranking, the weight of the targets not yet met
    identified: str = ""  # at a leaf, the row of an identification table
    figures: NodeFigures | None = None
    best_picks: list[str] = field(default_factory=list)
    # The edge from its parent.
    state: str = ""  # empty for a sure item whose state has no name of its own
    chance: Fraction = Fraction(1)
    gain: Fraction = Fraction(0)
    met: list[str] = field(default_factory=list)  # targets
    children: list[Branch] = field(default_factory=list)
    starts_open: bool = False
    number: int = 0

    @property
    def price(self) -> Fraction | None:
        """None where the unit price is infinite."""
        return self.item.cost / self.expected_gain if self.item and self.expected_gain > 0 else None

    @property
    def progress(self) -> tuple[str, Fraction]:
        return ("f", self.utility) if self.waiting is None else ("W", self.waiting)

    @property
    def comparison(self) -> list[tuple[str, Fraction]]:
        """The remaining cost, and the loss if there is one."""
        if self.figures is None:
            return []
        return [("V", self.figures.remaining_cost), *([("loss", self.figures.loss)] if self.figures.loss else [])]

    @property
    def rivals(self) -> str:
        """The best picks beside its own, if there are any."""
        others = [name for name in self.best_picks if self.item and name != self.item.name]
        listed = ", ".join(others[:_MOST_RIVALS])
        if len(others) > _MOST_RIVALS:
            listed += f" +{len(others) - _MOST_RIVALS}"
        return listed and f"{'best' if others == self.best_picks else 'ties with'} {listed}"

    @property
    def is_cut(self) -> bool:
        return self.item is not None and not self.children

    def expected_cost(self) -> Fraction:
        """Of a tree with nothing cut."""
        costs = (node.reach * node.item.cost * (node.waiting or 1) for node in self.nodes() if node.item)
        return sum(costs, Fraction(0))

    def paths(self, above: tuple[Branch, ...] = ()) -> Iterator[tuple[Branch, ...]]:
        """The path to each node, in depth-first order."""
        yield (*above, self)
        for child in self.children:
            yield from child.paths((*above, self))

    def nodes(self) -> list[Branch]:
        return [path[-1] for path in self.paths()]


def ready_to_walk(instance: Instance) -> Instance:
    """Without running totals, each node of a large instance takes seconds."""
    return tallied(instance) if is_replayed_by_bounds(instance) else instance


def node_at(instance: Instance, pick: Pick, figures: Appraisal, psi: Subrealization, reach: Fraction) -> Branch:
    item = pick(psi)
    utility = Fraction(0) if instance.targets else instance.value(psi)
    node = Branch(psi, utility, reach, None if item is None else instance.items[item])
    node.waiting, node.figures = instance.waiting(psi) if instance.targets else None, figures.get(psi)
    node.best_picks = [instance.items[each].name for each in node.figures.best_picks] if node.figures else []
    if item is None:
        node.identified = identified_row(instance, psi)
    else:
        node.expected_gain = instance.merit(psi, item)
    return node


def children_of(instance: Instance, pick: Pick, figures: Appraisal, node: Branch) -> Iterator[Branch]:
    if (item := pick(node.psi)) is None:
        return
    unmet = instance.unmet_targets(node.psi)
    for state, chance in instance.outcomes(node.psi, item):
        child = node_at(instance, pick, figures, node.psi | {(item, state)}, node.reach * chance)
        child.chance, child.gain = chance, child.utility - node.utility
        child.met = [instance.targets[number].name for number in sorted(unmet - instance.unmet_targets(child.psi))]
        if (states := instance.items[item].states) != (SURE_STATE,):
            child.state = states[state]
        yield child


def drawn_tree(
    instance: Instance,
    pick: Pick,
    limit: int,
    wanted: Callable[[Subrealization], bool] = lambda _: True,
    figures: Appraisal | None = None,
) -> Branch:
    """About `limit` nodes, the likeliest first. Only `wanted` nodes get their children."""
    instance = ready_to_walk(instance)
    root = node_at(instance, pick, figures or {}, EMPTY, Fraction(1))
    pending = [(-root.reach, 1, root)] if root.item and wanted(EMPTY) else []
    count, width = 1, 1
    while pending and count < limit:
        node = heappop(pending)[2]
        node.children = list(children_of(instance, pick, figures or {}, node))
        for child in node.children:
            count += 1
            if child.item and wanted(child.psi) and len(child.psi) < MAX_DEPTH:
                heappush(pending, (-child.reach, count, child))
        width += len(node.children) - 1
        node.starts_open = node is root or (width <= _OPEN_WIDTH and len(node.psi) < _OPEN_DEPTH)
    # As in the paper's figure: non-leaf nodes level by level, then the leaves from left to right.
    for number, node in enumerate(sorted(root.nodes(), key=lambda n: len(n.psi) if n.item else MAX_DEPTH + 1), 1):
        node.number = number
    return root


def drawn_hybrid(
    instance: Instance, greedy: Tree, reference: Tree, switch: Subrealization, limit: int, stops_at_goal: bool = False
) -> Branch:
    """The way to ψ and about `limit` nodes of the second stage. Off that way, the hybrid is σ."""

    def pick(node: Subrealization) -> int | None:
        return (
            None if stops_at_goal and instance.is_cover(node) else hybrid_pick(greedy.get, reference.get, switch, node)
        )

    first_stage = 1 + sum(instance.state_counts[item] for item, _ in switch)
    root = drawn_tree(instance, pick, first_stage + limit, lambda node: node <= switch or switch <= node)
    for node in root.nodes():
        node.starts_open |= node.psi <= switch or len(node.psi) == len(switch) + 1
    return root
