"""The replay within bounds, against the exact one, and what `check` makes of a rival and of coins."""

import json
from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import prod
from pathlib import Path
from random import Random

import pytest
from generated_terms import TermMaker
from seeded_instances import seeded_instance

from verifier import Analysis, check_evidence, claim, instance_from_document, load_instance
from verifier.engines.trees import grow
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import TRUE
from verifier.trusted.claims.ranking import formula_for, why_meaningless
from verifier.trusted.meaning.bounded import BoundedEvaluator
from verifier.trusted.meaning.bounded_verdicts import deciding_within_bounds
from verifier.trusted.meaning.replay import Replay, has_property
from verifier.trusted.problem.assumptions import CHECKS
from verifier.trusted.problem.contested import contested_picks
from verifier.trusted.problem.policies import BestResponse, bound_by_skipping, greedy_choices
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.problem.utility import EMPTY
from verifier.trusted.problem.writing import instance_document

CASES = Path(__file__).parents[1] / "cases"
KINDS = ["sets", "partial", "ranking", "additive", "correlated", "boolean", "table", "sure", "coins", "one-step"]
a = Analysis()
BEST_VALUES = [a.optimal_cost, a.nonadaptive_cost, a.offline_cost, a.optimal_max_cost, a.optimal_value(2), a.eta]
KNOWN_VALUES = [a.greedy_cost, a.greedy_max_cost, a.greedy_value(2), a.Q, a.n]


def coins_document(random, size, is_one_step):
    coins = {f"c{j}": Fraction(random.randint(0, 6), 6) for j in range(random.randint(1, 4))}
    goal = ["x"] if is_one_step else ["x", "y", "z"]
    items = {
        f"i{j}": {
            "cost": random.randint(1, 4),
            "any_of": random.sample(list(coins), random.randint(1, len(coins))),
            "covers": random.sample(goal, random.randint(1, len(goal))),
        }
        for j in range(size - 1)
    }
    return {"coins": coins, "items": items | {"sure": {"cost": random.randint(2, 9), "covers": goal}}}


def written_out(document):
    """The same items, with a row for each way that the coins can fall."""
    rows = {}
    for falls in product([True, False], repeat=len(document["coins"])):
        chance = prod(p if fall else 1 - p for p, fall in zip(document["coins"].values(), falls, strict=True))
        true = {name for name, fall in zip(document["coins"], falls, strict=True) if fall}
        row = tuple(
            "off" if true.isdisjoint(each.get("any_of", true or [0])) and "any_of" in each else "on"
            for each in document["items"].values()
        )
        rows[row] = rows.get(row, 0) + chance
    items = {
        name: {
            "cost": item["cost"],
            "states": {"on": {"covers": item["covers"]}, **({"off": {"covers": []}} if "any_of" in item else {})},
        }
        for name, item in document["items"].items()
    }
    return {
        "items": items,
        "joint": [{"p": p, "states": dict(zip(items, row, strict=True))} for row, p in rows.items() if p],
    }


def drawn(seed, kind):
    """An instance for the exact replay, and the same with a random rival."""
    random = Random(f"{seed} {kind}")
    if kind in ("coins", "one-step"):
        document = coins_document(random, random.randint(2, 4), kind == "one-step")
        plain, short = instance_from_document(written_out(document)), instance_from_document(document)
    elif kind == "sure":
        covers = [random.sample("uvwxyz", random.randint(1, 4)) for _ in range(random.randint(2, 5))]
        items = {f"i{j}": {"cost": random.randint(1, 5), "covers": each} for j, each in enumerate(covers)}
        weights = {name: Fraction(random.randint(1, 6), 2) for each in covers for name in each}
        plain = short = instance_from_document({"items": items, "utility": {"weights": weights}})
    else:
        plain = short = seeded_instance(seed, kind, random.randint(2, 4))
    order, is_adaptive = random.sample(range(len(plain.items)), len(plain.items)), random.random() < 0.5
    rival, pending = {}, [EMPTY]
    for psi in pending:
        if not plain.is_cover(psi):
            unseen = [item for item in order if item in plain.unseen(psi)]
            rival[psi] = random.choice(unseen) if is_adaptive else unseen[0]
            pending += [child for child, _ in plain.children(psi, rival[psi])]
    dropped = plain.dropped if plain.joint is None else plain.dropped | {"independence"}
    return replace(plain, dropped=dropped), replace(short, dropped=dropped, pinned_rival=rival)


def meaningful(terms, instance):
    stated = [Claim("term", term.expr) for term in terms]
    return [each for each in stated if not (instance.targets and why_meaningless(each))]


