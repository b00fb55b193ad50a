"""`covercheck search` and `covercheck assumptions`."""

from dataclasses import replace
from fractions import Fraction
from itertools import islice
from pathlib import Path
from random import Random

import naive
import pytest
from commands import covercheck, covercheck_json
from suites.false_claims import NEEDLES, SMALLEST

from verifier import (
    Family,
    audit_instance,
    instance_from_document,
    load_claims,
    load_instance,
    parse_claim,
    verify_claims,
)
from verifier.engines.refute.building import simplest_between, size_of, table_of, with_table
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sampling import samples_of_size
from verifier.engines.refute.shrinking import shrink
from verifier.jobs.search.session import Session
from verifier.jobs.search.smallest import Search, find_counterexample
from verifier.trusted.claims.library import Library
from verifier.trusted.deadlines import Deadline
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.utility import Coverage
from verifier.trusted.problem.writing import instance_document

SUITES = Path(__file__).parents[1] / "suites"
FALSE = {claim.id: claim for claim in load_claims(SUITES / "false_claims.py")}
# Far more than any search here needs. It only keeps a broken one from hanging the suite.
AMPLE_SECONDS = 240


@pytest.fixture(scope="module")
def session():
    with Session(jobs=1) as session:
        yield session


def test_the_suite_is_large_and_has_needles():
    assert len(FALSE) >= 30
    assert len(NEEDLES) >= 10


@pytest.mark.parametrize("id", [pytest.param(id, marks=[pytest.mark.slow] * (id in NEEDLES)) for id in FALSE])
def test_every_false_claim_is_refuted(id, session):
    search = Search(FALSE[id], Family(*SMALLEST[id]), session)
    search.try_quickly(Deadline(AMPLE_SECONDS))
    search.find(Deadline(AMPLE_SECONDS / 4))
    result = search.result()
    assert result.verdict == "refuted"
    assert size_of(result.counterexample) == SMALLEST[id]
    assert replay(result.counterexample, FALSE[id]).holds is False


@pytest.mark.slow
def test_true_claims_that_are_not_in_the_paper_are_settled():
    results = verify_claims(load_claims(SUITES / "true_claims.py"))
    assert {result.verdict for result in results} <= {"certified", "solver-checked"}
    assert sum(result.verdict == "certified" for result in results) >= 10


@pytest.mark.slow
def test_a_constant_that_is_wrong_in_the_sixth_decimal_gives_a_minimal_counterexample(tmp_path):
    claim = ["--claim", "greedy_cost != 1.234567 * optimal_cost"]
    (result,) = covercheck_json("search", *claim, "--out", tmp_path, "--timeout", AMPLE_SECONDS, status=1)["results"]
    assert (result["minimal"], result["size"]) == (True, {"items": 2, "states": 1})
    sides = result["instantiation"]
    assert Fraction(sides["left"]) / naive.Problem(result["counterexample"]).optimal_cost() == Fraction("1.234567")
    covercheck_json("check", tmp_path)


def test_lemma_2_needs_independence(tmp_path):
    arguments = ["lemma-2", "--drop", "independence", "--items", 3, "--out", tmp_path]
    (result,) = covercheck_json("search", *arguments, status=1)["results"]
    assert result["counterexample"]["dropped"] == ["independence"]
    audit = covercheck_json("audit", result["evidence"], "lemma-2", status=1)
    assert (audit["dropped"], audit["results"][0]["verdict"]) == (["independence"], "refuted")


@pytest.mark.slow
def test_a_counterexample_that_keeps_coverability_is_preferred():
    result = find_counterexample("lemma-4", Family(3, 2, drop={"independence"}), timeout=AMPLE_SECONDS, jobs=1)
    assert result.details["breaks"] == ["independence"]


@pytest.mark.slow
def test_one_that_cannot_keep_coverability_names_it():
    family = Family(3, 2, only={"unit-costs"}, drop={"independence"})
    with Session(jobs=1) as session:
        search = Search(parse_claim("implies(Q == eta, greedy_cost <= optimal_cost)"), family, session)
        search.try_quickly(Deadline(AMPLE_SECONDS))
        search.find(Deadline(AMPLE_SECONDS))
    assert search.result().details["breaks"] == ["coverability", "independence"]
    assert "without coverability" in search.result().reason


def test_minimal_is_not_said_while_a_smaller_size_is_open(session):
    search = Search(FALSE["lemma-5-with-whole-goal"], Family(2, 1), session)
    search.try_quickly(Deadline(AMPLE_SECONDS))
    assert (search.result().details["minimal"], "1 × 1 was not settled" in search.result().reason) == (False, True)
    search.settle_smaller_sizes(Deadline(AMPLE_SECONDS))
    assert search.result().details["minimal"]


