"""The fast search across workers: what it reaches, and how it saves and resumes."""

from fractions import Fraction

import pytest

from verifier import Family, parse_claim
from verifier.engines.refute.annealing.batches import worst_instances
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.sizes import workable_sizes
from verifier.engines.workers.pool import Pool
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputWarning
from verifier.trusted.meaning.replay import replay

RATIO = parse_claim("greedy_cost / optimal_cost <= 0")


def one_step(items):
    return Question(RATIO, Family(items, 2, 1, {"adaptive-submodular"}, {"independence"}), maximizes=True)


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


def after(batches, search, pool):
    search.run(pool, workable_sizes(search.question.family), Deadline(), lambda: 1, batches)
    return search


def scores(search):
    return [elite.score for elite in search.archive.ranked()]


def test_the_worst_ratio_on_three_correlated_items_is_found_and_made_exact(pool):
    search = after(3, FastSearch(one_step(3), 0), pool)
    assert value_at(scores(search)[0]) == pytest.approx(9 / 8, abs=1e-4)
    for instance in next(worst_instances(search.question, search.archive.ranked())):
        assert search.question.family.contains(instance)
        assert Fraction("1.124") < replay(instance, RATIO).left <= Fraction(9, 8)


def test_with_one_worker_the_seed_decides_the_course(pool):
    first, again, other = (scores(after(1, FastSearch(one_step(4), seed), pool)) for seed in (0, 0, 1))
    assert first == again != other


def test_a_larger_search_goes_on_from_a_saved_smaller_one(pool, tmp_path):
    small = after(1, FastSearch(one_step(3), 0, tmp_path), pool)
    small.save()
    large = FastSearch(one_step(5), 0, tmp_path)
    assert (large.resumed, scores(large)) == (small.archive.tried.total(), scores(small))
    assert scores(after(1, large, pool))[0] <= scores(small)[0]
    assert FastSearch(Question(RATIO, Family(3, 2), maximizes=True), 0, tmp_path).resumed == 0


@pytest.mark.parametrize("damage", [lambda text: text[:-9], lambda text: text.replace("e", "f"), lambda text: ""])
def test_a_damaged_checkpoint_is_set_aside_with_a_warning(damage, pool, tmp_path):
    after(1, FastSearch(one_step(3), 0, tmp_path), pool).save()
    (file,) = tmp_path.iterdir()
    file.write_text(damage(file.read_text()))
    with pytest.warns(InputWarning, match="starts afresh"):
        assert FastSearch(one_step(3), 0, tmp_path).resumed == 0


def test_a_claim_beyond_floats_says_so(pool):
    search = after(1, FastSearch(Question(parse_claim("Q < 10**400"), Family()), 0), pool)
    assert not search.takes_the_claim
    assert "beyond the range" in search.hindrance()


@pytest.mark.slow
def test_it_spreads_over_a_dask_cluster(cluster):
    cluster.add_worker()
    arguments = ["search", "--claim", "greedy_cost <= 4 * optimal_cost", "--items", "5", "--states", "1"]
    run = cluster.run_in_background(*arguments, "--timeout", "100")
    assert '"found_by": "local search"' in run.communicate()[0]
    assert run.returncode == 1


def test_a_supremum_at_numbers_too_far_apart_for_floats_is_still_made_exact(pool):
    search = after(3, FastSearch(Question(RATIO, Family(2, 1), maximizes=True), 0), pool)
    instances = next(worst_instances(search.question, search.archive.ranked()))
    values = [replay(instance, RATIO).left for instance in instances]
    assert Fraction("1.9999") < min(values) <= max(values) < 2
