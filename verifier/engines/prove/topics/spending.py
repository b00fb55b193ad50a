"""What a run spends, pick by pick. The rules are in RulesLatency.v and RulesRanking.v, and need no independence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import COMPARISONS, atoms_of, is_comparison, over, slack, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.propositions import signed_atoms
from verifier.engines.prove.language.terms import (
    GOAL,
    ONE,
    ZERO,
    CoqTerm,
    abstract,
    literal,
    make,
    mean_of,
    replace,
    words_in,
)
from verifier.engines.prove.language.theorems import Theorem, by_rule, hidden, modus_ponens, title_of, titled
from verifier.engines.prove.moves.members import closed_terms
from verifier.engines.prove.moves.pulling import SummedRange, linear_parts
from verifier.engines.prove.moves.sums import plainest_termwise

_ALPHA = make("alpha")
_FACTORS_FOR_A_PICK = (ONE, _ALPHA, literal(2) * _ALPHA)  # the last is ranking's
_SUMS_OF_SHARES = (ONE + make("ln", GOAL / make("eta")), make("H", GOAL))
_MEAN_OF_ONE = mean_of(lambda _: ONE)
_CHARGING_RULES = {"mean_cost": "charged_by_pick", "mean_weighted": "weight_charged_by_pick"}


def _conclusion(rule: Theorem) -> CoqTerm:
    formula = rule.formula
    while formula.op == "->":
        formula = formula.args[1]
    return formula


def _with_premises(goal: Subgoal, name: str, arguments: Sequence[CoqTerm], count: int) -> Theorem | None:
    """The rule's conclusion. All its premises but the last are side conditions, which a reader is not shown."""
    rule = by_rule(name, *arguments)
    premises = rule.premises(count)
    if not goal.prover.may_use(name) or not all(map(goal.survives_all_samples, premises)):
        return None
    proved = goal.prove_all(*premises)
    if proved is None:
        return None
    found = modus_ponens(rule, *map(hidden, proved[:-1]), proved[-1])
    return titled(found, title_of(rule), with_proof=True)


def _means(goal: Subgoal) -> list[CoqTerm]:
    return [atom for atom in atoms_of(slack(goal.formula)) if atom.op == "Ex"]


def _multiplier(term: CoqTerm, part: CoqTerm) -> CoqTerm:
    """What the term multiplies the first occurrence of the part by, as it is written, and without its sign."""
    if term.op not in (*COMPARISONS, "+", "-", "*", "/"):
        return ONE
    left, right = term.args
    if part in left.walk(under_binders=False):
        inner = _multiplier(left, part)
        return tidied(make(term.op, inner, right)) if term.op in ("*", "/") else inner
    inner = _multiplier(right, part)
    return tidied(left * inner) if term.op == "*" else inner


def _cancelled(top: CoqTerm, bottom: CoqTerm) -> CoqTerm:
    """Their quotient, without the factors that both show."""
    if bottom.op == "*":
        return _cancelled(_cancelled(top, bottom.args[0]), bottom.args[1])
    return tidied(over(top, bottom))


def _limits_on_spending(goal: Subgoal, event: CoqTerm) -> Iterator[tuple[CoqTerm, CoqTerm, CoqTerm]]:
    """π, x and y, for each comparison in the event that says y · C(π) ≤ x."""
    phi = goal.given.new_variable(Sort.REALIZATION)
    for (atom, is_positive), policy in product(signed_atoms(event(phi)), closed_terms(goal, Sort.POLICY)):
        spent = shorthand("spent")(policy, phi)
        if is_comparison(atom) and spent in atom.walk(under_binders=False):
            left, right = atom.args if is_positive else reversed(atom.args)
            x, y = tidied(replace(right - left, spent, ZERO)), _multiplier(atom, spent)
            if phi not in x.variables | y.variables:
                yield policy, x, y


def _chances_at_nodes(goal: Subgoal) -> Iterator[tuple[str, CoqTerm, CoqTerm]]:
    """ψ and V, for each P[V | ψ] and each P[V] in the goal, after the name of the rule that speaks of it."""
    for part in goal.formula.walk(under_binders=False):
        if part.op not in ("Ex", "Ex_given"):
            continue
        value, *conditions = (each.args[0] for each in part.args)
        if value.op != "If" or value.args[1:] != (ONE, ZERO):
            continue
        event = make("fun", value.args[0], data=Sort.REALIZATION)
        if not conditions:
            yield from (("quick_cover_jointly", psi, event) for psi in closed_terms(goal, Sort.NODE))
        elif conditions[0].op == "agrees" and not conditions[0].args[1].loose:
            yield "quick_cover", conditions[0].args[1], event


