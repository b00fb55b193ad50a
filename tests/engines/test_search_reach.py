"""What the fast search reaches on the false suites, within a number of batches: so on a machine of any speed."""

from pathlib import Path

import pytest
from suites.false_claims import SMALLEST

from verifier import Family, load_claims
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.sizes import cut_to, workable_sizes
from verifier.engines.workers.pool import Pool
from verifier.trusted.deadlines import Deadline
from verifier.trusted.meaning.replay import replay

pytestmark = pytest.mark.slow

SUITES = Path(__file__).parents[1] / "suites"
# Three ask for an exact equation, and one fails by less than the tolerance. test_search.py has the solver refute them.
FOR_THE_SOLVER = {
    "logarithm-shaved",
    "one-ratio-never-occurs",
    "greedy-is-optimal-at-one-goal",
    "lemma-1-on-each-realization-at-one-chance",
}
SMALL = [claim for claim in load_claims(SUITES / "false_claims.py") if claim.id not in FOR_THE_SOLVER]
LARGE = {claim.id: claim for claim in load_claims(SUITES / "large_false_claims.py")}
# The other two suites are run through `decide`, in test_decide.py.
LARGE_SIZES = {
    "six-elements-within-2.4": (6, 1),
    "unit-costs-within-2": (5, 1),
    "min-sum-within-1.3": (6, 2),
    "one-step-within-1.25": (6, 2),
    "markers-are-quadratic": (4, 2),
    "priced-gaps-within-4": (5, 1),
    "cheapest-first-within-5": (6, 1),
    "adaptivity-gap-within-2.2": (5, 4),
    "harmonic-gain-with-slack": (5, 3),
    "second-moment-within-20": (5, 1),
}


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


def assert_refuted(claim, size, batches, pool):
    family = cut_to(Family(), size).for_claim(claim)
    found = FastSearch(Question(claim, family), 0).run(pool, workable_sizes(family), Deadline(), lambda: 1, batches)
    assert found is not None
    assert family.contains(found)
    assert replay(found, claim).holds is False


@pytest.mark.parametrize("claim", SMALL, ids=lambda claim: claim.id)
def test_annealing_alone_refutes_the_small_false_claims(claim, pool):
    assert_refuted(claim, SMALLEST[claim.id], 20, pool)


@pytest.mark.parametrize("id", LARGE)
def test_annealing_alone_refutes_the_large_false_claims(id, pool):
    assert_refuted(LARGE[id], LARGE_SIZES[id], 60, pool)
