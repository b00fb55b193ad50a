"""A word that is added in one place gets right verdicts from every command."""

import shutil
from pathlib import Path

import pytest
from commands import covercheck, covercheck_json

pytestmark = pytest.mark.slow

TRUE = {"total_cost": "optimal_cost <= total_cost", "dearest_cost": "greedy_cost <= dearest_cost"}
FALSE = {"total_cost": "total_cost <= greedy_cost", "dearest_cost": "dearest_cost <= greedy_cost"}
each_word = pytest.mark.parametrize("word", TRUE)

# Greedy tries the coin first, for 1 + 3/2. No policy pays more than the 3 of taking the sure item first.
GAMBLE = """
items:
  coin: {cost: 1, states: {hit: {p: 1/2, covers: [x]}, miss: {p: 1/2}}}
  sure: {cost: 3, covers: [x]}
"""


@pytest.fixture(autouse=True)
def toy_words(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parent.parent / "suites" / "toy_words"))
    monkeypatch.chdir(tmp_path)
    Path("gamble.yaml").write_text(GAMBLE)


def result_of(command, text, *options, status):
    found = covercheck_json(*command.split(), "--claim", text, *options, status=status)["results"]
    return next(each for each in found if each["id"].startswith("claim"))


def test_an_audit_gives_their_values():
    found = covercheck_json("audit", "gamble.yaml", "--costs-only", "--compare", "total_cost,dearest_cost")
    assert (found["quantities"]["total_cost"], found["quantities"]["dearest_cost"]) == ("4", "3")


@each_word
def test_audit(word):
    assert result_of("audit gamble.yaml", TRUE[word], status=0)["verdict"] == "holds"
    assert result_of("audit gamble.yaml", FALSE[word], status=1)["verdict"] == "refuted"


@each_word
def test_verify(word):
    assert result_of("verify", TRUE[word], "--jobs", "1", status=0)["verdict"] == "certified"
    assert result_of("verify", FALSE[word], "--jobs", "1", status=1)["verdict"] == "refuted"


@each_word
def test_search(word):
    size = ("--items", "2", "--states", "2", "--jobs", "1")
    assert result_of("search", TRUE[word], *size, status=0)["verdict"] == "certified"
    assert result_of("search", FALSE[word], *size, status=1)["verdict"] == "refuted"


@each_word
def test_decide_refutes_with_evidence_that_checks(word):
    assert result_of("decide", FALSE[word], "--out", "evidence", status=1)["verdict"] == "refuted"
    checked = covercheck("check", "evidence")
    assert "refuted" in checked.stdout, checked.stdout + checked.stderr


@pytest.mark.skipif(not shutil.which("coqc"), reason="needs Coq")
def test_the_formula_is_proved_and_the_class_is_named_as_what_coq_lacks():
    assert result_of("decide", TRUE["total_cost"], status=0)["verdict"] == "proved"
    unproved = result_of("decide", TRUE["dearest_cost"], "--timeout", "20", status=3)
    assert unproved["verdict"] == "unknown"
    assert "dearest_cost" in unproved["reason"]
