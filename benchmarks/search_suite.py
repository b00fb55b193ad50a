"""`covercheck search` beside plain Hypothesis and plain Z3, on the suite of false claims, with equal time.

    python benchmarks/search_suite.py [--seconds 10] [--seed 0] [ID ...]

Each method is given 3 items × 2 states, one worker and the same seconds a claim. A refutation counts only if its
instance is read back from its document and fails in an exact replay.
"""

from __future__ import annotations

import argparse
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from time import monotonic

import hypothesis
from hypothesis import strategies as st

from verifier import load_claims
from verifier.engines.refute.building import (
    belongs,
    coverage_of,
    named_items,
    normalised,
    size_of,
    table_of,
    with_joint,
    with_table,
)
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sampling import number_names
from verifier.engines.refute.shrinking import fails
from verifier.engines.refute.tables import free_entries
from verifier.jobs.search.session import Session
from verifier.jobs.search.smallest import find_counterexample
from verifier.jobs.verify.samples import refutation
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import realizations

SUITES = Path(__file__).resolve().parents[1] / "tests" / "suites"
FAMILY = Family(items=3, states=2)
AMOUNTS = st.integers(1, 10).map(Fraction) | st.fractions(min_value=0).filter(bool)


@st.composite
def instances(draw: st.DrawFn, claim: Claim, family: Family) -> Instance:
    """Weighted coverage, with a few entries overwritten where an assumption on the utility is dropped."""
    counts = draw(st.lists(st.integers(1, family.states), min_size=1, max_size=family.items))
    pairs = [(item, state) for item, count in enumerate(counts) for state in range(count)]
    weights = st.integers(1, 4).map(Fraction) if "integer-valued" in family.only else AMOUNTS
    element = st.tuples(weights, st.frozensets(st.sampled_from(pairs)), st.integers(0, len(counts) - 1))
    elements = [
        (weight, covering | {pair for pair in pairs if pair[0] == sure})
        for weight, covering, sure in draw(st.lists(element, min_size=1, max_size=5))
    ]
    costs = [Fraction(1) if "unit-costs" in family.only else draw(AMOUNTS) for _ in counts]
    instance = Instance(
        named_items(costs, [normalised([draw(AMOUNTS) for _ in range(count)]) for count in counts]),
        coverage_of(elements, counts),
        alpha=draw(st.fractions(min_value=1)) if claim.any_alpha else Fraction(1),
        dropped=family.drop,
        numbers={name: tuple(draw(st.fractions(min_value=0)) for _ in counts) for name in number_names(claim)},
    )
    if family.is_correlated:
        rows = st.dictionaries(st.sampled_from(list(realizations(counts))), AMOUNTS, min_size=1)
        instance = with_joint(instance, draw(rows))
    if family.drop & {"monotonicity", "submodularity"} and free_entries(instance):
        changes = st.dictionaries(st.sampled_from(free_entries(instance)), st.fractions(min_value=0), max_size=2)
        instance = with_table(instance, table_of(instance) | draw(changes))
    hypothesis.assume(belongs(instance, family))
    return pinned(instance, claim, draw(st.randoms()))


class Stop(BaseException):
    """Ends a Hypothesis run at once, so that none of its time goes on shrinking."""


def by_hypothesis(claim: Claim, seconds: float, seed: int) -> Instance | None:
    deadline, found = monotonic() + seconds, []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=10**9, deadline=None, database=None, suppress_health_check=list(hypothesis.HealthCheck)
    )
    @hypothesis.given(instances(claim, FAMILY.for_claim(claim)))
    def test(instance: Instance) -> None:
        if monotonic() > deadline:
            raise Stop
        if fails(instance, claim):
            found.append(instance)
            raise Stop

    with suppress(Stop):
        test()
    return found[0] if found else None


def by_z3(claim: Claim, seconds: float, seed: int) -> Instance | None:
    with Session(seed, jobs=1) as session:
        return session.settle(claim, FAMILY, Deadline(seconds)).counterexample


def by_search(claim: Claim, seconds: float, seed: int) -> Instance | None:
    return find_counterexample(claim, FAMILY, timeout=seconds, seed=seed, jobs=1).counterexample


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("ids", nargs="*", metavar="ID")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    claims = [claim for claim in load_claims(SUITES / "false_claims.py") if claim.id in options.ids or not options.ids]
    methods = {"search": by_search, "Hypothesis": by_hypothesis, "Z3": by_z3}
    totals = dict.fromkeys(methods, 0)
    print("| claim | " + " | ".join(methods) + " |\n" + "|---" * (len(methods) + 1) + "|")
    for claim in claims:
        cells = []
        for name, method in methods.items():
            started = monotonic()
            instance = method(claim, options.seconds, options.seed)
            seconds = monotonic() - started
            if instance is None:
                cells.append("missed")
            else:
                refutation(instance, claim, FAMILY.for_claim(claim), simplify=False)  # raises unless it replays
                items, states = size_of(instance)
                cells.append(f"{items} × {states} in {seconds:.1f} s")
                totals[name] += 1
        print(f"| {claim.id} | " + " | ".join(cells) + " |", flush=True)
    print(f"| refuted, of {len(claims)} | " + " | ".join(map(str, totals.values())) + " |")


if __name__ == "__main__":
    main()
