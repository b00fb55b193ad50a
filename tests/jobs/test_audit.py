import json
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy
from commands import CASES
from hypothesis import given, settings
from naive_instances import documents
from seeded_instances import seeded_instance
from test_optimum import cut_search_short
from test_optimum_integer_program import affine_plane

from verifier import (
    InputError,
    Verdict,
    audit_file,
    audit_instance,
    claim,
    instance_from_document,
    load_instance,
    parse_claim,
)
from verifier.engines.examples import formula_on
from verifier.engines.optimum.comparisons import FAST_COPIES
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.optimal import optimal_policy
from verifier.jobs.audit import auditing
from verifier.jobs.audit.evaluation import QuickEvaluator, QuickWorld, hoisted
from verifier.jobs.audit.properties import properties_of
from verifier.trusted.claims.library import Library
from verifier.trusted.claims.words import Reads, words_reading
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputWarning
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.assumptions import CHECKS, coverability_off_the_joint
from verifier.trusted.problem.constants import smallest_gap

EXPECTED = json.loads((CASES / "expected.json").read_text())
# Greedy pays 2 if it breaks the first tie with "left" and 3 if it does so with "middle". The optimum is 2.
TIED = {
    "left": {"cost": 1, "covers": [1, 2]},
    "middle": {"cost": 1, "covers": [2, 3]},
    "right": {"cost": 1, "covers": [3, 4]},
}


def line(text):
    return parse_claim(text, "claim")


def verdicts(audit):
    return {result.verdict for result in audit.results}


@pytest.mark.parametrize("name", ["liu", "harmonic-4", "coverage-5", "weighted-5", "additive-5", "correlated-4"])
def test_the_audit_matches_the_known_answers(name):
    compared = [key for key in EXPECTED[name] if key.partition("(")[0] in words_reading(Reads.ALL_RUNS)]
    audit = audit_instance(CASES / f"{name}.json", compare=compared)
    document = audit.document()
    columns = {"markers": "utility", "epsilon": "epsilon", "expected_lambda": "expected_lambda"}
    found = document["quantities"] | {key: [row[of] for row in document["markers"]] for key, of in columns.items()}
    assert {key: found[key] for key in EXPECTED[name]} == EXPECTED[name]
    assert len(audit.results) == 10
    assert name == "correlated-4" or verdicts(audit) == {Verdict.HOLDS}


def test_quantities_are_sympy_rationals():
    ratio = audit_instance("liu", costs_only=True).quantities["ratio"]
    assert isinstance(ratio, sympy.Rational)
    assert ratio == sympy.Rational(3, 2)


@settings(max_examples=15)
@given(documents())
def test_the_quick_evaluator_gives_every_instantiation_of_the_plain_one(document):
    instance = instance_from_document(document)
    pairs = {}
    for each in Library().claims.values():
        if each.policy and each.policy.name == "true-and-false":
            continue  # it reads a state that these instances do not have
        score = each.policy and each.policy.score
        if score not in pairs:
            quick = QuickEvaluator(QuickWorld(instance, smallest_gap), score)
            pairs[score] = Evaluator(InstanceWorld(instance), score), quick
        (plain, quick), formula = pairs[score], formula_on(instance, each)
        expected = [found.document(instance) for found in instantiations(plain, formula)]
        assert [found.document(instance) for found in instantiations(quick, hoisted(formula))] == expected


def test_a_correlated_instance_shows_which_properties_and_lemmas_survive():
    audit = audit_instance("correlated-4")
    holds = {name: found.holds for name, found in audit.properties.items()}
    assert holds == {"independence": False, "adaptive-monotonicity": True, "adaptive-submodularity": True}
    assert audit["lemma-1"].verdict is Verdict.HOLDS
    failed = audit["lemma-3"]
    assert (failed.verdict, failed.counterexample.dropped) == (Verdict.REFUTED, {"independence"})
    assert replay(failed.counterexample, failed.claim).holds is False


def test_an_item_that_tells_of_another_breaks_adaptive_submodularity():
    items = {
        "hint": {"cost": 1, "states": {"yes": {}, "no": {}}},
        "try": {"cost": 1, "states": {"hit": {"covers": ["x"]}, "miss": {}}},
        "sure": {"cost": 9, "covers": ["x"]},
    }
    joint = [{"p": "1/2", "states": {"hint": hint, "try": got}} for hint, got in (("yes", "hit"), ("no", "miss"))]
    narrowed = claim("narrowed", only=["adaptive-submodular"])(lambda a: a.Q > 0)
    audit = audit_instance(instance_from_document({"items": items, "joint": joint}), [narrowed])
    assert audit.properties["adaptive-submodularity"].holds is False
    assert "'try' has expected gain 1/2" in audit.properties["adaptive-submodularity"].reason
    assert verdicts(audit) == {Verdict.VACUOUS}


