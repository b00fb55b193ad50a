"""`check` accepts what `verify` writes, and rejects it once it is damaged."""

import copy
import json
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from commands import covercheck, covercheck_json
from hypothesis import given, settings
from hypothesis import strategies as st

import verifier
from verifier import Family, parse_claim, verify_claims
from verifier.trusted.cases.unknowns import Fact
from verifier.trusted.claims.library import Library, default_claims
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.evidence import Checker, exit_status
from verifier.trusted.kernel.refutation import check_contradiction
from verifier.trusted.meaning.polynomial import Polynomial

IDS = [claim.id for claim in default_claims()]
WITH_PROOFS = ["fact-3", "lemma-1", "lemma-2", "lemma-3", "lemma-4", "lemma-6", "theorem-1"]
FALSE_LINE = "greedy_cost <= optimal_cost"
ROOT = Path(verifier.__file__).parent.parent


@pytest.fixture(scope="module")
def valid(tmp_path_factory):
    folder = tmp_path_factory.mktemp("valid")
    verify_claims([*default_claims(), parse_claim(FALSE_LINE)], out=folder)
    return folder


def name_of(id):
    return f"{id}.2x2.certificate.json"


def load(folder, id):
    return json.loads((folder / name_of(id)).read_text(encoding="utf-8"))


def with_replaced(valid, tmp_path_factory, name, content):
    folder = tmp_path_factory.mktemp("damaged") / "evidence"
    shutil.copytree(valid, folder)
    (folder / name).write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
    return folder / name


def finding(path):
    (found,) = Checker(Library()).check(path)
    return found


