"""The instance on which an expression is largest, and a proved bound above it.

No optimiser is trusted. A bound is the claim "expression ≤ c", decided like any other, and a counterexample to it is
a better instance.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from math import inf
from pathlib import Path
from random import Random
from time import monotonic
from typing import Any

from verifier.engines.refute.building import simplest_between
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sizes import volume, workable_sizes
from verifier.jobs.choosing import usable_folder
from verifier.jobs.search.expressions import Expression, decimal_of
from verifier.jobs.search.largest import GRAIN, LargestValues
from verifier.jobs.search.session import Progress, Session, is_within_reach
from verifier.jobs.search.smallest import DEFAULT_FAMILY, DEFAULT_SECONDS
from verifier.trusted.cases.family import Family
from verifier.trusted.deadlines import NEVER, Deadline, Timeout, time_limit
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.intervals import Interval
from verifier.trusted.meaning.reals import exact_text, sign
from verifier.trusted.meaning.replay import replay
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

# A round anneals, and then tries to prove a bound. Each false bound gives a better instance for the next.
_ROUNDS, _MOST_FALSE_BOUNDS = 6, 4
# How far above the best value a bound is tried, as a share of it. The solver finds a looser one easier.
_MARGINS = (Fraction(1, 10**4), Fraction(1, 20), Fraction(1, 2), Fraction(2))
_SHRINKING_SECONDS = 3


@dataclass(frozen=True)
class Maximum:
    expression: str
    instance: Instance | None  # None if the expression had no value on any instance tried
    value: Value
    upper_bound: Fraction | None
    result: Result  # the verdict on "expression ≤ upper_bound"
    saved_as: str = ""

    @property
    def is_exact(self) -> bool:
        return self.instance is not None and self.upper_bound is not None and sign(self.value - self.upper_bound) == 0

    @property
    def decimal(self) -> float:
        return decimal_of(Interval.of(self.value).lower)

    def document(self) -> dict[str, Any]:
        return {
            "expression": self.expression,
            "value": self.instance and exact_text(self.value),
            "upper_bound": None if self.upper_bound is None else number_text(self.upper_bound),
            "exact": self.is_exact,
            "instance": self.instance and instance_document(self.instance),
        }


def maximize(
    expression: str,
    family: Family | None = None,
    *,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
    scheduler: str | None = None,
    progress: Progress = lambda text: None,
) -> Maximum:
    """The largest value found on the family (default: 3 items × 2 states), within `timeout` (default: 50 seconds).

    With `out`, it goes on from the best instances of earlier runs, whatever their sizes.
    """
    asked = Expression.read(expression)
    with (
        time_limit(timeout, default=DEFAULT_SECONDS) as deadline,
        Session(seed, jobs, progress=progress, scheduler=scheduler, deadline=deadline) as session,
    ):
        return _Maximizer(asked, family or DEFAULT_FAMILY, session, usable_folder(out)).run(deadline)


@dataclass
class _Maximizer:
    expression: Expression
    family: Family
    session: Session
    out: Path | None
    proof: Result | None = None
    bound: Fraction | None = None
    obstacle: str = ""
    started: float = field(default_factory=monotonic)

    def __post_init__(self) -> None:
        self.values = LargestValues(self.expression, self.family, self.session, self.out)
        self.sizes = workable_sizes(self.family)

    def run(self, deadline: Deadline) -> Maximum:
        # Making the best instance exact takes longer the more subrealizations it has.
        reserve = min(deadline.remaining() / 4, max(4.0, max(map(volume, self.sizes)) ** 0.25))
        searching = deadline.or_when(lambda: deadline.remaining() <= reserve)
        try:
            self.values.sample((min(self.family.items, 3), min(self.family.states, 2)), NEVER)
            if is_within_reach(self.family):
                self._close_in(searching)
            else:
                self.obstacle = "there are too many cases for the solver"
                self.values.anneal(self.sizes, searching)
                self.values.make_exact(self.sizes)
        finally:
            self.values.fast.save()
        return self._report(deadline)

    def _close_in(self, deadline: Deadline) -> None:
        for _ in range(_ROUNDS):
            # A false bound costs the solver far more time than it takes to find a better instance.
            self.values.anneal_while_it_pays(self.sizes, deadline.share(0.5))
            self.values.make_exact(self.sizes)
            if not self._is_close():
                self._prove(deadline.share(0.8))
            if self.values.best is None or self._is_close() or deadline.is_over:
                return

    def _is_close(self) -> bool:
        best = self.values.best
        return best is not None and self.bound is not None and self.bound - best.value <= 20 / GRAIN

    def _prove(self, turn: Deadline) -> None:
        tried: set[Fraction] = set()
        refutations = 0
        while (best := self.values.best) and not turn.is_over and refutations < _MOST_FALSE_BOUNDS:
            below = inf if self.bound is None else self.bound
            bound = next((c for c in _candidates(best.value) if c < below and c not in tried), None)
            if bound is None:
                return
            tried.add(bound)
            self.session.show(f"proving {self.expression.typed} <= {number_text(bound)}")
            result = self.session.settle(
                self.expression.at_most(number_text(bound)), self.family, turn.share(0.8), self.out
            )
            if result.counterexample is not None:
                self.values.offer(pinned(result.counterexample, self.expression.probe, Random(0)))
                refutations += 1
                if result.evidence is not None:
                    result.evidence.unlink()  # the bound was only a guess of ours
            elif result.verdict in TRUE_ON_FAMILY:
                self.bound, self.proof = bound, result
            else:
                self.obstacle = result.reason

    def _report(self, deadline: Deadline) -> Maximum:
        asked, fast = self.expression, self.values.fast
        reason = "no upper bound was proved" + (f": {self.obstacle}" if self.obstacle else "")
        if hindrance := fast.hindrance():
            reason += f"; {hindrance}"
        result = self.proof or Result(asked.open_question, Verdict.UNKNOWN, self.family.describe(asked.probe), reason)
        result.details["instances_tried"] = self.values.tried
        if fast.resumed:
            result.details["resumed_instances"] = fast.resumed
        if self.values.best is None:
            result.reason = "the expression had a value on none of the instances tried"
            return Maximum(asked.typed, None, None, None, result)
        best = self.values.shrink_best(deadline.share(0.5, at_most=_SHRINKING_SECONDS))
        failure = replay(best.instance, asked.below(best.lower))
        assert failure is not None
        result.seconds, saved_as = monotonic() - self.started, self.values.save_best()
        return Maximum(asked.typed, best.instance, failure.left, self.bound, result, str(saved_as or ""))


def _candidates(reached: Fraction) -> Iterator[Fraction]:
    """Bounds worth proving, the tightest first."""
    if reached.denominator <= 1000:
        yield reached
    for margin in _MARGINS:
        for low in (reached, reached + Fraction(1, GRAIN**2)):
            yield simplest_between(low, reached + margin * max(Fraction(1), abs(reached)))
