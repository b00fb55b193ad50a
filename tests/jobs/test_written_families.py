"""Families that are written in Python: their members, and each command on them."""

import json
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import islice, permutations, product
from math import prod
from pathlib import Path
from random import Random

import pytest
from commands import covercheck

from verifier import (
    Family,
    InputError,
    audit_instance,
    check_evidence,
    claim,
    family,
    find_counterexample,
    parse_claim,
    prove_claims,
    verify_claims,
)
from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.archive import Archive
from verifier.engines.refute.annealing.breeding import Breeder
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question, Style
from verifier.engines.refute.members.batches import run_batch, worst_instances
from verifier.engines.refute.members.tuning import MemberTuner
from verifier.engines.refute.sampling import random_instances
from verifier.formats.evidence_files import counterexample_path
from verifier.jobs.search.session import Session
from verifier.jobs.verify.samples import refutation
from verifier.trusted.claims.library import Library, run_file
from verifier.trusted.claims.narrowings import shipped_written_families
from verifier.trusted.coq.proofs import every_size, hypotheses_for
from verifier.trusted.coq.toolchain import coq_is_installed
from verifier.trusted.deadlines import Deadline
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.writing import instance_document

SHIPPED = shipped_written_families()
LIBRARY = Library()
GAP = parse_claim("nonadaptive_cost / optimal_cost <= 0")
ROUND_ROBIN = replace(parse_claim("greedy_cost / optimal_cost <= 0"), policy=LIBRARY.policy("true-and-false"))
TWO_OF_THREE = {"k": 2, "c1": 10, "p1": "1/100", "c2": 1, "p2": "1/2", "c3": 10, "p3": "99/100"}


class NaiveMember:
    """The problem as the field states it, from the choices alone: test until one answer is left. It has no utility."""

    def __init__(self, membership):
        name, n, _, self.choices = membership
        number, items = lambda key: Fraction(self.choices[key]), range(1, n + 1)
        self.costs = [number(f"c{i}") for i in items]
        if name == "identification":
            self.chance = {tuple(row): Fraction(p) for row, p in self.choices["prior"].items()}
        else:
            chances = [self._outcomes(i) for i in items]
            self.chance = {
                phi: prod(row[state] for row, state in zip(chances, phi, strict=True)) for phi in product(*chances)
            }
        answer = {
            "k-of-n": lambda phi: sum(phi) >= number("k"),
            "score-classes": lambda phi: [sum(phi) >= int(cut) for cut in self.choices["cuts"]],
            "threshold": lambda phi: sum(number(f"w{i}") * phi[i - 1] for i in items) >= number("theta"),
            "identification": lambda phi: phi,
        }.get(name)
        if answer is None:
            self.is_done = lambda phi, seen: sum(self._value(e + 1, phi[e]) for e in seen) >= number("goal")
        else:
            self.is_done = lambda phi, seen: all(answer(other) == answer(phi) for other in self._alike(phi, seen))

    def _outcomes(self, i):
        p = self.choices[f"p{i}"]
        if isinstance(p, dict):
            return {int(state[1:]): Fraction(chance) for state, chance in p.items()}
        return {1: Fraction(p), 0: 1 - Fraction(p)}

    def _value(self, i, state):
        return sum(Fraction(self.choices[f"rise{i}_s{j}"]) for j in range(1, state + 1))

    def _alike(self, phi, seen):
        return [other for other in self.chance if all(other[e] == phi[e] for e in seen)]

    def optimum(self):
        @cache
        def paid(phi, seen):
            if self.is_done(phi, seen):
                return 0
            alike = self._alike(phi, seen)
            return min(
                self.costs[e] * sum(map(self.chance.get, alike))
                + sum(paid(each, seen | {e}) for each in {other[e]: other for other in alike}.values())
                for e in set(range(len(self.costs))) - seen
            )

        return paid(next(iter(self.chance)), frozenset())

    def best_order(self):
        def cost(order):
            steps = [(phi, at) for phi in self.chance for at in range(len(order))]
            return sum(
                self.chance[phi] * self.costs[order[at]] for phi, at in steps if not self.is_done(phi, order[:at])
            )

        return min(map(cost, permutations(range(len(self.costs)))))