def test_the_worst_ties_can_refute_what_the_first_listed_do_not():
    instance, exact = instance_from_document({"items": TIED}), [line("greedy_cost <= optimal_cost")]
    with pytest.warns(InputWarning, match="fails under another: σ picks 'middle' at {}"):
        assert verdicts(audit_instance(instance, exact)) == {Verdict.HOLDS}
    audit = audit_instance(instance, exact, worst=True)
    assert verdicts(audit) == {Verdict.REFUTED}
    assert [audit.values[key] for key in ("greedy_cost", "audited_cost", "worst_greedy_cost")] == [2, 3, 3]


@pytest.mark.filterwarnings("ignore:with-alpha holds for one tie-break")
def test_a_claim_that_does_not_name_alpha_is_never_read_on_an_approximate_policy():
    items = {"good": {"cost": 1, "covers": ["x"]}, "dear": {"cost": 2, "covers": ["x"]}}
    claims = [line("greedy_cost == 1"), parse_claim("greedy_cost == alpha", "with-alpha")]
    pinned = instance_from_document({"items": items, "alpha": 2, "policies": {"greedy": ["dear"]}})
    assert verdicts(audit_instance(pinned, claims)) == {Verdict.HOLDS}
    assert verdicts(audit_instance(replace(pinned, pinned_greedy=None), claims, worst=True)) == {Verdict.HOLDS}
    with pytest.raises(InputError, match="'dear' is not a greedy choice"):
        audit_instance(pinned, claims, alpha=1)


@pytest.mark.parametrize("text", ["optimal_cost >= 33.563", "optimal_cost <= 33.563"])
def test_nothing_is_settled_against_a_policy_that_may_not_be_optimal(monkeypatch, text):
    cut_search_short(monkeypatch, 1)
    audit = audit_instance(CASES / "sensors-12.json", [line(text), parse_claim("greedy_cost > 36", "own")])
    assert "optimal_cost" not in audit.values
    assert audit.bounds["optimal_cost"].lower < Fraction("33.562992") < audit.bounds["optimal_cost"].upper
    assert audit["claim"].verdict is Verdict.UNKNOWN
    assert "against the best policy known" in audit["claim"].reason
    assert audit["claim"].instantiation.left == audit.bounds["optimal_cost"].upper
    assert audit["own"].verdict is Verdict.HOLDS


def test_an_optimum_on_the_solvers_word_is_labelled_and_refutes_nothing(monkeypatch):
    monkeypatch.setattr(auditing, "optimal_policy", lambda *given: optimal_policy(*given[:3], proof_seconds=0))
    instance = instance_from_document({"items": affine_plane(2)})
    audit = audit_instance(instance, ["lemma-6", line("optimal_cost < 10")])
    assert audit.document()["optimality"]["status"] == "solver"
    assert (audit.values["optimal_cost"], audit.bounds["optimal_cost"]) == (10, Bounds(6, 10))
    assert audit["lemma-6"].verdict is Verdict.HOLDS
    assert "HiGHS" in audit["lemma-6"].scope
    assert audit["claim"].verdict is Verdict.UNKNOWN


def test_a_pinned_reference_that_is_not_optimal_refutes_nothing():
    instance = instance_from_document({"items": TIED, "policies": {"reference": list(TIED)}})
    audit = audit_instance(instance, [line("optimal_cost <= 2")])
    assert audit.values["optimal_cost"] == 2
    assert audit["claim"].verdict is Verdict.UNKNOWN
    assert "not optimal" in audit["claim"].reason


def test_an_eta_out_of_reach_leaves_only_the_claims_that_read_it_unknown(monkeypatch):
    monkeypatch.setattr(auditing, "smallest_gap_bounds", lambda *_: Bounds(Fraction(1), Fraction(2)))
    audit = audit_instance("liu")
    assert [result.id for result in audit.results if result.verdict is not Verdict.HOLDS] == ["theorem-1"]
    assert audit.document()["bounds"] == {"eta": {"lower": "1", "upper": "2"}}


