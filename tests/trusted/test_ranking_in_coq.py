"""Generated ranking instances meet the hypotheses of Vocabulary.v, and its words have the evaluator's values there."""

import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest
from coq_instances import listed, padded, rational
from test_translation_agreement import plan, random_tree, setting

from verifier import Analysis
from verifier.engines.refute.sampling import random_instances
from verifier.engines.trees import optimal_tree, worst_greedy_tree
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import TRUE, without_notation
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.coq.proofs import hypotheses_for
from verifier.trusted.coq.ranking import weighted, with_ranking_names
from verifier.trusted.coq.syntax import coq_text
from verifier.trusted.coq.toolchain import Coq, coq_is_installed
from verifier.trusted.coq.translation import _OF_RANKING, translate
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.replay import has_property
from verifier.trusted.problem.constants import smallest_gap
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.utility import Table

a = Analysis()
RANKING = Claim("any", TRUE, ranking=True)
CORRELATED = Family(3, 2, targets=3, only={"adaptive-submodular"}, drop={"independence"})
TERMS = {
    "costs": a.greedy_cost + 1000 * a.optimal_cost + a.E(a.greedy.cost * a.optimal.cost) / 7,
    "constants": a.Q + 100 * a.eta + a.indicator(a.integer_valued) / 7,
}


def tells_much(instance):
    differs = expected_cost(instance, instance.pinned_greedy) > expected_cost(instance, instance.pinned_reference)
    return differs and len({target.goal for target in instance.targets}) > 1


def first(family, test, states=2):
    return family, next(filter(test, random_instances(family, RANKING, 0, (3, states))))


@cache
def members():
    """Each with a family that it belongs to."""
    plain = Family(3, 2, targets=3)
    return [
        first(plain, lambda each: tells_much(each) and each.alpha == 1),
        first(plain, lambda each: tells_much(each) and each.alpha > 1 and not has_property(each, "integer-valued")),
        first(Family(3, 1, targets=3, only={"deterministic", "integer-valued"}), tells_much, states=1),
        first(CORRELATED, lambda each: tells_much(each) and each.joint),
        first(plain, lambda each: not each.targets),
        first(Family(3, 2, targets=3, drop={"independence"}), is_not_adaptive_submodular),
    ]


def is_not_adaptive_submodular(instance):
    return instance.targets and not has_property(instance, "adaptive-submodular")


def evaluator_of(instance):
    return Evaluator(InstanceWorld(instance, instance.pinned_greedy, instance.pinned_reference))


def total_progress(instance):
    """The setting's own instance, with the one utility that the targets give together."""
    alone = replace(instance, utility=Table({psi: instance.utility(psi) for psi in instance.subrealizations()}))
    others = tuple(random_tree(instance, random.Random(seed)) for seed in range(3))
    return replace(alone, pinned_reference=optimal_tree(alone), pinned_others=(optimal_tree(instance), *others))


def ranking(instance):
    """An instance with one utility has one target, of weight 1."""

    def target(weight, alone):
        values = listed(f"{rational(alone.utility(psi))}%Q" for _, psi in padded(instance))
        progress = f"tabled {max(instance.state_counts)} 0%Q {values}"
        return f"Build_rational_target {rational(weight)} ({progress}) {rational(alone.goal)}"

    weights = [each.weight for each in instance.targets] or [1]
    targets = listed(target(*each) for each in zip(weights, instance.by_target, strict=True))
    optimum = plan(instance, instance.pinned_reference)
    return f"Build_rational_ranking {targets} ({optimum}) {rational(smallest_gap(instance))}"


def meets(n, hypothesis):
    if hypothesis == "basics":
        return f"basics_for_listed_plans r_{n}", f"meets r_{n}"
    if hypothesis not in _OF_RANKING:
        return f"@{hypothesis} (real_setting r_{n})", f"meets r_{n}"
    both = f"(real_setting r_{n}) (real_ranking k_{n})"
    if hypothesis == "ranked":
        is_covering = f"@covers (real_setting r_{n}) (weighted_optimumq k_{n})"
        return f"@ranked_for_listed_plans {both} (listed_plans r_{n}) /\\ {is_covering}", f"split; with_targets r_{n}"
    return f"@{hypothesis} {both}", f"with_targets r_{n}"


def has_value(n, term, error=0):
    expr = without_notation(term.expr)
    value = evaluator_of(members()[n][1]).value(with_weighted_costs(expr), {}) + error
    text = coq_text(with_ranking_names(translate(weighted(expr)).term))
    equation = f"(fun (s : setting) (k : ranking) => {text} = {value.numerator} / {value.denominator})"
    return f"{equation} (real_setting r_{n}) (real_ranking k_{n})", f"with_targets r_{n}"


def instances():
    """The members, then one whose π* is not optimal and one whose σ is not greedy."""
    found = [instance for _, instance in members()]
    sloppy = found[1]
    return [
        *found,
        replace(found[0], pinned_reference=found[0].pinned_greedy),
        replace(sloppy, alpha=Fraction(1), pinned_greedy=worst_greedy_tree(sloppy, Fraction(10**6))),
    ]


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")
def test_coq_agrees_on_rankings_hypotheses_and_values_and_rejects_wrong_ones(tmp_path):
    true = {}
    for n, (family, _) in enumerate(members()):
        true |= {f"{n} meets {name}": meets(n, name) for name in hypotheses_for(RANKING, family)}
        true |= {f"{n} has {name}": has_value(n, term) for name, term in TERMS.items()}
    false = {
        "wrong value": has_value(0, a.greedy_cost, error=Fraction(1, 10**9)),
        "fractions": meets(1, "integral_targets"),
        "rising gains": meets(5, "adaptive_targets"),
        "not optimal": meets(6, "ranked"),
        "not greedy": meets(7, "chooses_by_merit"),
    }
    lines = [Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("Copies.v", "RankingCopies.v")]
    lines.append("Local Open Scope nat_scope.")
    for n, instance in enumerate(instances()):
        lines.append(f"Definition r_{n} : rational_setting := {setting(evaluator_of(total_progress(instance)))}.")
        lines.append(f"Definition k_{n} : rational_ranking := {ranking(instance)}.")
    lines.append("Local Close Scope nat_scope. Local Open Scope R_scope.")
    for name, (statement, tactic) in (true | false).items():
        lines.append(f'Goal {statement}. tryif abstract ({tactic}) then idtac "{name}" else idtac. Abort.')
    coq = Coq(tmp_path)
    coq.use_library("Decide")
    coq.use_library("Vocabulary")
    assert coq.ask("Ranking", "\n".join(lines)).splitlines() == list(true)
    assert {name.split()[-1] for name in true} >= set(_OF_RANKING)