@pytest.mark.parametrize("name", SHIPPED)
def test_each_familys_optimum_and_best_order_are_those_of_the_naive_problem(name):
    both, sizes = parse_claim("optimal_cost <= nonadaptive_cost"), set()
    for size in (1, 2), (2, 3), (3, 2):
        for member in islice(random_instances(Family(3, 3, only={name}), both, 0, size), 10):
            naive, found = NaiveMember(member.membership), replay(member, both)
            assert (found.left, found.right) == (naive.optimum(), naive.best_order())
            sizes.add(len(member.items))
    assert sizes == {1, 2, 3}


@pytest.mark.parametrize("only", [*([name] for name in SHIPPED), ["score-classes", "unit-costs"]], ids=" ".join)
def test_floats_give_a_member_its_exact_value(only):
    def mixed(a):
        bits = a.E(a.follow(ROUND_ROBIN.policy).cost) if only[0] == "score-classes" else 0
        return a.greedy_cost + 2 * a.optimal_cost + 3 * a.nonadaptive_cost + a.Q + a.R / a.eta + bits <= 0

    question, random = Question(claim("mixed")(mixed), Family(3, 2, only=set(only)), maximizes=True), Random(0)
    tuner, compared = MemberTuner(Annealer(question), random), 0
    for _ in range(15):
        drawn = tuner.trial((3, 2), {}, Breeder(question, random).for_member(3, Style()))
        if drawn is not None and (member := tuner.exact(drawn)) is not None:
            assert question.family.contains(member)
            assert value_at(drawn.score) == pytest.approx(float(replay(member, question.claim).left), 1e-6)
            compared += 1
    assert compared >= 8


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ratio", "only", "items", "reached"),
    [
        (GAP, [], 3, "1.499"),
        (GAP, ["unit-costs"], 3, "1.2499"),
        (GAP, ["unit-costs"], 5, "1.33"),
        (ROUND_ROBIN, [], 3, "1.999"),
    ],
)
def test_the_search_reaches_the_known_ratios_of_k_of_n(ratio, only, items, reached):
    question = Question(ratio, Family(items, only={"k-of-n", *only}), maximizes=True)
    found = run_batch(question, [(items, 2)], Archive(), seed=0, work=300_000_000, seconds=600)
    (member,) = next(worst_instances(question, found.ranked()))
    assert question.family.contains(member)
    assert replay(member, ratio).left >= Fraction(reached)


PAGE = (Path(__file__).parents[2] / "docs" / "worst-ratios.md").read_text(encoding="utf-8")
WORST = re.findall(r"^\| `([\w-]+)`.*? \| `(.+?)` \| \d+ \| ([\d.]+) \| (.+) \| (.+) \| (.+) \|$", PAGE, re.MULTILINE)


@pytest.mark.slow
def test_each_member_on_the_page_of_worst_ratios_has_the_value_shown():
    assert len(WORST) >= 8
    for name, cost, value, others, costs, chances in WORST:
        choices = {key: json.loads(text) for key, text in re.findall(r"(\w+) = (\[.*?]|-?\d+)", others)}
        for i, (c, p) in enumerate(zip(costs.split(), chances.split(), strict=True), 1):
            choices |= {f"c{i}": c, f"p{i}": p}
        ratio = GAP if cost == "nonadaptive_cost" else replace(ROUND_ROBIN, policy=LIBRARY.policy(cost))
        found = replay(SHIPPED[name].member(len(costs.split()), choices), ratio).left
        assert Fraction(value) <= found < Fraction(value) + Fraction("0.0001")


# Evidence


@pytest.fixture(scope="module")
def counterexample():
    stated = parse_claim("nonadaptive_cost <= 1.2 * optimal_cost")
    found = refutation(SHIPPED["k-of-n"].member(3, TWO_OF_THREE), stated, Family(3, only={"k-of-n"}), simplify=False)
    return json.dumps(instance_document(found.counterexample))


