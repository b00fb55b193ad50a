"""What the prover reaches: every claim of these suites is proved, but for those that are listed.

There is no time limit, so the search ends by its count of deductions, alike on every machine. Each suite is one run in
a process of its own: its claims share samples, lemmas and Coq's runs, and no other test can change the search's course.
"""

import json
from pathlib import Path

import pytest
from commands import covercheck, covercheck_json

from verifier import load_claims
from verifier.trusted.claims.library import default_claims
from verifier.trusted.coq.toolchain import coq_is_installed

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

SUITES = Path(__file__).parents[1] / "suites"
HANG_SECONDS = 3000

# test_proving_with_coq.py holds every_size_claims.py.
PROVED = {"fresh_every_size_claims": 20, "varied_every_size_claims": 50}
PROVED_STEPS = 104
# These are not asked for, since a search that fails takes far longer than one that succeeds.
OUT_OF_REACH = {"integer-steps"}
FALSE_STEP = "lemma-3.B.3"


def unproved(ids, *options):
    done = covercheck("prove", *ids, *options, "--json", timeout=HANG_SECONDS)
    assert done.returncode in (0, 3), done.stdout + done.stderr
    results = json.loads(done.stdout)["results"]
    assert [result["id"] for result in results] == ids
    return {result["id"]: result["reason"] for result in results if result["verdict"] != "proved"}


@pytest.mark.parametrize("suite", PROVED)
def test_the_claims_of_a_suite_are_proved(suite):
    path = SUITES / f"{suite}.py"
    ids = [each.id for each in load_claims(path) if each.id not in OUT_OF_REACH]
    assert len(ids) == PROVED[suite]
    assert unproved(ids, "--claims", path) == {}


def test_the_papers_statements_and_their_steps_are_proved():
    ids = [each.id for claim in default_claims() for each in (*claim.steps, claim)]
    assert len(ids) == len(default_claims()) + PROVED_STEPS + 1
    assert unproved(ids).keys() == {FALSE_STEP}


def test_the_bound_by_the_number_of_states_is_proved_by_citing_its_authors():
    (result,) = covercheck_json("prove", "deshpande-2016")["results"]
    assert result["verdict"] == "proved"
    assert any("Deshpande, Hellerstein and Kletenik" in line["text"] for line in result["proof"])


def test_fact_1_and_lemma_1_need_no_independence():
    assert unproved(["fact-1", "lemma-1"], "--drop", "independence") == {}


def test_claims_about_orders_and_followed_policies_are_proved_unless_they_are_false():
    paths = [SUITES / "own_policies.py", SUITES / "order_claims.py"]
    ids = [each.id for path in paths for each in load_claims(path)]
    left = unproved(ids, *(word for path in paths for word in ("--claims", path)))
    assert len(ids) == 16
    assert sorted(left) == sorted(id for id in ids if id.startswith("false-"))


def test_the_kinds_that_the_blind_suite_found_missing_are_proved():
    ids = ["budget-times-first-gain", "ranking-linear-in-q", "ranking-unit-costs-within-n", "ranking-by-cost-within-n"]
    assert unproved([*ids, "smith-rule-is-optimal"], "--claims", SUITES / "blind_claims.py") == {}
