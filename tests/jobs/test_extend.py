"""Appendix A: whether a utility extends to all sets of (item, state) pairs."""

import json
from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product

import pytest
from commands import CASES, covercheck, covercheck_json
from hypothesis import given, settings
from naive_instances import documents

from verifier import InputError, extend_utility, instance_from_document, load_instance
from verifier.engines.smt.bridge import Z3, Solution
from verifier.jobs.extend import witness_document
from verifier.trusted.problem.utility import Table
from verifier.trusted.utility_extension.inequalities import Inequality, all_pairs, subsets
from verifier.trusted.utility_extension.witness import Extension, Obstruction, witness_from_document


def witness_for(instance):
    return extend_utility(instance).witness


def is_monotone_and_submodular(witness):
    """By the definitions, on every two sets."""
    instance = witness.instance
    g = {
        at: witness.values[at] if at in witness.values else instance.utility(at) for at in subsets(all_pairs(instance))
    }
    return all(g[x] + g[y] >= g[x | y] + g[x & y] and g[x | y] >= max(g[x], g[y]) for x, y in combinations(g, 2))


def as_table(instance, scale=1):
    return replace(instance, utility=Table({psi: scale * instance.utility(psi) for psi in instance.subrealizations()}))


def small(document):
    return sum(len(item["states"]) for item in document["items"].values()) <= 6


@pytest.fixture(scope="module")
def obstruction():
    return witness_for(load_instance("no-extension"))


@pytest.fixture(scope="module")
def extension():
    return witness_for(as_table(load_instance("greedy-trap")))


@settings(max_examples=20)
@given(documents(correlated=False).filter(small))
def test_z3_extends_every_table_that_has_an_extension_by_construction(document):
    witness = witness_for(as_table(instance_from_document(document)))
    assert isinstance(witness, Extension)
    assert is_monotone_and_submodular(witness)


@settings(max_examples=15)
@given(documents(kinds=("coverage", "additive")).filter(small))
def test_coverage_and_additive_utilities_extend_by_their_own_formula(document):
    assert is_monotone_and_submodular(witness_for(instance_from_document(document)))


def test_the_shipped_model_does_not_extend(obstruction):
    assert isinstance(obstruction, Obstruction)
    left, right = obstruction.sides()
    assert left < right


def test_numbers_too_long_for_a_float_do_not_hide_the_obstruction(obstruction):
    assert isinstance(witness_for(as_table(obstruction.instance, Fraction(1, 10**400))), Obstruction)


def test_making_the_two_odd_clues_the_same_lets_it_extend(obstruction):
    values = {**obstruction.instance.utility.values, frozenset({(0, 0), (1, 0)}): Fraction(1)}
    assert is_monotone_and_submodular(witness_for(replace(obstruction.instance, utility=Table(values))))


def test_every_small_integer_table_on_two_items_extends():
    for singles in product([0, 1, 2], repeat=4):
        if min(singles[:2]) + min(singles[2:]) >= 2:
            alone = dict(zip(product("ab", "xy"), singles, strict=True))
            item = {"cost": 1, "states": {"x": {"p": "1/2"}, "y": {"p": "1/2"}}}

            def utility(seen, alone=alone):
                return 2 if len(seen) == 2 else sum(alone[pair] for pair in seen.items())

            assert isinstance(
                witness_for(instance_from_document({"items": {"a": item, "b": item}, "utility": utility})), Extension
            )


def test_an_obstruction_is_rejected_if_any_row_is_cut_or_reweighted(obstruction):
    for row, weight in obstruction.weights.items():
        cut = {other: w for other, w in obstruction.weights.items() if other != row}
        assert "does not cancel" in replace(obstruction, weights=cut).flaw()
        assert "does not cancel" in replace(obstruction, weights={**cut, row: 2 * weight}).flaw()
    assert "which is true" in replace(obstruction, weights={}).flaw()


def test_a_true_inequality_is_no_obstruction_with_either_sign(obstruction):
    strict = Inequality(frozenset(), (0, 0), (1, 1))
    assert "which is true" in replace(obstruction, weights={strict: Fraction(1)}).flaw()
    assert "not positive" in replace(obstruction, weights={strict: Fraction(-1)}).flaw()


def test_an_extension_is_rejected_if_any_value_is_wrong_or_missing(extension):
    for at in extension.values:
        assert "fails" in replace(extension, values={**extension.values, at: Fraction(0)}).flaw()
        assert "fails" in replace(extension, values={**extension.values, at: Fraction(100)}).flaw()
        assert "missing" in replace(extension, values={k: v for k, v in extension.values.items() if k != at}).flaw()
    assert "may not be given" in replace(extension, values={**extension.values, frozenset(): Fraction(0)}).flaw()


def test_a_wrong_answer_from_the_solver_is_never_reported(monkeypatch, obstruction):
    monkeypatch.setattr(Z3, "solve", lambda *_, **__: Solution(defaultdict(Fraction), frozenset()))
    result = extend_utility(obstruction.instance)
    assert (result.verdict, result.witness, "exact check" in result.reason) == ("unknown", None, True)


def test_witnesses_survive_their_documents(obstruction, extension):
    for witness in (obstruction, extension):
        read = witness_from_document(json.loads(json.dumps(witness_document(witness))))
        assert read.flaw() is None
        assert witness_document(read) == witness_document(witness)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"x": ["a"]}, r"inequalities\[0\].x: expected \[item, state\]"),
        ({"y": ["a", "z"]}, "unknown state 'z'"),
        ({"set": [["d", "x"]]}, "unknown item 'd'"),
        ({"weight": "heavy"}, "expected a number"),
    ],
)
def test_a_damaged_document_is_refused_with_its_place(obstruction, change, message):
    document = witness_document(obstruction)
    document["inequalities"][0] |= change
    with pytest.raises(InputError, match=message):
        witness_from_document(document)


def test_the_command_exits_1_and_saves_the_obstruction(tmp_path):
    done = covercheck("extend", "no-extension", "--out", tmp_path)
    assert done.returncode == 1
    assert "which is false" in done.stdout
    assert [result["verdict"] for result in covercheck_json("check", tmp_path)["results"]] == ["refuted"]


def test_check_accepts_an_extension_and_rejects_a_borrowed_obstruction(tmp_path, extension, obstruction):
    (tmp_path / "good.json").write_text(json.dumps(witness_document(extension)))
    flat = Table({psi: Fraction(bool(psi)) for psi in obstruction.instance.subrealizations()})
    moved = replace(obstruction, instance=replace(obstruction.instance, utility=flat))
    (tmp_path / "moved.json").write_text(json.dumps(witness_document(moved)))
    good, bad = covercheck_json("check", tmp_path, status=1)["results"]
    assert (good["verdict"], good["valid"], bad["valid"]) == ("holds", True, False)
    assert "which is true" in bad["reason"]


def test_the_command_exits_0_on_a_table_that_extends():
    (result,) = covercheck_json("extend", "two-tests")["results"]
    assert result["verdict"] == "holds"
    assert isinstance(witness_from_document(result["witness"]), Extension)


def test_large_coverage_extends_with_no_table():
    (result,) = covercheck_json("extend", CASES / "sensors-12.json")["results"]
    assert result["verdict"] == "holds"
    assert "witness" not in result


def test_running_out_of_time_is_unknown():
    (result,) = covercheck_json("extend", "no-extension", "--timeout", "1e-9", status=3)["results"]
    assert "time ran out" in result["reason"]
