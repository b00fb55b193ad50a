"""The two extreme policies decide a claim just as trying every policy does."""

import pytest
from commands import CASES
from hypothesis import Phase, given, settings
from naive_instances import documents, ranking_documents

from verifier import Analysis, Item, Policy, audit_instance, claim, instance_from_document, load_instance, parse_claim
from verifier.engines.examples import formula_on
from verifier.jobs.audit.every_policy import deciding_policies
from verifier.trusted.deadlines import NEVER
from verifier.trusted.meaning.instantiations import instantiations, tightest
from verifier.trusted.meaning.reals import sign
from verifier.trusted.meaning.replay import evaluator_for, replay

SMALL = {"sizes": (3, 2, 3, 1)}


@claim("given-greedys-pick")
def given_greedys_pick(a: Analysis, e: Item, pi: Policy):
    event = a.greedy.selects(e)
    return a.implies(a.possible(event), a.E(pi.cost, event) >= a.E(a.greedy.cost, event))


@claim("by-items")
def by_items(a: Analysis, pi: Policy):
    return a.sum(a.items, lambda e: a.P(pi.selects(e)) / e.cost) <= a.n


@claim("reads-the-order")
def reads_the_order(a: Analysis, pi: Policy):
    return a.E(a.sum(pi.run, lambda psi: a.indicator(psi.has(a.root.item)) * pi.pick(psi).cost)) <= 1


@claim("dearest-run")
def dearest_run(a: Analysis, pi: Policy):
    return a.possible(pi.cost >= a.greedy_max_cost) & a.always(pi.cost <= 3 * a.optimal_max_cost)


@claim("whole-tree")
def whole_tree(a: Analysis, pi: Policy):
    return a.E(a.sum(pi.nodes, lambda psi: 1)) >= 1


MONOTONE = [
    *map(parse_claim, ["E[C(π*)³] ≤ E[C(π)³]", "OPT/√(E[C(π)²]) ≤ 1", "E[C(π)²] − 3 ln(2) E[C(π)] ≥ E[C(σ) C(π)]"]),
    given_greedys_pick,
    by_items,
    reads_the_order,
    dearest_run,
]


@settings(max_examples=8, phases=[Phase.generate])
@given(documents(**SMALL) | ranking_documents(**SMALL))
def test_the_extreme_policies_give_the_tightest_instantiation(document):
    instance = instance_from_document(document)
    for each in MONOTONE:
        evaluator, formula = evaluator_for(instance, each), formula_on(instance, each)
        of_all = tightest(instantiations(evaluator, formula))
        evaluator.runs.covering_policies = deciding_policies(evaluator, formula, NEVER)
        of_few = tightest(instantiations(evaluator, formula))
        assert of_few.holds == of_all.holds, each.id
        assert not of_all.relation or sign(of_few.slack - of_all.slack) == 0, each.id


@pytest.mark.parametrize(
    "statement",
    [
        parse_claim("E[C(π)]² ≤ E[C(π)²]"),
        parse_claim("E[C(π)] ≠ 3"),
        parse_claim("(E[C(π)] − OPT − 1/100)² > 0"),
        parse_claim("E[C(π)] < 3 ⇒ Q > 1"),
        parse_claim("E[(C(π) − E[C(π)])²] ≥ 0"),
        whole_tree,
    ],
    ids=lambda each: each.title,
)
def test_no_two_policies_decide_what_is_not_monotone_in_one_mean(statement):
    instance = load_instance("greedy-trap")
    assert deciding_policies(evaluator_for(instance, statement), statement.formula, NEVER) is None


def test_an_audit_decides_every_policy_where_there_are_too_many_to_try():
    claims = ["al-thani-2022-second-moment", "E[C(π)] ≤ 11/10 * greedy_cost"]
    true, false = audit_instance(load_instance(CASES / "weighted-5.json"), claims).results
    assert (true.verdict, false.verdict) == ("holds", "refuted")
    assert len(false.counterexample.pinned_others) == 1
    assert replay(false.counterexample, false.claim).holds is False
