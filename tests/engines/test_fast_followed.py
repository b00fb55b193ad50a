"""The floating-point evaluator follows orders, round robins and scored policies as the exact one does."""

from random import Random

import pytest
from test_fast_evaluator import scored_instances

from verifier import Analysis, Family, Real, claim, order, policy, round_robin
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question
from verifier.trusted.meaning.replay import replay

cheapest = order("cheapest")(lambda a, e: e.cost)
richest = order("richest")(lambda a, e: -a.root.expected_gain(e))
turns = round_robin("turns", cheapest, richest, weights=[1, 2])
residual = policy("residual")(lambda a, psi, e: e.cost - a.sum(psi.ancestors, lambda x: x.score * x.expected_gain(e)))
bold = policy("bold")(lambda a, psi, e: -psi.expected_gain(e))


def costs(a):
    followed = [cheapest, turns, round_robin("nested", turns, richest), residual, bold]
    return a.floor(3 * a.greedy_cost) + sum(n * a.E(a.follow(each).cost) for n, each in enumerate(followed, 1))


@pytest.mark.parametrize("own", [None, turns, bold], ids=lambda own: own.name if own else "greedy")
@pytest.mark.parametrize(
    "family", [Family(4, 2), Family(4, 2, only={"unit-costs"}), Family(3, 2, drop={"independence"})]
)
def test_each_followed_policy_has_its_exact_cost(family, own):
    stated = claim("costs", policy=own)(lambda a: costs(a) <= 0)
    found = list(scored_instances(Question(stated, family, maximizes=True), Random(0), 25))
    assert len(found) > 10
    for score, instance in found:
        assert value_at(score) == pytest.approx(float(replay(instance, stated).left), 1e-6)


def test_a_real_parameter_is_a_number_of_the_instance():
    @claim("tail")
    def tail(a: Analysis, t: Real):
        return a.P(a.follow(turns).cost > t) <= a.P(a.optimal.cost > t)

    found = list(scored_instances(Question(tail, Family(3, 2)), Random(0), 150))
    assert {score < 0 for score, _ in found} == {True, False}
    assert all((score < 0) != replay(instance, tail).holds for score, instance in found)
