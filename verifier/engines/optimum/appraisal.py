"""What each node of a policy still costs, and how its pick compares with the best ones."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from gmpy2 import mpq

from verifier.engines.optimum.search import GameSearch
from verifier.engines.optimum.spaces import Position, StateSpace
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.exact import to_fraction
from verifier.trusted.problem.instance import Tree
from verifier.trusted.problem.utility import EMPTY, Subrealization, positions_in


@dataclass(frozen=True)
class NodeFigures:
    """Costs are expectations given that the node is reached. The last two are missing if they are out of reach."""

    pick: int
    reach: Fraction  # the probability of visiting it
    remaining_cost: Fraction  # under this policy
    # What the pick costs more than a best one, with optimal play after either.
    # Weighted by `reach`, these add up to what the policy costs more than the optimum.
    loss: Fraction | None = None
    best_picks: tuple[int, ...] = ()


Appraisal = dict[Subrealization, NodeFigures]  # the likeliest nodes first


class _Visit(NamedTuple):
    psi: Subrealization
    position: Position
    reach: Any
    parent: int  # its place in the list of visits


def remaining_costs(space: StateSpace, tree: Tree, deadline: Deadline) -> tuple[Appraisal, list[Position]]:
    """The figures that need no search, and each node's position."""
    visits = [_Visit(EMPTY, space.root, mpq(1), parent=0)]
    for number, visit in enumerate(visits):  # which grows meanwhile, so parents come before their children
        deadline.check()
        children = space.open_children(visit.psi, visit.position, tree[visit.psi])
        visits += [_Visit(psi, position, visit.reach * chance, number) for psi, position, chance in children]
    spent = [each.reach * space.costs[tree[each.psi]] * space.waiting(each.position[0].progress) for each in visits]
    for number in reversed(range(1, len(visits))):
        spent[visits[number].parent] += spent[number]
    figures, positions = {}, []
    for (psi, position, reach, _), cost in sorted(zip(visits, spent, strict=True), key=lambda pair: -pair[0].reach):
        deadline.check()
        figures[psi] = NodeFigures(tree[psi], to_fraction(reach), to_fraction(cost / reach / space.scale))
        positions.append(position)
    return figures, positions


def compare_picks(
    space: StateSpace, search: GameSearch, figures: Appraisal, positions: list[Position], deadline: Deadline
) -> None:
    """Fill in losses and best picks, for as many nodes as time allows. The search is one for the optimum."""
    search.deadline, twins = deadline, space.earlier_twins
    with suppress(OutOfReach):
        for (psi, node), position in zip(figures.items(), positions, strict=True):
            deadline.check()
            value = search.value(position)
            tried = search.contenders(position)
            best = sum(1 << item for item in tried if search.worth(position, item, value + 1) == value)
            picks = tuple(item for item in positions_in(position[1]) if best & (twins[item] | 1 << item))
            worth = value if node.pick in picks else search.worth(position, node.pick)
            figures[psi] = replace(node, loss=space.exact(worth - value, position[0]), best_picks=picks)