def test_with_no_time_every_claim_is_unknown():
    audit = audit_instance("liu", timeout=0)
    assert verdicts(audit) == {Verdict.UNKNOWN}
    assert "greedy_cost" not in audit.values
    assert 0 < audit.bounds["optimal_cost"].lower <= 2 <= audit.bounds["optimal_cost"].upper


def test_past_the_cap_on_memory_every_search_stops(monkeypatch):
    monkeypatch.setattr("verifier.engines.optimum.memory.MAX_GROWTH", -(2**40))
    audit = audit_instance("liu")
    assert verdicts(audit) == {Verdict.UNKNOWN}
    assert "too many states to hold in memory" in audit.notes[0]


def test_a_claim_cut_short_does_not_hold(monkeypatch):
    monkeypatch.setattr(QuickEvaluator, "deadline", property(lambda _: Deadline(0), lambda *_: None), False)
    audit = audit_instance(CASES / "coverage-5.json", ["fact-2", "lemma-3"])
    assert verdicts(audit) == {Verdict.UNKNOWN}
    assert all("time ran out" in result.reason for result in audit.results)


def test_an_undefined_claim_is_unknown_and_says_why():
    result = audit_instance("liu", [line("1 / (eta - 1) > 0")])["claim"]
    assert (result.verdict, result.reason) == (Verdict.UNKNOWN, "division by zero")


def test_a_claim_over_all_subrealizations_of_a_large_instance_is_declined():
    everywhere = claim("everywhere")(lambda a: a.all(a.subrealizations, lambda psi: psi.utility >= 0))
    assert verdicts(audit_instance(CASES / "sensors-16.json", [everywhere])) == {Verdict.UNKNOWN}
    assert verdicts(audit_instance("liu", [everywhere])) == {Verdict.HOLDS}


def test_a_users_policy_is_costed_and_compared():
    audit = audit_instance(instance_from_document({"items": TIED}), costs_only=True, policy=list(TIED))
    assert (audit.values["policy_cost"], audit.values["policy_ratio"]) == (3, Fraction(3, 2))


def test_several_policies_are_compared_in_the_order_given(tmp_path):
    files = [tmp_path / "all.yaml", tmp_path / "ends.yaml"]
    files[0].write_text("[left, middle, right]")
    files[1].write_text("[left, right]")
    found = audit_instance(instance_from_document({"items": TIED}), costs_only=True, policies=files).document()
    assert found["compared"] == [
        {"name": str(files[0]), "cost": "3", "ratio": "3/2"},
        {"name": str(files[1]), "cost": "2", "ratio": "1"},
    ]
    assert "policy_cost" not in found["quantities"]


def test_a_verdict_says_what_it_rests_on_unless_the_trusted_code_decided_it():
    claims = ["lemma-1", line("greedy_cost <= 2 * optimal_cost")]
    assert [result.rests_on for result in audit_instance(CASES / "coverage-5.json", claims).results] == [(), ()]
    large = audit_instance(CASES / "sensors-12.json", ["greedy_cost > 0", "optimal_cost > 0", "offline_cost < 0"])
    greedy, optimal, offline = (result.document()["rests_on"] for result in large.results)
    assert greedy == ["the audit's fast exact code"]
    assert optimal == [*greedy, "the search for the optimum, which may prune by floats"]
    assert offline == [*greedy, "the search for offline_cost, which may prune by floats"]


@pytest.mark.parametrize("text", ["offline_cost == 7", "offline_cost != 7"])
def test_the_trusted_code_rejects_what_a_wrong_fast_copy_says(monkeypatch, text):
    monkeypatch.setitem(FAST_COPIES, "offline_cost", lambda _: Bounds(Fraction(7), Fraction(7)))
    with pytest.raises(RuntimeError, match="by the definitions"):
        audit_instance("liu", text)


def test_audits_run_side_by_side_in_threads():
    instance, limit = instance_from_document({"items": affine_plane(2)}), sys.getrecursionlimit()
    with ThreadPoolExecutor(3) as threads:
        audits = list(threads.map(lambda _: audit_instance(instance, costs_only=True, timeout=None), range(3)))
    assert [audit.values["optimal_cost"] for audit in audits] == [10, 10, 10]
    assert sys.getrecursionlimit() == limit


