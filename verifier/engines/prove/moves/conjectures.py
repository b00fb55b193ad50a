"""What the samples suggest about the sums and expectations in a goal, so that arithmetic can treat them as numbers."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial
from itertools import combinations, islice

from verifier.engines.prove.goals import Conjecture, Subgoal
from verifier.engines.prove.language.arithmetic import is_comparison, slack
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.propositions import first_comparison, signed_atoms
from verifier.engines.prove.language.terms import AGGREGATES, ONE, ZERO, CoqTerm, make
from verifier.engines.prove.language.theorems import by_rule
from verifier.engines.prove.moves.members import known_amounts, notable_members
from verifier.engines.prove.moves.pulling import as_quotient, linear_parts, ranges_in
from verifier.engines.prove.moves.sums import puller_over

_MOST_PARTS = 9  # every two are compared
_MOST_SINGLE_TERMS = 3  # of one sum. Each brings in a member, and with it many instances of rules.


def _parts(goal: Subgoal) -> list[CoqTerm]:
    """The sums and expectations in the goal and in the comparisons that it assumes, and their close relatives."""
    formulas = [goal.formula, *filter(first_comparison, goal.given.facts)]
    found = [part for formula in formulas for part in formula.walk(under_binders=False) if part.op in AGGREGATES]
    for conditional in [part for part in found if part.op == "Ex_given"]:
        value, event = conditional.args
        (body,) = value.args
        if body.op == "If" and body.args[1:] == (ONE, ZERO):  # P[A | B] is P[A and B] / P[B]
            equation = by_rule("chance_given", make("fun", body.args[0], data=Sort.REALIZATION), event).formula
            found += equation.args[1].args
        elif goal.guesses > 0:
            found += as_quotient(conditional).args
    if goal.guesses > 0:
        found += [swapped for part in found if (swapped := _swapped(goal, part))]
    return list(dict.fromkeys(found))[:_MOST_PARTS]


def _swapped(goal: Subgoal, part: CoqTerm) -> CoqTerm | None:
    """The rules speak of Σ E or of E Σ, and a claim may have the other."""
    (body,) = part.args[-1].args
    if part.variables or {part.op, body.op} != {"sum", "Ex"} or len(ranges_in(part)) < 2:
        return None
    puller = puller_over(goal, ranges_in(part)[1])
    ways = puller.ways(part)
    return puller.around(ways[0].body) if ways else None


def _candidates(goal: Subgoal, parts: list[CoqTerm]) -> Iterator[list[CoqTerm]]:
    """Of each list, the first that seems true is conjectured."""
    for x in parts:
        yield [make("=", x, ZERO), make("=", x, ONE), make("<=", ZERO, x), make("<=", x, ZERO)]
    for x, y in combinations(parts, 2):
        yield [make("=", x, y)]
    for x in parts:
        yield [make("<", ZERO, x)]
        if x.op == "Ex_given":  # the condition may change nothing
            yield [make("=", x, make("Ex", x.args[0]))]
    for x, y in combinations(parts, 2):
        if not goal.seems_true(make("=", x, y)):
            yield [make("<=", x, y), make("<=", y, x)]
    if goal.guesses == 0:
        return
    amounts = [part for part in goal.formula.walk(under_binders=False) if part.op in ("Q", "size", "-")]
    for x in parts:
        yield [make("=", x, amount) for amount in known_amounts(goal)]
        for y in amounts:
            if x not in y.walk():
                yield [make("=", x, y), make("<=", x, y), make("<=", y, x)]


def _single_terms(goal: Subgoal, total: CoqTerm) -> Iterator[Conjecture]:
    """That a sum of terms that are not negative is at least one of them."""
    members, summand = total.args
    for member in notable_members(goal, members, summand.data):
        rule = by_rule("sum_has_term", members, summand, member)
        none_negative, bound = rule.formula.args
        if goal.seems_true(none_negative) and not goal.seems_true(make("=", bound.args[0], ZERO)):
            yield Conjecture(bound, partial(goal.for_lemma.apply, rule))


def about_sums(goal: Subgoal) -> list[Conjecture]:
    """The plainest come first."""
    parts, found = _parts(goal), []
    for candidates in _candidates(goal, parts):
        formula = goal.first_that_seems_true(*candidates)
        if formula is not None and not _restates(formula, goal.formula):
            found.append(goal.conjecture(formula))
    if goal.guesses > 0 or goal.formula.op != "=":
        for part in parts:
            if part.op == "sum":
                found += islice(_single_terms(goal, part), _MOST_SINGLE_TERMS)
    return found


def about_premises(goal: Subgoal, facts: Collection[CoqTerm]) -> list[Conjecture]:
    """The facts about constants on which some rule waits."""
    premises = dict.fromkeys(atom for fact in facts for atom, is_positive in signed_atoms(fact) if not is_positive)
    found = []
    for atom in premises:
        is_about_numbers = is_comparison(atom) or (atom.op == "whole" and linear_parts(atom.args[0]))
        if not is_about_numbers or atom.variables or atom in facts or _restates(atom, goal.formula):
            continue
        if goal.given.fewest_for(atom):
            found.append(goal.conjecture(atom))
    return found


def _restates(formula: CoqTerm, goal: CoqTerm) -> bool:
    return is_comparison(goal) and is_comparison(formula) and slack(formula).terms.keys() == slack(goal).terms.keys()
