import json
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest
from commands import CASES
from hypothesis import given, settings
from hypothesis import strategies as st
from naive import Problem
from naive_instances import documents

from verifier import boolean_function, instance_from_document, load_instance
from verifier.engines.optimum import gap, loading, optimal
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.gap import smallest_gap_bounds
from verifier.engines.optimum.greedy import greedy_policy, picks_not_greedy, worst_greedy_policy
from verifier.engines.optimum.limits import MAX_STATES
from verifier.engines.optimum.optimal import Optimality, optimal_policy
from verifier.engines.optimum.policy import AnyPolicy
from verifier.engines.optimum.relaxations import relaxation_of
from verifier.engines.trees import greedy_tree, optimal_tree, worst_greedy_tree
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.problem.constants import smallest_gap
from verifier.trusted.problem.policies import BestResponse, expected_cost, greedy_choices
from verifier.trusted.problem.utility import Table

EXPECTED = json.loads((CASES / "expected.json").read_text())
ALPHAS = st.sampled_from([Fraction(1), Fraction(1), Fraction(3, 2), Fraction(4)])


def optimum_of(instance, deadline=NEVER):
    space = space_of(instance)
    return optimal_policy(space, greedy_policy(space), deadline)


def cut_search_short(monkeypatch, room):
    """The search for the optimum stays in Python, and has room for so many states."""

    class Cramped(AnyPolicy):
        state_size = property(lambda _: MAX_STATES / room, lambda *_: None)

    monkeypatch.setattr(loading, "_MOST_ITEMS", 0)
    monkeypatch.setattr(optimal, "AnyPolicy", Cramped)


def random_instance(seed, kind, risky, sure):
    """Few distinct numbers, so that ties and identical items are common."""
    rng, elements = Random(seed), [f"e{j}" for j in range(7)]

    def effect():
        return {"value": rng.choice([0, 1, 2, "5/2", 4])} if kind == "additive" else {"covers": rng.sample(elements, 2)}

    items = {}
    for number in range(risky):
        p = Fraction(rng.randint(1, 3), 4)
        items[f"r{number}"] = {"cost": rng.randint(1, 3), "states": {"a": {"p": p, **effect()}, "b": {"p": 1 - p}}}
    items |= {f"s{number}": {"cost": rng.choice([1, 1, 2, "3/2"]), **effect()} for number in range(sure)}
    items["last"] = {"cost": 7, **({"value": 8} if kind == "additive" else {"covers": elements})}
    weights = {element: rng.choice([0, 1, 1, 2, "1/2"]) for element in elements[3:]}
    utility = {
        "sets": {},
        "weighted": {"weights": weights},
        "partial": {"weights": weights, "goal": "5/2"},
        "additive": {"kind": "additive", "goal": "15/2"},
    }
    return instance_from_document({"items": items, "utility": utility[kind]})


KINDS = ["sets", "weighted", "partial", "additive"]


@settings(max_examples=120)
@given(documents(), ALPHAS)
def test_the_fast_costs_equal_those_of_a_loop_over_all_realizations(document, alpha):
    instance, naive = instance_from_document(document), Problem(document)
    space = space_of(instance)
    greedy = greedy_policy(space)
    optimum = optimal_policy(space, greedy)
    bounds, worst = worst_greedy_policy(space, alpha, greedy)
    assert optimum.bounds.exact == optimum.policy.cost == naive.optimal_cost()
    assert greedy.cost == naive.cost(naive.greedy())
    assert bounds.exact == naive.worst_greedy_cost(alpha) == expected_cost(instance, worst.tree())
    assert greedy.tree() == greedy_tree(instance)
    assert optimum.policy.tree() == optimal_tree(instance)
    assert smallest_gap_bounds(instance).exact == smallest_gap(instance)


@given(documents(kinds=["table"]), st.randoms(use_true_random=False), ALPHAS)
def test_without_monotonicity_and_submodularity_no_item_is_set_aside(document, rng, alpha):
    instance = instance_from_document(document)
    goal, count = instance.goal, len(instance.items)
    values = {psi: goal if len(psi) == count else goal * rng.randint(0, 3) / 3 for psi in instance.subrealizations()}
    values[frozenset()] = Fraction(0)
    instance = replace(instance, utility=Table(values), dropped=frozenset({"monotonicity", "submodularity"}))
    space = space_of(instance)
    greedy = greedy_policy(space)
    assert greedy.tree() == greedy_tree(instance)
    assert optimal_policy(space, greedy).policy.tree() == optimal_tree(instance)
    worst = expected_cost(instance, worst_greedy_tree(instance, alpha))
    assert worst_greedy_policy(space, alpha, greedy)[0].exact == worst


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(2))
def test_with_nine_items_no_bound_passes_the_true_cost_and_the_tree_is_the_plain_one(kind, seed):
    instance = random_instance(seed, kind, risky=4, sure=4)
    plain, space = BestResponse(instance), space_of(instance)
    assert optimum_of(instance).policy.tree() == optimal_tree(instance)
    relaxation, rng = relaxation_of(space, NEVER), Random(seed)
    assert relaxation.floor(space.root[0]) > 0
    for _ in range(60):
        nodes = [(frozenset(), space.root, 1)]
        while nodes:
            psi, (stage, unseen), _ = rng.choice(nodes)
            assert space.exact(max(relaxation.floor(stage), relaxation.bound(stage, unseen))) <= plain.cost(psi)
            nodes = space.open_children(psi, (stage, unseen), rng.choice(instance.unseen(psi)))


