"""`covercheck bound`, and `verifier.bound`."""

import signal
from dataclasses import replace
from fractions import Fraction
from math import log

import pytest
from commands import covercheck

from verifier import (
    Deadline,
    Family,
    bound,
    check_evidence,
    export_instance,
    instance_from_document,
    load_instance,
    parse_claim,
)
from verifier.jobs.bound import upper
from verifier.jobs.bound.constants import just_above, suggested_by
from verifier.jobs.bound.growth import SizedValue, guessed_growth
from verifier.jobs.search.expressions import Expression, rounded_down
from verifier.jobs.search.largest import LargestValues, record_of
from verifier.report.brackets import bracket_sentences, lower_text
from verifier.trusted.coq.toolchain import coq_is_installed
from verifier.trusted.meaning.replay import replay

RATIO = "greedy_cost/optimal_cost"
# Far more than any run here needs. It only keeps a broken one from hanging the suite.
AMPLE_SECONDS = 600
needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")


@pytest.fixture
def without_coq(monkeypatch):
    monkeypatch.setattr(upper, "coq_is_installed", lambda: False)


def bound_until(monkeypatch, is_enough, *arguments, **options):
    """It ends at the first record that is enough, and so takes no longer than it must."""
    deadline, keep = Deadline(AMPLE_SECONDS), LargestValues.keep

    def keep_and_stop(values, record):
        keep(values, record)
        if is_enough(record):
            deadline.stop()

    monkeypatch.setattr(LargestValues, "keep", keep_and_stop)
    return bound(*arguments, timeout=deadline, jobs=1, **options)


def test_only_an_instance_of_the_family_that_meets_the_condition_is_a_record():
    trap, family = load_instance("greedy-trap"), Family(items=5).contains
    found = record_of(trap, Expression.read(RATIO), family)
    assert found.lower > 1
    assert replay(found.instance, parse_claim(f"{RATIO} == {found.lower}")).holds
    assert record_of(trap, Expression.read(RATIO, ["Q < eta"]), family) is None
    assert record_of(trap, Expression.read(RATIO), Family(items=1).contains) is None
    assert record_of(trap, Expression.read("1 / (Q - Q * 1)"), family) is None


@pytest.mark.parametrize("value", ["11/6", "0", "1.99999999999", "-1.00000000001", "123456789.00000001", "1e-30"])
def test_a_lower_bound_is_rounded_down_wherever_it_is_shown(value):
    value = Fraction(value)
    shown = Fraction(lower_text(rounded_down(value)).split()[-1])
    assert value - abs(value) / 10**5 <= shown <= rounded_down(value) <= value


@pytest.mark.parametrize(
    ("shape", "guess"),
    [
        (lambda n: n - 0.01, "n"),
        (lambda n: log(n) + 0.6, "ln n"),
        (lambda n: n**0.5 / 2, "sqrt(n)"),
        (lambda n: 1.7 - 0.3 / n, None),
        (lambda n: 4 - 5 / n**0.5, None),
        (lambda n: 1, None),
    ],
)
def test_growth_is_guessed_only_where_the_values_do_not_level_off(shape, guess):
    assert guessed_growth([SizedValue(n, shape(n)) for n in (1, 2, 3, 4, 6, 9, 20, 50, 100)]) == guess
    assert guessed_growth([SizedValue(n, shape(n)) for n in (1, 2, 3, 4)]) is None


def test_a_slow_approach_to_a_limit_is_not_taken_for_growth():
    min_sum = {3: 1.33, 5: 1.6, 8: 1.8, 16: 2.12, 32: 2.58, 59: 2.94, 128: 3.22, 256: 3.48}
    assert guessed_growth([SizedValue(*pair) for pair in min_sum.items()]) is None


def test_growth_is_not_judged_by_the_sizes_that_floats_cannot_hold():
    plain = {4: 4, 8: 8, 16: 16, 32: 32, 64: 64, 128: 127, 256: 232, 512: 354, 1000: 452}
    assert guessed_growth([SizedValue(*pair) for pair in plain.items()]) == "n"


