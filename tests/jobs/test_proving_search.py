"""The search for proofs for every size, and all else about them that needs no Coq."""

import json
import re
from pathlib import Path

import pytest
from commands import covercheck

from verifier import Family, InputError, claim, parse_claim
from verifier.formats.notation.formulas import claim_text
from verifier.jobs.prove.finding import ProofFinder
from verifier.jobs.prove.saving import coq_path
from verifier.jobs.prove.scheduling import QUICK
from verifier.trusted.claims.terms import named
from verifier.trusted.coq.proofs import ProofScript, coq_file
from verifier.trusted.deadlines import Deadline

LINEAR_BOUND = "greedy_cost * eta <= alpha * Q * optimal_cost"


@pytest.fixture(scope="module")
def finder():
    return ProofFinder()


@pytest.fixture(scope="module")
def bound():
    return parse_claim(LINEAR_BOUND, "bound")


@pytest.fixture(scope="module")
def found(finder, bound):
    return finder.find(bound, [], QUICK)


@pytest.mark.parametrize("text", ["eta <= R", "Q <= n * R", "0 <= ln(Q / eta)", "optimal_cost <= greedy_cost"])
def test_the_search_finds_a_proof_of_a_true_claim(finder, text):
    stated = parse_claim(text, "true")
    outcome = finder.find(stated, [], QUICK)
    assert outcome.document, outcome.reason
    assert ProofScript.of(json.loads(json.dumps(outcome.document)), stated).scope.startswith("every size")


def test_a_proof_is_a_chain_with_a_reason_under_each_link(found):
    assert [(line["depth"], line["text"]) for line in found.lines] == [
        (0, "Show E[C(σ)] · η ≤ α · Q · E[C(π*)]"),
        (1, "E[C(σ)] · η"),
        (1, "≤ α · E[C(π*)] · (1 + ln(Q/η)) · η"),
        (2, "Theorem 1, cited from the library: E[C(σ)] ≤ α · E[C(π*)] · (1 + ln(Q/η))"),
        (1, "≤ α · Q · E[C(π*)]"),
        (2, "ln lies below its tangent at 1: ln(Q/η) ≤ Q / η − 1"),
    ]


def test_a_proof_about_exact_greedy_has_no_alpha_and_keeps_the_authors_names(finder):
    @claim("own-names", any_alpha=False)
    def own_names(a):
        factor = named("L", "L", 1 + a.ln(a.Q / a.eta))
        weight = a.number("weight", a.root.item)
        return weight * a.greedy_cost <= weight * factor * factor * a.optimal_cost

    text = "\n".join(line["text"] for line in finder.find(own_names, [], QUICK).lines)
    assert "E[C(σ)] ≤ E[C(π*)] · L" in text
    assert "weight(" in text
    assert "α" not in text


@pytest.mark.parametrize("text", ["R <= eta", "eta < Q", "(Q - eta)/(Q - eta) <= 1"])
def test_a_claim_that_fails_on_a_sample_is_said_to(finder, text):
    outcome = finder.find(parse_claim(text, "false"), [], QUICK)
    assert (outcome.document, outcome.may_retry) == (None, False)
    assert outcome.fails_on_a_sample


@pytest.mark.parametrize("text", ["n <= 1000", "Q != 1234.5678", "(Q - 1234.5678)/(Q - 1234.5678) <= 1"])
def test_a_claim_that_fails_on_no_sample_gets_no_proof_and_is_not_just_repeated(finder, text):
    stated = parse_claim(text, "false")
    outcome = finder.find(stated, [], deductions=8)
    assert outcome.document is None
    assert any(text.strip("(")[0] in line["text"].split() for line in outcome.lines)
    assert not any(line["text"].endswith(claim_text(stated)) for line in outcome.lines)


def test_a_failure_names_the_nearest_bound_and_what_it_leaves(finder):
    outcome = finder.find(parse_claim("greedy_cost <= 50 * alpha * optimal_cost"), [], deductions=4)
    bound, left = (line["text"] for line in outcome.lines if "ln(Q/η)" in line["text"])
    assert "Theorem 1" in bound
    assert left.endswith("α · E[C(π*)] · (1 + ln(Q/η)) ≤ 50 · α · E[C(π*)]")


