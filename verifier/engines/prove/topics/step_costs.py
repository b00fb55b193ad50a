"""A policy's cost, or a part of it, from what each step may cost. The rules are in RulesPrices.v."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import (
    atoms_of,
    factored,
    is_comparison,
    linear_in,
    over,
    polynomial,
    slack,
    tidied,
)
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    GOAL,
    ONE,
    OPTIMUM,
    SIGMA,
    ZERO,
    CoqTerm,
    abstract,
    literal,
    make,
    replace,
)
from verifier.engines.prove.language.theorems import (
    Remark,
    Theorem,
    as_step,
    by_rule,
    hidden,
    modus_ponens,
    resting_on,
    rewritten,
    title_of,
    titled,
)
from verifier.engines.prove.moves.members import policies_of
from verifier.engines.prove.moves.pulling import SummedRange, linear_parts, ranges_in
from verifier.engines.prove.moves.sums import puller_over
from verifier.engines.prove.topics.own_policy import greedy_factor

_SIZE = make("size")
_NODES = SummedRange(make("nodes", SIGMA), Sort.NODE)
_MOST_BOUNDS = 2  # of those that the samples allow. Each has premises to prove at every node.


def _needed_bound(goal: Subgoal, part: CoqTerm) -> CoqTerm | None:
    """The most that the part may be, if the goal is to hold."""
    left, right = goal.formula.args
    if left is part:
        return right
    line = linear_in(slack(goal.formula), part)
    if line is None or not goal.seems_true(make("<", ZERO, factored(-line.slope))):
        return None
    return tidied(factored(line.rest) / factored(-line.slope))


def _applied(goal: Subgoal, rule: Theorem, premises: int) -> Theorem | None:
    """The rule's conclusion under its title. The premises are proved with σ's factor at hand, if it has one."""
    if not all(map(goal.survives_all_samples, rule.premises(premises))):
        return None
    lemmas, given = list(filter(None, [greedy_factor(goal)])), goal.given
    for lemma in lemmas:
        given = given.assuming(lemma.formula)
    proved = goal.after_guess.about(goal.formula, given).prove_all(*rule.premises(premises))
    if proved is None:
        return None
    shown = (
        as_step(each, Remark("Its premise is", each.formula, is_case=True))
        if each.formula.op == "for_all"
        else hidden(each)
        for each in proved
    )
    return titled(resting_on(lemmas, modus_ponens(rule, *shown)), title_of(rule), with_proof=True)


def _by_counting_steps(goal: Subgoal) -> Theorem | None:
    """For a bound that is linear in n: the last step may cost what it is at n = 1, and any other step its slope."""
    atoms = atoms_of(slack(goal.formula))
    if _SIZE not in atoms or goal.formula.op != "<=":
        return None
    for policy in dict.fromkeys(policies_of(goal)):
        ways = {shorthand("mean_cost")(policy): ("mean_cost_by_steps", [policy], 3)}
        for phi in goal.given.of_sort(Sort.REALIZATION):
            ways[shorthand("spent")(policy, phi)] = ("spent_by_steps", [policy, phi], 4)
        for cost, (name, arguments, premises) in ways.items():
            bound = _needed_bound(goal, cost) if cost in atoms else None
            line = None if bound is None else linear_in(polynomial(bound), _SIZE)
            if line is None:
                continue
            rule = by_rule(name, *arguments, factored(line.slope), factored(line.slope + line.rest))
            if (found := _applied(goal, rule, premises)) and (closed := goal.follows_from(found)):
                return closed
    return None


def _is_enough(goal: Subgoal, part: CoqTerm, rule: Theorem, premises: int) -> bool:
    """Whether the goal seems to hold with the rule's bound for the part."""
    conclusion = rule.formula
    for _ in range(premises):
        conclusion = conclusion.args[1]
    needed = [*rule.premises(premises), replace(goal.formula, part, conclusion.args[1])]
    return goal.seems_true(*needed) and goal.survives_all_samples(needed[-1])


def _logarithms(goal: Subgoal) -> list[CoqTerm]:
    return [atom.args[0] for atom in atoms_of(slack(goal.formula)) if atom.op == "ln"]


