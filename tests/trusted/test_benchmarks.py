"""The benchmarks beside π*, and "for every policy", against trying every policy in naive.py."""

import json
from dataclasses import replace
from fractions import Fraction

import naive
import pytest
from commands import CASES
from hypothesis import given
from naive_instances import documents, ranking_documents

from verifier import Analysis, InputError, Policy, claim, instance_from_document, load_instance, parse_claim, policy
from verifier.engines.examples import as_counterexample, formula_on
from verifier.trusted.claims.library import Library
from verifier.trusted.kernel.evidence import Checker
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.replay import evaluator_for, replay
from verifier.trusted.problem.utility import EMPTY
from verifier.trusted.problem.writing import instance_document

EXPECTED = json.loads((CASES / "expected.json").read_text())
NAMES = ["nonadaptive_cost", "offline_cost", "greedy_max_cost", "optimal_max_cost", "p_min"]
SMALL = {"sizes": (3, 2, 3, 1)}


def value(instance, text):
    instance = replace(instance, dropped=instance.dropped | {"independence"})
    return replay(instance, parse_claim(f"{text} >= 0")).left


@pytest.mark.parametrize("case", ["coverage-5", "weighted-5", "additive-5"])
def test_the_benchmarks_have_the_values_worked_out_apart_from_the_project(case):
    instance = load_instance(CASES / f"{case}.json")
    for name in [*NAMES, "greedy_value(2)", "optimal_value(2)"]:
        assert value(instance, name) == Fraction(EXPECTED[case][name]), name


@given(documents(**SMALL) | ranking_documents(**SMALL))
def test_each_cost_is_the_best_over_its_class_of_policies(document):
    instance, plain = instance_from_document(document), naive.Ranking(document)
    assert [value(instance, name) for name in NAMES] == [
        min(map(plain.expected_cost, plain.orders())),
        plain.offline_cost(),
        plain.max_cost(plain.greedy),
        min(map(plain.max_cost, plain.policies())),
        min(plain.any.chance.values()),
    ]


@given(documents(**SMALL))
def test_the_value_of_each_budget(document):
    instance, plain = instance_from_document(document), naive.Ranking(document)
    for j in range(5):
        assert value(instance, f"greedy_value({j})") == plain.value(plain.greedy, j)
        assert value(instance, f"optimal_value({j})") == max(plain.value(each, j) for each in plain.policies())


def test_without_monotonicity_a_run_ends_at_its_first_cover():
    worth = {"": 0, "a": 1, "b": 0, "c": 0, "ab": 0, "ac": 0, "bc": 0, "abc": 1}
    instance = instance_from_document(
        {
            "items": {"a": {"cost": 2}, "b": {"cost": 3}, "c": {"cost": 5}},
            "utility": {
                "kind": "table",
                "values": [{"seen": dict.fromkeys(seen, "on"), "value": f} for seen, f in worth.items()],
            },
            "dropped": ["monotonicity", "submodularity"],
        }
    )
    assert value(instance, "offline_cost") == value(instance, "nonadaptive_cost") == 2


def test_a_benchmark_out_of_reach_is_no_verdict(monkeypatch):
    monkeypatch.setattr("verifier.trusted.problem.policy_classes.MAX_SITUATIONS", 5)
    found = replay(load_instance(CASES / "coverage-5.json"), parse_claim("optimal_max_cost < 0"))
    assert found.holds is None
    assert "over 5 situations" in found.problem


def test_a_score_cannot_read_a_benchmark():
    with pytest.raises(InputError, match="cannot read"):
        policy("circular")(lambda a, psi, e: e.cost * a.greedy_max_cost)


def moment(power):
    @claim(f"least-moment-{power}")
    def least(a: Analysis, pi: Policy):
        return a.E(a.optimal.cost**power) <= a.E(pi.cost**power)

    return least


# Trying the coin first costs 1 or 4, and 5/2 on average; the sure item alone costs 3.
GAMBLE = {
    "items": {
        "coin": {"cost": 1, "states": {"hit": {"p": "1/2", "covers": ["x"]}, "miss": {"p": "1/2"}}},
        "sure": {"cost": 3, "covers": ["x"]},
    }
}


@given(documents(**SMALL) | ranking_documents(**SMALL))
def test_a_policy_parameter_ranges_over_each_covering_policy_once(document):
    instance, plain = instance_from_document(document), naive.Ranking(document)
    found = list(instantiations(evaluator_for(instance, moment(1)), formula_on(instance, moment(1))))
    assert sorted(each.right for each in found) == sorted(map(plain.expected_cost, plain.policies()))
    assert all(each.holds for each in found)


def test_a_counterexample_holds_its_policy_and_is_checked_without_listing_the_others(tmp_path, monkeypatch):
    document = instance_document(as_counterexample(instance_from_document(GAMBLE), moment(3)))
    assert (document["format"], document["policies"]) == (2, {"others": [[{"seen": {}, "pick": "sure"}]]})
    monkeypatch.setattr("verifier.trusted.meaning.runs.MAX_POLICIES", 0)

    def checked(others):
        (tmp_path / "x.json").write_text(json.dumps(document | {"policies": {"others": others}}))
        return Checker(Library([moment(3)])).check(tmp_path / "x.json")[0]

    shown = checked(document["policies"]["others"]).result.document()["instantiation"]
    assert (shown["at"], shown["left"], shown["right"]) == ({"pi": [{"seen": {}, "pick": "sure"}]}, "65/2", "27")
    assert "does not fail" in checked([["coin", "sure"]]).problem
    assert "picks nothing" in checked([["coin"]]).problem


def test_a_policy_that_stops_short_refutes_nothing():
    with pytest.raises(InputError, match="stops short"):
        replay(replace(instance_from_document(GAMBLE), pinned_others=({EMPTY: 0},)), moment(1))


@pytest.mark.parametrize("case", ["weighted-5", "sensors-28"])
def test_too_many_policies_are_no_verdict(case):
    found = replay(load_instance(CASES / f"{case}.json"), moment(3))
    assert found.holds is None
    assert "too many to try" in found.problem
