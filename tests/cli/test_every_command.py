"""One short run of each command, which between them use every library. CI repeats it with their lowest versions."""

import openpyxl
import pytest
from commands import CASES, covercheck, covercheck_json
from typer.testing import CliRunner

from verifier.cli.app import COMMANDS, application
from verifier.trusted.coq.toolchain import coq_is_installed

FALSE_CLAIM = "greedy_cost <= optimal_cost"
slow = pytest.mark.slow


def verdicts(*arguments, status=0):
    return {result["verdict"] for result in covercheck_json(*arguments, status=status)["results"]}


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_is_listed_and_has_help(command):
    assert f"  {command} " in CliRunner().invoke(application([]), ["--help"]).output
    done = CliRunner().invoke(application([command]), [command, "--help"])
    assert (done.exit_code, "Options:" in done.output) == (0, True)


@pytest.mark.parametrize("arguments", [["verify", "two", "--items"], ["verify", "--no-such-flag"], ["verfy"]])
def test_bad_usage_exits_2_without_a_traceback(arguments):
    done = covercheck(*arguments)
    assert (done.returncode, arguments[-1] in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_the_list_names_claims_models_families_and_errors():
    text = covercheck("list").stdout
    assert [name for name in ("theorem-1", "greedy-trap", "unit-costs", "liu-2008") if name not in text] == []


@slow
def test_verify_writes_evidence_and_reports_and_check_accepts_them(tmp_path):
    reports = [word for kind in ("html", "latex", "dot") for word in (f"--{kind}", tmp_path / kind)]
    arguments = ["lemma-4", "--claim", FALSE_CLAIM, "--out", tmp_path, *reports]
    assert verdicts("verify", *arguments, status=1) == verdicts("check", tmp_path) == {"certified", "refuted"}
    assert "<math" in (tmp_path / "html").read_text(encoding="utf-8")


@slow
def test_search_finds_a_counterexample():
    assert verdicts("search", "--claim", "greedy_cost <= 1.2 * optimal_cost", "--items", 3, status=1) == {"refuted"}


@slow
def test_decide_refutes_a_claim_that_needs_the_compiled_search():
    claim = "greedy_cost <= 3.5 * optimal_cost"  # the ratio is at most the number of items
    assert verdicts("decide", "--claim", claim, "--timeout", 300, status=1) == {"refuted"}


@slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_prove_proves_a_claim_for_every_size():
    assert verdicts("prove", "--claim", "greedy_cost <= Q / eta * optimal_cost", "--timeout", 280) == {"proved"}


@slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_bound_brackets_a_constant_and_plots_it(tmp_path):
    arguments = ["greedy_cost/optimal_cost", "--integer", 2, "--timeout", 280, "--html", tmp_path / "page"]
    found = covercheck_json("bound", *arguments)["bound"]
    assert (found["lower"], found["upper"], found["exact"]) == ("3/2", "3/2", True)
    assert "largest value found" in (tmp_path / "page").read_text(encoding="utf-8")


@slow
def test_audit_finds_an_optimum_that_needs_the_compiled_search():
    audit = covercheck_json("audit", CASES / "sensors-28.json", "--costs-only", "--timeout", 200)
    assert audit["optimality"]["status"] == "exact"


@slow
def test_audit_plots_its_formulas(tmp_path):
    audit = covercheck_json("audit", "unreliable-camera", "lemma-2", "--set", "t=2", "--html", tmp_path / "page")
    assert len(audit["regions"]) == 4
    assert "greedy / optimal" in (tmp_path / "page").read_text(encoding="utf-8")


@slow
def test_a_workbook_is_exported_and_audited(tmp_path):
    book = openpyxl.Workbook()
    for row in (["item", "cost", "covers"], ["a", 2, "x, y"], ["b", 3, "y, z"], ["c", 6, "x, y, z"]):
        book.active.append(row)
    book.save(tmp_path / "plan.xlsx")
    assert covercheck("export", tmp_path / "plan.xlsx", "-o", tmp_path / "plan.yaml").returncode == 0
    assert covercheck_json("audit", tmp_path / "plan.yaml", "--costs-only")["quantities"]["optimal_cost"] == "5"


@slow
def test_extend_and_reproduce_refute():
    assert verdicts("extend", "no-extension", status=1) == verdicts("reproduce", "liu-2008") == {"refuted"}


@slow
def test_verify_runs_on_a_cluster(cluster):
    cluster.add_worker()
    assert verdicts("verify", "lemma-2", "--scheduler", cluster.address) == {"certified"}
