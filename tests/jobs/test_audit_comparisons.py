"""`compare`, against trying every policy and against the definitions."""

import json
from fractions import Fraction

import naive
import pytest
from commands import CASES
from hypothesis import given
from naive_instances import documents, ranking_documents
from seeded_instances import EVERY_KIND, seeded_instance

from verifier import InputError, Verdict, audit_instance, instance_from_document
from verifier.engines.optimum.comparisons import FAST_COPIES
from verifier.jobs.audit.comparing import compared, read_comparisons
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator

NAMES = ["nonadaptive_cost", "offline_cost", "greedy_max_cost", "optimal_max_cost", "p_min"]
SMALL = {"sizes": (3, 2, 3, 1)}


class AfterChecks(Deadline):
    """Time runs out at a given step, whatever the machine."""

    def __init__(self, checks):
        super().__init__()
        self.checks = checks

    def share(self, *_):
        return self

    def check(self):
        self.checks -= 1
        if self.checks < 0:
            raise OutOfReach("time ran out")


def by_definition(instance):
    plain = Evaluator(InstanceWorld(instance))
    budgets = [(name, j) for name in ("greedy_value", "optimal_value") for j in (0, 1, 2, 9) if not instance.targets]
    values = {f"{name}({j})": plain.benchmark(name, Fraction(j)) for name, j in budgets}
    return values | {name: plain.benchmark(name) for name in NAMES}


@given(documents(**SMALL) | ranking_documents(**SMALL))
def test_each_cost_is_the_best_over_a_list_of_its_policies(document):
    plain = naive.Ranking(document)
    values = audit_instance(instance_from_document(document), costs_only=True, compare=NAMES).values
    assert [values[name] for name in ["greedy_cost", "optimal_cost", *NAMES]] == [
        plain.expected_cost(plain.greedy),
        min(map(plain.expected_cost, plain.policies())),
        min(map(plain.expected_cost, plain.orders())),
        plain.offline_cost(),
        plain.max_cost(plain.greedy),
        min(map(plain.max_cost, plain.policies())),
        min(plain.any.chance.values()),
    ]


@pytest.mark.parametrize("seeds", [3, pytest.param(40, marks=pytest.mark.slow)])
@pytest.mark.parametrize("kind", EVERY_KIND)
def test_each_quantity_is_its_definition_and_lies_within_its_bounds_when_cut_short(kind, seeds):
    for seed in range(seeds):
        instance = seeded_instance(seed, kind, 3 + seed % 3)
        expected = by_definition(instance)
        found = audit_instance(instance, costs_only=True, compare=expected).values
        assert {key: found[key] for key in expected} == expected
        audit = audit_instance(instance, costs_only=True)
        for checks, (key, value) in ((checks, entry) for checks in (0, 4, 15, 60) for entry in expected.items()):
            try:
                exact = compared(audit, *read_comparisons(key, instance), AfterChecks(checks))
            except OutOfReach:
                assert audit.bounds[key].lower <= value <= audit.bounds[key].upper
            else:
                assert exact == value


def test_ranking_has_its_known_costs_and_only_the_bounds_for_ranking():
    found = audit_instance(CASES / "ranking-5.json").document()
    assert found["quantities"].items() >= json.loads((CASES / "expected.json").read_text())["ranking-5"].items()
    assert not found["quantities"].keys() & {"R", "marker_sum"}
    assert [(result["id"], result["verdict"]) for result in found["results"]] == [("im-2016-ranking", "holds")]
    refuted = audit_instance(CASES / "ranking-5.json", "greedy_cost <= optimal_cost")["claim"]
    assert (refuted.verdict, refuted.scope) == (Verdict.REFUTED, "this instance, with 3 weighted targets")
    with pytest.raises(InputError, match="lemma-3 has no meaning with weighted targets"):
        audit_instance(CASES / "ranking-5.json", "lemma-3")


def test_one_target_of_weight_one_is_the_papers_problem():
    document = json.loads((CASES / "coverage-5.json").read_text())
    plain = audit_instance(instance_from_document(document))
    targets = {"all": {"covers": list(plain.instance.utility.elements)}}
    ranking = audit_instance(instance_from_document({"items": document["items"], "targets": targets}))
    assert ranking.values == plain.values
    assert len(ranking.results) == 10


def test_a_claim_reads_the_quantities_at_a_size_that_the_definitions_cannot_reach():
    claims = ["offline_cost < optimal_cost", "optimal_value(2) == Q and optimal_max_cost < greedy_max_cost"]
    audit = audit_instance(CASES / "sensors-12.json", claims)
    assert {result.verdict for result in audit.results} == {Verdict.HOLDS}
    assert audit.document()["quantities"]["optimal_max_cost"] == "90"


def test_a_word_with_no_fast_copy_is_worked_out_by_its_definition(monkeypatch):
    names = ["nonadaptive_cost", "offline_cost", "greedy_value(2)", "eta", "marker_sum", "n"]
    expected = audit_instance(CASES / "coverage-5.json", compare=names).values
    for name in ("nonadaptive_cost", "offline_cost", "greedy_value"):
        monkeypatch.delitem(FAST_COPIES, name)
    found = audit_instance(CASES / "coverage-5.json", costs_only=True, compare=names).values
    assert [found[name] for name in names] == [expected[name] for name in names]
    assert found["nonadaptive_cost"] == Fraction(95, 9)


def test_a_word_that_its_definition_cannot_reach_is_named_and_never_guessed(monkeypatch):
    monkeypatch.delitem(FAST_COPIES, "offline_cost")
    monkeypatch.setattr("verifier.trusted.problem.policy_classes.MAX_SITUATIONS", 3)
    audit = audit_instance("liu", "offline_cost == optimal_cost", compare="offline_cost")
    assert audit["claim"].verdict is Verdict.UNKNOWN
    assert "offline_cost" in audit["claim"].reason
    assert "offline_cost" not in audit.values
    assert "no value for offline_cost" in audit.notes[0]


def test_a_claim_on_a_quantity_out_of_reach_is_unknown(monkeypatch):
    monkeypatch.setattr("verifier.engines.optimum.comparisons.MAX_STATES", 0)
    audit = audit_instance(CASES / "coverage-5.json", "nonadaptive_cost > 0")
    assert audit["claim"].verdict is Verdict.UNKNOWN
    assert audit.bounds["nonadaptive_cost"].lower <= Fraction(95, 9) <= audit.bounds["nonadaptive_cost"].upper


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("offline", "did you mean 'offline_cost'"),
        ("optimal_value", "takes a whole number of picks"),
        ("optimal_value(-1)", "takes a whole number of picks"),
        ("p_min(2)", "unknown quantity"),
        ("greedy_value( 2 )", "no meaning with weighted targets"),
    ],
)
def test_a_name_that_is_no_quantity_here_is_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        audit_instance(CASES / "ranking-5.json", compare=name)
