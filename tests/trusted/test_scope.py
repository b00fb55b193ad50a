"""A counterexample names all that it breaks, so none stands beside a certificate for the same instances."""

import json
from dataclasses import replace
from itertools import product

import naive
import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive_instances import SUBSETS

from verifier import Family, claim, instance_from_document, load_instance, parse_claim, policy
from verifier.engines.examples import as_counterexample, reached_parts
from verifier.formats.notation.formulas import expr_text
from verifier.trusted.claims.expr import parts_of
from verifier.trusted.claims.library import Library
from verifier.trusted.kernel.evidence import Checker
from verifier.trusted.meaning.replay import broken_assumptions, has_property, replay
from verifier.trusted.problem.writing import instance_document

UNLISTED = {
    "items": {"a": {"cost": 1, "states": {"usual": {"covers": ["x"]}, "never": {"covers": ["x", "y"]}}}},
    "joint": [{"p": 1, "states": {"a": "usual"}}],
}
TIE = {"items": {"both": {"cost": 2, "covers": ["x", "y"]}, "left": {"cost": 1, "covers": ["x"]}}}
DEAR = {"items": {"cheap": {"cost": 1, "covers": ["x"]}, "dear": {"cost": 2, "covers": ["x"]}}}
# Each is true on every instance of the paper's.
TRUE = [parse_claim(text) for text in ("R <= Q", "Q <= n * R", "eta <= R")] + [Library()["lemma-4"]]


def checked(document, refuted, folder):
    example = as_counterexample(instance_from_document(document), refuted)
    (folder / "x.json").write_text(json.dumps(instance_document(example)))
    return Checker(Library([refuted])).check(folder / "x.json")[0]


def test_an_unlisted_realization_can_break_coverability(tmp_path):
    instance = instance_from_document(UNLISTED)
    assert broken_assumptions(instance) == {
        "coverability": "f({a=never}) = 2, but no realization may exceed the goal Q = 1"
    }
    assert checked(UNLISTED, parse_claim("R <= Q"), tmp_path).result.scope == "one instance, without coverability"
    assert not Family().contains(instance)
    assert Family(drop={"independence"}).contains(instance)


@st.composite
def sparse_documents(draw):
    """Each row that is listed covers the same number of elements. The others need not."""
    items = {name: {"cost": 1, "states": {state: {"covers": draw(SUBSETS)} for state in "01"}} for name in "ab"}
    items["sure"] = {"cost": 2, "states": {"on": {"covers": ["u"]}}}
    rows = [dict(zip(items, states, strict=True)) for states in product("01", "01", ["on"])]

    def value(row):
        return len({element for name, state in row.items() for element in items[name]["states"][state]["covers"]})

    goal = value(draw(st.sampled_from(rows)))
    listed = draw(st.lists(st.sampled_from([row for row in rows if value(row) == goal]), min_size=1, unique_by=str))
    return {
        "items": items,
        "utility": draw(st.sampled_from([{}, {"goal": goal}])),
        "joint": [{"p": f"1/{len(listed)}", "states": row} for row in listed],
    }


@given(sparse_documents())
def test_a_true_claim_fails_only_where_an_assumption_is_named(document):
    instance, plain = instance_from_document(document), naive.Problem(document)
    broken = broken_assumptions(instance)
    assert ("coverability" in broken) == any(plain.f[phi] != plain.Q for phi in product(*plain.states))
    assert Family(items=3).contains(instance) == (not broken)
    for each in TRUE:
        assert broken or replay(as_counterexample(instance, each), each).holds


def test_the_scope_names_what_is_broken_and_not_what_is_recorded(tmp_path):
    optimal = parse_claim("greedy_cost <= optimal_cost")
    recorded = {"dropped": ["greedy-choice", "independence", "submodularity"]}
    assert (
        checked(TIE | recorded | {"policies": {"greedy": ["left", "both"]}}, optimal, tmp_path).result.scope
        == "one instance"
    )
    lazy = DEAR | recorded | {"policies": {"greedy": ["dear"]}}
    assert checked(lazy, optimal, tmp_path).result.scope == "one instance, without greedy-choice"


def test_a_claim_about_exact_greedy_is_not_refuted_by_an_approximate_one(tmp_path):
    approximate = DEAR | {"alpha": 2, "policies": {"greedy": ["dear"]}}
    exact = parse_claim("greedy_cost <= optimal_cost")
    assert "not a greedy choice" in checked(approximate, exact, tmp_path).problem
    admitted = approximate | {"dropped": ["greedy-choice"]}
    assert checked(admitted, exact, tmp_path).result.scope == "one instance, without greedy-choice"
    assert checked(admitted, replace(exact, any_alpha=True), tmp_path).result.scope == "one instance"


@pytest.mark.parametrize(
    ("statement", "options", "change", "problem"),
    [
        (lambda a: a.n > 5, {"only": ["unit-costs"]}, {}, "about unit-costs instances"),
        (lambda a: a.optimal_cost <= a.greedy_cost, {}, {"policies": {"reference": ["dear"]}}, "the optimum is 1"),
        (
            lambda a: a.sum(a.items, lambda e: a.number("x", e)) >= 0,
            {"on_instance": lambda a: a.greedy_cost < a.optimal_cost},
            {},
            "does not fail",
        ),
    ],
    ids=["outside its family", "against a policy that is not optimal", "in its stand-in"],
)
def test_only_the_claim_as_stated_can_be_refuted(statement, options, change, problem, tmp_path):
    assert problem in checked(DEAR | change, claim("mine", **options)(statement), tmp_path).problem


def test_a_family_holds_an_instance_whose_pinned_policy_is_a_claims_own():
    dearest = claim("mine", policy=policy("dearest-first")(lambda a, psi, e: -e.cost))(lambda a: a.greedy_cost <= 1)
    instance = instance_from_document(DEAR | {"policies": {"greedy": ["dear"]}})
    assert Family().contains(instance)
    assert replay(instance, dearest).holds is False


def test_coverage_means_uncapped_and_the_scope_says_so():
    assert has_property(instance_from_document(TIE), "coverage")
    assert not has_property(instance_from_document(TIE | {"utility": {"kind": "coverage", "goal": 1}}), "coverage")
    assert Family(only={"coverage"}).describe() == "≤ 2 items × ≤ 2 states, uncapped coverage"


def test_the_parts_of_a_claim_are_named_and_told_apart():
    parted = parse_claim("implies(n == 3, Q > 1 and implies(k == 2, R > 0)) and eta > 0")
    assert list(map(expr_text, parts_of(parted.written))) == ["n = 3 ⇒ Q > 1", "n = 3 ⇒ (k = 2 ⇒ R > 0)", "η > 0"]
    assert reached_parts(load_instance("liu"), parted) == {0, 2}
    assert reached_parts(instance_from_document(TIE), parted) == {2}
