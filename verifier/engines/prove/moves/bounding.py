"""Guesses that put something in the place of a sum or an expectation: a known bound, its total, or a tangent."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.arithmetic import atoms_of, derivative, is_comparison, slack, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.propositions import signed_atoms
from verifier.engines.prove.language.terms import AGGREGATES, ONE, ZERO, CoqTerm, function, make, replace
from verifier.engines.prove.language.theorems import Remark, Theorem
from verifier.engines.prove.moves.members import known_amounts
from verifier.engines.prove.moves.pulling import REALIZATIONS, linear_parts
from verifier.engines.prove.moves.sums import plainest_termwise

# Of those that the samples allow. Each opens a branch of its own.
_MOST_BOUNDS = 4
_MOST_TANGENTS = 3


class _Replacement(NamedTuple):
    bound: CoqTerm  # a comparison of a part of the goal with something else
    fact: Theorem  # in which the bound stands, perhaps under premises
    stronger: CoqTerm  # the goal, with that for the part


def _replacements(goal: Subgoal, parts: list[CoqTerm]) -> Iterator[_Replacement]:
    bounds = {
        atom: fact
        for fact in goal.prover.facts_near(goal)
        for atom, is_positive in signed_atoms(fact.formula)
        if is_positive and is_comparison(atom)
    }
    for bound, fact in bounds.items():
        left, right = bound.args
        for old, new in ((left, right), (right, left)):
            if old not in parts or old in new.walk():
                continue
            if len(parts) == 1 and not linear_parts(new):
                continue  # only arithmetic would be left, which a deduction has tried
            stronger = replace(goal.formula, old, new)
            if goal.seems_true(bound) and goal.seems_implied_by(stronger) and goal.survives_all_samples(stronger):
                yield _Replacement(bound, fact, stronger)


def bound_a_part(goal: Subgoal) -> Theorem | None:
    """Put for a sum or an expectation what a rule, an assumption or an earlier claim compares it with."""
    parts = [atom for atom in atoms_of(slack(goal.formula)) if atom.op in AGGREGATES]
    if not parts:
        return None
    # The largest bound says most.
    for bound, fact, stronger in sorted(_replacements(goal, parts), key=lambda each: -each.bound.size)[:_MOST_BOUNDS]:
        main = goal.after_guess.prove(stronger)
        if main is None:
            continue
        known = goal.prover.deduce(goal.about(bound), [fact], wide=True)
        if known is not None and (found := goal.follows_from(known, main)):
            return found
    return None


def by_its_total(goal: Subgoal) -> Theorem | None:
    """Term by term, a strict comparison needs a witness. It needs none if its sum is a known amount."""
    if goal.formula.op != "<":
        return None
    for part, amount in product(linear_parts(goal.formula), known_amounts(goal)):
        equation = make("=", part, amount)
        if goal.survives_all_samples(equation):
            return goal.reduce_to(replace(goal.formula, part, amount), equation)
    return None


def _centred(mean: CoqTerm) -> CoqTerm:
    """E[X − E[X]]."""
    value, *event = mean.args
    return make(mean.op, function(Sort.REALIZATION, lambda phi: value(phi) - mean), *event)


def _tangents(comparison: CoqTerm) -> Iterator[dict[CoqTerm, CoqTerm]]:
    """Each gives a slope to one or more of the comparison's expectations."""
    left, right = comparison.args
    means = [part for part in comparison.walk() if part.op in ("Ex", "Ex_given") and not part.loose]
    if len(means) < 2:
        return
    slopes = {mean: tidied(derivative(right - left, mean)) for mean in means}
    curved = {mean: slope for mean, slope in slopes.items() if mean in slope.walk()}
    if len(curved) > 1:
        yield curved
    outside = set(comparison.walk(under_binders=False))
    inside = {part for mean in means for part in mean.args[0].walk()}
    for mean in means[:_MOST_TANGENTS]:
        if mean in curved:  # Jensen
            yield {mean: curved[mean]}
        if mean in inside and mean not in outside:  # Markov: the mean stands in a threshold
            yield from ({mean: slope} for slope in (right / mean, (ZERO - left) / mean, ONE, ZERO - ONE))


def take_tangent(goal: Subgoal) -> Theorem | None:
    """Add a multiple of X − E[X], whose mean is 0, and compare on each realization, as Jensen and Markov do."""
    for slopes in _tangents(goal.formula):
        left, right = goal.formula.args
        for mean, slope in slopes.items():
            right += slope * _centred(mean)
        shifted = goal.after_guess.about(tidied(make(goal.formula.op, left, right)))
        if comparison := plainest_termwise(shifted, REALIZATIONS, constants=slopes.keys()):
            are_centred = [make("=", _centred(mean), mean - mean) for mean in slopes]
            remark = Remark("Take the tangent at", next(iter(slopes)))
            if found := goal.after_side_goals(comparison.prove(), are_centred, remark):
                return found
    return None
