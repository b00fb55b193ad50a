"""Recurrences in σ's expected utility after j picks, as in 1 − 1/e. The rules are in RulesBudgets.v.

Each pick closes a share of the way to some value: the best for a budget, or Q. The goal's own words say how that
recurrence is to be unrolled: to a power, to an exponential, or step by step.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import combinations_with_replacement, pairwise, permutations, product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import is_comparison, is_numeral, polynomial, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    ITEMS,
    ONE,
    OPTIMUM,
    ROOT,
    SIGMA,
    TRUE,
    ZERO,
    CoqTerm,
    function,
    literal,
    make,
    words_in,
)
from verifier.engines.prove.language.theorems import (
    Remark,
    Theorem,
    as_step,
    by_rule,
    hidden,
    modus_ponens,
    resting_on,
    title_of,
    titled,
)
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.engines.prove.samples.values import at_most
from verifier.engines.prove.topics.own_policy import greedy_factor

_ALPHA, _SIZE = make("alpha"), make("size")
_MOST_UNROLLED = 4  # steps, or multiples of a budget. Each is a fact more in one deduction.
_LARGEST_DENOMINATOR = 60  # of a ratio of two budgets that is read off the samples


def _is_nearly_largest(sample: SampleInstance, factor: float) -> bool:
    return at_most(1, factor) and all(
        at_most(sample.expected_gain(psi, e), factor * sample.expected_gain(psi, picked))
        for psi, picked in sample.tree("greedy").picks.items()
        for e in sample.instance.unseen(psi)
    )


def _closes_in(sample: SampleInstance, top: float, rate: float) -> bool:
    values = [sample.word("greedy_value", picks) for picks in range(len(sample.items) + 2)]
    steps = pairwise(values)
    return rate > 0 and at_most(0, top) and all(at_most(top - now, rate * (then - now)) for now, then in steps)


def _headed_by(goal: Subgoal, word: str) -> list[CoqTerm]:
    return [part for part in goal.formula.walk(under_binders=False) if part.op == word]


def _budgets(goal: Subgoal, word: str) -> list[CoqTerm]:
    return [part.args[0] for part in _headed_by(goal, word)]


def _concluded(goal: Subgoal, rule: Theorem, *known: Theorem) -> Theorem | None:
    """The rule's conclusion. Its first premises are known, and the others are proved if they all seem true."""
    stated = [as_step(each, Remark(f"{title_of(each) or 'By its picks'}:", each.formula)) for each in known]
    rest, premises = modus_ponens(rule, *stated) if stated else rule, 0
    conclusion = rest.formula
    while conclusion.op == "->":
        conclusion, premises = conclusion.args[1], premises + 1
    if not all(map(goal.survives_all_samples, rest.premises(premises))):
        return None
    proved = goal.prove_all(*rest.premises(premises))
    if proved is None:
        return None
    shown = (each if each.formula.op == "for_all" else hidden(each) for each in proved)
    return titled(modus_ponens(rest, *shown), title_of(rule), with_proof=True)


def _gain_factor(goal: Subgoal) -> Theorem | None:
    """That each pick gains nearly the most, for the first likely factor. The costs' spread is for unequal costs."""
    every, cost = function(Sort.ITEM, lambda _: TRUE), function(Sort.ITEM, lambda e: make("c", e))
    spread = make("greatest", ITEMS, every, cost) / make("least", ITEMS, every, cost)
    own = [fact for formula, fact in goal.given.facts.items() if formula.op == "greedy_within"]
    for factor in (ONE, _ALPHA, *(fact.formula.args[0] for fact in own), spread, _ALPHA * spread):
        if not goal.survives_all_samples(make("nearly_largest", factor)):
            continue
        ways = [(by_rule("largest_by_own_costs", *fact.formula.args, factor), fact) for fact in own]
        found = next(filter(None, (_concluded(goal, *way) for way in ways)), None)
        for name in filter(goal.prover.may_use, ["largest_by_costs", "largest_by_its_picks"]):
            found = found or _concluded(goal, by_rule(name, factor))
        if found:
            return found
    return None


def _closing_on_goal(goal: Subgoal, rate: CoqTerm) -> Theorem | None:
    """The rules on a pick's price speak of σ's factor, so that is put at hand."""
    rule, greedy = by_rule("closing_on_goal", rate), greedy_factor(goal)
    if greedy is None:
        return _concluded(goal, rule)
    found = _concluded(goal.about(goal.formula, goal.given.assuming(greedy.formula)), rule)
    return found and resting_on([greedy], found)


def _recurrences(goal: Subgoal) -> Iterator[Theorem | None]:
    best_budgets = _budgets(goal, "optimal_value")
    if best_budgets and goal.prover.may_use("closing_on_best") and (nearly := _gain_factor(goal)):
        yield from (_concluded(goal, by_rule("closing_on_best", *nearly.formula.args, y), nearly) for y in best_budgets)
    if not best_budgets and "Q" in words_in(goal.formula):
        costs = [shorthand("mean_cost")(OPTIMUM), make("optimal_max_cost"), _SIZE]
        factor = _ALPHA if _headed_by(goal, "alpha") else ONE
        named = {part for formula in (goal.formula, *goal.given.formulas) for part in formula.walk()}
        for cost in (each for each in costs if each in named):
            yield _closing_on_goal(goal, tidied(factor * cost))


