"""What the prover reaches: every claim of these suites is proved, but for those that are listed.

There is no time limit, so the search ends by its count of deductions, alike on every machine. Each suite is one run in
a process of its own: its claims share samples, lemmas and Coq's runs, and no other test can change the search's course.
"""

import json
from pathlib import Path

import pytest
from commands import covercheck

from verifier.trusted.coq.toolchain import coq_is_installed

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

SUITES = Path(__file__).parents[1] / "suites"
HANG_SECONDS = 3000

# How many claims each has, and those that are out of reach. test_proving_with_coq.py holds every_size_claims.py.
REACH = {
    "fresh_every_size_claims": (20, set()),
    "varied_every_size_claims": (51, {"integer-steps"}),
}
FALSE_STEP = "lemma-3.B.3"
STEPS_OUT_OF_REACH = {"lemma-3.A.6", "lemma-3.eq21.2", "lemma-3.eq21.4", "lemma-4.2", "lemma-4.4"} | {
    f"lemma-3.B.{number}" for number in (4, 5, 6, 10)
}


def results_of(*arguments):
    done = covercheck("prove", *arguments, "--json", timeout=HANG_SECONDS)
    assert done.returncode in (0, 3), done.stdout + done.stderr
    return json.loads(done.stdout)["results"]


def unproved(results, but_for=()):
    return {each["id"]: each["reason"] for each in results if each["verdict"] != "proved" and each["id"] not in but_for}


@pytest.mark.parametrize("suite", REACH)
def test_the_claims_of_a_suite_are_proved(suite):
    size, out_of_reach = REACH[suite]
    results = results_of("--claims", SUITES / f"{suite}.py")
    assert len(results) == size
    assert unproved(results, but_for=out_of_reach) == {}


def test_the_papers_statements_and_their_steps_are_proved():
    results = results_of("--steps")
    steps = [step for result in results for step in result.get("steps", [])]
    assert len(steps) == 105
    assert unproved(results + steps, but_for=STEPS_OUT_OF_REACH).keys() == {FALSE_STEP}