def test_the_constants_to_try_come_from_the_question():
    suggested = suggested_by(Expression.read(RATIO, ["2 * Q <= 5 * eta"]), is_integer_valued=True)
    assert {"1 + ln(5/2)", "H(5)", "4"} <= {constant.text for constant in suggested}
    assert "ln(2)" in [constant.text for constant in just_above(Fraction("0.69"), suggested)]


@pytest.mark.slow
def test_without_a_proof_there_is_only_a_lower_end(without_coq, monkeypatch, tmp_path):
    given = "Q <= 2 * eta"
    found = bound_until(monkeypatch, lambda record: record.lower > 1.55, RATIO, given=given, out=tmp_path)
    document = found.document()
    assert (found.result.verdict, "upper" in document, "installing Coq" in found.result.reason) == (
        "unknown",
        False,
        True,
    )
    assert 1.55 < Fraction(document["lower"]) < 1 + log(2)
    assert document["by_size"][-1] == {"items": len(found.instance.items), "lower": document["lower"]}
    reached = parse_claim(f"{given} and {RATIO} >= {document['lower']}")
    assert replay(instance_from_document(document["instance"]), reached).holds
    assert [finding.result.verdict for finding in check_evidence(tmp_path / found.saved_as.name)] == ["refuted"]
    assert "<svg" in found._repr_html_()


@pytest.mark.slow
def test_an_unbounded_ratio_is_followed_to_many_items_and_its_growth_is_called_a_guess(
    without_coq, monkeypatch, tmp_path
):
    found = bound_until(monkeypatch, lambda record: record.lower > 50, RATIO, out=tmp_path)
    assert (found.lower > 50, found.upper, found.growth) == (True, None, "n")
    assert all(lower <= items for items, lower in found.by_size.items())
    assert bracket_sentences(found)[-1].startswith("A guess, not a proof")
    assert [finding.result.verdict for finding in check_evidence(found.saved_as)] == ["refuted"]


@pytest.mark.slow
@needs_coq
def test_both_ends_meet_at_the_harmonic_number_and_their_evidence_checks(tmp_path):
    found = bound(RATIO, Family(integer=3), timeout=AMPLE_SECONDS, jobs=1, out=tmp_path)
    assert (found.lower, found.upper, found.result.verdict) == (Fraction(11, 6), "11/6", "proved")
    assert "is exactly H(3)" in bracket_sentences(found)[0]
    assert sorted(finding.result.verdict for finding in check_evidence(tmp_path)) == ["proved", "refuted"]


def test_ctrl_c_returns_what_was_found(without_coq, monkeypatch):
    signals = [signal.SIGINT]
    found = bound_until(monkeypatch, lambda _: signals and signal.raise_signal(signals.pop()), "n + 1")
    assert (found.lower, found.result.details["interrupted"]) == (2, True)
    assert "at least 2" in found._repr_html_()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["Q < 1"], "expected a number"),
        (["Q", "--given", "eta"], "expected a statement"),
        (["Q", "--given", "greedy_value(j) > 0"], "cannot range over j"),
        (["Q", "--policy", "nobody"], "nobody"),
        (["marker_sum", "--targets", "any"], "no meaning with weighted targets"),
    ],
)
def test_bad_usage_exits_2_with_the_cause(arguments, cause):
    done = covercheck("bound", *arguments)
    assert (done.returncode, cause in done.stderr) == (2, True), done.stderr


def test_a_later_run_keeps_the_instance_that_an_earlier_one_saved(tmp_path, monkeypatch, without_coq):
    saved = replace(load_instance("greedy-trap"), name="from an earlier run")
    export_instance(saved, output=tmp_path / "worst-instance.counterexample.json")
    found = bound_until(monkeypatch, lambda record: record.instance.name == saved.name, RATIO, out=tmp_path)
    assert found.lower == Fraction(81, 59)
    assert load_instance(found.saved_as).name == saved.name


def test_a_saved_instance_of_any_size_counts_only_in_its_own_family():
    items = {f"i{number}": {"cost": 2, "covers": [f"x{number}"]} for number in range(70)}
    large = instance_from_document({"items": items})
    assert Family().has_kind_of(large)
    assert not Family(only={"unit-costs"}).has_kind_of(large)
    assert not Family(integer=3).has_kind_of(large)
    assert not Family().has_kind_of(load_instance("fire-and-theft"))
