"""Which moves are tried on a goal, and in which order."""

from __future__ import annotations

from collections.abc import Iterator

from verifier.engines.prove.goals import Move, Subgoal
from verifier.engines.prove.language.arithmetic import is_comparison, tidied
from verifier.engines.prove.language.terms import SUPPORT
from verifier.engines.prove.language.theorems import Theorem
from verifier.engines.prove.moves import algebra, bounding, linearity, logic, regrouping, sharing, sums
from verifier.engines.prove.moves.pulling import linear_parts


def _deduce(goal: Subgoal) -> Theorem | None:
    return goal.prover.deduce(goal)


def _deduce_widely(goal: Subgoal) -> Theorem | None:
    return goal.prover.deduce(goal, wide=True)


def _deduce_with_conjectures(goal: Subgoal) -> Theorem | None:
    if goal.lemma_depth <= 0:
        return None
    return goal.prover.deduce(goal, wide=goal.guesses > 1, conjectures=True)


def _deduce_or_ask_the_topics(goal: Subgoal) -> Iterator[Move]:
    yield _deduce
    for topic in goal.prover.topics:
        yield from topic.moves


def moves_for(goal: Subgoal) -> Iterator[Move]:
    formula, may_guess = goal.formula, goal.guesses > 0
    if not is_comparison(formula):
        yield from _on_a_formula(goal)
    elif tidied(formula) is not formula:
        yield algebra.tidy
    elif logic.open_condition(formula):
        yield logic.split
        if may_guess:
            yield _deduce
    elif not goal.given.points:
        # The assumptions probably contradict each other. In any case there is nothing to steer by.
        yield _deduce
        if may_guess:
            yield from (_deduce_widely, _deduce_with_conjectures, sums.termwise)
    elif linear_parts(formula) and algebra.shared_factor(goal):
        yield from (_deduce, algebra.cancel)
        if may_guess:
            yield _deduce_widely
    else:
        # The goal has already failed with fewer guesses, so what is new comes first.
        if may_guess:
            yield from _guesses_on_a_comparison(goal)
        yield from _deduce_or_ask_the_topics(goal)
        yield from (algebra.both_extremes, sums.termwise, sums.collapse, sums.in_two_parts)
        yield _deduce_with_conjectures


def _on_a_formula(goal: Subgoal) -> Iterator[Move]:
    # That an event is possible is most often a side condition, which a named realization meets.
    is_about_an_event = SUPPORT in goal.formula.args
    if goal.guesses > 0 and not is_about_an_event:
        yield logic.by_averaging
    yield from _deduce_or_ask_the_topics(goal)
    yield from (logic.either, logic.deny, logic.exhibit, algebra.whole_parts)
    if goal.guesses > 0:
        yield from (_deduce_widely, _deduce_with_conjectures)
    if goal.guesses > 1 and is_about_an_event:
        yield logic.by_averaging


def _guesses_on_a_comparison(goal: Subgoal) -> Iterator[Move]:
    """Those that the samples rule out most cheaply come first."""
    for topic in goal.prover.topics:
        yield from topic.first_guesses
    yield bounding.by_its_total
    yield linearity.by_linearity
    yield sharing.share_out
    yield regrouping.by_items
    yield regrouping.along_the_run
    yield bounding.take_tangent
    yield algebra.clear_denominator
    yield _deduce_widely
    yield regrouping.split_by_pick
    for topic in goal.prover.topics:
        yield from topic.guesses
    yield bounding.bound_a_part
