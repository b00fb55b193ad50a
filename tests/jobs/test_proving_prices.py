"""Proofs about scored policies, tails and parts of greedy's cost, and what must never be proved of them."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from verifier import Verdict, claim, load_claims, policy, prove_claims
from verifier.jobs.prove.finding import ProofFinder
from verifier.trusted.coq.proofs import RULES, ProofScript, objections
from verifier.trusted.coq.toolchain import Coq, coq_is_installed

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

SUITES = Path(__file__).parents[1] / "suites"
CLAIMS = {each.id: each for file in ("price_claims.py", "fresh_price_claims.py") for each in load_claims(SUITES / file)}
# One of each kind. benchmarks/proving.py runs them all.
PINNED = [
    "best-rate",
    "most-gain",
    "price-bucket",
    "capped-on-each-state",
    "cheapest-within-n",
    "noisy-and-correlated",
    "estimates-within-a-tenth",
    "median",
    "tail-of-any-height",
    "one-halving",
    "partial-cover",
    "cheap-steps-before-the-last",
    "last-units-at-the-top-cost",
    "ratio-of-a-short-road",
    "ratio-of-a-small-goal",
]
LITTLE_PATIENCE = 12


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    proved = prove_claims([CLAIMS[id] for id in PINNED], out=tmp_path_factory.mktemp("proofs"), jobs=1)
    return {result.id: result for result in proved}


def test_each_kind_is_proved(results):
    assert {id: result.reason for id, result in results.items() if result.verdict is not Verdict.PROVED} == {}


def test_a_proof_gives_the_policys_factor_first_and_then_cites_the_theorem(results):
    first, *_, last = (line["text"] for line in results["price-bucket"].details["proof"])
    assert first == "First, σ is 2-greedy"
    assert last.startswith("Theorem 1, cited from the library")


def test_coq_rejects_the_proof_for_one_score_as_a_proof_for_another(results, tmp_path):
    true = CLAIMS["best-rate"]
    by_gain_alone = replace(true, policy=CLAIMS["most-gain"].policy)
    document = json.loads(results["best-rate"].evidence.read_text(encoding="utf-8"))
    # On one item all scores agree, so this witness suits both claims.
    document["witness"] = {"items": {"only": {"cost": 1, "covers": ["goal"]}}}
    coq = Coq(tmp_path)
    coq.use_library(RULES)
    sound, forged = objections([ProofScript.of(document, each) for each in (true, by_gain_alone)], coq)
    assert not sound
    assert forged


def theorem_1(a):
    return a.greedy_cost <= (1 + a.ln(a.Q / a.eta)) * a.optimal_cost


@pytest.mark.parametrize(
    "score",
    [
        lambda a, psi, e: psi.unit_price(e) + 0 / (a.Q - 12345),  # no sample has that Q
        lambda a, psi, e: psi.unit_price(e) / (e.cost - e.cost),
        lambda a, psi, e: a.if_else(a.n > 1000, -1, 1) * psi.unit_price(e),  # greedy on every sample
    ],
    ids=["seldom-undefined", "never-defined", "greedy-only-while-small"],
)
def test_no_proof_is_found_for_a_score_that_is_undefined_or_not_greedy_somewhere(score):
    stated = claim("own", policy=policy("own")(score))(theorem_1)
    assert ProofFinder().find(stated, [], LITTLE_PATIENCE).document is None


def test_a_claim_about_one_score_is_not_cited_for_another():
    finder, true = ProofFinder(), CLAIMS["least-price"]
    dearest_if_large = policy("own")(lambda a, psi, e: a.if_else(a.n > 1000, -1, 1) * psi.unit_price(e))
    assert finder.find(true, [], LITTLE_PATIENCE).document
    assert finder.find(replace(true, id="other", policy=dearest_if_large), [true], LITTLE_PATIENCE).document is None