def _stop_a_policy_early(goal: Subgoal) -> Theorem | None:
    """Where a policy is likely to finish cheaply, the greedy pick closes a large share."""
    for rule, psi, event in _chances_at_nodes(goal):
        for policy, x, y in _limits_on_spending(goal, event):
            bound = _with_premises(goal, rule, (policy, psi, event, x, y), 5)
            if bound is not None and (found := goal.follows_widely_from(bound)):
                return found
    return None


def _charge_each_pick(goal: Subgoal) -> Theorem | None:
    """Bound each pick by a conditional mean, and count the picks."""
    if "size" not in words_in(goal.formula):
        return None
    means = _means(goal)
    factors = [*_FACTORS_FOR_A_PICK, *(each.args[0] for each in goal.given.facts if each.op == "greedy_within")]
    for policy, (cost, rule) in product(closed_terms(goal, Sort.POLICY), _CHARGING_RULES.items()):
        total = shorthand(cost)(policy)
        if total not in means:
            continue
        for mean, x in product([each for each in means if each is not total], factors):
            if not _is_enough(goal, total, make("size") * x * mean):
                continue
            bound = _with_premises(goal, rule, (policy, mean.args[0], x), 4)
            if bound is not None and (found := goal.follows_from(bound)):
                return found
    return None


def _is_enough(goal: Subgoal, part: CoqTerm, bound: CoqTerm) -> bool:
    """Whether the goal seems to hold with the bound in the part's place."""
    stronger = replace(goal.formula, part, bound)
    return goal.seems_implied_by(stronger) and goal.survives_all_samples(stronger)


def _sums_over_nodes(goal: Subgoal) -> list[CoqTerm]:
    return [part for part in linear_parts(goal.formula) if part.op == "sum" and part.args[0].op == "nodes"]


def _leave_out_early_picks(goal: Subgoal) -> Theorem | None:
    """E[C(π)] − x · E[X] is at most the cost of the picks that end after x · X has been spent: a sum over the nodes."""
    for total in _sums_over_nodes(goal):
        (policy,) = total.args[0].args
        cost, means = shorthand("mean_cost")(policy), _means(goal)
        for mean in [each for each in means if each is not cost] if cost in means else []:
            x = _cancelled(_multiplier(goal.formula, mean), _multiplier(goal.formula, cost))
            arguments = (policy, mean.args[0], x)
            late_picks = _conclusion(by_rule("early_picks", *arguments)).args[1]
            by_nodes = tidied(replace(replace(goal.formula, mean, ZERO), cost, late_picks))
            comparison = plainest_termwise(goal.about(by_nodes), SummedRange(total.args[0], Sort.NODE))
            if comparison is None or (bound := _with_premises(goal, "early_picks", arguments, 3)) is None:
                continue
            if (main := comparison.prove()) and (found := goal.follows_from(main, bound)):
                return found
    return None


def _weights_of_shares(total: CoqTerm, psi: CoqTerm) -> CoqTerm | None:
    """g, if the sum is Σ P[ψ] · (the expected share of the pick at ψ) · g(ψ)."""
    gain, gap = shorthand("expected_gain")(psi, make("pick", *total.args[0].args, psi)), GOAL - make("f", psi)
    term = over(total.args[1](psi), shorthand("chance_of_seeing")(psi))
    weights = (over(term, gain / gap), over(term, gain) * gap)
    return next((abstract(psi, tidied(weight)) for weight in weights if gain not in weight.walk()), None)


def _weigh_the_shares(goal: Subgoal) -> Theorem | None:
    """The shares that a run closes have a small sum, and so have their means, with weights that the run bounds."""
    for total in _sums_over_nodes(goal):
        weights = _weights_of_shares(total, goal.given.new_variable(Sort.NODE))
        if weights is None:
            continue
        for mean, x in product([*_means(goal), _MEAN_OF_ONE], _SUMS_OF_SHARES):
            if not _is_enough(goal, total, x * mean):
                continue
            bound = _with_premises(goal, "weighted_mean_shares", (*total.args[0].args, weights, mean.args[0], x), 4)
            if bound is None:
                continue
            links = goal.prove_all(make("=", total, bound.formula.args[0]), make("=", _MEAN_OF_ONE, ONE))
            if links is not None and (found := goal.follows_from(bound, *map(hidden, links))):
                return found
    return None


TOPIC = Topic(
    moves=[_stop_a_policy_early], first_guesses=[_leave_out_early_picks, _weigh_the_shares, _charge_each_pick]
)
