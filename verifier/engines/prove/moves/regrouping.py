"""Moves that sum the same things in other groups, so that both sides range over the same list."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import (
    ITEMS,
    ZERO,
    CoqTerm,
    fresh,
    make,
    mean_of,
    only_if,
    replace,
    rewrite,
    sum_over,
)
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, hidden, rewritten
from verifier.engines.prove.moves.pulling import ALL_ITEMS, SummedRange, linear_parts
from verifier.engines.prove.moves.sums import plainest_termwise, summed_ranges

_MOST_PARTITIONS = 3  # each costs a thorough try on the samples for every expectation


def _grouped_by_item(total: CoqTerm) -> CoqTerm:
    nodes, summand = total.args
    (policy,) = nodes.args

    def where_picked(e: CoqTerm) -> CoqTerm:
        return sum_over(nodes, Sort.NODE, lambda psi: only_if(make("=", make("pick", policy, psi), e), summand(psi)))

    return sum_over(ITEMS, Sort.ITEM, where_picked)


def by_items(goal: Subgoal) -> Theorem | None:
    """Group a sum over nodes by the item that they pick."""
    if ALL_ITEMS not in summed_ranges(goal.formula):
        return None
    for total in linear_parts(goal.formula):
        if total.op != "sum" or total.args[0].op != "nodes":
            continue
        grouped = _grouped_by_item(total)
        comparison = plainest_termwise(goal.after_guess.about(replace(goal.formula, total, grouped)), ALL_ITEMS)
        if comparison is None or (main := comparison.prove()) is None:
            continue
        if equation := goal.after_guess.prove(make("=", total, grouped)):
            found = rewritten(goal.formula, hidden(equation), main)
            return as_step(found, Remark("Group the nodes by the item that they pick."))
    return None


def _over_nodes(policies: Collection[CoqTerm], total: CoqTerm) -> CoqTerm:
    """A sum over the items that one of the policies selects, as one over its run. Any other term as it is."""
    if total.op != "sum" or total.args[0] is not ITEMS:
        return total
    e = fresh(Sort.ITEM, total)
    term = total.args[1](e)
    if term.op != "If" or term.args[0].op != "selects" or term.args[2] is not ZERO:
        return total
    (policy, selected, phi), value = term.args[0].args, term.args[1]
    if selected is not e or policy not in policies:
        return total

    def at(psi: CoqTerm) -> CoqTerm:
        return only_if(make("agrees", phi, psi), replace(value, e, make("pick", policy, psi)))

    return sum_over(make("nodes", policy), Sort.NODE, at)


def along_the_run(goal: Subgoal) -> Theorem | None:
    """Take a sum over the items that a policy selects along its run instead, if the goal speaks of its nodes."""
    policies = {part.args[0] for part in goal.formula.walk() if part.op == "nodes"}
    sides = [rewrite(side, partial(_over_nodes, policies)) for side in goal.formula.args]
    equations = [make("=", old, new) for old, new in zip(goal.formula.args, sides, strict=True) if old is not new]
    if not equations:
        return None
    proved = goal.prove_all(make(goal.formula.op, *sides), *equations)
    if proved is None:
        return None
    found = goal.follows_from(proved[0], *map(hidden, proved[1:]))
    return None if found is None else as_step(found, Remark("Sum along the run, instead of over the items selected."))


@dataclass(frozen=True)
class EventPartition:
    """An event at each node of a policy that counts. No two happen together, and where one does, `implied` holds."""

    policy: CoqTerm
    counts: Callable[[CoqTerm], CoqTerm]  # of a node
    event: Callable[[CoqTerm, CoqTerm], CoqTerm]  # of a node and a realization
    implied: Callable[[CoqTerm], CoqTerm]  # of a realization

    @property
    def nodes(self) -> SummedRange:
        return SummedRange(make("nodes", self.policy), Sort.NODE)

    def split(self, mean: CoqTerm) -> CoqTerm:
        """The sum, over the nodes, of the expectation on each one's event."""

        def on_event(psi: CoqTerm, phi: CoqTerm) -> CoqTerm:
            value = mean.args[0](phi)
            if value.op == "If" and value.args[0] is self.implied(phi):
                value = value.args[1]
            return only_if(self.event(psi, phi), value)

        return sum_over(*self.nodes, lambda psi: only_if(self.counts(psi), mean_of(partial(on_event, psi))))


def split_expectations(goal: Subgoal, partitions: Sequence[EventPartition]) -> Theorem | None:
    """Split every expectation by the node at which something happens, and compare node by node."""
    means = [part for part in dict.fromkeys(linear_parts(goal.formula)) if part.op == "Ex"]
    if not means:
        return None
    for partition in partitions[:_MOST_PARTITIONS]:
        formula, links = goal.formula, []
        for mean in means:
            split = partition.split(mean)
            formula = replace(formula, mean, split)
            if link := goal.relation_between(mean, split):
                links.append(link)
        if len(links) < len(means) or not goal.seems_implied_by(formula):
            continue
        if comparison := plainest_termwise(goal.after_guess.about(formula), partition.nodes):
            remark = Remark("Split each expectation by the node that is visited.")
            if found := goal.after_side_goals(comparison.prove(), links, remark):
                return found
    return None


def _by_picking(policy: CoqTerm, e: CoqTerm) -> EventPartition:
    return EventPartition(
        policy,
        counts=lambda psi: make("=", make("pick", policy, psi), e),
        event=lambda psi, phi: make("agrees", phi, psi),
        implied=lambda phi: make("selects", policy, e, phi),
    )


def split_by_pick(goal: Subgoal) -> Theorem | None:
    """Split every expectation by the node at which a policy picks an item."""
    picks = dict.fromkeys(part.args[:2] for part in goal.formula.walk() if part.op == "selects")
    return split_expectations(goal, [_by_picking(policy, e) for policy, e in picks if not (policy.loose or e.loose)])