def test_a_word_with_no_translation_is_named(finder):
    fixed_order = claim("fixed-order", ranking=True)(lambda a: a.optimal_cost <= a.nonadaptive_cost)
    outcome = finder.find(fixed_order, [], QUICK)
    assert outcome.document is None
    assert "nonadaptive" in outcome.reason
    assert "no translation" in outcome.reason


def test_a_search_that_is_told_to_stop_gives_no_proof(bound):
    outcome = ProofFinder().find(bound, [], QUICK, Deadline(0))
    assert (outcome.document, outcome.reason) == (None, "the time limit was reached")


@pytest.mark.parametrize("exponent", [16, 32])
def test_a_claim_too_large_to_expand_is_given_up(finder, exponent):
    outcome = finder.find(parse_claim(f"(Q + eta + R + n)**{exponent} >= eta**{exponent}"), [], QUICK)
    assert (outcome.reason, outcome.may_retry) == ("it is too large to expand", False)


def test_a_claim_about_numbers_can_be_cited_by_one_that_has_none(finder):
    @claim("with-a-number")
    def with_a_number(a):
        e = a.root.item
        return a.implies(a.number("weight", e) <= a.root.expected_gain(e), a.root.price > 0)

    without = claim("without")(lambda a: a.root.unit_price(a.root.item) == a.root.price)
    assert finder.find(with_a_number, [], QUICK).document
    assert finder.find(without, [with_a_number], QUICK).document


def test_each_claim_has_a_coq_file_of_its_own_that_coq_can_take_for_a_module():
    ids = ["bound-1", "bound_1", "bound.1", "bound--1", "σ" * 80, "σ" * 79 + "π", "a" * 200, "a" * 201]
    names = [coq_path(Path(f"{id}.proof.json")).name for id in ids]
    assert len(set(names)) == len(ids)
    assert names[0] == "Proof_bound_1.v"
    assert all(re.fullmatch(r"\w{1,150}\.v", name, re.ASCII) for name in names)


def test_a_dropped_assumption_is_no_hypothesis_of_the_statement():
    stated = parse_claim("eta <= Q", "gap")
    document = ProofFinder(Family(drop=frozenset(["independence"]))).find(stated, [], QUICK).document
    statement = ProofScript.of(document, stated).statement
    assert "submodular" in statement
    assert "independent" not in statement


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"steps": []}, "there are none"),
        ({"steps": [{"command": "Admitted"}]}, "no known form"),
        ({"steps": [{"fact": "False"}]}, "no known form"),
        ({"steps": [{"term": "I. Axiom cheat : False"}]}, "not a term"),
        ({"steps": [{"fact": "False", "proof": "ltac:(admit)"}]}, "not a term"),
        ({"steps": [{"linear": "False. Admitted. (*"}]}, "not a term"),
        ({"statement": "True"}, "statement"),
        ({"family": {"only": ["False -> basics"], "drop": []}}, "only"),
    ],
    ids=str,
)
def test_a_document_that_cannot_be_a_proof_never_reaches_coq(found, bound, change, cause):
    with pytest.raises(InputError, match=cause):
        ProofScript.of(found.document | change, bound)


def test_a_witness_must_meet_the_preconditions(found):
    hollow = claim("hollow")(lambda a: a.implies(a.eta > a.Q, a.greedy_cost <= 0))
    with pytest.raises(InputError, match="preconditions"):
        ProofScript.of(found.document, hollow)


def test_no_name_or_text_of_a_claim_reaches_coq(finder):
    def stated(a):
        """*) Axiom cheat : False. (*"""
        return a.all(a.items, lambda cheat: a.number("cheat", cheat) * a.number("cheat", cheat) >= 0)

    named = claim("Axiom.cheat")(stated)
    assert "cheat" not in coq_file(ProofScript.of(finder.find(named, [], QUICK).document, named))


def test_without_coq_nothing_is_proved_and_a_proof_is_unreadable(found, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / "bound.proof.json").write_text(json.dumps(found.document))
    proving, checking = covercheck("prove", "--claim", LINEAR_BOUND), covercheck("check", tmp_path)
    for done in (proving, checking):
        assert done.returncode == 2
        assert "apt-get install coq" in " ".join((done.stdout + done.stderr).split())
        assert "proved" not in done.stdout
        assert "Traceback" not in done.stderr
    assert "unreadable" in checking.stdout
