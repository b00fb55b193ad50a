"""A policy with a score of its own, as an α-greedy one. The rules are in RulesPrices.v.

The samples suggest α. One inequality at one node proves it, and the paper's bounds then hold with that α.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from itertools import islice, permutations
from operator import mul
from statistics import fmean

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import is_comparison, is_numeral, polynomial, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    AGGREGATES,
    GOAL,
    ITEMS,
    ONE,
    SIGMA,
    TRUE,
    ZERO,
    CoqTerm,
    function,
    literal,
    make,
    words_in,
)
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, by_rule, hidden, modus_ponens
from verifier.engines.prove.moves.logic import INTRODUCTIONS, introduce
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.engines.prove.samples.values import at_most
from verifier.trusted.problem.utility import Subrealization

_ABOUT_SIGMA = ("sigma", "unit_price", "position", "width", "leads", "greedy_max_cost", "greedy_value")
_IN_THE_PAPERS_BOUNDS = frozenset(["sigma", "optimum", "ln", "H"])
_MOST_FACTORS = 4  # of those that the samples allow. Each costs a few deductions.


def _unit_price(sample: SampleInstance, psi: Subrealization, e: int) -> float:
    gain = sample.expected_gain(psi, e)
    return float("inf") if at_most(gain, 0) else sample.costs[e] / gain


def _least_factor(sample: SampleInstance) -> float:
    """The least α for which σ is α-greedy."""
    if _least_factor not in sample.memo:
        factors = [1.0]
        for psi, picked in sample.tree("greedy").picks.items():
            prices = {e: _unit_price(sample, psi, e) for e in sample.instance.unseen(psi)}
            if min(prices.values()) < prices[picked]:
                factors.append(prices[picked] / min(prices.values()))
        sample.memo[_least_factor] = max(factors)
    return float(sample.memo[_least_factor])


def _is_greedy_within(sample: SampleInstance, factor: float) -> bool:
    least = _least_factor(sample)
    return least < float("inf") and at_most(least, factor)


def _factors(term: CoqTerm, power: int = 1) -> Iterator[tuple[CoqTerm, int]]:
    if term.op in ("*", "/"):
        yield from _factors(term.args[0], power)
        yield from _factors(term.args[1], power if term.op == "*" else -power)
    else:
        yield term, power


def _left_by_the_claim(formula: CoqTerm) -> Iterator[CoqTerm]:
    """The factor by which a comparison is weaker than the paper's bound."""
    if not is_comparison(formula):
        return
    factors = list(_factors(formula.args[1] / formula.args[0]))
    own = [(factor, power) for factor, power in factors if words_in(factor).isdisjoint(_IN_THE_PAPERS_BOUNDS)]
    above, below = (reduce(mul, [factor for factor, power in own if power == sign], ONE) for sign in (1, -1))
    yield tidied(above / below)


def _constants_in(*formulas: CoqTerm) -> list[CoqTerm]:
    parts = (part for formula in formulas for part in formula.walk())
    closed = (part for part in parts if part.sort is Sort.REAL and not part.loose and not part.variables)
    return [part for part in closed if words_in(part).isdisjoint(["sigma", "optimum"])]


def _suggested_by(constants: list[CoqTerm]) -> Iterator[CoqTerm]:
    """A score that is off by a factor, or by a share, names that number."""
    numbers = {abs(Fraction(polynomial(each).value or 0)) for each in constants if is_numeral(each)} | {Fraction(1)}
    numbers = (numbers | {1 + each for each in numbers}) - {0}
    yield from map(literal, sorted({x / y for x, y in permutations(numbers, 2) if x > y}))
    yield from (each for each in constants if not is_numeral(each))


def _usual_factors() -> list[CoqTerm]:
    """For a score that misjudges the costs, or the gains."""
    every, cost = function(Sort.ITEM, lambda _: TRUE), function(Sort.ITEM, lambda e: make("c", e))
    spread = make("greatest", ITEMS, every, cost) / make("least", ITEMS, every, cost)
    return [spread, make("largest_gain"), GOAL, make("exp", ONE)]


def _is_likely(goal: Subgoal, factor: CoqTerm) -> bool:
    return not factor.variables and goal.survives_all_samples(make("greedy_within", factor))


def _likely_factors(goal: Subgoal) -> Iterator[CoqTerm]:
    """From the least up."""
    if _is_likely(goal, ONE):
        yield ONE
    suggested = [*_left_by_the_claim(goal.formula), *_suggested_by(_constants_in(*goal.given.formulas))]
    likely = [each for each in dict.fromkeys([*suggested, *_usual_factors()]) if _is_likely(goal, each)]
    if goal.given.points:
        yield from sorted(
            (each for each in likely if each is not ONE), key=lambda x: fmean(goal.given.points.values(x))
        )


