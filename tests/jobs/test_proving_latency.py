"""Proofs about correlated items and ranking."""

from dataclasses import replace
from fractions import Fraction
from itertools import islice, product
from pathlib import Path

import pytest
from commands import covercheck_json

from verifier import Family, load_claims, parse_claim
from verifier.engines.prove.language.library import rules
from verifier.engines.refute.sampling import random_instances
from verifier.jobs.prove.finding import ProofFinder
from verifier.trusted.coq.proofs import ProofScript
from verifier.trusted.coq.toolchain import coq_is_installed
from verifier.trusted.meaning.replay import replay

SUITE = Path(__file__).parents[1] / "suites" / "latency_claims.py"
PUBLISHED = ["al-thani-2022", "al-thani-2022-second-moment", "im-2016-ranking", "feige-2004"]
CORRELATED = Family(3, 2, only={"adaptive-submodular"}, drop={"independence"})
RANKING = Family(3, 2, targets=2)
LITTLE_PATIENCE = 4  # the true bounds below are found within it


def is_found(text, family):
    return ProofFinder(family).find(parse_claim(text), [], LITTLE_PATIENCE).document is not None


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")
def test_the_published_bounds_and_the_suite_are_proved_with_every_step():
    ids = [*PUBLISHED, *(each.id for each in load_claims(SUITE))]
    results = covercheck_json("prove", *ids, "--claims", SUITE, "--steps", "--jobs", "1", timeout=1500)["results"]
    assert [(each["id"], each["verdict"]) for each in results] == [(id, "proved") for id in ids]
    assert [step["verdict"] for step in results[-1]["steps"]] == ["proved"] * 4
    for result in results[: len(PUBLISHED)]:
        assert any("cited from the library" in line["text"] for line in result["proof"])


@pytest.mark.slow
@pytest.mark.parametrize("family", [CORRELATED, RANKING])
def test_a_proof_is_found_down_to_the_constant_4_and_of_nothing_that_is_refuted(family):
    finder, found, refuted = ProofFinder(family), set(), set()
    for constant, bound in product(["0.5", "1", "3.999", "4"], ["(1 + ln(Q/eta))", "Q/eta"]):
        claim = parse_claim(f"greedy_cost <= {constant} * alpha * {bound} * optimal_cost")
        if finder.find(claim, [], LITTLE_PATIENCE).document is not None:
            found.add(Fraction(constant))
        if any(replay(one, claim).holds is False for one in islice(random_instances(family, claim, seed=101), 10)):
            refuted.add(Fraction(constant))
    assert found == {4}
    assert Fraction(1, 2) in refuted
    assert found.isdisjoint(refuted)


@pytest.mark.slow
@pytest.mark.parametrize("drop", [{"independence"}, {"greedy-choice"}])
@pytest.mark.parametrize("targets", [1, 2])
def test_the_bound_is_not_cited_without_its_hypotheses(drop, targets):
    assert not is_found("greedy_cost <= 4000 * alpha * Q / eta * optimal_cost", Family(drop=drop, targets=targets))


def test_a_familys_cap_on_the_goal_is_a_precondition_that_its_proof_cannot_shed():
    bound = parse_claim("greedy_cost <= 4 * optimal_cost")
    document = ProofFinder(replace(CORRELATED, integer=1)).find(bound, [], LITTLE_PATIENCE).document
    capped = ProofScript.of(document, bound)
    uncapped = ProofScript.of(document | {"family": document["family"] | {"integer": None}}, bound)
    assert ("Q ≤ 1" in capped.scope, "(Q <= 1) ->" in capped.statement) == (True, True)
    assert ("Q ≤ 1" in uncapped.scope, "(Q <= 1) ->" in uncapped.statement) == (False, False)


def test_a_proof_of_a_one_line_claim_says_that_it_is_about_targets():
    bound = parse_claim("greedy_cost <= 4 * (1 + ln(Q/eta)) * optimal_cost")
    document = ProofFinder(RANKING).find(bound, [], LITTLE_PATIENCE).document
    assert "any number of targets" in ProofScript.of(document, bound).scope


def test_a_rule_gives_way_to_the_stronger_one_that_it_names():
    weaker, stronger = rules()["correlated_bound"], rules()["greedy_bound"]
    assert weaker.serves(weaker.needs)
    assert not weaker.serves(weaker.needs | stronger.needs)
    assert "{" not in weaker.title