def seeds(few, many):
    return pytest.mark.parametrize("count", [few, pytest.param(many, marks=pytest.mark.slow)])


@seeds(6, 250)
@pytest.mark.parametrize("kind", KINDS)
def test_the_bounds_contain_the_exact_values(kind, count):
    plain_claim = Claim("plain", TRUE)
    for seed in range(count):
        plain, with_rival = drawn(seed, kind)
        exact, bounded = Replay(plain), Replay(with_rival)
        for terms, is_known in ((BEST_VALUES, False), (KNOWN_VALUES, True)):
            for term in meaningful(terms, plain):
                value, bounds = (each.enclosure(plain_claim, term.formula) for each in (exact, bounded))
                assert bounds.lower <= value.lower == value.upper <= bounds.upper, (seed, term.written)
                assert bounds == value or not is_known


def random_comparison(random, terms):
    def side(depth):
        if depth == 0:
            return random.choice(terms) * Fraction(random.randint(1, 8), 4)
        x, y = side(depth - 1), side(random.randrange(depth))
        return random.choice([x + y, x - y, x * y, x / y, a.lesser(x, y), a.greater(x, y), a.ln(x), abs(x), a.floor(x)])

    x, y = side(random.randint(0, 2)), side(random.randint(0, 1))
    return random.choice([x <= y, x < y, x == y, x != y, ~(x <= y), a.implies(side(0) <= side(0), x <= y)])


@seeds(6, 200)
@pytest.mark.parametrize("kind", KINDS)
def test_a_verdict_from_bounds_is_the_exact_one(kind, count):
    verdicts = set()
    for seed in range(count):
        plain, with_rival = drawn(seed, kind)
        random, exact = Random(seed), Replay(plain)
        evaluator = BoundedEvaluator(tallied(with_rival))
        statements = [random_comparison(random, BEST_VALUES + KNOWN_VALUES) for _ in range(4)]
        statements.append(TermMaker(random, bool(plain.targets)).formula([], 2, False))
        for stated in meaningful(statements, plain):
            found = deciding_within_bounds(evaluator, formula_for(stated, bool(plain.targets)))
            if found is None or found.holds is not None:
                truth = exact.deciding(stated)
                assert (found and found.holds) == (truth and truth.holds), (seed, stated.written)
                verdicts.add(found and found.holds)
    assert {True, False} <= verdicts


@seeds(6, 100)
def test_with_sure_items_the_cost_of_an_optimal_run_is_bounded_too(count):
    plain_claim, term = Claim("plain", TRUE), Claim("term", a.E(a.optimal.cost**2).expr).formula
    for seed in range(count):
        value, bounds = (Replay(each).enclosure(plain_claim, term) for each in drawn(seed, "sure"))
        assert bounds.lower <= value.lower == value.upper <= bounds.upper, seed


def test_one_who_knows_the_realization_pays_for_no_pick_that_gains_nothing():
    coin = {"cost": 1, "states": {"on": {"p": "1/2", "covers": ["x"]}, "off": {"p": "1/2"}}}
    items = {"a": coin, "b": coin, "sure": {"cost": 5, "covers": ["x"]}}
    instance = instance_from_document({"items": items, "policies": {"rival": ["sure"]}})
    assert Replay(instance).enclosure(Claim("plain", TRUE), a.offline_cost.expr).upper == 2


def test_skipping_bounds_the_optimum_with_no_tree():
    """The draw costs 1, and leaves each of two sure items to be bought half of the time."""
    draw = {"cost": 1, "states": {name: {"p": "1/2", "covers": [name]} for name in "xy"}}
    items = {"draw": draw, "x": {"cost": 4, "covers": ["x"]}, "y": {"cost": 4, "covers": ["y"]}}
    instance = instance_from_document({"items": items})
    assert bound_by_skipping(instance) == 5 == BestResponse(instance).cost()
    assert bound_by_skipping(load_instance(CASES / "coins-20.json")) is None


@seeds(20, 400)
@pytest.mark.parametrize("kind", ["sets", "partial", "sure"])
def test_no_optimum_is_above_the_bound_by_skipping(kind, count):
    for seed in range(count):
        instance, _ = drawn(seed, kind)
        assert BestResponse(instance).cost() <= bound_by_skipping(instance), seed


