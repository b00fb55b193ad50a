from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice, permutations, product
from random import Random

import highspy
import pytest
from test_optimum import KINDS, optimum_of, random_instance

from verifier import instance_from_document
from verifier.engines.optimum import optimal
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.greedy import greedy_policy
from verifier.engines.optimum.integer_program import IntegerProgram
from verifier.engines.optimum.optimal import Optimality, optimal_policy
from verifier.engines.optimum.swapping import cheaper_covers
from verifier.engines.trees import optimal_tree
from verifier.trusted.deadlines import Deadline
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.reading import tree_from_document


def affine_plane(copies):
    """Hit every line of each of some planes over GF(3). One plane takes 5 points; its linear relaxation takes 3."""
    points = list(product(range(3), repeat=2))
    lines = [line for line in combinations(points, 3) if all(sum(axis) % 3 == 0 for axis in zip(*line, strict=True))]
    return {
        f"{copy}{point}": {"cost": 1, "covers": [f"{copy}{line}" for line in lines if point in line]}
        for copy in range(copies)
        for point in points
    }


def by_search(instance, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(optimal, "MAX_SURE_ITEMS_SEARCHED", 99)
        return optimum_of(instance).policy.cost


@pytest.mark.parametrize("kind", KINDS)
def test_the_integer_programme_agrees_with_the_search(monkeypatch, kind):
    for seed in range(12):
        instance = random_instance(seed, kind, risky=0, sure=13)
        optimum = optimum_of(instance)
        assert optimum.optimality is Optimality.EXACT
        assert optimum.policy.cost == by_search(instance, monkeypatch)
        names = [instance.items[item].name for item in optimum.policy.order]
        assert tree_from_document(names, instance, "policy") == optimum.policy.tree()


def test_a_gap_above_the_linear_relaxation_is_closed_exactly():
    optimum = optimum_of(instance_from_document({"items": affine_plane(2)}))
    assert (optimum.bounds.exact, optimum.optimality) == (10, Optimality.EXACT)


def test_without_time_for_the_proof_the_optimum_is_said_to_rest_on_the_solver():
    space = space_of(instance_from_document({"items": affine_plane(2)}))
    optimum = optimal_policy(space, greedy_policy(space), proof_seconds=0)
    assert (optimum.bounds.lower, optimum.bounds.upper, optimum.optimality) == (6, 10, Optimality.SOLVER)


def test_with_no_time_the_lower_bound_is_still_positive_and_true():
    optimum = optimum_of(instance_from_document({"items": affine_plane(2)}), Deadline(0))
    assert optimum.optimality is Optimality.BEST_KNOWN
    assert 0 < optimum.bounds.lower <= 10 <= optimum.bounds.upper


@pytest.mark.parametrize("digits", [12, 400])
def test_the_solver_is_not_believed_on_costs_that_floats_cannot_tell_apart(digits):
    rng, plane = Random(1), affine_plane(1)
    for item in plane.values():
        item["cost"] = 1 + Fraction(rng.randint(1, 99), 10**digits)
    small = instance_from_document({"items": plane})
    space = space_of(
        instance_from_document({"items": plane | {f"idle{n}": {"cost": 1, "covers": []} for n in range(5)}})
    )
    optimum = optimal_policy(space, greedy_policy(space), proof_seconds=0)
    assert optimum.optimality is Optimality.EXACT
    assert optimum.policy.cost == expected_cost(small, optimal_tree(small))


def test_a_solver_that_answers_at_random_cannot_make_the_proof_wrong(monkeypatch):
    rng, honest = Random(0), highspy.Highs.getSolution

    def lying(highs):
        solution = honest(highs)
        solution.row_dual = [dual * rng.uniform(-1, 3) + rng.random() for dual in solution.row_dual]
        solution.col_value = [rng.choice([0, 0.5, 1]) for _ in solution.col_value]
        return solution

    for seed in range(4):
        instance = random_instance(seed, "sets", risky=0, sure=12)
        instance = replace(instance, items=tuple(replace(item, cost=item.cost + 2) for item in instance.items))
        expected = by_search(instance, monkeypatch)
        with monkeypatch.context() as patch:
            patch.setattr(highspy.Highs, "getSolution", lying)
            assert optimum_of(instance).bounds.exact == expected


def tripled(points, triples):
    """The Steiner triple system on three times the points."""
    copies = [tuple((point, copy) for point in triple) for triple in triples for copy in range(3)]
    across = [tuple(zip(triple, order, strict=True)) for triple in triples for order in permutations(range(3))]
    same = [tuple((point, copy) for copy in range(3)) for point in points]
    return list(product(points, range(3))), copies + across + same


def test_local_search_finds_the_least_cover_of_the_steiner_triples_on_27_points():
    points, triples = tripled(*tripled(range(3), [(0, 1, 2)]))
    coverers = [[points.index(point) for point in triple] for triple in triples]
    covers = list(islice(cheaper_covers([1] * 27, coverers, range(27), Deadline()), 9))
    assert [len(cover) for cover in covers] == list(range(26, 17, -1))
    assert all(set(items) & set(cover) for cover in covers for items in coverers)


def test_a_proof_up_to_a_goal_raises_the_lower_bound_that_far():
    space = space_of(instance_from_document({"items": affine_plane(2)}))
    program = IntegerProgram(space, range(18))
    for goal, lower in ((8, 8), (9, 9), (12, 10)):
        program.prove(Deadline(), goal)
        assert program.lower == lower
