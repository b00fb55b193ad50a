"""`covercheck decide`, and `verifier.decide`."""

import json
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest
from commands import covercheck, covercheck_json
from processes import is_gone, until

from verifier import Deadline, Family, InputError, Policy, check_evidence, claim, decide, load_claims
from verifier.jobs.decide import proving
from verifier.trusted.coq.toolchain import coq_is_installed
from verifier.trusted.errors import InputWarning
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

SUITES = Path(__file__).parents[1] / "suites"
FILES = ["beyond_two_items.py", "tempting_forms.py"]
FALSE = {each.id: (each, SUITES / file) for file in FILES for each in load_claims(SUITES / file)}
# Far more than any run here needs. It only keeps a broken one from hanging the suite.
AMPLE_SECONDS = 600
needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")


@pytest.fixture
def without_coq(monkeypatch):
    monkeypatch.setattr(proving, "coq_is_installed", lambda: False)


def test_a_claim_that_needs_four_items_is_refuted_with_no_size_given(without_coq, tmp_path):
    result = decide("greedy_cost <= 3 * optimal_cost", timeout=AMPLE_SECONDS, jobs=1, out=tmp_path)
    assert (result.verdict, result.details["size"]) == ("refuted", {"items": 4, "states": 1})
    assert [file.name for file in tmp_path.iterdir()] == ["claim.counterexample.json"]
    assert covercheck_json("check", tmp_path)["results"][0]["verdict"] == "refuted"


@pytest.mark.slow
@pytest.mark.parametrize("id", FALSE)
def test_false_claims_are_refuted_and_the_evidence_checks(id, without_coq, tmp_path):
    stated, _ = FALSE[id]
    assert decide(stated, timeout=AMPLE_SECONDS, jobs=1, out=tmp_path).verdict == "refuted"
    assert [finding.result.verdict for finding in check_evidence(tmp_path, [stated])] == ["refuted"]


def test_a_counterexample_holds_the_policy_that_beats_the_optimum(without_coq):
    @claim("third-moment")
    def third_moment(a, pi: Policy):
        return a.E(a.optimal.cost**3) <= a.E(pi.cost**3)

    result = decide(third_moment, timeout=AMPLE_SECONDS, jobs=1)
    assert (result.verdict, len(result.counterexample.pinned_others)) == ("refuted", 1)


def test_the_narrowings_of_a_family_count_and_its_size_does_not(without_coq):
    family = Family(1, 1, only={"unit-costs"})
    (result,) = decide(["greedy_cost <= optimal_cost"], family, timeout=AMPLE_SECONDS, jobs=1)
    assert [item.cost for item in result.counterexample.items] == [1, 1]


def with_prover(monkeypatch, prove):
    monkeypatch.setattr(proving, "coq_is_installed", lambda: True)
    monkeypatch.setattr(proving, "prove_claims", prove)


def test_a_counterexample_outweighs_a_prover_that_errs(monkeypatch):
    def believe(claims, family, is_wanted, **options):
        assert until(lambda: not is_wanted(claims[0]))
        return [Result(claims[0], Verdict.PROVED)]

    with_prover(monkeypatch, believe)
    assert decide("greedy_cost < optimal_cost", timeout=AMPLE_SECONDS, jobs=1).verdict == "refuted"


def test_a_prover_that_crashes_does_not_cost_the_counterexample(monkeypatch):
    with_prover(monkeypatch, lambda *_, **__: [][0])
    with pytest.warns(InputWarning, match="the prover failed with an internal error: IndexError"):
        assert decide("greedy_cost < optimal_cost", timeout=AMPLE_SECONDS, jobs=1).verdict == "refuted"


def test_the_claims_share_one_call_of_the_prover(monkeypatch):
    calls = []

    def accept(claims, family, **options):
        calls.append(len(claims))
        return [Result(each, Verdict.PROVED) for each in claims]

    with_prover(monkeypatch, accept)
    results = decide([f"eta <= {k} * Q" for k in range(1, 16)], timeout=AMPLE_SECONDS, jobs=1)
    assert (calls, {result.verdict for result in results}) == ([15], {"proved"})


