"""The floating-point evaluator agrees with the exact one, and floats never decide a verdict."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

import numpy as np
import pytest
from generated_terms import TermMaker

from verifier import Family, Policy, claim, load_claims, parse_claim, policy
from verifier.engines.examples import formula_on
from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.archive import Archive
from verifier.engines.refute.annealing.batches import WORK_A_SECOND, run_batch
from verifier.engines.refute.annealing.breeding import Breeder
from verifier.engines.refute.annealing.decoding import decoded
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.compiled.layout import FAR
from verifier.engines.refute.shrinking import fails
from verifier.trusted.claims.library import default_claims
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.reals import ExactReal
from verifier.trusted.meaning.replay import evaluator_for, replay

SUITES = Path(__file__).parents[1] / "suites"
FAMILIES = [
    Family(3, 3),
    Family(4, 2, integer=3, only={"unit-costs"}),
    Family(3, 2, drop={"independence"}),
    Family(4, 2, only={"adaptive-submodular"}, drop={"independence"}),
    Family(3, 2, drop={"submodularity", "greedy-choice"}),
    Family(3, 2, drop={"monotonicity"}),
    Family(3, 2, targets=3),
]
POLICIES = [
    None,
    None,
    None,
    policy("cheapest")(lambda a, psi, e: e.cost),
    policy("bold")(lambda a, psi, e: e.cost / a.max(psi.children(e), lambda child: child.utility - psi.utility)),
    policy("residual")(lambda a, psi, e: e.cost - a.sum(psi.ancestors, lambda x: x.score * x.expected_gain(e))),
]


def scored_instances(question, random, count):
    """Fresh genomes, each with its score and its exact instance."""
    annealer, breeder, family = Annealer(question), Breeder(question, random), question.family
    grain = 1 if "integer-valued" in family.only else 4
    for _ in range(count):
        genome = breeder.fresh((random.randint(1, family.items), random.randint(1, family.states)))
        for field in ("cost", "chance", "odds", "weight", "urgency", "number", "excess"):
            genome[field] = np.ceil(genome[field].clip(0, 9) * grain) / grain
        genome["cost"] = genome["cost"] if question.has_free_costs else 1
        genome["urgency"] = genome["urgency"] if genome["targets"] > 1 else 1
        score, instance = annealer.score(genome), decoded(genome, annealer)
        if instance is None and score < FAR:  # a derived cost is a tie, which rounding may break the other way
            genome["slack"] += 1e-6
            score, instance = annealer.score(genome), decoded(genome, annealer)
        assert instance is not None or score >= FAR
        if instance is not None:
            assert family.contains(instance)
            yield score, instance


def generated_claim(random, family, body):
    maker = TermMaker(random, family.is_ranking)

    def for_every_policy(a, pi: Policy):
        return body(maker, [pi])

    rule = None if family.is_ranking else random.choice(POLICIES)
    return claim("generated", policy=rule)(for_every_policy if random.random() < 0.2 else lambda a: body(maker, []))


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
@pytest.mark.parametrize("family", FAMILIES, ids=Family.describe)
def test_generated_terms_have_their_exact_values(family, seed):
    random, compared = Random(seed), 0
    for _ in range(40 + 60 * seed):
        stated = generated_claim(random, family, lambda maker, scope: maker.term() <= 0)
        if stated.formula.op == "compare":
            for score, instance in scored_instances(Question(stated, family, maximizes=True), random, 4):
                (exact,) = instantiations(evaluator_for(instance, stated), formula_on(instance, stated))
                if exact.holds is not None:
                    value, compared = float(ExactReal.of(exact.left).bounds()[0]), compared + 1
                    assert value_at(score) == pytest.approx(value, 1e-6, 1e-9), stated.formula
    assert compared > 25


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
@pytest.mark.parametrize("family", FAMILIES, ids=Family.describe)
def test_generated_claims_fail_where_their_distance_is_negative(family, seed):
    random, outcomes = Random(seed), set()
    for _ in range(30 + 60 * seed):
        stated = generated_claim(random, family, lambda maker, scope: maker.formula(scope, 3, False))
        for score, instance in scored_instances(Question(stated, family), random, 4):
            found = {
                each.holds for each in instantiations(evaluator_for(instance, stated), formula_on(instance, stated))
            }
            if None not in found:
                assert (score < 0) == (False in found), stated.formula
                outcomes.add(score < 0)
    assert outcomes == {True, False}


@pytest.mark.parametrize("suite", ["paper", "false_claims.py", "tempting_forms.py", "every_size_claims.py"])
def test_written_claims_fail_where_their_distance_is_negative(suite):
    random = Random(0)
    for stated in default_claims() if suite == "paper" else load_claims(SUITES / suite):
        for score, instance in scored_instances(Question(stated, Family(3, 2).for_claim(stated)), random, 6):
            assert (score < 0) == fails(instance, stated), stated.id


@pytest.mark.parametrize(
    "text",
    [
        "(Q + 10**17) - 10**17 >= Q",  # floats lose Q
        "greedy_cost * (1 + 1/10**18) > optimal_cost",  # a near tie
        "exp(700) * exp(700) * Q > exp(700) * eta",  # an overflow
        "exp(710) - exp(710) + Q > 0",  # NaN
        "exp(0 - 746) > 0",  # an underflow
    ],
)
def test_a_true_claim_that_floats_get_wrong_is_not_refuted(text):
    question = Question(parse_claim(text), Family(2, 2))
    archive = run_batch(question, [(2, 1), (2, 2)], Archive(), 0, WORK_A_SECOND // 500, 60)
    assert archive.tried.total() > 100
    assert archive.counterexample is None


def test_a_counterexample_from_floats_fails_exactly():
    stated = replace(parse_claim("greedy_cost <= 2.5 * optimal_cost"), any_alpha=False)
    found = run_batch(Question(stated, Family(3, 1)), [(3, 1)], Archive(), 0, WORK_A_SECOND, 60).counterexample
    failure = replay(found, stated)
    assert failure.holds is False
    assert isinstance(failure.left, Fraction)