def one_element_targets(seed):
    random = Random(seed)
    covers = [random.sample("uvwxyz", random.randint(1, 4)) for _ in range(random.randint(2, 5))]
    items = {f"i{j}": {"cost": random.randint(1, 5), "covers": each} for j, each in enumerate(covers)}
    targets = {name: {"weight": random.randint(2, 5), "covers": [name]} for each in covers for name in each}
    order = random.sample(list(items), len(items))
    return instance_from_document({"items": items, "targets": targets, "policies": {"rival": order}})


@seeds(12, 150)
@pytest.mark.parametrize("kind", [*KINDS, "one-element-targets"])
def test_a_pick_that_is_not_contested_is_greedy_and_has_no_tie(kind, count):
    for seed in range(count):
        instance = tallied(one_element_targets(seed) if kind == "one-element-targets" else drawn(seed, kind)[1])
        tree, alpha = instance.pinned_rival, Fraction(2 + seed % 2, 2)
        for psi in tree.keys() - dict(contested_picks(instance, tree, alpha)).keys():
            assert tree[psi] in greedy_choices(instance, psi, alpha), seed
        for psi in tree.keys() - dict(contested_picks(instance, tree, Fraction(1), counts_ties=True)).keys():
            assert greedy_choices(instance, psi, Fraction(1)) == [tree[psi]], seed


def test_no_pick_of_a_greedy_order_is_contested():
    instance = tallied(load_instance(CASES / "coins-20.json"))
    greedy = grow(instance, lambda psi: None if instance.is_cover(psi) else greedy_choices(instance, psi, 1)[0])
    assert list(contested_picks(instance, greedy, Fraction(1))) == []
    assert list(contested_picks(instance, instance.pinned_rival, Fraction(1))) != []


@seeds(40, 1000)
def test_coins_are_the_joint_distribution_that_they_stand_for(count):
    answers = set()
    for seed in range(count):
        plain, short = drawn(seed, "coins" if seed % 3 else "one-step")
        assert [short.probability(psi) for psi in short.subrealizations()] == [
            plain.probability(psi) for psi in plain.subrealizations()
        ]
        assert bool(CHECKS["independence"](short)) == bool(CHECKS["independence"](plain))
        answers.add(answer := has_property(plain, "adaptive-submodular"))
        assert has_property(short, "adaptive-submodular") == answer
    assert answers == {True, False}


@claim("correlated", only=["adaptive-submodular"], drop=["independence"], any_alpha=False)
def correlated(a: Analysis):
    return a.greedy_cost <= Fraction(8, 5) * (1 + a.ln(a.Q / a.eta)) * a.optimal_cost


def finding(tmp_path, change=lambda document: None, stated=correlated):
    document = json.loads((CASES / "coins-20.json").read_text()) | {"refutes": stated.reference}
    change(document)
    (tmp_path / "a.counterexample.json").write_text(json.dumps(document))
    (found,) = check_evidence(tmp_path, [stated], jobs=1)
    return found


def test_check_accepts_a_counterexample_that_is_too_large_to_solve(tmp_path):
    result = finding(tmp_path).result
    assert result.verdict == "refuted"
    assert result.document()["instantiation"]["sides_are"] == {"left": "at least", "right": "at most"}


def dear_first(document):
    document["policies"]["greedy"] = document["policies"]["rival"]


def short_rival(document):
    document["policies"]["rival"].pop()


def half_covers(document):
    """An item that is on is then no cover, and makes another likelier to be on."""
    for name, item in document["items"].items():
        if "any_of" not in item or name != "g14":
            item["covers"] = [*item["covers"], "more"] if name != "g13" else item["covers"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [(dear_first, "is not a greedy choice"), (short_rival, "policies.rival"), (half_covers, "adaptive")],
)
def test_check_rejects_false_evidence_of_any_size(tmp_path, change, cause):
    found = finding(tmp_path, change)
    assert found.result is None
    assert cause in found.problem


@pytest.mark.parametrize(
    "body",
    [
        lambda a: a.greedy_cost <= Fraction(17, 10) * a.optimal_cost,  # the rival does not show it
        lambda a: a.optimal_cost <= Fraction(1, 2) * a.greedy_cost,  # a rival bounds the optimum only from above
        lambda a: a.P(a.optimal.cost > 1) <= 0,  # the rival is not π*
    ],
)
def test_a_rival_is_never_taken_for_the_optimum(tmp_path, body):
    assert "does not fail" in finding(tmp_path, stated=claim("c", drop=["independence"])(body)).problem


def test_coins_and_a_rival_are_written_back_as_they_were_read():
    instance = load_instance(CASES / "coins-20.json")
    document = instance_document(instance)
    assert document["format"] == 3
    assert instance_from_document(document) == instance
