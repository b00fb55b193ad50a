"""What a release wrote or offered keeps working. The files in stored/ must never be written again."""

import json
import shutil
from collections import Counter
from pathlib import Path

import pytest
from commands import covercheck_json

import verifier
from verifier.trusted.coq.toolchain import coq_is_installed

FORMAT_1 = Path(__file__).parent / "stored" / "format-1"
FORMAT_2 = FORMAT_1.with_name("format-2")
RELEASED_NAMES = """
    Analysis Chain Family Formula InputError Item Marker Node Policy Result Term Verdict assumption_table audit_file
    audit_instance audit_ranges boolean_function check_evidence claim decide export_instance extend_utility
    find_counterexample identification_table instance_from_document list_shipped load_claims load_instance maximize
    min_sum_cover parse_claim policy prove_claims prove_paper reproduce_errors search_claims shared_filters step
    verify_claims
"""


def verdicts_shown_by(folder, claims_file=FORMAT_2 / "claims.py"):
    findings = verifier.check_evidence(folder, verifier.load_claims(claims_file), jobs=1)
    assert [(finding.path.name, finding.problem) for finding in findings if finding.result is None] == []
    return Counter(finding.result.verdict.value for finding in findings)


def test_evidence_of_format_1_is_valid():
    verdicts = [result["verdict"] for result in covercheck_json("check", FORMAT_1)["results"]]
    assert sorted(verdicts) == ["certified"] * 11 + ["refuted"] * 2


def test_evidence_on_steps_one_line_claims_and_other_families_is_valid():
    found = covercheck_json("check", FORMAT_1.with_name("format-1-other-kinds"))["results"]
    assert sorted(result["verdict"] for result in found) == ["certified"] * 13 + ["refuted"] * 8


def test_an_instance_and_a_policy_of_format_1_open():
    audit = covercheck_json("audit", FORMAT_1 / "instance.yaml", "--policy", FORMAT_1 / "optimal.policy.json")
    assert (audit["quantities"]["policy_cost"], audit["quantities"]["greedy_cost"]) == ("59/12", "27/4")


def test_a_checkpoint_of_format_1_is_resumed(tmp_path):
    shutil.copytree(FORMAT_1 / "checkpoints", tmp_path / "checkpoints")
    (result,) = covercheck_json("verify", "lemma-2", "--out", tmp_path)["results"]
    assert (result["verdict"], result["resumed_cases"]) == ("certified", 10)


@pytest.mark.parametrize(
    ("folder", "verdicts"),
    [
        ("benchmarks", {"certified": 9}),
        ("refutations", {"refuted": 8}),
        ("own", {"certified": 3, "refuted": 3}),
        ("ranking", {"certified": 1, "refuted": 1}),
        ("extensions", {"holds": 1, "refuted": 1}),
        ("search", {"refuted": 1}),
    ],
)
def test_evidence_of_format_2_is_valid(folder, verdicts):
    assert verdicts_shown_by(FORMAT_2 / folder) == verdicts


def test_evidence_about_written_families_is_valid():
    assert verdicts_shown_by(FORMAT_1.with_name("format-3-families")) == {"certified": 3, "refuted": 2}


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_evidence_with_rivals_coins_and_policies_of_ones_own_is_valid():
    folder = FORMAT_1.with_name("format-3")
    assert verdicts_shown_by(folder, folder / "claims.py") == {"proved": 4, "refuted": 3}


def test_certificates_by_the_rules_of_format_2_are_valid():
    assert verdicts_shown_by(FORMAT_2 / "rules", FORMAT_2 / "rules" / "claims.py") == {"certified": 35}


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_proofs_of_claims_and_of_steps_of_format_2_are_valid():
    assert verdicts_shown_by(FORMAT_2 / "proofs") == {"proved": 16}


@pytest.mark.parametrize(
    ("name", "greedy_cost", "optimal_cost"),
    [
        ("camera-guard.json", "7/2", "7/2"),
        ("correlated-4.yaml", "79/30", "6871/3000"),
        ("fire-and-theft.yaml", "107/10", "107/10"),
        ("fundraising.yaml", "31/3", "38/5"),
        ("two-tests.yaml", "2", "2"),
    ],
)
def test_an_instance_of_format_2_opens(name, greedy_cost, optimal_cost):
    quantities = verifier.audit_file(FORMAT_2 / "instances" / name, costs_only=True).quantities
    assert (str(quantities["greedy_cost"]), str(quantities["optimal_cost"])) == (greedy_cost, optimal_cost)


def test_an_instance_with_sizes_and_parameters_opens():
    settings = ["--set", "m=3", "--set", "q=1/2", "--set", "t=1"]
    audit = covercheck_json("audit", FORMAT_2 / "instances" / "sensor-row.yaml", "--costs-only", *settings)
    assert audit["quantities"]["ratio"] == "23/16"


@pytest.mark.parametrize(("name", "cost"), [("greedy", "27/4"), ("worst-greedy", "27/4"), ("optimal", "59/12")])
def test_a_policy_of_format_2_opens(name, cost):
    instance, policy = FORMAT_2 / "instances" / "greedy-trap.yaml", FORMAT_2 / "policies" / f"{name}.policy.json"
    assert str(verifier.audit_file(instance, costs_only=True, policy=policy).quantities["policy_cost"]) == cost


@pytest.mark.slow
def test_checkpoints_of_format_2_are_resumed(tmp_path):
    shutil.copytree(FORMAT_2 / "unfinished", tmp_path, dirs_exist_ok=True)
    claims = ["E(C(sigma))**2 <= E(C(sigma)**2)", "optimal_cost <= nonadaptive_cost"]
    results = verifier.verify_claims(claims, out=tmp_path, jobs=1)
    assert [(each.verdict, each.details["resumed_cases"]) for each in results] == [
        ("certified", 40),
        ("certified", 108),
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("stem", "question"),
    [
        ("claim", ["--claim", "greedy_cost <= 5 * optimal_cost"]),
        ("upper-bound", ["--maximize", "greedy_cost/optimal_cost"]),
    ],
)
def test_a_search_of_format_2_is_resumed(stem, question, tmp_path):
    shutil.copytree(FORMAT_2 / "search" / "checkpoints", tmp_path / "checkpoints")
    (saved,) = (tmp_path / "checkpoints").glob(f"{stem}.*")
    totals = json.loads(saved.read_text(encoding="utf-8").splitlines()[1])
    found = covercheck_json("search", *question, "--items", 4, "--timeout", 2, "--jobs", 1, "--out", tmp_path, status=3)
    assert found["results"][0]["resumed_instances"] == sum(count for _, count in totals["tried"])


def test_no_public_name_is_withdrawn():
    assert set(RELEASED_NAMES.split()) <= set(verifier.__all__)


def test_an_audit_takes_claims_that_share_an_id():
    claims = [verifier.parse_claim(text, "lemma-2") for text in ("eta <= Q", "Q <= eta")]
    assert [result.verdict for result in verifier.audit_instance("liu", claims).results] == ["holds", "refuted"]
