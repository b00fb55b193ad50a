"""What the prover reaches about best values and budgets: one claim for each kind of argument, in one run.

`python benchmarks/proving.py FILE.py` runs all of benchmark_claims.py, or of fresh_benchmark_claims.py.
"""

from pathlib import Path

import pytest
from commands import covercheck_json

from verifier import claim
from verifier.jobs.prove.finding import ProofFinder
from verifier.trusted.coq.toolchain import coq_is_installed

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

SUITE = Path(__file__).parents[1] / "suites" / "benchmark_claims.py"
HANG_SECONDS = 1500
SHIPPED = ["golovin-krause-2011-budget", "golovin-krause-2011-worst-case"]
ONE_OF_EACH_KIND = [
    *("greedy-against-an-order", "gap-at-most-n", "sure-items-have-one-optimum", "every-policy-has-a-bad-run"),
    *("dearest-run-of-n-picks", "an-order-is-as-good-for-one-hit", "few-sure-picks", "values-are-ordered"),
    *("three-quarters-with-two-picks", "finite-ratio", "sixty-three-percent", "share-of-the-goal"),
    *("best-value-at-most-doubles", "what-is-left-decays", "a-budget-that-covers", "long-runs-lack-value"),
]


def test_best_values_and_budgets_are_proved_and_a_cited_theorem_is_named():
    ids = [*SHIPPED, *ONE_OF_EACH_KIND]
    results = covercheck_json("prove", *ids, "--claims", SUITE, timeout=HANG_SECONDS)["results"]
    assert {each["id"]: each["verdict"] for each in results} == dict.fromkeys(ids, "proved")
    citing = [each["id"] for each in results if any("Golovin and Krause" in line["text"] for line in each["proof"])]
    assert citing == ["golovin-krause-2011-worst-case"]


def test_a_ratio_just_above_the_true_one_gets_no_proof():
    """No small sample is a counterexample, so only the rules stand in the way."""

    @claim("sixty-four-percent", only=["unit-costs"], any_alpha=False)
    def too_good(a):
        return a.all(a.budgets, lambda j: 100 * a.greedy_value(j) >= 64 * a.optimal_value(j))

    outcome = ProofFinder().find(too_good, [], deductions=30)
    assert (outcome.document, outcome.fails_on_a_sample) == (None, False)