def checked(document, folder):
    (folder / "one.counterexample.json").write_text(json.dumps(document))
    (finding,) = check_evidence(folder, jobs=1)
    return finding


def test_check_confirms_that_a_counterexample_is_a_member(counterexample, tmp_path):
    assert checked(json.loads(counterexample), tmp_path).result.scope == "one member of k-of-n"


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (lambda d: d["items"]["x1"].update(cost="11"), "other items, costs or probabilities"),
        (lambda d: d["member_of"]["choices"].update(k="1"), "another utility"),
        (lambda d: d["member_of"]["choices"].update(k="4"), "no option"),
        (lambda d: d["member_of"]["choices"].update(p1="0"), "outside its limits"),
        (lambda d: d["member_of"]["choices"].update(extra="1"), "no choice 'extra'"),
        (lambda d: d["member_of"].update(family="threshold"), "'w1' is missing"),
    ],
)
def test_check_rejects_a_counterexample_that_its_choices_do_not_give(counterexample, change, problem, tmp_path):
    document = json.loads(counterexample)
    change(document)
    finding = checked(document, tmp_path)
    assert (finding.result, finding.is_readable) == (None, True)
    assert "no member of" in finding.problem
    assert problem in finding.problem


def test_a_claim_about_a_family_says_nothing_of_an_instance_without_choices():
    member, stated = SHIPPED["k-of-n"].member(3, TWO_OF_THREE), LIBRARY["nielsen-2025"]
    stranger = replace(member, membership=None)
    with pytest.raises(InputError, match="about k-of-n instances"):
        replay(stranger, stated)
    assert audit_instance(member, [stated])[stated.id].verdict == "holds"
    result = audit_instance(stranger, [stated])[stated.id]
    assert (result.verdict, "records no choices" in result.reason) == ("unknown", True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "needle"),
    [
        ("k-of-n", "Q != 2 or 13 * optimal_cost != 14 * c_min"),
        ("score-classes", "Q != 4 or 7 * c_min != 3 * c_max"),
        ("threshold", "Q != 35"),
        ("identification", "Q != 3 or 101 * p_min != 1"),
        ("additive", "101 * eta != 3 * Q"),
    ],
)
def test_the_cases_of_a_family_hold_a_member_that_no_sample_would_hit(name, needle):
    with Session(jobs=1) as session:
        result = session.settle(parse_claim(needle), Family(only={name}), Deadline(120))
    assert result.verdict == "refuted"
    assert SHIPPED[name].has_member(result.counterexample)


@pytest.mark.slow
def test_a_case_in_which_a_whole_realization_falls_short_holds_no_valid_member():
    (result,) = verify_claims("greedy_cost == optimal_cost", Family(1, 2, only={"additive"}), jobs=1)
    assert result.verdict == "certified"


# A user's own

DARTS = """
from verifier import claim, family

def dart(choose, i):
    p = choose.real(f"p{i}", at_least="1/2", below=1)
    return {"cost": 1, "states": {"hit": {"p": p, "value": 1}, "miss": {"p": 1 - p, "value": 0}}}

@family("darts")
def darts(choose, n):
    choose.require(n >= 2)
    items = {f"d{i}": dart(choose, i) for i in range(1, n)} | {"sure": {"cost": 2, "value": 1}}
    return {"items": items, "utility": {"kind": "additive", "goal": 1}}

@claim("cheap", only=[darts])
def cheap(a):
    return a.optimal_cost <= 2
"""


@pytest.mark.slow
def test_evidence_about_ones_own_family_needs_its_file_and_fails_once_the_family_is_wider(tmp_path):
    file = tmp_path / "darts.py"
    file.write_text(DARTS.replace('"cost": 2', '"cost": choose.real("price", above=0, at_most=2)'))
    common = ["--claims", file, "--out", tmp_path / "ev", "--jobs", "1"]
    assert "certified" in covercheck("verify", *common).stdout
    assert covercheck("check", tmp_path / "ev", "--claims", file).returncode == 0
    assert covercheck("check", tmp_path / "ev").returncode == 2
    file.write_text(DARTS.replace('"cost": 2', '"cost": choose.real("price", above=0, at_most=3)'))
    assert covercheck("check", tmp_path / "ev", "--claims", file).returncode == 1


