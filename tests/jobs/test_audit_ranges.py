"""Audits over whole ranges: known formulas, verdicts, refusals and the time limit."""

import subprocess
import sys
from fractions import Fraction

import psutil
import pytest
from commands import covercheck, covercheck_json

from verifier import InputError, Verdict, audit_ranges, parse_claim
from verifier.engines.ranges.study import findings
from verifier.engines.smt.bridge import Z3
from verifier.formats.templates.template import template_from_document
from verifier.formats.yaml_text import read_yaml
from verifier.jobs.audit import ranges as driver
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning.replay import replay


def gamble(ranges="q: [0, 1]", p="q", miss=None, cost="1", sure="3", more=""):
    """A gamble that may cover x, and a sure way to do so."""
    return f"""
parameters: {{{ranges}}}
items:
  gamble: {{cost: "{cost}", states: {{hit: {{p: "{p}", covers: [x]}}, miss: {{p: "{miss or f"1 - ({p})"}"}}}}}}
  sure: {{cost: "{sure}", covers: [x]}}
{more}"""


# So many parameters that no machine finishes.
ENDLESS = "parameters: {a: [0, 1], b: [0, 1], c: [0, 1], d: [0, 1], e: [0, 1]}\nsizes: {m: 9}\nitems:\n" + "".join(
    f"  {p}$j for j in 1..m: {{cost: 1 + {p}**j, states: {{hit: {{p: {p}, covers: [x$j]}}, miss: {{p: 1 - {p}}}}}}}\n"
    for p in "abcde"
)
ENDLESS += "  all: {cost: 30, covers: [x$j for j in 1..m]}\n"


@pytest.fixture
def audit(monkeypatch):
    monkeypatch.setattr(driver, "_findings_within", lambda request, seconds: findings(request))

    def audit(text, *lines, settings=None, **options):
        claims = [line if "-" in line and " " not in line else parse_claim(line) for line in lines]
        return audit_ranges(template_from_document(read_yaml(text), settings), claims, **options)

    return audit


def pieces(function):
    return [(piece.where, piece.formula) for piece in function.pieces]


def test_regions_have_exact_ends_and_a_vanishing_state_makes_its_own(audit):
    found = audit(gamble())
    assert [(region.where, list(region.optimal.values())) for region in found.regions] == [
        ("0 <= q < 1/3", [1]),
        ("1/3 <= q < 1", [0, 1]),
        ("q == 1", [0]),
    ]
    assert pieces(found.formulas["optimal_cost"]) == [("0 <= q < 1/3", "3"), ("1/3 <= q <= 1", "4 - 3*q")]


@pytest.mark.parametrize(
    ("sure", "end", "about"),
    [("1 + q", "sqrt(5)/2 - 1/2", 0.6180339887), ("1 + q**2", "root(q**3 + q - 1, 1)", 0.6823278038)],
)
def test_an_irrational_boundary_is_exact(audit, sure, end, about):
    found = audit(gamble(sure=sure), "theorem-1")
    assert [region.where for region in found.regions] == [f"0 <= q < {end}", f"{end} <= q < 1", "q == 1"]
    assert found.irrationals() == {end: pytest.approx(about)}
    assert found["theorem-1"].verdict is Verdict.SOLVER_CHECKED


def test_a_claim_that_fails_at_one_rational_point_is_refuted_there(audit):
    (result,) = audit(gamble(), "optimal_cost != 1.999").results
    assert (result.verdict, result.details["point"]) == (Verdict.REFUTED, {"q": "667/1000"})
    assert replay(result.counterexample, result.claim).holds is False


def test_a_claim_that_fails_at_one_irrational_point_is_unknown(audit):
    (result,) = audit(gamble(p="q**2"), "optimal_cost != 2").results
    assert (result.verdict, result.counterexample) == (Verdict.UNKNOWN, None)
    assert "q ≈ 0.81649658" in result.reason


def test_a_claim_that_fails_on_a_curve_is_refuted_at_a_rational_point_of_it(audit):
    (result,) = audit(
        gamble("t: [2, 3], q: [0, 1]", p="1", cost="1 + t - 3*q**2 + 3*q**4", sure="9"), "greedy_cost != 2.9"
    ).results
    assert result.verdict is Verdict.REFUTED
    assert result.counterexample.items[0].cost == Fraction(29, 10)


@pytest.mark.parametrize(("ranges", "verdict"), [("q: 0 <= q < 1", "solver-checked"), ("q: [0, 1]", "refuted")])
def test_an_end_counts_only_if_the_range_includes_it(audit, ranges, verdict):
    assert audit(gamble(ranges), "greedy_cost > 1").results[0].verdict == verdict


