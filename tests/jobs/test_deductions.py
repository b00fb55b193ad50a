"""A step whose citations are not proved may still be shown to follow from them."""

import json
from pathlib import Path

import pytest
from commands import covercheck

from verifier import Analysis, claim, load_claims
from verifier.cli.prove import _print
from verifier.jobs.prove.finding import ProofFinder
from verifier.jobs.prove.open_steps import open_steps
from verifier.jobs.prove.scheduling import QUICK
from verifier.trusted.coq.proofs import RULES, ProofScript, judged
from verifier.trusted.coq.toolchain import Coq, coq_is_installed
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")
GAPS = Path(__file__).parents[1] / "suites" / "proof_with_gaps.py"


def within(factor, id=None, **options):
    def bound(a: Analysis):
        return a.greedy_cost <= factor * a.optimal_cost

    return claim(id or f"within-{factor}", **options)(bound)


@needs_coq
@pytest.mark.slow
def test_each_sound_link_follows_and_the_proof_rests_on_the_others(tmp_path):
    done = covercheck("prove", "--claims", GAPS, "--steps", "--jobs", "1", "--json", "--html", tmp_path / "gaps.html")
    (result,) = json.loads(done.stdout)["results"]
    steps = {step["id"].removeprefix("gaps."): step for step in result["steps"]}
    assert (done.returncode, result["verdict"]) == (3, "unknown")
    assert {name for name, step in steps.items() if step["verdict"] == "proved"} == {"chain.1", "1"}
    assert {name: step["follows_from"] for name, step in steps.items() if "follows_from" in step} == {
        "dear": ["gaps.cheap"],
        "chain.2": ["gaps.optimal", "im-2016"],
        "chain": ["gaps.chain.1", "gaps.chain.2"],
        "2": ["gaps.chain"],
    }
    assert set(result["follows_from"]) <= {step.id for step in load_claims(GAPS)[0].steps}
    assert result["open_steps"] == ["gaps.optimal", "gaps.cheap", "gaps.leap"]  # im-2016 is proved on the side
    assert "follows from gaps.cheap" in (tmp_path / "gaps.html").read_text(encoding="utf-8")


@needs_coq
@pytest.mark.slow
def test_coq_takes_a_deduction_only_for_its_own_claim_and_premises(tmp_path):
    weaker, stronger = within(13, uses=["within-12"]), within(12)
    steps = ProofFinder().find_deduction(weaker, [stronger], [], QUICK, Deadline()).steps
    coq = Coq(tmp_path)
    coq.use_library(RULES)
    sound = ProofScript.of_deduction(steps, weaker, [stronger], None)
    backwards = ProofScript.of_deduction(steps, stronger, [weaker], None)
    rulings = judged([sound], coq) + judged([backwards], coq)
    assert [(each.verdict, each.follows_from) for each in rulings] == [
        (Verdict.UNKNOWN, ("within-12",)),
        (Verdict.UNKNOWN, ()),
    ]


@pytest.mark.parametrize("narrower", [{"only": ["unit-costs"]}, {"any_alpha": False}, {"ranking": True}])
def test_a_claim_about_other_instances_cannot_be_assumed(narrower):
    with pytest.raises(InputError, match="about all the instances of its own"):
        ProofScript.of_deduction([], within(13), [within(12, **narrower)], None)


def test_the_open_steps_are_those_that_are_neither_proved_nor_deduced():
    follows_from = {"claim": ["b"], "b": ["a", "lemma", "theorem"]}
    assert open_steps(["a", "b", "c", "claim"], {"c", "theorem"}, follows_from) == ["a", "lemma"]


def test_the_output_ends_with_what_the_proof_still_rests_on(capsys):
    details = {"follows_from": ["lemma"], "open_steps": ["lemma"]}
    _print([Result(within(13), Verdict.UNKNOWN, details=details)], None, [], steps=False)
    assert capsys.readouterr().out.splitlines()[-1] == "The proof of within-13 still rests on: lemma."


def test_deductions_in_a_circle_settle_nothing():
    assert open_steps(["a", "b", "claim"], set(), {"a": ["b"], "b": ["a"], "claim": ["a"]}) == ["a", "b", "claim"]