@pytest.mark.slow
def test_a_hard_claim_keeps_no_easy_one_waiting_and_a_stop_from_another_thread_leaves_nothing(without_coq):
    deadline, threads, children = Deadline(AMPLE_SECONDS), threading.enumerate(), psutil.Process().children()

    def stop_at_the_solver(text):
        if "solving" in text:
            deadline.stop()

    with ThreadPoolExecutor(1) as thread:
        claims = ["eta <= 2 * Q", "greedy_cost < optimal_cost"]
        results = thread.submit(decide, claims, timeout=deadline, jobs=1, progress=stop_at_the_solver).result()
    assert [result.verdict for result in results] == ["unknown", "refuted"]
    assert set(threading.enumerate()) <= set(threads)
    assert set(psutil.Process().children()) <= set(children)


@pytest.mark.slow
def test_without_coq_a_true_claim_is_unknown_with_what_was_settled(tmp_path):
    bare = os.environ | {"PATH": str(tmp_path)}
    command = [sys.executable, "-m", "verifier", "decide", "--claim", "eta <= 2 * Q", "--json", "--out", tmp_path]
    for seconds in (10, 40, 160):  # the first may go on compiling, or on a busy machine
        done = subprocess.run([*command, "--timeout", str(seconds)], env=bare, capture_output=True, check=False)
        (result,) = json.loads(done.stdout)["results"]
        assert (done.returncode, result["verdict"]) == (3, "unknown")
        if "nearest" in result and any(size["items"] > 1 for size in result["settled"]):
            break
    assert {size["verdict"] for size in result["settled"]} == {"certified"}
    assert result["nearest"]["gap"] == pytest.approx(0.5)
    assert result["instances_tried"] > 1000
    assert "installing Coq" in result["reason"]
    assert {each["verdict"] for each in covercheck_json("check", tmp_path)["results"]} == {"certified"}


@pytest.mark.slow
@needs_coq
def test_it_proves_a_true_claim_and_goes_on_to_refute_a_false_one(tmp_path):
    true, false = "greedy_cost * eta <= Q * optimal_cost", "greedy_cost <= 2 * optimal_cost"
    options = ["--timeout", 2 * AMPLE_SECONDS, "--out", tmp_path]
    results = covercheck_json("decide", "--claim", true, "--claim", false, *options, status=1)["results"]
    assert [result["verdict"] for result in results] == ["proved", "refuted"]
    assert results[0]["proof"]
    assert [each["verdict"] for each in covercheck_json("check", tmp_path)["results"]] == ["proved", "refuted"]


@pytest.mark.slow
def test_ctrl_c_reports_what_there_is_and_leaves_no_process(tmp_path):
    claims = ["--claim", "eta <= 2 * Q", "--claim", "Q > 0"]
    command = [sys.executable, "-m", "verifier", "decide", *claims, "--json", "--timeout", "2000"]
    run = psutil.Popen(command, env=os.environ | {"PATH": str(tmp_path)}, stdout=subprocess.PIPE)
    assert until(run.children)
    workers = run.children()
    run.send_signal(signal.SIGINT)
    first, second = json.loads(run.communicate()[0])["results"]
    assert (run.returncode, first["verdict"], second["verdict"]) == (130, "unknown", "unknown")
    assert first["interrupted"]
    assert first["instances_tried"] > 0
    assert until(lambda: all(map(is_gone, workers)))


def test_bad_input_is_refused_before_any_work(tmp_path):
    assert "give a claim" in covercheck("decide").stderr
    with pytest.raises(InputError, match="no meaning with weighted targets"):
        decide("marker_sum <= n", Family(targets=2))
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot be used as a folder"):
        decide("Q > 0", out=tmp_path / "file")
