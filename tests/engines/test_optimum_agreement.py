"""Both searches for the optimum, and the figures at each node, against the plain recursion."""

import json
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest
from commands import CASES
from seeded_instances import COMPILED_KINDS, EVERY_KIND, seeded_instance
from test_optimum import optimum_of

from verifier import audit_instance, load_instance
from verifier.engines.optimum import loading
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.optimal import Optimality, optimum_search
from verifier.engines.trees import grow
from verifier.trusted.deadlines import NEVER, Deadline
from verifier.trusted.problem.policies import BestResponse, expected_cost
from verifier.trusted.problem.utility import EMPTY, positions_in


@pytest.fixture
def guide(monkeypatch):
    """The module of the compiled search, which now takes every instance that it can."""
    from verifier.engines.optimum.compiled import guide

    guide.load_search()
    monkeypatch.setattr(loading.Loader, "seconds_in_python", 0)
    monkeypatch.setattr(loading, "_LEAST_ITEMS", 0)
    return guide


def assert_plain_optimum(instance, plain):
    audit = audit_instance(instance, costs_only=True)
    assert audit.values["optimal_cost"] == plain.cost()
    assert audit.optimum.policy.tree() == grow(
        instance, lambda psi: None if instance.is_cover(psi) else plain.choices(psi)[0]
    )
    for psi, node in audit.nodes["optimal"].items():
        assert (node.remaining_cost, list(node.best_picks), node.loss) == (plain.cost(psi), plain.choices(psi), 0)
    greedy = audit.nodes["greedy"]
    assert greedy[EMPTY].remaining_cost == audit.values["greedy_cost"]
    assert sum(node.reach * node.loss for node in greedy.values()) == audit.values["greedy_cost"] - plain.cost()
    assert all(list(node.best_picks) == plain.choices(psi) for psi, node in greedy.items())
    return audit.optimum.search


@pytest.mark.parametrize("kind", EVERY_KIND)
def test_the_search_in_python_is_the_plain_recursion(kind):
    for seed in range(6):
        instance = seeded_instance(seed, kind, 3 + seed % 2)
        assert_plain_optimum(instance, BestResponse(instance))


@pytest.mark.slow
@pytest.mark.parametrize("kind", EVERY_KIND)
def test_both_searches_are_the_plain_recursion_on_thousands_of_instances(guide, monkeypatch, kind):
    for seed in range(200):
        instance = seeded_instance(seed, kind, 2 + seed % 4)
        plain = BestResponse(instance)
        for least in (99, 0) if kind in COMPILED_KINDS else (99,):
            monkeypatch.setattr(loading, "_LEAST_ITEMS", least)
            assert assert_plain_optimum(instance, plain).game.has_floors == bool(least)


@pytest.mark.slow
@pytest.mark.parametrize("kind", COMPILED_KINDS)
def test_no_compiled_bound_passes_the_exact_cost_of_its_pick(guide, kind):
    for seed in range(15):
        space, rng = space_of(seeded_instance(seed, kind, 10)), Random(seed)
        exact, compiled = optimum_search(space, NEVER), guide.Guide(space, loading._coverage_targets(space), NEVER)
        walk, unit = [space.root], space.exact(min(space.costs))
        while children := space.open_children(EMPTY, walk[-1], rng.choice(list(positions_in(walk[-1][1])))):
            walk.append(rng.choice(children)[1])
        for steps, position in ((steps, position) for steps in (1, 30, 2000) for position in walk):
            compiled._advance(position, steps)
            for _, item in exact.game.picks(position):
                worth = space.exact(exact.worth(position, item), position[0]) / unit
                assert compiled._worths[item] <= worth * (1 + 2**-28)
        assert optimum_of(space.instance).policy.cost == space.exact(exact.value(space.root))


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["fallback", "ranking", "rows"])
@pytest.mark.parametrize("digits", [7, 12, 25])
def test_costs_too_close_for_floats_are_told_apart_exactly(guide, kind, digits):
    for seed in range(12):
        instance = seeded_instance(seed, kind, 5)
        items = (replace(item, cost=item.cost - Fraction(e, 10**digits)) for e, item in enumerate(instance.items))
        instance = replace(instance, items=tuple(items))
        assert not assert_plain_optimum(instance, BestResponse(instance)).game.has_floors


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "optimum"),
    [
        ("sensors-20x24", "19690226427/244140625"),
        ("sensors-28", "728808024853/24414062500"),
        ("sensors-16", json.loads((CASES / "expected.json").read_text())["sensors-16"]["optimal_cost"]),
        ("identify-12x40", "11/3"),
    ],
)
def test_the_large_cases_keep_their_optima(guide, name, optimum):
    assert optimum_of(load_instance(CASES / f"{name}.json")).bounds.exact == Fraction(optimum)


@pytest.mark.slow
def test_a_full_table_leaves_true_bounds_and_a_policy_that_beats_greedy(guide, monkeypatch):
    instance = load_instance(CASES / "sensors-30x16.json")
    exact = optimum_of(instance).bounds.exact
    monkeypatch.setattr(guide, "MAX_COMPILED_BYTES", 0)
    shown = []
    audit = audit_instance(instance, costs_only=True, timeout=20, progress=shown.append)
    optimum = audit.optimum
    assert optimum.optimality is Optimality.BEST_KNOWN
    assert exact * Fraction(9, 10) < optimum.bounds.lower < exact <= optimum.bounds.upper < audit.values["greedy_cost"]
    assert optimum.bounds.upper == expected_cost(instance, optimum.policy.tree())
    assert shown[-1] == optimum.bounds
    assert all(a.lower <= b.lower and a.upper >= b.upper for a, b in pairwise(shown))


@pytest.mark.slow
def test_python_searches_on_while_a_worker_compiles(guide, monkeypatch):
    monkeypatch.setattr(guide, "is_compiled", lambda: False)
    monkeypatch.setattr(loading, "_SECONDS_BEFORE_COMPILING", 0)
    optimum = optimum_of(load_instance(CASES / "sensors-12.json"), Deadline(19))
    assert optimum.bounds.exact == Fraction(2097687, 62500)
    assert optimum.search.game.has_floors
