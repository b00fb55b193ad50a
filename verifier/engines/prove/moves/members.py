"""Members of a range that a proof may want to name."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import GOAL, OPTIMUM, ROOT, SIGMA, CoqTerm, make

SOME_REALIZATION = make("some_realization")


def closed_terms(goal: Subgoal, sort: Sort) -> list[CoqTerm]:
    """The variables in scope, then the terms of the goal and its assumptions that have no bound variable."""
    parts = (part for formula in (goal.formula, *goal.given.formulas) for part in formula.walk())
    closed = (part for part in parts if part.sort is sort and not part.loose)
    return list(dict.fromkeys([*goal.given.of_sort(sort), *closed]))


def policies_of(goal: Subgoal) -> list[CoqTerm]:
    own = [part for part in goal.formula.walk() if part.sort is Sort.POLICY and not part.loose]
    return own or [OPTIMUM, SIGMA]


def known_amounts(goal: Subgoal) -> list[CoqTerm]:
    """What gains add up to: the goal, or what a node lacks."""
    return [GOAL, *(GOAL - make("f", psi) for psi in goal.given.of_sort(Sort.NODE))]


def _notable_items(goal: Subgoal) -> Iterator[CoqTerm]:
    """What a policy picks at a node in scope, first, or last."""
    for psi, policy in product([*goal.given.of_sort(Sort.NODE), ROOT], policies_of(goal)):
        yield make("pick", policy, psi)
    for policy, phi in product(policies_of(goal), goal.given.of_sort(Sort.REALIZATION)):
        yield make("pick", policy, make("last_node", policy, phi))


def _notable_nodes(goal: Subgoal, members: CoqTerm) -> Iterator[CoqTerm]:
    """Those that a realization in scope visits."""
    realizations = goal.given.of_sort(Sort.REALIZATION)
    if members.op == "leaves":
        yield from (make("final", *members.args, phi) for phi in realizations or [SOME_REALIZATION])
        return
    for phi in realizations:
        if members.op == "nodes":
            yield from (make("node_picking", *members.args, e, phi) for e in closed_terms(goal, Sort.ITEM))
            yield make("last_node", *members.args, phi)
        elif members.op == "children":
            yield make("observe", phi, *members.args)
    yield ROOT


def notable_members(goal: Subgoal, members: CoqTerm, sort: Sort) -> list[CoqTerm]:
    found = closed_terms(goal, sort)
    for topic in goal.prover.topics:
        found += topic.members(goal, members)
    if sort is Sort.REALIZATION and not found:
        found.append(SOME_REALIZATION)
    elif sort is Sort.ITEM:
        found += _notable_items(goal)
    elif sort is Sort.NODE:
        found += _notable_nodes(goal, members)
    return list(dict.fromkeys(found))
