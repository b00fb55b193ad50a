"""The best values of other classes of policies. The rules are in RulesBenchmarks.v and RulesBudgets.v.

A best value is opened in one of two ways: as the value of the member that attains it, or, where the goal allows it, as
that of some member that it bounds.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from fractions import Fraction
from itertools import islice, product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import is_comparison
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    ONE,
    OPTIMUM,
    SIGMA,
    SUPPORT,
    CoqTerm,
    abstract,
    literal,
    make,
    replace,
    words_in,
)
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, assumed, by_rule, resting_on, rewritten
from verifier.engines.prove.moves.members import closed_terms
from verifier.engines.prove.samples import best_policies
from verifier.engines.prove.samples.instances import SampleInstance, SampleTree
from verifier.trusted.meaning.runs import PolicyId
from verifier.trusted.problem.utility import Subrealization

_Plan = PolicyId | SampleTree

_CHEAPEST_FIRST, _MINIMAX, _SIZE = make("cheapest_first"), make("minimax"), make("size")
_NONADAPTIVE, _OPTIMAL_MAX = make("nonadaptive_cost"), make("optimal_max_cost")
_COSTS = frozenset(["nonadaptive_cost", "offline_cost", "optimal_max_cost", "greedy_max_cost"])
# For each word, the rule that says whose value it is. Those that open to a mean or to one run come first.
_ATTAINED = {
    "greedy_max_cost": "greedy_max_spec",
    "offline_cost": "offline_is_mean",
    "greedy_value": "greedy_value_spec",
    "optimal_value": "optimal_value_attained",
    "nonadaptive_cost": "nonadaptive_attained",
    "optimal_max_cost": "optimal_max_attained",
    "cheapest_cover": "cheapest_cover_attained",
}
_HALF = literal(Fraction(1, 2))
_TO_DO_BETTER = {"nonadaptive_cost": _HALF, "optimal_max_cost": _HALF, "optimal_value": literal(2)}  # multiply by this
_WORDS = frozenset([*_ATTAINED, "max_cost"])
_MOST_MEMBERS = 3  # of those that the samples allow. Each opens a branch of its own.
_DEPTH_FOR_A_CHAIN = 2  # so that no link is proved by a chain of its own
_MOST_CHAINS = 2  # after a link that cannot be proved, one more chain is sought without it
FALLS_OF_A_GAIN = [ONE, literal(2)]


def _dearest_run(sample: SampleInstance, plan: _Plan) -> Subrealization:
    return max(sample.support, key=lambda phi: sample.spent(plan, phi))


def _utility_after(sample: SampleInstance, plan: _Plan, budget: float, phi: Subrealization) -> float:
    reached = (psi for psi in sample.run(plan, phi) if len(psi) == max(0, round(budget)))
    return sample.f(next(reached, sample.final(plan, phi)))


def _best_values(goal: Subgoal, words: Collection[str]) -> list[CoqTerm]:
    if not is_comparison(goal.formula) or words_in(goal.formula).isdisjoint(words):
        return []
    parts = [part for part in goal.formula.walk(under_binders=False) if not part.loose]
    return [part for word in words for part in parts if part.op == word]


def _on_every_run(goal: Subgoal) -> Theorem | None:
    """What holds of every run holds of the dearest."""
    for dearest in _best_values(goal, ["max_cost"]):
        rule = by_rule("on_every_run", *dearest.args, abstract(dearest, goal.formula))
        if goal.survives_all_samples(*rule.premises(1)) and (found := goal.apply(rule)):
            return as_step(found, Remark("Show it for every run of", dearest.args[0]))
    return None


def _is_about_every_member(goal: Subgoal, value: CoqTerm) -> bool:
    """Otherwise the goal asks for a good member, and nothing is known that makes the best one good."""
    if value.op not in _TO_DO_BETTER or goal.formula.op == "=":
        return True
    return goal.seems_implied_by(replace(goal.formula, value, _TO_DO_BETTER[value.op] * value))


def _by_its_own_member(goal: Subgoal) -> Theorem | None:
    """Open the first best value. The next is opened only if that is not enough."""
    for value in islice((each for each in _best_values(goal, _ATTAINED) if _is_about_every_member(goal, each)), 1):
        equation = by_rule(_ATTAINED[value.op], *value.args)
        if found := goal.prove(replace(goal.formula, *equation.formula.args)):
            return as_step(rewritten(goal.formula, equation, found), Remark("By its definition,", equation.formula))
    return None


def _bounds(goal: Subgoal) -> Iterator[Theorem]:
    """Each compares a best value in the goal with the value of one member of its class."""
    named = closed_terms(goal, Sort.POLICY)
    for value in _best_values(goal, _WORDS):
        if value is _NONADAPTIVE:
            yield by_rule("nonadaptive_bounds", _CHEAPEST_FIRST)
        elif value is _OPTIMAL_MAX:
            yield from (by_rule("optimal_max_bounds", each) for each in dict.fromkeys([*named, _CHEAPEST_FIRST]))
        elif value.op == "optimal_value":
            is_about_runs = any(_OPTIMAL_MAX in each.walk() for each in (goal.formula, *goal.given.formulas))
            members = [*named, _MINIMAX] if is_about_runs else [*named, OPTIMUM, SIGMA]
            yield from (by_rule("optimal_value_bounds", each, *value.args) for each in dict.fromkeys(members))
    if _best_values(goal, _COSTS) and shorthand("mean_cost")(OPTIMUM) in goal.formula.walk():
        yield by_rule("optimality", _CHEAPEST_FIRST)


def _by_some_member(goal: Subgoal) -> Theorem | None:
    """Put for a best value that of a member which it bounds."""

    def with_member(rule: Theorem) -> CoqTerm:
        smaller, larger = rule.formula.args[1].args
        if larger.op == "optimal_value":
            return replace(goal.formula, larger, smaller)
        return replace(goal.formula, smaller, larger)

    def is_likely(rule: Theorem) -> bool:
        return goal.seems_implied_by(with_member(rule)) and goal.survives_all_samples(with_member(rule))

    for rule in islice(filter(is_likely, _bounds(goal)), _MOST_MEMBERS):
        main = goal.after_guess.prove(with_member(rule))
        if main is not None and (found := goal.follows_from(rule, main)):
            return found
    return None


def _by_first_prices(goal: Subgoal) -> Theorem | None:
    """If gains hardly fall before the goal, then a fixed order is nearly greedy."""
    if not _best_values(goal, [_NONADAPTIVE.op]) or not goal.prover.may_use("order_by_first_prices"):
        return None
    for fall in FALLS_OF_A_GAIN:
        rule = by_rule("order_by_first_prices", fall)
        if goal.seems_true(*rule.premises(2)) and goal.survives_all_samples(rule.premises(2)[1]):
            found = goal.after_guess.apply(rule, premises=2)
            return found and goal.follows_widely_from(found)
    return None


def _by_a_chain(goal: Subgoal) -> Theorem | None:
    """A run has at most n picks, so one cost is often within n times another. That may be a link of a longer chain."""
    named = _best_values(goal, sorted(_COSTS))
    if not named or goal.lemma_depth < _DEPTH_FOR_A_CHAIN or _SIZE not in goal.formula.walk(under_binders=False):
        return None
    optimal, greedy = (shorthand("mean_cost")(each) for each in (OPTIMUM, SIGMA))
    links = [
        make("<=", smaller, _SIZE * larger)
        for smaller, larger in product([optimal, greedy, _NONADAPTIVE, make("greedy_max_cost")], [*named, optimal])
        if not goal.survives_all_samples(make("<=", smaller, larger))
    ]
    links = [link for link in links if link is not goal.formula and goal.survives_all_samples(link)]
    for _ in range(_MOST_CHAINS):
        found = goal.prover.deduce(goal, list(map(assumed, links)), wide=True) if links else None
        if found is None:
            return None
        proved = {link: goal.conjecture(link).prove() for link in links if link in found.assumptions}
        if all(proved.values()):
            return resting_on(list(filter(None, proved.values())), found)
        links = [link for link in links if link not in proved or proved[link]]
    return None


def _seeds(goal: Subgoal, words: Collection[str], wide: bool) -> Iterator[CoqTerm]:
    """The policies through which two best values are compared."""
    if "p_min" in words and "greedy_max_cost" in words:
        yield make("max_cost", SIGMA)
    if wide and not _COSTS.isdisjoint(words):
        yield from (make("covers", each) for each in (OPTIMUM, SIGMA))
    if "offline_cost" in words or "nonadaptive_cost" in words:
        yield from (make("is_fixed_order", each) for each in goal.given.of_sort(Sort.POLICY))


def _members(goal: Subgoal, members: CoqTerm) -> list[CoqTerm]:
    if members is not SUPPORT or _WORDS.isdisjoint(words_in(goal.formula)):
        return []
    return [make("dearest_run", each) for each in closed_terms(goal, Sort.POLICY)]


TOPIC = Topic(
    values={
        "best_order": best_policies.best_order,
        "cheapest_first": lambda sample: best_policies.in_order(
            sample, sorted(sample.items, key=sample.costs.__getitem__)
        ),
        "foresight": best_policies.foresight,
        "minimax": best_policies.minimax,
        "best_for": best_policies.best_for,
        "cheapest_cover": lambda sample, phi: sample.spent(best_policies.foresight(sample, phi), phi),
        "max_cost": lambda sample, plan: sample.spent(plan, _dearest_run(sample, plan)),
        "dearest_run": _dearest_run,
        "is_fixed_order": SampleInstance.is_fixed_order,
        "utility_after": _utility_after,
    },
    moves=[_on_every_run, _by_its_own_member],
    first_guesses=[_by_first_prices, _by_some_member, _by_a_chain],
    seeds=_seeds,
    members=_members,
)
