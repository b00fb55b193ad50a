"""Orders, round robins, followed policies and Real parameters, against plain versions written here."""

from fractions import Fraction
from itertools import product
from pathlib import Path
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive_instances import documents

from verifier import (
    Analysis,
    Family,
    InputError,
    Real,
    claim,
    find_counterexample,
    instance_from_document,
    load_claims,
    order,
    parse_claim,
    policy,
    round_robin,
    step,
    verify_claims,
)
from verifier.trusted.meaning.replay import replay

SUITE = {each.id: each for each in load_claims(Path(__file__).parents[1] / "suites" / "own_policies.py")}

cheapest = order("cheapest")(lambda a, e: e.cost)
dearest = order("dearest")(lambda a, e: -e.cost)
richest = order("richest")(lambda a, e: -a.root.expected_gain(e))
largest_gain = policy("largest-gain")(lambda a, psi, e: -psi.expected_gain(e))

# The coin costs 1, and if it misses, the sure item 3 more.
GAMBLE = {
    "items": {
        "coin": {"cost": 1, "states": {"hit": {"p": "1/2", "covers": ["x"]}, "miss": {"p": "1/2"}}},
        "sure": {"cost": 3, "covers": ["x"]},
    }
}


def independent(document):
    return "joint" not in document and not document.get("dropped")


def mean_cost(instance, followed):
    return replay(instance, claim("cost")(lambda a: a.E(a.follow(followed).cost) >= 0)).left


def plain_cost(instance, pick):
    """Over every realization, one run at a time."""
    total = Fraction(0)
    for states in product(*map(range, instance.state_counts)):
        chance, seen = instance.probability(frozenset(enumerate(states))), frozenset()
        while chance and not instance.is_cover(seen):
            item = pick(seen)
            total += chance * instance.items[item].cost
            seen |= {(item, states[item])}
    return total


def plain_orders(instance):
    items = range(len(instance.items))
    return {
        cheapest: sorted(items, key=lambda e: instance.items[e].cost),
        dearest: sorted(items, key=lambda e: -instance.items[e].cost),
        richest: sorted(items, key=lambda e: -instance.expected_gain(frozenset(), e)),
    }


def plain_round_robin(instance, orders, weights):
    accounts, picked = [0] * len(orders), []
    while len(picked) < len(instance.items):
        heads = [next(e for e in each if e not in picked) for each in orders]
        bids = [(accounts[j] + instance.items[e].cost) / weights[j] for j, e in enumerate(heads)]
        turn = bids.index(min(bids))
        accounts[turn] += instance.items[heads[turn]].cost
        picked.append(heads[turn])
    return picked


def in_order(listed):
    return lambda seen: next(e for e in listed if e not in dict(seen))


@given(documents().filter(independent), st.lists(st.integers(1, 4), min_size=3, max_size=3))
def test_each_kind_of_policy_costs_what_a_plain_run_does(document, weights):
    instance = instance_from_document(document)
    orders = plain_orders(instance)
    turns = round_robin("turns", *orders, weights=weights)
    orders[turns] = plain_round_robin(instance, list(orders.values()), weights)
    orders[round_robin("nested", turns, dearest)] = plain_round_robin(
        instance, [orders[turns], orders[dearest]], [1, 1]
    )
    for followed, listed in orders.items():
        expected = plain_cost(instance, in_order(listed))
        assert mean_cost(instance, followed) == expected, followed.name
        assert replay(instance, claim("own", policy=followed)(lambda a: a.greedy_cost >= 0)).left == expected

    def richest_now(seen):
        return max(instance.unseen(seen), key=lambda e: instance.expected_gain(seen, e))

    assert mean_cost(instance, largest_gain) == plain_cost(instance, richest_now)


@given(documents().filter(independent))
def test_a_followed_score_reads_its_own_earlier_picks(document):
    def residual(a, psi, e):
        paid = a.sum(psi.ancestors, lambda above: (above.score + above.price) * above.expected_gain(e))
        return (e.cost - paid) / psi.expected_gain(e)

    instance, dual = instance_from_document(document), policy("dual")(residual)
    in_place_of_sigma = replay(instance, claim("own", policy=dual)(lambda a: a.greedy_cost >= 0)).left
    assert mean_cost(instance, dual) == in_place_of_sigma


def test_an_order_pays_for_a_useless_item_and_a_policy_does_not():
    instance = instance_from_document(
        {"items": {"idle": {"cost": 1, "covers": []}, "sure": {"cost": 2, "covers": ["x"]}}}
    )
    assert mean_cost(instance, cheapest) == 3
    assert mean_cost(instance, policy("cheap")(lambda a, psi, e: e.cost)) == 2


def for_every_t(statement):
    def body(a: Analysis, t: Real):
        return statement(a, a.greedy.cost, t)

    return replay(instance_from_document(GAMBLE), claim("real")(body))


