"""The scaled search: what it reaches, that its floats mean what the replay does, and that it resumes."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest
from generated_terms import TermMaker

from verifier import Analysis, Deadline, Family, Real, check_evidence, claim, decide, load_claims, order, round_robin
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.confirming import member_of, reached_by, refutation_from
from verifier.engines.refute.scaling.designs import Design
from verifier.engines.refute.scaling.ladders import best_at
from verifier.engines.refute.scaling.objectives import objectives_of, value_of
from verifier.engines.refute.scaling.rounding import rounded
from verifier.engines.refute.scaling.search import ScaledSearch
from verifier.engines.refute.scaling.shrinking import shrunk
from verifier.engines.refute.scaling.two_orders import DesignShape, WeightKind
from verifier.engines.workers.pool import Pool
from verifier.jobs.decide import proving
from verifier.jobs.decide.scope import ANY_TARGETS, every_size
from verifier.jobs.search.smallest import Search
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.claims.ranking import why_meaningless
from verifier.trusted.errors import InputWarning, Undecided, Undefined
from verifier.trusted.meaning.replay import Replay, enclosure
from verifier.trusted.problem.policies import BestResponse, expected_cost

MANY_ITEMS = {each.id: each for each in load_claims(Path(__file__).parents[1] / "suites" / "many_items_claims.py")}
# Far more than any run here needs. It only keeps a broken one from hanging the suite.
AMPLE_SECONDS = 600
RATIO = "greedy_cost/optimal_cost <= 0"
CORRELATED = Family(drop={"independence"})
MIN_SUM = Family(integer=1, only={"deterministic"}, targets=ANY_TARGETS)
a = Analysis()


def asked(stated, family=None, maximizes=False):
    stated = read_claim(stated, "claim") if isinstance(stated, str) else stated
    return Question(stated, every_size(family or Family(), stated), maximizes)


def refuted_at(question, items):
    elite = best_at(question, items, 0, Deadline())
    return refutation_from(question, elite, Deadline())


@pytest.fixture(scope="module")
def pool():
    with Pool(1, Deadline(AMPLE_SECONDS)) as pool:
        yield pool


@pytest.mark.parametrize(
    ("text", "family", "items", "least"),
    [
        (f"implies(Q <= 2*eta, {RATIO})", Family(), 32, "1.68"),
        (RATIO, Family(integer=12), 12, "86021/27720"),
        (RATIO, Family(only={"unit-costs"}), 20, "10"),
        pytest.param(RATIO, MIN_SUM, 100, "3.1", marks=pytest.mark.slow),
        pytest.param(
            RATIO, replace(CORRELATED, integer=1, only={"adaptive-submodular"}), 110, "2.15", marks=pytest.mark.slow
        ),
    ],
)
def test_the_ratios_that_it_reaches(text, family, items, least):
    question = asked(text, family, maximizes=True)
    reached = reached_by(question, best_at(question, items, 0, Deadline()), Deadline())
    assert len(reached.instance.items) <= items
    assert reached.lower >= Fraction(least)


def test_a_shrunk_counterexample_fails_against_the_true_optimum_too():
    question = asked("greedy_cost <= 7 * optimal_cost")
    smaller = shrunk(question, best_at(question, 32, 0, Deadline()), 0, Deadline())
    instance = refutation_from(question, smaller, Deadline()).counterexample
    assert len(instance.items) == 8
    assert expected_cost(instance, instance.pinned_greedy) > 7 * BestResponse(instance).cost()
    assert max(item.cost.denominator for item in instance.items) <= 1000


def test_floats_refute_nothing():
    """The design fails one claim, and is passed off as failing another, which is true."""
    failing = best_at(asked("greedy_cost <= 7 * optimal_cost"), 12, 0, Deadline())
    assert failing.score < 0
    assert refutation_from(asked("greedy_cost <= n * optimal_cost"), failing, Deadline()) is None


cheapest = order("cheapest")(lambda a, e: e.cost)
richest = order("richest")(lambda a, e: -a.root.expected_gain(e))


@claim("tail", any_alpha=False)
def tail(a: Analysis, t: Real):
    return t * a.P(a.greedy.cost >= t) <= 9 * a.optimal_cost


def exact_greedy(statement, **options):
    return claim("claim", any_alpha=False, **options)(statement)


def within(factor, **options):
    return exact_greedy(lambda a: a.greedy_cost <= factor * a.optimal_cost, **options)


def in_one_step(statement, **options):
    return exact_greedy(lambda a: a.implies(a.Q == a.eta, statement(a)), **options)


CORRELATED_AT_UNIT_COST = {"only": ["unit-costs"], "drop": ["independence"]}
KINDS = {
    "largest-costs": (in_one_step(lambda a: a.greedy_max_cost <= 12 * a.optimal_max_cost), 14),
    "foresight": (in_one_step(lambda a: a.optimal_cost <= 5 * a.offline_cost), 20),
    "scenarios": (in_one_step(lambda a: 10 * a.greedy_cost <= 17 * a.optimal_cost, **CORRELATED_AT_UNIT_COST), 20),
    "an-order": (within(12, policy=cheapest), 14),
    "overlapping-baits": (within(5, policy=richest, only=["unit-costs"]), 14),
    "a-round-robin": (within(5, policy=round_robin("both", cheapest, richest), only=["deterministic"]), 14),
    "greedy-is-the-rival": (exact_greedy(lambda a: a.E(a.follow(cheapest).cost) <= 12 * a.greedy_cost), 14),
    "an-order-is-the-rival": (exact_greedy(lambda a: a.greedy_cost <= 12 * a.E(a.follow(richest).cost)), 14),
    "every-run": (exact_greedy(lambda a: a.always(a.greedy.cost <= 15 * a.optimal.cost)), 17),
    "like-draws": (exact_greedy(lambda a: 2 * a.greedy_cost <= 3 * (1 + a.ln(a.R / a.eta)) * a.optimal_cost), 40),
    "a-real-parameter": (tail, 16),
    "alpha": (claim("claim")(lambda a: a.greedy_cost <= (12 + a.alpha) * a.optimal_cost), 8),
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_the_kinds_of_claim_that_it_refutes(kind):
    stated, items = KINDS[kind]
    assert refuted_at(asked(stated), items).verdict == "refuted"


@pytest.mark.slow
@pytest.mark.parametrize("id", MANY_ITEMS)
def test_claims_that_need_many_items_fall_to_the_ladders(id, pool):
    result = ScaledSearch(asked(MANY_ITEMS[id]), seed=0).run(pool, Deadline(AMPLE_SECONDS))
    assert Replay(result.counterexample).deciding(MANY_ITEMS[id]).holds is False


def test_a_cap_on_the_targets_is_kept():
    question = asked(RATIO, replace(MIN_SUM, targets=6), maximizes=True)
    reached = reached_by(question, best_at(question, 5, 0, Deadline()), Deadline())
    assert 1 < len(reached.instance.targets) <= 6


@pytest.mark.parametrize(
    ("stated", "cause"),
    [
        (exact_greedy(lambda a: a.E(a.mu_star) <= 20 * a.optimal_cost), "π*"),
        (within(20, only=["k-of-n"]), "k-of-n"),
    ],
)
def test_it_names_what_it_does_not_take(stated, cause):
    assert cause in ScaledSearch(asked(stated), seed=0).obstacle


# The replay takes the better of the rival and σ for these.
BY_THE_RIVAL_ALONE = {"optimal", "offline_cost", "nonadaptive_cost", "optimal_max_cost", "optimal_value"}


@pytest.mark.parametrize("count", [25, pytest.param(200, marks=pytest.mark.slow)])
@pytest.mark.parametrize("setting", [each for each in WeightKind if each is not WeightKind.DRAWS])
def test_the_floats_agree_with_the_replay(setting, count):
    is_ranking, compared = setting is WeightKind.RANKING, 0
    # With one item, the rival leaves σ no tie to break once the baits are taken.
    shape = DesignShape(setting, baits=3, rivals=2 if setting is WeightKind.COINS else 1)
    design = Design.geometric(shape, bait_drop=2, rival_drop=0.5, weight=1.5)
    for seed in range(count):
        term = TermMaker(Random(seed), is_ranking).term([], 1 + seed % 3, False)
        stated = Claim("claim", (term <= 0).expr, any_alpha=False)
        if (is_ranking and why_meaningless(stated)) or stated.operations & BY_THE_RIVAL_ALONE:
            continue
        try:
            objectives = objectives_of(asked(stated, MIN_SUM if is_ranking else CORRELATED, maximizes=True))
        except Undecided:
            continue
        for objective in (each for each in objectives if each.setting is setting):
            if (found := rounded(objective, design, digits=6)) is None:
                continue
            try:
                bounds = enclosure(member_of(objective, found), stated, stated.formula.args[1])
            except (Undecided, Undefined):
                continue
            if bounds.upper - bounds.lower < 1e-9:
                assert value_of(found.score) == pytest.approx(float(bounds.lower), rel=1e-4, abs=1e-6), seed
                compared += 1
    assert compared > count / 10


@pytest.mark.slow
def test_it_goes_on_from_its_checkpoint(pool, tmp_path):
    question, steps = asked(RATIO, Family(integer=12), maximizes=True), []

    def run(most_steps):
        search, deadline = ScaledSearch(question, 0, tmp_path), Deadline(AMPLE_SECONDS)

        def count():
            steps.append(search)
            if steps.count(search) == most_steps:
                deadline.stop()

        search.run(pool, deadline, on_step=count)
        search.save()
        return search

    first = run(most_steps=3)
    resumed = ScaledSearch(question, 0, tmp_path)
    assert (resumed.resumed, resumed.best_by_size()) == (first.progress.tried, first.best_by_size())
    assert max(elite.items for elite, _ in first.best_by_size()) < 12
    elite, _ = run(most_steps=None).best_by_size()[-1]
    assert first.reach(pool, elite, Deadline(AMPLE_SECONDS)).lower == Fraction(86021, 27720)
    (file,) = tmp_path.iterdir()
    file.write_text(file.read_text()[:-20])
    with pytest.warns(InputWarning, match="starts afresh"):
        assert ScaledSearch(question, 0, tmp_path).resumed == 0


@pytest.mark.slow
def test_a_cluster_tunes_and_this_machine_replays(cluster):
    cluster.add_worker()
    with Pool(deadline=Deadline(AMPLE_SECONDS), scheduler=cluster.address) as pool:
        result = ScaledSearch(asked("greedy_cost <= 12 * optimal_cost"), seed=0).run(pool, pool.deadline)
    assert result.verdict == "refuted"


@pytest.mark.slow
def test_a_small_find_of_the_scaled_search_gets_a_true_optimum(monkeypatch):
    monkeypatch.setattr(proving, "coq_is_installed", lambda: False)
    monkeypatch.setattr(Search, "try_quickly", lambda *_: None)
    monkeypatch.setattr(Search, "find", lambda *_: None)
    stated = "implies(Q == eta, greedy_cost <= 1.05 * optimal_cost)"
    result = decide(stated, Family(only={"adaptive-submodular"}, drop={"independence"}), timeout=AMPLE_SECONDS, jobs=1)
    assert result.details["found_by"] == "scaled search"
    assert (result.counterexample.pinned_rival, result.counterexample.coins) == (None, None)
    assert result.counterexample.pinned_reference


@pytest.mark.slow
def test_decide_refutes_a_claim_that_needs_thirteen_items(monkeypatch, tmp_path):
    monkeypatch.setattr(proving, "coq_is_installed", lambda: False)
    result = decide("greedy_cost <= 12 * optimal_cost", timeout=AMPLE_SECONDS, jobs=1, out=tmp_path)
    assert (result.details["found_by"], result.details["size"]) == ("scaled search", {"items": 13, "states": 1})
    assert [file.name for file in tmp_path.iterdir()] == ["claim.counterexample.json"]
    assert [finding.result.verdict for finding in check_evidence(tmp_path)] == ["refuted"]
