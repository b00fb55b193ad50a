"""The markers, which cut the road from 0 to Q at the utilities of σ's nodes. Their rules are in RulesGreedy.v."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from verifier.engines.prove.goals import KnownTotal, Subgoal, Topic
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import GOAL, ROOT, SIGMA, TRUE, CoqTerm, make, sum_over
from verifier.engines.prove.language.theorems import Theorem, by_rule
from verifier.engines.prove.moves.members import closed_terms
from verifier.engines.prove.moves.regrouping import EventPartition, split_expectations
from verifier.engines.prove.moves.sharing import potentials
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.trusted.problem.utility import EMPTY, Subrealization

_MARKERS = make("all_markers")


class _SampleMarker(NamedTuple):
    position: float
    width: float
    number: int  # tells apart two that stand together


def _sample_markers(sample: SampleInstance) -> list[_SampleMarker]:
    return [_SampleMarker(float(each.utility), float(each.epsilon), each.index) for each in sample.evaluator.markers]


def _leader(sample: SampleInstance, marker: _SampleMarker, phi: Subrealization) -> Subrealization:
    before = (psi for psi in sample.run("greedy", phi) if sample.f(psi) <= marker.position)
    return max(before, key=len, default=EMPTY)


def _leaders(goal: Subgoal) -> list[CoqTerm]:
    pairs = product(goal.given.of_sort(Sort.MARKER), goal.given.of_sort(Sort.REALIZATION))
    return [make("leader", i, phi) for i, phi in pairs]


def _seeds(goal: Subgoal, words: Collection[str], wide: bool) -> Iterator[CoqTerm]:
    if "leads" in words:
        yield from _leaders(goal)
    if wide and "all_markers" in words:
        yield make("In", ROOT, make("nodes", SIGMA))  # every node has a marker, so there is one


def _members(goal: Subgoal, members: CoqTerm) -> list[CoqTerm]:
    return _leaders(goal) if members.op == "nodes" else []


def _totals(members: CoqTerm, amounts: Sequence[CoqTerm]) -> Iterator[KnownTotal]:
    if members is not _MARKERS:
        return
    yield KnownTotal(GOAL, sum_over(_MARKERS, Sort.MARKER, lambda i: make("width", i)))
    for amount in amounts:
        for potential in potentials(amount):
            rule = by_rule("marker_telescoping", potential)
            yield KnownTotal(amount, rule.formula.args[0], rule)


def _by_leading(i: CoqTerm) -> EventPartition:
    return EventPartition(SIGMA, lambda _: TRUE, lambda psi, phi: make("leads", psi, i, phi), lambda _: TRUE)


def _split_by_leader(goal: Subgoal) -> Theorem | None:
    """Split every expectation by the node that leads to a marker."""
    return split_expectations(goal, [_by_leading(i) for i in closed_terms(goal, Sort.MARKER)])


TOPIC = Topic(
    values={
        "all_markers": _sample_markers,
        "position": lambda _, marker: marker.position,
        "width": lambda _, marker: marker.width,
        "leader": _leader,
        "leads": lambda sample, psi, marker, phi: _leader(sample, marker, phi) == psi,
    },
    guesses=[_split_by_leader],
    seeds=_seeds,
    members=_members,
    totals=_totals,
)