def _by_highest_price(goal: Subgoal) -> Theorem | None:
    """The whole road is paid for at the highest unit price, or, for a bound with ln(Q/z), its last z."""
    cost = shorthand("mean_cost")(SIGMA)
    if cost not in linear_parts(goal.formula) or (greedy := greedy_factor(goal)) is None:
        return None
    (factor,) = greedy.formula.args
    stretches = [x.args[1] for x in _logarithms(goal) if x.op == "/" and x.args[0] is GOAL and x.args[1].op != "eta"]
    if GOAL in _logarithms(goal):
        stretches.append(ONE)
    for price in [ONE, *(part for part in goal.formula.walk(under_binders=False) if part.op == "greatest")]:
        whole = by_rule("cost_by_highest_price", factor, price)
        rules = [whole, *(by_rule("cost_with_last_stretch", factor, price, stretch) for stretch in stretches)]
        for rule in rules:
            if not _is_enough(goal, cost, rule, premises=2 if rule is whole else 4):
                continue
            # The bound for the whole road often shows that the stretch fits on it.
            bounds = [_applied(goal, each, premises=2) for each in dict.fromkeys([whole, rule])]
            if all(bounds) and (found := goal.follows_widely_from(*filter(None, bounds))):
                return found
    return None


def _thresholds(summand: CoqTerm, psi: CoqTerm) -> Iterator[CoqTerm]:
    """The values of Q − f(ψ) at which a condition in the summand turns."""
    for part in summand.walk():
        line = linear_in(slack(part), make("f", psi)) if not part.loose and is_comparison(part) else None
        if line is None or psi in factored(line.slope + line.rest).variables:
            continue
        yield factored(polynomial(GOAL + factored(line.rest) / factored(line.slope)))


def _bounds_on_a_part(goal: Subgoal, part: CoqTerm, summand: CoqTerm, factor: CoqTerm) -> Iterator[Theorem]:
    psi = goal.given.new_variable(Sort.NODE)
    thresholds = list(_thresholds(summand(psi), psi))
    bound = _needed_bound(goal, part)
    for stretch in [*thresholds, GOAL]:
        ratios = [_ratio(stretch, each) for each in thresholds if each is not stretch]
        for ratio in dict.fromkeys([*_logarithms(goal), ONE, *ratios]):
            scales = [ONE, *ratios, stretch]
            if bound is not None and ratio is ONE:
                scales.append(tidied(over(over(bound, shorthand("mean_cost")(OPTIMUM)), factor)))
            for scale in dict.fromkeys(scales):
                yield by_rule("cost_of_a_part", factor, stretch, ratio, scale, summand)


def _ratio(x: CoqTerm, y: CoqTerm) -> CoqTerm:
    """As a number, if both are multiples of Q."""
    multiples = [linear_in(polynomial(each), GOAL) for each in (x, y)]
    numbers = [each.slope.value for each in multiples if each is not None and not each.rest.terms]
    if len(numbers) == 2 and numbers[0] and numbers[1]:
        return literal(Fraction(numbers[0]) / numbers[1])
    return x / y


def _by_tolls(goal: Subgoal) -> Theorem | None:
    """For a sum over σ's nodes of what each costs, with a weight or a condition."""
    if shorthand("mean_cost")(OPTIMUM) not in goal.formula.walk() or (greedy := greedy_factor(goal)) is None:
        return None
    for part in linear_parts(goal.formula):
        puller = puller_over(goal, _NODES)
        ways = puller.ways(part) if _NODES in ranges_in(part) else []
        if not ways:
            continue
        rules = _bounds_on_a_part(goal, part, abstract(puller.member, ways[0].body), *greedy.formula.args)
        for rule in islice((rule for rule in rules if _is_enough(goal, part, rule, premises=6)), _MOST_BOUNDS):
            if (found := _applied(goal, rule, premises=6)) is None:
                continue
            restated = rewritten(make("<=", part, found.formula.args[1]), ways[0].proof(), found)
            found = titled(restated, found.title, with_proof=True)
            if closed := goal.follows_widely_from(found):
                return closed
    return None


TOPIC = Topic(first_guesses=[_by_counting_steps, _by_highest_price, _by_tolls])