def test_a_claim_that_divides_by_zero_somewhere_is_not_called_true(audit):
    found = audit(gamble(), "(greedy_cost - 2) / (greedy_cost - 2) <= 1")
    assert found["claim"].verdict is Verdict.UNKNOWN
    assert found["claim"].reason == "division by zero, where q == 2/3"
    assert ("q == 2/3", None) in pieces(found.slacks["claim"])


def test_a_claim_about_other_instances_is_vacuous(audit):
    assert audit(gamble(), "set-cover-harmonic").results[0].verdict is Verdict.VACUOUS


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ("ln(greedy_cost) <= 1.0987", "solver-checked"),
        ("ln(greedy_cost) <= 1.0986", "refuted"),
        ("ln(greedy_cost) >= 0", "solver-checked"),
        ("ln(greedy_cost) > 0", "refuted"),
        ("greedy_cost <= 2.7308 * ln(3)", "solver-checked"),
        ("greedy_cost <= 2.7307 * ln(3)", "refuted"),
    ],
)
def test_logarithms_are_decided_on_both_sides_of_a_close_call(audit, claim, verdict):
    assert audit(gamble(), claim).results[0].verdict == verdict


def test_the_harmonic_bound_applies_just_where_a_weight_is_whole(audit):
    found = audit(gamble("w: [1/2, 5/2]", p="1/2", more="utility: {weights: {x: w}}"), "theorem-1", "H(Q) >= 1")
    assert found["theorem-1"].verdict is Verdict.SOLVER_CHECKED
    assert dict(pieces(found.slacks["claim"])) == {
        "1/2 <= w < 1 or 1 < w < 2 or 2 < w <= 5/2": None,
        "w == 1": "0",
        "w == 2": "1/2",
    }


def test_a_range_may_be_unbounded_or_depend_on_an_earlier_parameter(audit):
    text = gamble("t: t > 0, q: '0 <= q <= 1/(1 + t)'", p="q + q*t", sure="t")
    assert audit(text, "lemma-6")["lemma-6"].verdict is Verdict.SOLVER_CHECKED
    narrowed = audit(text, "optimal_cost <= 2", settings={"q": "1/3"})["claim"]
    assert narrowed.verdict is Verdict.SOLVER_CHECKED
    assert narrowed.scope.startswith("0 < t, 0 <= q <= 1/(1 + t), q = 1/3")


def test_alpha_widens_the_worst_greedy_cost_and_worst_reads_claims_on_it(audit):
    line = "greedy_cost <= optimal_cost + 0 * alpha"
    assert audit(gamble(), line, alpha=2)["claim"].verdict is Verdict.SOLVER_CHECKED
    found = audit(gamble(), line, alpha=2, worst=True)
    assert found["claim"].verdict is Verdict.REFUTED
    assert pieces(found.formulas["worst_greedy_cost"]) == [
        ("0 <= q < 1/6 or 1/3 < q <= 2/3", "3"),
        ("1/6 <= q <= 1/3 or 2/3 < q <= 1", "4 - 3*q"),
    ]


def test_the_steps_of_a_proof_are_decided_too(audit):
    steps = audit(gamble(), "lemma-6", steps=True)["lemma-6"].steps
    assert {step.verdict for step in steps} == {Verdict.SOLVER_CHECKED}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (gamble(cost="q"), r"items\.gamble\.cost: at q = 0: must be positive"),
        (gamble(p="q + q/100"), r"miss\.p: at q = [0-9/]+: must be at least 0"),
        (gamble(miss="1/2"), "at q = [0-9/]+: the probabilities sum to"),
        (gamble(cost="(7*q - 1)/(7*q - 1)"), "at q = 1/7: .* divides by zero"),
        (gamble(cost="(2*q**2 - 1)**2"), "irrational point q ≈ 0.707106781: a cost is not positive"),
        (gamble(more="utility: {goal: 1/2 + q*0.51}"), "at q = [0-9/]+: coverability fails"),
        (gamble(more="alpha: 2*q + 0.99"), "alpha: at q = [0-9/]+: must be at least 1"),
        (gamble("q: [1, 2]", p="1/2", cost="2**q"), "an exponent must be a whole number"),
        (gamble(cost="(1 + q)**65"), "degree at most 64"),
        (gamble("q: [1, 0]"), "q has no value in the range 1 <= q <= 0"),
        (gamble(more="policies: {greedy: [sure]}"), "pinned policies belong to one instance"),
    ],
)
def test_an_instance_that_is_invalid_somewhere_is_refused_with_a_witness(audit, text, message):
    with pytest.raises(InputError, match=message):
        audit(text)


def test_a_table_that_stops_being_submodular_is_refused_with_a_witness(audit):
    text = """
parameters: {v: [0.49, 1]}
items: {a: {cost: 1}, b: {cost: 1}}
utility:
  kind: table
  values: [{seen: {a: on}, value: v}, {seen: {b: on}, value: 1/2}, {seen: {a: on, b: on}, value: 1}]
"""
    with pytest.raises(InputError, match=r"at v = [0-9/]+: submodularity fails: item 'b'"):
        audit(text)
    assert audit(text.replace("0.49", "0.5"), "lemma-6")["lemma-6"].verdict is Verdict.SOLVER_CHECKED


