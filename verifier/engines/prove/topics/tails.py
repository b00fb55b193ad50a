"""The chance that a random amount passes a threshold, by Markov's inequality."""

from __future__ import annotations

from collections.abc import Iterator

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import atoms_of, factored, is_comparison, linear_in, slack, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import ONE, ZERO, CoqTerm, abstract, make
from verifier.engines.prove.language.theorems import Theorem, titled


def _mean_and_threshold(goal: Subgoal, comparison: CoqTerm, phi: CoqTerm) -> tuple[CoqTerm, CoqTerm] | None:
    """a·E[X] and t, if it compares a·X with t. X is its one random atom, or else its one random side."""
    random = [atom for atom in atoms_of(slack(comparison)) if phi in atom.variables]
    if len(random) == 1 and (line := linear_in(slack(comparison), random[0])) is not None:
        slope, rest = line
        if not goal.seems_true(make("<=", ZERO, factored(slope))):
            slope, rest = -slope, -rest
        return factored(slope) * make("Ex", abstract(phi, random[0])), factored(-rest)
    for amount, threshold in (comparison.args, comparison.args[::-1]):
        if phi in amount.variables and phi not in threshold.variables:
            return make("Ex", abstract(phi, amount)), threshold
    return None


def _markov_bounds(goal: Subgoal, chance: CoqTerm) -> Iterator[CoqTerm]:
    """For an event a·X ≥ t it is t·P ≤ a·E[X], and for an event a·X ≤ t it is the same of the complement."""
    phi = goal.given.new_variable(Sort.REALIZATION)
    indicator = chance.args[0](phi)
    if indicator.op != "If" or indicator.args[1:] != (ONE, ZERO):
        return
    event = indicator.args[0]
    comparison = event.args[0] if event.op == "not" else event
    if not is_comparison(comparison):
        return
    if (tail := _mean_and_threshold(goal, comparison, phi)) is None:
        return
    mean, threshold = tail
    for relation in ["<", "<="] if goal.formula.op == "<" else ["<="]:
        yield from (tidied(make(relation, threshold * share, mean)) for share in (chance, ONE - chance))


def _by_markov(goal: Subgoal) -> Theorem | None:
    chances = [atom for atom in atoms_of(slack(goal.formula)) if atom.op == "Ex"]
    for bound in (bound for chance in chances for bound in _markov_bounds(goal, chance)):
        if not goal.survives_all_samples(bound) or (proved := goal.after_guess.prove(bound)) is None:
            continue
        if found := goal.follows_widely_from(titled(proved, "Markov's inequality")):
            return found
    return None


TOPIC = Topic(first_guesses=[_by_markov])