@pytest.mark.parametrize(
    ("statement", "holds"),
    [
        (lambda a, cost, t: t * a.P(cost >= t) <= a.E(cost), True),
        (lambda a, cost, t: a.implies(t > 0, a.P(cost >= t) <= a.E(cost) / t), True),
        (lambda a, cost, t: t**2 * a.P(abs(cost - a.E(cost)) >= t) <= a.Var(cost), True),
        (lambda a, cost, t: t * a.P(cost >= t * a.ln(3)) <= a.E(cost), True),
        (lambda a, cost, t: t * a.P(cost >= t) <= 2, True),
        (lambda a, cost, t: t * a.P(cost >= t) < 2, False),  # only at t = 4
        (lambda a, cost, t: t * a.P(cost > t) <= Fraction(1999, 1000), False),  # only just below 4
        (lambda a, cost, t: t**2 != 2, False),
        (lambda a, cost, t: (t - 5) * (t - Fraction(5001, 1000)) >= 0, False),
        (lambda a, cost, t: t <= 10**9, False),
        (lambda a, cost, t: a.P(cost >= t) <= a.E(cost) / t, None),  # no value at t = 0
        (lambda a, cost, t: a.exp(t) >= 1, None),
    ],
)
def test_a_real_parameter_is_settled_for_every_value_on_one_instance(statement, holds):
    assert for_every_t(statement).holds is holds


def test_no_value_on_a_fine_grid_breaks_what_a_sweep_confirms():
    random, outcomes = Random(0), set()
    for _ in range(60):
        x, y, z = (Fraction(random.randint(0, 12), 4) for _ in range(3))
        found = for_every_t(lambda a, cost, t, x=x, y=y, z=z: (t - x) * a.P(cost * y >= t) <= z)
        grid = [Fraction(step, 4) for step in range(60)]  # each cost times y lies on it
        assert found.holds == all((t - x) * ((y >= t) + (4 * y >= t)) / 2 <= z for t in grid)
        outcomes.add(found.holds)
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("P(C(sigma) > 1)", "1/2"),
        ("P(ALG > 3 | ALG > 1)", "1"),
        ("E[ALG | ALG > 1]", "4"),
        ("Var(ALG)", "9/4"),
        ("c_min + 10 * c_max", "31"),
        ("floor(greedy_cost) + 10 * ceil(greedy_cost)", "32"),
        ("floor(0 - greedy_cost)", "-3"),
        ("⌊10 ln(2)⌋ + ⌈ln(9)/ln(3)⌉", "8"),
    ],
)
def test_the_small_words_of_one_line_claims(text, value):
    assert replay(instance_from_document(GAMBLE), parse_claim(f"{text} >= -9")).left == Fraction(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("P[ALG ≥ 4·OPT] ≤ 1/4", "two readings"),
        ("P(greedy_cost >= 2) <= 1", r"write C\(sigma\)"),
        ("P(ALG > 1, ALG < 2) <= 1", "join several with and"),
        ("ln(Q | n > 1) >= 0", "no partner"),
    ],
)
def test_a_probability_with_two_readings_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_claim(text)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: round_robin("r", cheapest, largest_gain), "decorated with @order"),
        (lambda: round_robin(cheapest, dearest), "needs a name"),
        (lambda: round_robin("r", cheapest, dearest, weights=[1]), "2 positive numbers"),
        (lambda: round_robin("r", cheapest, dearest, weights=[1, 0]), "2 positive numbers"),
        (lambda: order("o")(lambda a, e: a.root.gain(e)), "states yet unseen"),
        (lambda: order("o")(lambda a, e: a.P(a.follow(cheapest).selects(e))), "cannot follow"),
        (lambda: claim("c", policy=cheapest)(lambda a: a.root.score >= 0), "no score at a node"),
        (lambda: claim("c", integer=0), "whole number from 1 on"),
    ],
)
def test_what_has_no_meaning_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_integer_limits_the_goal_of_a_claim_and_of_its_steps():
    small = step("small")(lambda a: a.Q <= 1)
    stated = claim("c", integer=1, proof=[small])(lambda a: a.Q == a.eta)
    two = instance_from_document({"items": {"a": {"cost": 1, "covers": ["x"]}, "b": {"cost": 1, "covers": ["y"]}}})
    assert replay(two, stated) is None
    assert replay(two, stated.steps[0]) is None
    assert Family().for_claim(stated).integer == 1


def test_a_family_tries_every_way_of_breaking_an_orders_ties():
    twin = order("twin")(lambda a, e: 2 * e.cost)
    same = claim("same")(lambda a: a.E(a.follow(cheapest).cost) == a.E(a.follow(twin).cost))
    (result,) = verify_claims([same], Family(2, 1), jobs=1)
    assert result.verdict not in ("certified", "solver-checked")


@pytest.mark.slow
def test_claims_that_follow_policies_are_settled_on_a_family():
    verdicts = {result.id: result.verdict for result in verify_claims(list(SUITE.values()), Family(2, 2), jobs=1)}
    assert verdicts["turns-cost-at-most-double"] == verdicts["markov-for-a-policy"] == "certified"
    assert verdicts["false-largest-gain-beats-greedy"] == "refuted"
    # On two items it fails only by a tie-break that a replay does not take.
    assert verdicts["false-turns-cost-nothing"] == "unknown"
    assert find_counterexample(SUITE["false-turns-cost-nothing"], Family(3, 2), jobs=1).verdict == "refuted"