def _about_own_gains(goal: Subgoal, choice: CoqTerm, factor: CoqTerm) -> Iterator[Theorem]:
    """A score may take a mean of its own in place of the expected gain. How do the two compare?"""
    psi, e = goal.given.variables[-2:]
    picked = make("pick", SIGMA, psi)
    gains = {item: shorthand("expected_gain")(psi, item) for item in (e, picked)}
    at_offer = choice.args[1](psi).args[1](e)
    for own in at_offer.walk(under_binders=False):
        if own.op not in AGGREGATES or own in gains.values() or psi not in own.variables:
            continue
        gain = gains[e if e in own.variables else picked]
        for x, y in ((own, gain), (gain, own)):
            bound = next(filter(goal.survives_all_samples, [make("<=", x, y), make("<=", x, factor * y)]), None)
            if bound and (found := goal.for_lemma.prove(bound)):
                yield found


def _by_arithmetic(goal: Subgoal, choice: CoqTerm, factor: CoqTerm) -> Theorem | None:
    """With no other move, so that a factor which the samples wrongly allow costs little."""
    if goal.formula.op in INTRODUCTIONS:
        return introduce(goal, lambda part: _by_arithmetic(part, choice, factor))
    if found := goal.prover.deduce(goal):
        return found
    known = list(_about_own_gains(goal, choice, factor)) if "Ex_given" in words_in(goal.formula) else []
    return goal.follows_widely_from(*known)


def _by_its_score(goal: Subgoal) -> Theorem | None:
    choice = goal.prover.choice
    if goal.formula.op != "greedy_within" or choice is None:
        return None
    (factor,) = goal.formula.args
    forms = ["greedy_by_its_prices", "greedy_by_its_picks"]
    if "ln" in words_in(choice):
        forms.insert(0, "greedy_by_logarithms")
    for form in forms:
        rule = by_rule(form, factor)
        at_least_one, at_each_node = rule.premises(2)
        if (main := _by_arithmetic(goal.about(at_each_node), choice, factor)) is None:
            continue
        if side := goal.about(at_least_one).follows_widely_from():
            found = modus_ponens(rule, hidden(side), main)
            return as_step(found, Remark("First,", found.formula))
    return None


def _greedy_within(goal: Subgoal, factor: CoqTerm) -> Theorem | None:
    """As a goal of its own, so that the search remembers it."""
    return replace(goal, guesses=0).prove(make("greedy_within", factor))


def _states_that_gain(goal: Subgoal) -> Iterator[Theorem]:
    """A score's own mean, such as a truncated gain, is positive since the item gains in some state."""
    means = {part for part in goal.formula.walk(under_binders=False) if part.op in AGGREGATES}
    for formula, fact in goal.given.facts.items():
        is_positive_mean = formula.op == "<" and formula.args[0] is ZERO and formula.args[1].op == "Ex_given"
        if is_positive_mean and means - {formula.args[1]}:
            yield modus_ponens(by_rule("positive_given", *formula.args[1].args), fact)


def _lemmas(goal: Subgoal) -> Iterator[Theorem]:
    if goal.prover.choice is None:
        return
    yield from _states_that_gain(goal)
    if words_in(goal.formula).isdisjoint(_ABOUT_SIGMA):
        return
    attempts = (_greedy_within(goal, factor) for factor in islice(_likely_factors(goal), _MOST_FACTORS))
    least = next(filter(None, attempts), None)
    if least is not None:
        yield least
    # The claim's own factor may be larger on the samples, and yet not follow from the least.
    for factor in _left_by_the_claim(goal.formula):
        if least is not None and (least.formula.args[0] in (ONE, factor) or is_numeral(least.formula.args[0] / factor)):
            continue
        if _is_likely(goal, factor) and (found := _greedy_within(goal, factor)):
            yield found


def _obstacles(goal: Subgoal) -> Iterator[Remark]:
    if goal.prover.choice is None or words_in(goal.formula).isdisjoint(_ABOUT_SIGMA):
        return
    if any(formula.op == "greedy_within" for formula in goal.given.facts):
        return
    factor = next(_likely_factors(goal), None)
    if factor is None:
        yield Remark("On the samples, σ is not α-greedy for any α that was tried, so the paper's bounds do not apply.")
    else:
        yield Remark("The samples suggest this, but no proof of it was found:", make("greedy_within", factor))


def greedy_factor(goal: Subgoal) -> Theorem | None:
    """That σ is greedy within some factor, if the paper's bounds then hold."""
    if not goal.prover.may_use("own_bound"):
        return None
    if goal.prover.may_use("greedy_within_alpha"):
        return by_rule("greedy_within_alpha")
    return next((fact for formula, fact in goal.given.facts.items() if formula.op == "greedy_within"), None)


TOPIC = Topic(values={"greedy_within": _is_greedy_within}, lemmas=_lemmas, moves=[_by_its_score], obstacles=_obstacles)
