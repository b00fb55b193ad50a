"""The instance on which an expression is largest, and a proved bound above it.

No optimiser is trusted. A bound is the claim "expression ≤ c", decided like any other, and a counterexample to it is
a better instance.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor, inf
from pathlib import Path
from random import Random
from time import monotonic
from typing import Any

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import simplest_between
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sampling import samples_of_size
from verifier.engines.refute.shrinking import shrink
from verifier.engines.refute.sizes import volume, workable_sizes
from verifier.formats.evidence_files import counterexample_path
from verifier.formats.typed_claims import parse_claim, parse_term, plain_term
from verifier.jobs.choosing import usable_folder
from verifier.jobs.search.session import Progress, Session, is_within_reach
from verifier.jobs.search.smallest import DEFAULT_FAMILY, DEFAULT_SECONDS
from verifier.jobs.verify.samples import refutation
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import number_text
from verifier.trusted.files import save_json
from verifier.trusted.meaning.reals import Real, as_rational, exact_text, sign
from verifier.trusted.meaning.replay import evaluator_for
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

# Values are told apart to six decimals. Past that, a plainer instance is worth more than a larger value.
_GRAIN = 10**6
# A round anneals, and then tries to prove a bound. Each false bound gives a better instance for the next.
_ROUNDS, _BATCHES_A_ROUND, _MOST_FALSE_BOUNDS = 6, 4, 4
_SAMPLES = 20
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
        return float(min(max(_enclosure(self.value)[0], Fraction(-(10**308))), Fraction(10**308)))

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
    parse_term(expression)  # so that an error speaks of the text as it was typed
    with (
        time_limit(timeout, default=DEFAULT_SECONDS) as deadline,
        Session(seed, jobs, progress=progress, scheduler=scheduler, deadline=deadline) as session,
    ):
        text = " ".join(expression.split())
        return _Maximizer(text, family or DEFAULT_FAMILY, session, usable_folder(out)).run(deadline)


def _enclosure(value: Value) -> tuple[Fraction, Fraction]:
    rational = as_rational(value)
    return Real.of(value).bounds() if rational is None else (rational, rational)


@dataclass(frozen=True)
class _Standing:
    instance: Instance
    low: Fraction
    high: Fraction

    def is_beaten_by(self, other: _Standing) -> bool:
        """Near a supremum that is not attained, each tiny gain would lengthen the numbers."""
        is_plain = other.low.denominator <= self.low.denominator
        return other.low > self.low + Fraction(0 if is_plain else 3, _GRAIN) * max(Fraction(1), self.low, -self.low)


@dataclass
class _Maximizer:
    expression: str
    family: Family
    session: Session
    out: Path | None
    best: _Standing | None = None
    proof: Result | None = None
    bound: Fraction | None = None
    obstacle: str = ""
    started: float = field(default_factory=monotonic)

    def __post_init__(self) -> None:
        self.probe, self.sizes = self.compared("<=", Fraction(0)), workable_sizes(self.family)
        self.term = formula_for(self.probe, self.family.is_ranking).args[1]
        question = Question(self.probe, self.family, maximizes=True)
        self.fast = FastSearch(question, self.session.seed, self.out and self.out / "checkpoints")

    def compared(self, relation: str, number: Fraction) -> Claim:
        text = f"{plain_term(self.expression)} {relation} {number_text(number)}"
        return parse_claim(text, "upper-bound" if relation == "<=" else "worst-instance")

    def run(self, deadline: Deadline) -> Maximum:
        # Making the best instance exact takes longer the more subrealizations it has.
        reserve = min(deadline.remaining() / 4, max(4.0, max(map(volume, self.sizes)) ** 0.25))
        searching = deadline.or_when(lambda: deadline.remaining() <= reserve)
        try:
            self._sample()
            if is_within_reach(self.family):
                self._close_in(searching)
            else:
                self.obstacle = "there are too many cases for the solver"
                self.session.anneal(self.fast, self.sizes, searching)
                self._make_exact()
        finally:
            self.fast.save()
        return self._report(deadline)

    def _close_in(self, deadline: Deadline) -> None:
        for _ in range(_ROUNDS):
            self._anneal_while_it_pays(deadline.share(0.5))
            self._make_exact()
            if self.best is not None and not self._is_close():
                self._prove(deadline.share(0.8))
            if self.best is None or self._is_close() or deadline.is_over:
                return

    def _is_close(self) -> bool:
        return self.best is not None and self.bound is not None and self.bound - self.best.low <= 20 / _GRAIN

    def _offer(self, instance: Instance) -> None:
        with suppress(Undefined, Undecided):
            found = _Standing(instance, *_enclosure(evaluator_for(instance, self.probe).value(self.term, {})))
            self.best = found if self.best is None or self.best.is_beaten_by(found) else self.best

    def _sample(self) -> None:
        """So that there is an answer even if the compiled code is not ready in time."""
        size = min(self.family.items, 3), min(self.family.states, 2)
        instances = samples_of_size(self.family, self.probe, self.session.seed, size)
        for _ in range(_SAMPLES):
            self._offer(next(instances))

    def _anneal_while_it_pays(self, turn: Deadline) -> None:
        """A false bound costs the solver far more time than it takes to find a better instance."""
        before = inf
        while not turn.is_over:
            self.session.anneal(self.fast, self.sizes, turn, _BATCHES_A_ROUND)
            after = min((elite.score for elite in self.fast.archive.ranked()), default=inf)
            if after >= before - 0.1 / _GRAIN:
                return
            before = after

    def _make_exact(self) -> None:
        self.session.show("rounding the worst instance")
        for instance in self.session.worst_instances(self.fast, self.sizes):
            self._offer(instance)

    def _candidates(self, best: _Standing) -> Iterator[Fraction]:
        """Bounds worth proving, the tightest first."""
        high = best.high
        if best.low == high and high.denominator <= 1000:
            yield high
        for margin in _MARGINS:
            for low in (high, high + Fraction(1, _GRAIN**2)):
                yield simplest_between(low, high + margin * max(Fraction(1), abs(high)))

    def _prove(self, turn: Deadline) -> None:
        tried: set[Fraction] = set()
        refutations = 0
        while self.best is not None and not turn.is_over and refutations < _MOST_FALSE_BOUNDS:
            below = inf if self.bound is None else self.bound
            bound = next((c for c in self._candidates(self.best) if c < below and c not in tried), None)
            if bound is None:
                return
            tried.add(bound)
            self.session.show(f"proving {self.expression} <= {number_text(bound)}")
            claim = self.compared("<=", bound)
            result = self.session.settle(claim, self.family, turn.share(0.8), self.out)
            if result.counterexample is not None:
                self._offer(pinned(result.counterexample, self.probe, Random(0)))
                refutations += 1
                if result.evidence is not None:
                    result.evidence.unlink()  # the bound was only a guess of ours
            elif result.verdict in TRUE_ON_FAMILY:
                self.bound, self.proof = bound, result
            else:
                self.obstacle = result.reason

    def _report(self, deadline: Deadline) -> Maximum:
        reason = "no upper bound was proved" + (f": {self.obstacle}" if self.obstacle else "")
        if hindrance := self.fast.hindrance():
            reason += f"; {hindrance}"
        open_question = Claim("upper-bound", self.probe.written, f"an upper bound on {self.expression}")
        result = self.proof or Result(open_question, Verdict.UNKNOWN, self.family.describe(self.probe), reason)
        result.details["instances_tried"] = _SAMPLES + self.fast.archive.tried.total()
        if self.fast.resumed:
            result.details["resumed_instances"] = self.fast.resumed
        if self.best is None:
            result.reason = "the expression had a value on none of the instances tried"
            return Maximum(self.expression, None, None, None, result)
        self.session.show("shrinking the worst instance")
        low = self.best.low
        reached = self.compared("<", low if low.denominator <= _GRAIN else Fraction(floor(low * _GRAIN), _GRAIN))
        plain = shrink(self.best.instance, reached, self.family, deadline.share(0.5, at_most=_SHRINKING_SECONDS))
        replayed = refutation(plain, reached, self.family, simplify=False)
        instance, failure = replayed.counterexample, replayed.instantiation
        assert instance is not None
        assert failure is not None
        result.seconds, saved_as = monotonic() - self.started, ""
        if self.out is not None:
            saved_as = str(save_json(counterexample_path(self.out, reached), instance_document(instance)) or "")
        return Maximum(self.expression, instance, failure.left, self.bound, result, saved_as)