def bare_python(*arguments):
    """Optimised, so that no `assert` runs, and with no installed package in reach."""
    command = [sys.executable, "-O", "-S", "-m", "verifier.kernel", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


def questions(tree):
    return [tree, *(found for subtree in tree for found in questions(subtree))] if isinstance(tree, list) else []


def any_question(certificate, draw):
    trees = [tree for goal in certificate["goals"] for tree in goal["cases"]]
    return draw(st.sampled_from([question for tree in trees for question in questions(tree)]))


def any_term(certificate, draw):
    proof = draw(st.sampled_from(certificate["proofs"]))
    return proof, draw(st.sampled_from(proof["terms"]))


def change_a_weight(certificate, draw):
    proofs = [proof for proof in certificate["proofs"] if len(proof["terms"]) > 1]
    term = draw(st.sampled_from(draw(st.sampled_from(proofs))["terms"]))
    term[0] = str(Fraction(term[0]) + draw(st.sampled_from([Fraction(1, 10**30), 1, 7])))


def flip_a_sign(certificate, draw):
    _, term = any_term(certificate, draw)
    term[0] = str(-Fraction(term[0]))


def drop_a_term(certificate, draw):
    proof, term = any_term(certificate, draw)
    proof["terms"].remove(term)


def invent_a_fact(certificate, draw):
    proof, _ = any_term(certificate, draw)
    proof.update(facts=["0 > 0"], terms=[["1", [0]]])


def drop_a_case(certificate, draw):
    question = any_question(certificate, draw)
    del question[draw(st.integers(0, len(question) - 1))]


def call_a_case_trivial(certificate, draw):
    trees = [tree for goal in certificate["goals"] for tree in goal["cases"]]
    places = [(q, j) for tree in trees for q in questions(tree) for j, subtree in enumerate(q) if subtree is not None]
    question, position = draw(st.sampled_from(places))
    question[position] = None


def drop_an_obligation(certificate, draw):
    draw(st.sampled_from(certificate["goals"]))["cases"].pop()


def drop_a_goal(certificate, draw):
    certificate["goals"].pop()


def claim_another_statement(certificate, draw):
    other = Library()[draw(st.sampled_from([id for id in IDS if id != certificate["claim"]["id"]]))]
    certificate["claim"] = {"id": other.id, "digest": other.digest}


def claim_a_larger_family(certificate, draw):
    certificate["family"] |= draw(st.sampled_from([{"items": 3}, {"states": 3}, {"drop": ["independence"]}]))


def empty_a_part(certificate, draw):
    key = draw(st.sampled_from(["goals", "proofs", "witness", "claim"]))
    certificate[key] = type(certificate[key])()


DAMAGES = [
    change_a_weight,
    flip_a_sign,
    drop_a_term,
    invent_a_fact,
    drop_a_case,
    call_a_case_trivial,
    drop_an_obligation,
    drop_a_goal,
    claim_another_statement,
    claim_a_larger_family,
    empty_a_part,
]


def test_what_verify_writes_is_valid(valid):
    results = covercheck_json("check", valid)["results"]
    assert {result["id"]: result["verdict"] for result in results} == dict.fromkeys(IDS, "certified") | {
        "claim": "refuted"
    }
    assert all(result["valid"] for result in results)


def test_the_kernel_needs_nothing_but_the_standard_library(valid):
    done = bare_python(valid)
    assert done.returncode == 0, done.stderr
    assert done.stdout.count("certified") == 10


def test_the_check_command_runs_where_no_solver_can_be_imported(valid, tmp_path, monkeypatch):
    for module in ("z3", "sympy", "highspy", "numpy", "scipy", "gmpy2", "cvc5"):
        (tmp_path / f"{module}.py").write_text("raise SystemExit('imported')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert covercheck("check", valid).returncode == 0
    assert covercheck("verify", "fact-3").returncode != 0


@pytest.mark.parametrize(
    "damage", [*DAMAGES[:4], *(pytest.param(each, marks=pytest.mark.slow) for each in DAMAGES[4:])]
)
@settings(max_examples=8)
@given(id=st.sampled_from(WITH_PROOFS), data=st.data())
def test_a_damaged_certificate_is_rejected(valid, tmp_path_factory, damage, id, data):
    certificate = load(valid, id)
    damage(certificate, data.draw)
    found = finding(with_replaced(valid, tmp_path_factory, name_of(id), certificate))
    assert found.result is None
    assert found.problem


@pytest.mark.slow
@settings(max_examples=3)
@given(data=st.data())
def test_damage_is_rejected_under_optimised_python_too(valid, tmp_path_factory, data):
    folder = tmp_path_factory.mktemp("optimised")
    for damage in DAMAGES:
        certificate = load(valid, data.draw(st.sampled_from(["lemma-2", "lemma-3"])))
        damage(certificate, data.draw)
        (folder / name_of(damage.__name__)).write_text(json.dumps(certificate))
    (folder / name_of("cut")).write_text(json.dumps(load(valid, "lemma-2"))[:-40])
    (folder / name_of("emptied")).write_text("")
    done = bare_python(folder)
    assert done.returncode == 1
    assert done.stdout.count("NOT VALID") == len(DAMAGES) + 2


@given(fraction=st.floats(0, 0.99))
def test_a_cut_file_cannot_be_read(valid, tmp_path_factory, fraction):
    text = json.dumps(load(valid, "lemma-2"))
    path = with_replaced(valid, tmp_path_factory, name_of("lemma-2"), text[: int(fraction * len(text))])
    assert exit_status([finding(path)]) == 2


@pytest.mark.parametrize("content", ["", "{}", "[]", "null"])
def test_an_emptied_certificate_in_a_folder_is_not_passed_over(valid, tmp_path_factory, content):
    path = with_replaced(valid, tmp_path_factory, name_of("fact-2"), content)
    assert exit_status(Checker(Library()).check(path.parent)) == 2


def test_a_certificate_falls_with_the_one_that_it_cites(valid, tmp_path_factory):
    certificate = load(valid, "lemma-3")
    certificate["goals"].clear()
    folder = with_replaced(valid, tmp_path_factory, name_of("lemma-3"), certificate).parent
    assert "cites lemma-6" in finding(folder / name_of("theorem-1")).problem
    (folder / name_of("lemma-6")).unlink()
    assert "no certificate beside it" in finding(folder / name_of("theorem-1")).problem


def test_a_citation_must_cover_the_whole_family(valid, tmp_path_factory):
    folder = with_replaced(valid, tmp_path_factory, "note.txt", "").parent
    (folder / name_of("lemma-3")).unlink()
    verify_claims(["lemma-3"], Family(2, 1), out=folder)
    assert "no certificate beside it covers" in finding(folder / name_of("lemma-4")).problem


@pytest.mark.parametrize("cited", ["lemma-6", "theorem-1"])
def test_citing_in_a_cycle_is_refused(valid, tmp_path_factory, cited):
    certificate = load(valid, "lemma-6")
    certificate["goals"][0]["plan"]["assume"].append(cited)
    assert "cycle" in finding(with_replaced(valid, tmp_path_factory, name_of("lemma-6"), certificate)).problem


def test_a_one_liner_cannot_pass_for_a_shipped_claim(tmp_path):
    (result,) = verify_claims([parse_claim("Q > 0")], out=tmp_path)
    certificate = json.loads(result.evidence.read_text())
    assert finding(result.evidence).result.verdict == "certified"
    for header in ({"id": "theorem-1"}, {"text": "Q > 1"}):
        forged = copy.deepcopy(certificate)
        forged["claim"] |= header
        result.evidence.write_text(json.dumps(forged))
        assert "another statement" in finding(result.evidence).problem


def test_a_users_claim_file_is_run_only_when_it_is_passed(tmp_path):
    (tmp_path / "mine.py").write_text("from verifier import claim\npositive = claim('mine')(lambda a: a.Q > 0)\n")
    covercheck_json("verify", "--claims", "mine.py", "--out", "out", cwd=tmp_path)
    without = covercheck("check", "out", cwd=tmp_path)
    assert (without.returncode, "--claims" in without.stdout) == (2, True)
    assert covercheck("check", "out", "--claims", "mine.py", cwd=tmp_path).returncode == 0
    (tmp_path / "mine.py").write_text("from verifier import claim\npositive = claim('mine')(lambda a: a.Q > 1)\n")
    assert covercheck("check", "out", "--claims", "mine.py", cwd=tmp_path).returncode == 1


def counterexample(policies, costs=(1, 3)):
    """Greedy buys a, then b. With costs 1 and 3, b alone is optimal."""
    claim = parse_claim(FALSE_LINE)
    items = {"a": {"cost": costs[0], "covers": ["x"]}, "b": {"cost": costs[1], "covers": ["x", "y"]}}
    return {
        "items": items,
        "policies": policies,
        "refutes": {"id": "claim", "digest": claim.digest, "text": claim.text},
    }


@pytest.mark.parametrize(
    ("document", "problem"),
    [
        (counterexample({}), ""),
        (counterexample({}, costs=(2, 3)), "does not fail"),
        (counterexample({"greedy": ["a", "b"]}, costs=(2, 3)), "not a greedy choice"),
        (counterexample({"reference": ["a", "b"]}), "the optimum is 3"),
        (counterexample({"greedy": ["a", "b"]}, costs=(2, 3)) | {"alpha": 2}, "not a greedy choice"),
    ],
)
def test_a_counterexample_needs_legal_policies_and_a_real_failure(tmp_path, document, problem):
    (tmp_path / "found.json").write_text(json.dumps(document))
    found = finding(tmp_path / "found.json")
    assert (found.result is None, problem in found.problem) == (bool(problem), True)


def test_no_evidence_exits_2(tmp_path):
    assert covercheck("check", tmp_path).returncode == 2
    assert covercheck("check", tmp_path / "missing").returncode == 2


def test_a_later_format_is_not_guessed_at(valid, tmp_path_factory):
    found = finding(with_replaced(valid, tmp_path_factory, name_of("fact-2"), load(valid, "fact-2") | {"format": 9}))
    assert (found.is_readable, "upgrade" in found.problem) == (False, True)


def test_a_contradiction_needs_a_strict_fact_and_true_signs():
    x = Polynomial.variable("x")
    check_contradiction([Fact(x, ">"), Fact(-x, ">=")], [["1", [0]], ["1", [1]]], [])
    for facts, terms in [
        ([Fact(x, ">="), Fact(-x, ">=")], [["1", [0]], ["1", [1]]]),
        ([Fact(x, ">"), Fact(x, ">=")], [["1", [0]], ["-1", [1]]]),
        ([Fact(x, ">")], [["0", [0]]]),
        ([Fact(x, ">")], []),
    ]:
        with pytest.raises(Rejected):
            check_contradiction(facts, terms, [])