def test_when_z3_gives_up_a_false_claim_is_not_called_true(audit, monkeypatch):
    solve = Z3.solve

    def giving_up(z3, facts, deadline):
        if "667" in "".join(facts):
            raise Undecided("Z3 gave up")
        return solve(z3, facts, deadline)

    monkeypatch.setattr(Z3, "solve", giving_up)
    (result,) = audit(gamble(), "greedy_cost != 1.999").results
    assert result.verdict is Verdict.UNKNOWN
    assert "could not rule out" in result.reason


def test_a_curve_jumps_where_greedy_changes_its_mind(audit):
    found = audit_ranges("unreliable-camera", settings={"t": 2}, costs_only=True)
    lines = found.curve("ratio", "q", steps=10)
    ends = [number for line in lines for point in (line[0], line[-1]) for number in point]
    assert ends == pytest.approx([0, 1, 1 / 3, 1, 1 / 3, 4 / 3, 2 / 3, 1, 2 / 3, 1, 1, 1], abs=1e-3)


@pytest.mark.slow
def test_the_command_gives_formulas_regions_and_verdicts():
    found = covercheck_json("audit", "unreliable-camera", "--set", "t=2")
    assert found["formulas"]["ratio"][1] == {"where": "1/3 <= q < 2/3", "formula": "5/3 - q"}
    guard = [{"seen": {}, "pick": "guard"}]
    assert found["regions"][0] == {"where": "0 <= q < 1/3", "greedy": guard, "optimal": guard}
    assert [result["verdict"] for result in found["results"]] == ["solver-checked"] * 10
    assert found["results"][-1]["slack"][0] == {"where": "0 <= q < 1/3", "formula": "3/2"}


@pytest.mark.slow
def test_a_saved_counterexample_refutes_the_claim_in_a_plain_audit(tmp_path):
    done = covercheck("audit", "unreliable-camera", "--claim", "greedy_cost <= 1.3 * optimal_cost", "--out", tmp_path)
    assert done.returncode == 1, done.stderr
    assert "camera (blocked: guard)" in done.stdout
    again = covercheck_json("audit", tmp_path / "claim.counterexample.json", status=1)
    assert Fraction(again["quantities"]["ratio"]) > Fraction(13, 10)


@pytest.mark.slow
def test_the_command_names_the_line_of_an_invalid_point(tmp_path):
    (tmp_path / "x.yaml").write_text(gamble(cost="q"))
    done = covercheck("audit", "x.yaml", cwd=tmp_path)
    assert done.returncode == 2
    assert "x.yaml: line 4: items.gamble.cost: at q = 0" in done.stderr


@pytest.mark.slow
def test_at_the_time_limit_the_verdicts_are_unknown_and_no_process_is_left(tmp_path):
    (tmp_path / "x.yaml").write_text(ENDLESS)
    before = set(psutil.Process().children())
    found = audit_ranges(tmp_path / "x.yaml", timeout=2)
    assert {(result.verdict, result.reason) for result in found.results} == {(Verdict.UNKNOWN, "time ran out")}
    assert "time ran out" in found.notes[0]
    assert set(psutil.Process().children()) <= before


@pytest.mark.slow
def test_the_worker_ends_when_its_parent_is_killed(tmp_path):
    (tmp_path / "x.yaml").write_text(ENDLESS)
    script = """
from verifier.formats import read_template
from verifier.engines.ranges.findings import StudyRequest
from verifier.jobs.audit.ranges import _findings_within
from verifier.trusted.deadlines import Deadline
for finding in _findings_within(StudyRequest(read_template("x.yaml"), ()), Deadline(120)):
    print(finding[0], flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, stdout=subprocess.PIPE, text=True) as parent:
        assert parent.stdout.readline() == "sample\n"
        (worker,) = psutil.Process(parent.pid).children()
        parent.kill()
    psutil.wait_procs([worker], timeout=10)
    assert not worker.is_running() or worker.status() == psutil.STATUS_ZOMBIE


def test_a_benchmark_is_decided_over_a_range_and_a_root_is_left_unknown(audit):
    found = audit(gamble(), "offline_cost <= optimal_cost", "p_min <= 1/2", "greedy_cost <= sqrt(2) * optimal_cost")
    assert [result.verdict for result in found.results] == ["solver-checked", "refuted", "unknown"]


@pytest.mark.slow
def test_a_notebook_shows_the_formulas(audit):
    assert "4 − 3·q" in audit(gamble(), costs_only=True)._repr_html_()
