"""Audits of policies by name, of the best fixed order, and of instances with a rival or coins."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from commands import CASES, covercheck
from seeded_instances import EVERY_KIND, seeded_instance

from verifier import InputError, audit_instance, claim, export_instance, load_instance, order, policy, round_robin
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.reading import tree_from_document

POLICIES = Path(__file__).parents[1] / "suites" / "own_policies.py"

cheapest = order("cheapest")(lambda a, e: e.cost)
dearest = order("dearest <b>")(lambda a, e: -e.cost)
turns = round_robin("turns", cheapest, dearest, weights=[2, 1])
thrifty = policy("thrifty")(lambda a, psi, e: e.cost)


@pytest.mark.parametrize("kind", EVERY_KIND)
def test_a_policy_costs_what_the_definitions_say_and_the_best_order_what_is_given(kind):
    for seed in range(4):
        instance = seeded_instance(seed, kind, 4)
        own = [cheapest, dearest, turns] if instance.targets else [cheapest, dearest, turns, thrifty]
        audit = audit_instance(instance, policies=own, costs_only=True, compare="nonadaptive_cost")
        dropped = replace(instance, dropped=instance.dropped | {"independence"})
        costs = [replay(dropped, claim("cost", policy=each)(lambda a: a.greedy_cost >= 0)).left for each in own]
        assert [(row.name, row.cost) for row in audit.compared] == [
            (p.name, c) for p, c in zip(own, costs, strict=True)
        ]
        best = tree_from_document(audit.document()["best_order"], instance, "order")
        assert expected_cost(instance, best) == audit.values["nonadaptive_cost"]


def test_names_and_files_are_compared_in_the_order_given_and_each_is_drawn(tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text(json.dumps(list(json.loads((CASES / "coverage-5.json").read_text())["items"])))
    chosen = ["--policy", "both", "--policy", file, "--policy", "cheapest-order"]
    reports = ["--html", tmp_path / "a.html", "--dot", tmp_path / "a.dot", "--latex", tmp_path / "a.tex"]
    done = covercheck(
        "audit", CASES / "coverage-5.json", "--claims", POLICIES, "--costs-only", "--json", *chosen, *reports
    )
    assert [row["name"] for row in json.loads(done.stdout)["compared"]] == ["both", str(file), "cheapest-order"]
    assert (tmp_path / "a.html").read_text().count('class="scroll tree"') >= 5
    assert (tmp_path / "a.dot").read_text().count("subgraph") == 5
    assert (tmp_path / "a.tex").read_text().count(r"\begin{tikzpicture}") == 5


def test_an_unknown_policy_is_refused_with_the_nearest_name():
    done = covercheck("audit", CASES / "coverage-5.json", "--claims", POLICIES, "--policy", "cheapest-ordr")
    assert done.returncode == 2
    assert "cheapest-order" in done.stderr


def test_a_score_with_no_value_is_an_error_that_names_the_policy():
    with pytest.raises(InputError, match="policy odd"):
        audit_instance(CASES / "coverage-5.json", policy=order("odd")(lambda a, e: 1 / (e.cost - e.cost)))


def test_a_score_that_needs_one_utility_is_refused_with_targets():
    with pytest.raises(InputError, match="thrifty has no meaning with weighted targets"):
        audit_instance(CASES / "ranking-5.json", policy=thrifty)


def test_few_coins_are_solved_exactly_and_their_rival_is_costed():
    values = audit_instance(CASES / "coins-10.json", costs_only=True).values
    assert values["rival_cost"] == values["optimal_cost"]
    assert int(values["ratio"] * 10**6) == 1402903


def test_many_coins_get_bounds_and_the_verdicts_that_follow_from_them():
    claims = [f"greedy_cost <= {factor} * optimal_cost" for factor in ("1.6", "1.7", "100")]
    audit = audit_instance(CASES / "coins-20.json", claims, policy=cheapest)
    assert int(audit.bounds["ratio"].lower * 10**6) == 1618289
    assert audit.bounds["optimal_cost"].upper == audit.values["rival_cost"]
    assert [result.verdict for result in audit.results] == ["refuted", "unknown", "holds"]
    assert replay(audit.results[0].counterexample, audit.results[0].claim).holds is False
    page = audit._repr_html_()
    assert "Both policies are fixed orders" in page
    assert "at most" in page


def test_many_coins_are_exported_as_coins(tmp_path):
    export_instance(CASES / "coins-20.json", output=tmp_path / "a.yaml")
    assert load_instance(tmp_path / "a.yaml") == load_instance(CASES / "coins-20.json")


def test_an_instance_and_a_policy_show_themselves_in_a_notebook():
    assert "hidden coin" in load_instance(CASES / "coins-10.json")._repr_html_()
    shown = turns._repr_html_()
    assert "dearest &lt;b&gt;" in shown
    assert "<math" in shown
    assert "positive expected gain" in thrifty._repr_html_()
