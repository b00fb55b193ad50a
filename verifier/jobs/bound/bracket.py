"""The supremum of an expression over all sizes, between an instance and a proof."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from time import monotonic
from typing import Any

from verifier.jobs.bound.constants import Constant, numbers_in
from verifier.jobs.bound.growth import AT_A_FIXED_SIZE, MOST_ITEMS_FITTED, SizedValue, guessed_growth, is_huge, spaced
from verifier.jobs.bound.lower import LowerBound
from verifier.jobs.bound.upper import UpperBound
from verifier.jobs.choosing import usable_folder
from verifier.jobs.decide.scope import SPARE_SECONDS, with_time_to_spare
from verifier.jobs.search.expressions import Expression, decimal_of
from verifier.jobs.search.largest import RecordValue
from verifier.jobs.search.session import Progress, Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.display import Displayed
from verifier.trusted.errors import Undecided, Undefined, warn
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.reals import exact_text, sign
from verifier.trusted.meaning.replay import enclosure
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result

DEFAULT_SECONDS = 120.0
# The search ends once the two ends differ by no more than this part of the upper one. In its first rounds it goes on,
# since an instance may yet attain the upper end.
_CLOSED_GAP, _FIRST_ROUNDS = Fraction(1, 10**3), 2
_SECONDS_TO_GUESS = 0.5


@dataclass
class Bracket(Displayed):
    """What `bound` returns."""

    expression: str
    given: str | None
    result: Result  # on `expression <= upper`: proved, or else unknown
    upper: str | None = None  # exact, such as "1 + ln(2)"
    upper_as_written: str | None = None  # in the claim that was proved, such as "H(12)"
    upper_decimal: float | None = None
    lower: Fraction | None = None  # None if the expression had a value on no instance that meets the condition
    instance: Instance | None = None  # it reaches or passes `lower`
    reached: Claim | None = None  # `expression < lower`, which the instance refutes
    by_size: dict[int, Fraction] = field(default_factory=dict)  # what is reached with so many items
    instances: dict[int, Instance] = field(default_factory=dict)  # those that reach these values
    growth: str | None = None  # only a guess
    is_exact: bool = False  # the two ends are equal
    saved_as: Path | None = None

    def document(self) -> dict[str, Any]:
        known = {
            "given": self.given,
            "lower": None if self.lower is None else number_text(self.lower),
            "instance": self.instance and instance_document(self.instance),
            "upper": self.upper,
            "upper_as_written": self.upper_as_written,
            "growth": self.growth,
            "evidence": self.saved_as and str(self.saved_as),
        }
        return {
            "expression": self.expression,
            **{key: value for key, value in known.items() if value is not None},
            "exact": self.is_exact,
            "by_size": [{"items": items, "lower": number_text(lower)} for items, lower in self.by_size.items()],
        }


def bound(
    expression: str,
    family: Family | None = None,
    *,
    given: str | Sequence[str] | None = None,
    policy: ScoredPolicy | None = None,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
    scheduler: str | None = None,
    progress: Progress = lambda text: None,
) -> Bracket:
    """How large can the expression be on instances of any size that meet `given`, with `policy` in σ's place?

    Only the narrowings of `family` count, not its size. The default `timeout` is 120 seconds. With `out`, it goes on
    from earlier runs. On Ctrl-C it returns what it has, with `interrupted` in its result's details.
    """
    conditions = [given] if isinstance(given, str) else list(given or ())
    started, asked = monotonic(), Expression.read(expression, conditions, policy)
    family, folder = family or Family(), usable_folder(out)
    with (
        time_limit(timeout, DEFAULT_SECONDS - SPARE_SECONDS, absorbs_ctrl_c=True) as limit,
        Session(seed, jobs, progress=progress, scheduler=scheduler, deadline=with_time_to_spare(limit)) as session,
    ):
        lower = LowerBound(asked, family, session, folder)
        lower.sample()
        with UpperBound(asked, family, session, folder, lambda: lower.reached) as upper:
            lower.seek(session.deadline.or_when(lambda: _is_closed(lower, upper)))
        bracket = _bracket(asked, lower, upper)
    bracket.result.seconds = monotonic() - started
    if limit.is_interrupted:
        bracket.result.details["interrupted"] = True
    return bracket


def _is_closed(lower: LowerBound, upper: UpperBound) -> bool:
    reached, proved = lower.reached, upper.proved
    if reached is None or proved is None:
        return False
    high = proved[0].near
    return high <= reached or (lower.rounds >= _FIRST_ROUNDS and high - reached <= _CLOSED_GAP * abs(high))


def _bracket(asked: Expression, lower: LowerBound, upper: UpperBound) -> Bracket:
    bracket = Bracket(asked.typed, asked.condition or None, upper.unknown())
    records, values = lower.records(), lower.values
    if records:
        best = records[-1]
        bracket.lower, bracket.instance, bracket.reached = best.lower, best.instance, asked.below(best.lower)
        bracket.by_size = {record.items: record.lower for record in records}
        bracket.instances = {record.items: record.instance for record in records}
        bracket.saved_as = values.save_best()
    if upper.proved is None:
        bracket.growth = _growth(asked, records)
    else:
        _add_upper_end(bracket, *upper.proved)
    details = bracket.result.details
    details["instances_tried"] = values.tried + lower.scaled.progress.tried
    if resumed := values.fast.resumed + lower.scaled.resumed:
        details["resumed_instances"] = resumed
    if hindrance := values.fast.hindrance():
        warn(hindrance)
    return bracket


def _add_upper_end(bracket: Bracket, constant: Constant, proof: Result) -> None:
    bracket.result, bracket.upper_as_written = proof, constant.text
    bracket.upper, bracket.upper_decimal = exact_text(constant.value), decimal_of(constant.near)
    bracket.is_exact = bracket.lower is not None and sign(constant.value - bracket.lower) == 0


def _growth(asked: Expression, records: list[RecordValue]) -> str | None:
    values = [SizedValue(record.items, decimal_of(record.lower)) for record in records]
    if is_huge(values, decimal_of(max([Fraction(1), *numbers_in(asked.tree)]))):
        return AT_A_FIXED_SIZE
    instances = {record.items: record.instance for record in records}
    term, points = Expression.read("ln(Q / eta)").tree, spaced(values)

    def with_gaps(point: SizedValue) -> SizedValue:
        if point.items > MOST_ITEMS_FITTED:
            return point
        return point._replace(log_of_gaps=float(enclosure(instances[point.items], asked.probe, term).upper))

    with suppress(Undecided, Undefined):
        points = Deadline(_SECONDS_TO_GUESS).enforce(lambda: list(map(with_gaps, points)))
    return guessed_growth(points)