@pytest.mark.slow
def test_ones_own_family_reaches_the_workers_of_a_search(tmp_path):
    (tmp_path / "darts.py").write_text(DARTS)
    darts = run_file(tmp_path / "darts.py")["darts"]
    stated = parse_claim("n <= 3 or optimal_cost <= 1.99")
    result = find_counterexample(stated, Family(4, only={darts}), jobs=1, out=tmp_path, timeout=120)
    assert (result.verdict, result.evidence) == ("refuted", counterexample_path(tmp_path, stated))
    assert darts.has_member(result.counterexample)


def test_a_member_that_breaks_an_assumption_is_refused_with_a_witness():
    @family("squares")
    def squares(choose, n):
        return {"items": {f"x{i}": {"cost": 1} for i in range(n)}, "utility": lambda seen: len(seen) ** 2}

    with pytest.raises(InputError, match=r"squares, with n = 2: .*submodularity fails: .* gains 1 after \{\}, but 3"):
        verify_claims("greedy_cost <= n", Family(only={squares}), jobs=1)
    allowed = Family(only={squares}, drop={"submodularity"})
    assert next(random_instances(allowed, GAP, 0, (2, 1))).goal == 4


def test_a_family_that_names_its_states_is_held_to_them():
    @family("sometimes-sure", states=["true", "false"])
    def sometimes_sure(choose, n):
        p = choose.real("p", above=0, at_most=1)
        states = {"true": {"p": p, "covers": ["x"]}, "false": {"p": 1 - p, "covers": ["x"]}}
        return {"items": {"bit": {"cost": 1, "states": states}}}

    assert sometimes_sure.member(1, {"p": "1/2"}).goal == 1
    with pytest.raises(InputError, match="each of positive probability"):
        sometimes_sure.member(1, {"p": 1})


def test_an_error_in_a_family_names_its_line():
    @family("careless")
    def careless(choose, n):
        return {"items": {"x": {"cost": 1 / (choose.among("k", [n]) - n)}}}

    with pytest.raises(InputError, match=r"line \d+.*k = 1: ZeroDivisionError"):
        next(random_instances(Family(1, only={careless}), GAP, 0))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Family(only={"k-of-m"}), "k-of-n"),
        (lambda: Family(only={"k-of-n", "additive"}), "both additive and k-of-n"),
        (lambda: Family(only={"k-of-n"}, targets=2), "one utility"),
        (lambda: family("k-of-n")(lambda choose, n: {}), "is taken"),
        (lambda: family("mine")(lambda choose: {}), r"\(choose, n\)"),
    ],
)
def test_bad_uses_of_a_family_are_explained(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_a_proof_for_all_instances_applies_to_a_family(tmp_path):
    by_chances = claim("by-chances", policy=ROUND_ROBIN.policy)(lambda a: a.greedy_cost >= a.nonadaptive_cost)
    result, with_chances = prove_claims(["lemma-6", by_chances], Family(only={"threshold"}), out=tmp_path, jobs=1)
    assert with_chances.verdict == "proved"  # c/p has a value only because the family says that p > 0
    assert (result.verdict, result.scope) == ("proved", "every size, threshold, α ≥ 1")
    assert json.loads(result.evidence.read_text())["witness"]["member_of"]["family"] == "threshold"


def test_a_proof_may_assume_of_a_family_only_what_its_members_meet():
    def assumed(**narrowing):
        return hypotheses_for(GAP, every_size(GAP, Family(**narrowing)))

    assert assumed(only={"threshold"}) == assumed()
    assert assumed(only={"identification"}) == assumed(drop={"independence"}) != assumed()


@pytest.mark.parametrize("id", [id for id, each in LIBRARY.claims.items() if Family().for_claim(each).written])
def test_the_published_claims_hold_on_members_of_their_families(id):
    members = list(islice(random_instances(Family(3), LIBRARY[id], 0, (3, 2)), 10))
    assert len(members) == 10
    assert all(replay(member, LIBRARY[id]).holds for member in members)