def test_a_counterexample_shrinks_to_a_small_coverage_model_without_ties():
    large = load_instance("greedy-trap")
    claim = parse_claim("greedy_cost <= optimal_cost")
    small = shrink(
        pinned(with_table(large, table_of(large)), claim, Random(0)), claim, Family(4, 3), Deadline(AMPLE_SECONDS)
    )
    assert (size_of(small), type(small.utility)) == ((2, 1), Coverage)
    assert max(item.cost for item in small.items) <= 5
    document = instance_document(replace(small, pinned_greedy=None, pinned_reference=None))
    for order in (list, reversed):
        reordered = instance_from_document(document | {"items": dict(order(document["items"].items()))})
        assert replay(reordered, claim).holds is False


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "verdict"),
    [("eta <= Q", "certified"), ("implies(eta > Q, Q < 0)", "vacuous"), ("1 / (Q - eta) > 0", "unknown")],
)
def test_a_search_that_finds_nothing_says_why(text, verdict):
    assert find_counterexample(parse_claim(text), Family(2, 1), timeout=AMPLE_SECONDS, jobs=1).verdict == verdict


@pytest.mark.slow
@pytest.mark.parametrize(("goal", "ratio"), [(2, "3/2"), (3, "11/6")])
def test_the_harmonic_bound_is_tight(goal, ratio, tmp_path):
    arguments = ["--items", 3, "--states", 1, "--integer", goal, "--out", tmp_path, "--timeout", AMPLE_SECONDS]
    found = covercheck_json("search", "--maximize", "greedy_cost/optimal_cost", *arguments)["maximum"]
    assert (found["value"], found["upper_bound"], found["exact"]) == (ratio, ratio, True)
    audited = covercheck_json("audit", tmp_path / "worst-instance.counterexample.json", status=1)["quantities"]
    assert Fraction(audited["worst_greedy_cost"]) / Fraction(audited["optimal_cost"]) == Fraction(ratio)
    covercheck_json("check", tmp_path)


@pytest.mark.slow
def test_a_supremum_that_is_not_attained_is_not_called_a_maximum():
    arguments = ["--items", 2, "--states", 1, "--timeout", AMPLE_SECONDS]
    found = covercheck_json("search", "--maximize", "greedy_cost/optimal_cost", *arguments)["maximum"]
    assert (found["upper_bound"], found["exact"]) == ("2", False)
    assert Fraction("1.9999") < Fraction(found["value"]) < 2


def test_sampling_meets_a_precondition_that_fixes_a_scale():
    claim = parse_claim("implies(Q == 7/1001 and 1.23 == optimal_cost, greedy_cost > 0)")
    samples = islice(samples_of_size(Family(2, 2), claim, 0, (2, 2)), 10)
    assert [replay(instance, claim).holds for instance in samples] == [True] * 10


def test_the_simplest_fraction_has_the_least_denominator():
    assert simplest_between(Fraction("3.1415"), Fraction("3.1416")) == Fraction(333, 106)


@pytest.mark.slow
def test_the_table_of_assumptions_has_a_cell_for_each_pair(tmp_path):
    arguments = ["fact-2", "lemma-3", "--items", 2, "--drop", "independence", "--drop", "greedy-choice"]
    results = covercheck_json("assumptions", *arguments, "--out", tmp_path, status=1)["results"]
    assert {(result["id"], result["without"]): result["verdict"] for result in results} == {
        ("fact-2", "independence"): "certified",
        ("fact-2", "greedy-choice"): "certified",
        ("lemma-3", "independence"): "refuted",
        ("lemma-3", "greedy-choice"): "refuted",
    }
    assert len(covercheck_json("check", tmp_path)["results"]) == 4


@pytest.mark.parametrize(("id", "is_refuted"), [("lemma-5", True), ("lemma-1", False)])
def test_another_claims_counterexample_counts_only_if_it_refutes_this_one(id, is_refuted, session):
    search = Search(Library()[id], Family(4, 2, drop={"independence"}), session)
    search.borrow(audit_instance("correlated-4")["theorem-1"].counterexample, Deadline(0))
    assert (search.result().verdict == "refuted") == is_refuted


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "give either claims"),
        (["lemma-1", "--maximize", "Q"], "give either claims"),
        (["--maximize", "Q < 1"], "expected a number"),
        (["--claim", "__import__('os').getcwd() > 0"], "Python code is not allowed"),
        (["--claim", "Q < 9**9**9"], "too large"),
        (["lemma-1", "--family", "set-covr"], "did you mean 'set-cover'"),
    ],
)
def test_bad_usage_exits_2_with_the_cause(arguments, cause):
    done = covercheck("search", *arguments)
    assert (done.returncode, cause in done.stderr) == (2, True), done.stderr