def test_an_audit_that_is_stopped_keeps_what_was_settled(monkeypatch):
    def stopped(*arguments):
        deadline.stop()
        return optimal_policy(*arguments)

    deadline = Deadline()
    monkeypatch.setattr(auditing, "optimal_policy", stopped)
    audit = audit_instance(CASES / "sensors-16.json", timeout=deadline)
    assert "greedy_cost" in audit.values
    assert audit.bounds["optimal_cost"].upper <= audit.values["greedy_cost"]
    assert verdicts(audit) == {Verdict.UNKNOWN}


def test_a_python_function_can_be_the_utility():
    items = {name: {"cost": cost} for name, cost in zip("abc", (1, 2, 4), strict=True)}
    audit = audit_instance(instance_from_document({"items": items, "utility": lambda seen: min(len(seen), 2)}))
    assert (audit.values["optimal_cost"], verdicts(audit)) == (3, {Verdict.HOLDS})


def test_a_counterexample_to_another_version_of_a_claim_is_not_replayed_as_this_one():
    stale = replace(load_instance("liu"), refutes={"id": "lemma-3", "digest": "0" * 64})
    audit = audit_instance(stale)
    assert verdicts(audit) == {Verdict.HOLDS}
    assert "not the present claim" in audit.notes[0]


def test_a_scope_names_the_tie_break_only_where_there_is_one():
    tied, claim = instance_from_document({"items": TIED}), "greedy_cost <= 3"
    pinned = instance_from_document({"items": TIED, "policies": {"greedy": ["right", "left"]}})
    scopes = [
        audit_instance(tied, claim),
        audit_instance(tied, claim, worst=True),
        audit_instance(pinned, claim),
        audit_instance(tied, "optimal_cost <= 3"),
        audit_instance(instance_from_document({"items": {"left": TIED["left"]}}), claim),
    ]
    assert [audit["claim"].scope.removeprefix("this instance") for audit in scopes] == [
        ", with ties going to the item listed first",
        ", with ties broken so that σ costs most",
        ", with ties broken as in the pinned σ",
        "",
        "",
    ]


def test_a_tie_among_optimal_policies_is_warned_of_too():
    items = {"dear": {"cost": 2, "covers": [1]}, "cheap": {"cost": 1, "covers": [2]}}
    dear_first = claim("dear-first")(lambda a: a.optimal.pick(a.root).cost == 2)
    with pytest.warns(InputWarning, match=r"π\* picks 'cheap' at {}"):
        audit = audit_instance(instance_from_document({"items": items}), [dear_first])
    assert audit["dear-first"].scope == "this instance, against one optimal policy"


def test_on_a_large_instance_the_dearest_tie_break_is_tried():
    items = {
        f"{name}{n}": {"cost": 1, "covers": [4 * n + j for j in each["covers"]]}
        for n in range(5)
        for name, each in TIED.items()
    }
    with pytest.warns(InputWarning, match="σ then costs 15, as with --worst"):
        audit_instance(instance_from_document({"items": items}), "greedy_cost < 15")


@pytest.mark.parametrize("kind", ["correlated", "correlated-partial", "correlated-additive", "rows", "pairs"])
def test_the_quick_checks_of_properties_agree_with_their_definitions(kind):
    for seed in range(12):
        instance = seeded_instance(seed, kind, 2 + seed % 3)
        found = properties_of(instance, Deadline())
        assert found["adaptive-submodularity"].holds == (CHECKS["adaptive-submodularity"](instance) is None)
        assert ("coverability" in found) == bool(coverability_off_the_joint(instance))


def test_a_table_is_audited_and_saved_with_its_own_names(tmp_path):
    table = tmp_path / "animals.csv"
    table.write_text("name,seen,flies,swims,fur\nbat,1,1,0,1\nduck,6,1,1,0\notter,1,0,1,1\nsnail,2,0,0,0\n")
    audit = audit_file(table, format="identify", prior="seen", ignore="fur", costs_only=True, save_policies=tmp_path)
    assert audit.values["optimal_cost"] == 2
    root = json.loads((tmp_path / "optimal.policy.json").read_text())["nodes"][0]
    assert root == {
        "seen": {},
        "pick": "flies",
        "reach": "1",
        "remaining_cost": "2",
        "best_picks": ["flies", "swims"],
        "loss": "0",
    }
    assert "<b>otter</b>" in audit._repr_html_()


def test_the_json_shows_where_greedy_loses():
    found = audit_instance("liu", []).document()
    assert [(node["loss"], node["remaining_cost"]) for node in found["nodes"]["greedy"]] == [
        ("1", "3"),
        ("0", "2"),
        ("0", "1"),
    ]
    assert "nodes" not in audit_instance("liu", costs_only=True).document()
