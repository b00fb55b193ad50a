"""The last word on an audit's verdicts: the trusted code's where the instance is small enough for the definitions.

Elsewhere the fast evaluator's verdict stands, and the result says what it rests on.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import replace

from verifier.engines.optimum.comparisons import FAST_COPIES
from verifier.jobs.audit.judge import ClaimReading, Judge
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.words import Reads, words_reading
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.meaning.instantiations import Instantiation
from verifier.trusted.meaning.replay import Replay, replay, verdict_of
from verifier.trusted.verdicts import Verdict

# A claim about thousands of policies can take the definitions minutes, which a verdict that is known does not repay.
_SECONDS_A_CLAIM = 5


def confirm(judge: Judge, readings: Sequence[ClaimReading], deadline: Deadline) -> None:
    replays = _Replays(judge)
    for reading in readings:
        result = reading.result
        if result.verdict is Verdict.UNKNOWN:
            continue
        if reading.is_outside:
            if "adaptive-submodular" in result.claim.only:
                result.rests_on = ("the audit's fast test of adaptive submodularity",)
            continue
        verdict = Verdict.UNKNOWN
        if judge.is_small:
            with suppress(OutOfReach):
                verdict = verdict_of(replays.deciding(reading, deadline.share(1, _SECONDS_A_CLAIM)))
        if verdict is Verdict.UNKNOWN:
            result.rests_on = _grounds(judge, reading)
        elif verdict is not result.verdict:
            raise RuntimeError(f"{result.id} is {result.verdict} in the audit, but {verdict} by the definitions")


class _Replays:
    """Claims on the same policies share one."""

    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._replays: dict[Hashable, Replay] = {}

    def deciding(self, reading: ClaimReading, deadline: Deadline) -> Instantiation | None:
        audit, claim, sigma = self._judge.audit, reading.result.claim, reading.sigma
        if (example := reading.result.counterexample) is not None:
            return replay(example, claim)  # whatever the time, since it is to be shown
        if claim.on_instance is not None and self._judge.is_stand_in(claim):
            claim = replace(claim, written=claim.on_instance)
        reference = audit.reference if Reads.OPTIMAL in claim.reads else None
        key = id(sigma), id(reference)
        if key not in self._replays:
            instance = audit.instance
            pinned = replace(
                instance,
                pinned_greedy=sigma.tree(deadline) if sigma else None,
                pinned_reference=reference.tree(deadline) if reference else None,
                dropped=instance.dropped if instance.joint is None else instance.dropped | {"independence"},
            )
            self._replays[key] = Replay(pinned)
        # One that is stopped halfway is not used again.
        shared = self._replays.pop(key)
        deciding = deadline.enforce(lambda: shared.deciding(claim))
        self._replays[key] = shared
        return deciding


def _grounds(judge: Judge, reading: ClaimReading) -> tuple[str, ...]:
    claim, optimum = reading.result.claim, judge.audit.optimum
    grounds = ["the audit's fast exact code"]
    if optimum is not None and Reads.OPTIMAL in claim.reads:
        grounds.append(optimum.grounds)
    grounds += [f"the search for {name}, which may prune by floats" for name in _fast_copies_read(claim)]
    if reading.tried_few_policies and reading.result.verdict is not Verdict.REFUTED:
        grounds.append("two extreme policies standing for all")
    return tuple(grounds)


def _fast_copies_read(claim: Claim) -> list[str]:
    classes = words_reading(Reads.ALL_RUNS) - words_reading(Reads.GREEDY)
    return sorted(claim.operations & classes & FAST_COPIES.keys())