def _least_ratio(goal: Subgoal, picks: CoqTerm, rate: CoqTerm) -> CoqTerm:
    least = min(goal.given.points.values(picks / rate), default=0.0)
    return literal(Fraction(least).limit_denominator(_LARGEST_DENOMINATOR))


def _unrollings(goal: Subgoal, closing: Theorem, picks: CoqTerm) -> Iterator[list[Theorem | None]]:
    """Each list is tried in a deduction of its own."""
    top, rate = closing.formula.args

    def unrolled(name: str, *arguments: CoqTerm) -> Theorem | None:
        return _concluded(goal, by_rule(name, top, rate, *arguments), closing)

    for power in _headed_by(goal, "power"):
        base, exponent = power.args
        if base.op == "exp":
            yield from ([unrolled(name, picks, exponent * base.args[0])] for name in ("left_times_exp", "left_by_exp"))
        else:
            yield [unrolled("left_by_power", picks, base)]
    for (exponent,) in (part.args for part in _headed_by(goal, "exp")):
        yield [unrolled("left_times_exp", picks, exponent) if _seems_positive(goal, exponent) else None]
        yield [None if _seems_positive(goal, exponent) else unrolled("left_by_exp", picks, exponent)]
    for later in _budgets(goal, "greedy_value"):
        yield [unrolled("left_by_step", picks, later)]
    count = polynomial(picks).value if is_numeral(picks) else None
    if count is not None and 1 <= count <= _MOST_UNROLLED:
        steps = [*map(literal, range(int(count))), picks]
        yield [unrolled("left_by_step", now, then) for now, then in pairwise(steps)]
    yield [unrolled("left_by_sum", picks)]
    yield [unrolled("left_by_step", ZERO, picks)]
    exponent = _least_ratio(goal, picks, rate)
    yield [unrolled("left_times_exp", picks, exponent), by_rule("exp_by_series", exponent)]


def _seems_positive(goal: Subgoal, term: CoqTerm) -> bool:
    return goal.seems_true(make("<=", ZERO, term))


def _first_to_close(goal: Subgoal, groups: Iterable[list[Theorem | None]]) -> Theorem | None:
    for group in groups:
        facts = list(filter(None, group))
        if facts and len(facts) == len(group) and (found := goal.follows_widely_from(*facts)):
            return found
    return None


def _by_recurrence(goal: Subgoal) -> Theorem | None:
    if not is_comparison(goal.formula) or not goal.prover.may_use("left_by_sum"):
        return None
    budgets = _budgets(goal, "greedy_value")
    if not budgets and _headed_by(goal, "optimal_value") and make("pick", SIGMA, ROOT) in goal.formula.walk():
        budgets = [ONE]  # the first pick's gain is the value of one pick
    for closing in filter(None, _recurrences(goal.after_guess) if budgets else ()):
        for picks in budgets:
            if found := _first_to_close(goal, _unrollings(goal.after_guess, closing, picks)):
                return found
    return None


def _by_concavity(goal: Subgoal) -> Theorem | None:
    """Compare what an earlier stretch of picks gains with what a later one does."""
    budgets = _budgets(goal, "greedy_value") if is_comparison(goal.formula) else []
    if budgets and _headed_by(goal, "Q"):
        budgets = list(dict.fromkeys([*budgets, _SIZE]))  # Q is the value of n picks
    if len(budgets) < 2 or not goal.prover.may_use("later_picks_gain_less") or not (nearly := _gain_factor(goal)):
        return None
    stretches = [ends for ends in permutations([ZERO, *budgets], 2) if goal.seems_true(make("<=", *ends))]
    rules = (
        by_rule("later_picks_gain_less", *nearly.formula.args, *earlier, *later)
        for earlier, later in product(stretches, stretches)
        if earlier != later and set(budgets) <= {*earlier, *later}
    )
    return _first_to_close(goal, ([_concluded(goal.after_guess, rule, nearly)] for rule in rules))


def _splits(goal: Subgoal, whole: CoqTerm, parts: list[CoqTerm]) -> Iterator[list[tuple[CoqTerm, CoqTerm, CoqTerm]]]:
    """Ways to split a budget in two, or into copies of one part."""
    for x, y in combinations_with_replacement(parts, 2):
        yield [(x, y, whole)]
    for x in parts:
        for copies in range(3, _MOST_UNROLLED + 1):
            totals = [x, *(literal(each) * x for each in range(2, copies)), whole]
            yield [(x, smaller, larger) for smaller, larger in pairwise(totals)]


def _by_splitting_a_budget(goal: Subgoal) -> Theorem | None:
    budgets = _budgets(goal, "optimal_value") if is_comparison(goal.formula) else []
    if len(budgets) < 2 or not goal.prover.may_use("best_is_subadditive"):
        return None
    groups = (
        [_concluded(goal.after_guess, by_rule("best_is_subadditive", *step)) for step in split]
        for whole in budgets
        for split in _splits(goal, whole, [each for each in budgets if each is not whole])
        if goal.seems_true(*(make("<=", total, x + y) for x, y, total in split))
        and not goal.seems_true(*(make("<=", whole, x) for x, _, _ in split))
    )
    return _first_to_close(goal, groups)


TOPIC = Topic(
    values={
        "budgets": lambda sample: [float(picks) for picks in range(1, len(sample.items) + 1)],
        "nearly_largest": _is_nearly_largest,
        "closes_in": _closes_in,
    },
    first_guesses=[_by_recurrence, _by_concavity, _by_splitting_a_budget],
)