@pytest.mark.parametrize("name", ["sensors-12", "sensors-16"])
def test_the_optimum_is_the_one_that_storm_found(name):
    instance = load_instance(CASES / f"{name}.json")
    policy = optimum_of(instance).policy
    assert policy.cost == expected_cost(instance, policy.tree()) == Fraction(EXPECTED[name]["optimal_cost"])


@pytest.mark.slow
def test_a_majority_of_majorities_has_its_published_cost():
    def majority(x, y, z):
        return f"(({x} and {y}) or ({x} and {z}) or ({y} and {z}))"

    instance = boolean_function(majority(*(majority(*names) for names in ("abc", "def", "ghi"))))
    assert optimum_of(instance).policy.cost == Fraction(393, 64)


@pytest.mark.parametrize(
    ("formula", "twins"),
    [
        ("(a and b) or (a and c) or (b and c)", [0, 0b1, 0b11]),
        ("(a and b) or (c and d)", [0, 0b1, 0, 0b100]),
        ("(a and b) or (b and c) or (c and d)", [0, 0, 0, 0]),
    ],
)
def test_only_the_first_of_two_items_that_can_trade_places_is_tried(formula, twins):
    instance = boolean_function(formula)
    assert space_of(instance).earlier_twins == twins
    assert optimum_of(instance).policy.tree() == optimal_tree(instance)
    weights = tuple(Fraction(2**j) for j in range(len(instance.utility.weights)))
    assert not any(space_of(replace(instance, utility=replace(instance.utility, weights=weights))).earlier_twins)


@pytest.mark.parametrize("scale", [Fraction(1, 10**400), Fraction(10**400)])
def test_costs_that_no_float_can_hold_or_tell_apart_get_the_exact_optimum(scale):
    instance = random_instance(0, "sets", risky=3, sure=5)
    items = (replace(item, cost=scale * (item.cost - Fraction(e, 10**40))) for e, item in enumerate(instance.items))
    instance = replace(instance, items=tuple(items))
    assert optimum_of(instance).policy.tree() == optimal_tree(instance)


def test_a_policy_deeper_than_the_recursion_limit_is_costed():
    coin = {"cost": 1, "states": {"hit": {"p": "1/2", "covers": ["x"]}, "miss": {"p": "1/2"}}}
    items = {f"coin{number}": coin for number in range(1100)} | {"sure": {"cost": 3, "covers": ["x"]}}
    space = space_of(instance_from_document({"items": items}))
    assert greedy_policy(space).cost == 2 + Fraction(1, 2**1100)


@pytest.mark.parametrize("room", [1, 300, 900])
def test_a_search_cut_short_brackets_the_optimum_with_a_real_policy(monkeypatch, room):
    cut_search_short(monkeypatch, room)
    instance = load_instance(CASES / "sensors-12.json")
    optimum = optimum_of(instance)
    assert optimum.optimality is Optimality.BEST_KNOWN
    assert 0 < optimum.bounds.lower < Fraction(EXPECTED["sensors-12"]["optimal_cost"]) <= optimum.bounds.upper
    assert optimum.bounds.upper == expected_cost(instance, optimum.policy.tree())
    assert optimum.bounds.upper < greedy_policy(space_of(instance)).cost


def test_with_no_time_at_all_there_are_still_true_bounds():
    instance = load_instance(CASES / "weighted-5.json")
    space, known = space_of(instance), EXPECTED["weighted-5"]
    greedy = greedy_policy(space)
    found = {
        "optimal_cost": optimal_policy(space, greedy, Deadline(0)).bounds,
        "worst_greedy_cost": worst_greedy_policy(space, Fraction(1), greedy, Deadline(0))[0],
        "eta": smallest_gap_bounds(instance, Deadline(0)),
    }
    for key, bounds in found.items():
        assert bounds.exact is None
        assert bounds.lower <= Fraction(known[key]) <= bounds.upper
    with pytest.raises(OutOfReach):
        greedy_policy(space_of(instance), Deadline(0))


@given(st.integers(0, 10**6), st.sampled_from(KINDS), ALPHAS)
def test_on_sure_items_greedy_and_its_worst_ties_are_the_plain_ones(seed, kind, alpha):
    instance = random_instance(seed, kind, risky=0, sure=7)
    space = space_of(instance)
    greedy = greedy_policy(space)
    bounds, worst = worst_greedy_policy(space, alpha, greedy)
    assert greedy.tree() == greedy_tree(instance)
    assert bounds.exact == expected_cost(instance, worst_greedy_tree(instance, alpha))
    assert bounds.exact == expected_cost(instance, worst.tree())
    assert all(item in greedy_choices(instance, psi, alpha) for psi, item in worst.tree().items())
    assert worst_greedy_policy(space, alpha, greedy, Deadline(0))[0].upper >= bounds.exact


@given(documents(), ALPHAS)
def test_picks_that_are_not_greedy_are_found(document, alpha):
    instance = instance_from_document(document)
    tree = worst_greedy_tree(instance, Fraction(100))
    plain = {psi: item for psi, item in tree.items() if item not in greedy_choices(instance, psi, alpha)}
    assert picks_not_greedy(space_of(instance), tree, alpha) == plain


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("bit_set", [0, 2**28])
def test_eta_equals_its_definition_on_larger_instances(monkeypatch, kind, bit_set):
    monkeypatch.setattr(gap, "_LARGEST_BIT_SET", bit_set)
    for seed in range(30):
        instance = random_instance(seed, kind, risky=seed % 4, sure=seed % 5)
        assert smallest_gap_bounds(instance).exact == smallest_gap(instance)
