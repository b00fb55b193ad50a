"""The audit of an instance over the whole range of its parameters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from verifier.engines.ranges.findings import Finding, RangeAudit, StudyRequest
from verifier.engines.ranges.study import findings
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.formats import errors_in, read_template
from verifier.formats.templates.template import Template
from verifier.jobs.audit.auditing import DEFAULT_SECONDS
from verifier.jobs.choosing import Claims, listed_claims
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.errors import InputError, Undecided
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict


def audit_ranges(
    source: Template | str | Path,
    claims: Claims = None,
    *,
    settings: Mapping[str, object] | None = None,
    alpha: object = None,
    costs_only: bool = False,
    worst: bool = False,
    steps: bool = False,
    timeout: Timeout = DEFAULT_SECONDS,
) -> RangeAudit:
    """Formulas and verdicts for a file or a shipped model, in the parameters that `settings` leaves free.

    The other arguments are those of `audit_instance`. What is not settled in `timeout` seconds is left out or unknown.
    """
    chosen = [] if costs_only else listed_claims(claims)
    queue = (*chosen, *(step for claim in chosen if steps for step in claim.steps))
    template = source if isinstance(source, Template) else read_template(source, settings=settings)
    if alpha is not None and not template.is_plain:
        if (value := read_number(alpha, "--alpha")) < 1:
            raise InputError(f"must be at least 1, found {number_text(value)}", "--alpha")
        template = replace(template, document={**template.document, "alpha": value})
    request = StudyRequest(template, queue, costs_only, worst)
    with time_limit(timeout) as deadline, nullcontext() if isinstance(source, Template) else errors_in(source):
        audit = _gather(request, deadline)
    audit.results, later = audit.results[: len(chosen)], iter(audit.results[len(chosen) :])
    if steps:
        for result in audit.results:
            result.steps = [next(later) for _ in result.claim.steps]
    return audit


def _findings_within(request: StudyRequest, deadline: Deadline) -> Iterator[Finding]:
    """In a process that can be killed, because Z3 and SymPy may ignore any time limit. Raises Undecided."""
    try:
        with Pool(1, deadline) as pool:
            yield from pool.stream(findings, request)
    except OutOfTime:
        raise Undecided(deadline.cause) from None
    except WorkerLost:
        raise Undecided("the solver's process died, perhaps for lack of memory") from None
    except (RecursionError, MemoryError):
        raise Undecided("the instance is too large for formulas") from None


def _gather(request: StudyRequest, deadline: Deadline) -> RangeAudit:
    template = request.template
    if not template.free:
        raise InputError("no parameter is free, so this is one instance; use audit_instance")
    if "policies" in template.document:
        raise InputError("pinned policies belong to one instance; give every parameter a value with --set", "policies")
    if "targets" in template.document:
        raise InputError("there are no formulas for ranking; give every parameter a value with --set", "targets")
    audit = RangeAudit(template, results=[Result(claim, Verdict.UNKNOWN, request.scope) for claim in request.claims])
    stage = "the instance was shown to be valid on its whole range"
    try:
        for kind, key, value in _findings_within(request, deadline):
            if kind == "sample":
                audit.sample, audit.instance = key, value
            elif kind == "valid":
                stage = "the regions of the policies were found"
            elif kind == "regions":
                audit.regions, stage = value, "all the formulas were found"
            elif kind == "formula":
                audit.formulas[key] = value
            elif kind == "slack":
                audit.slacks[key] = value
            elif kind == "result":
                audit.results[key] = value
            else:
                audit.notes.append(value)
    except Undecided as problem:
        audit.notes.append(f"The audit stopped before {stage}: {problem}. Try --timeout, or --set for one parameter.")
        for result in audit.results:
            if result.verdict is Verdict.UNKNOWN and not result.reason:
                result.reason = f"{problem}; none of the cases counted fails" if result.cases else str(problem)
    return audit
