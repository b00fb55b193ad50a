"""All that `covercheck audit` does with a file: read it, audit one instance or a range, and save the findings."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from verifier.engines.optimum.limits import Bounds
from verifier.formats import errors_in, read_template
from verifier.jobs.audit.auditing import DEFAULT_SECONDS, audit_instance
from verifier.jobs.audit.findings import Audit
from verifier.jobs.audit.policy_files import write_policies
from verifier.jobs.choosing import Claims
from verifier.trusted.claims.claim import ScoredPolicy
from verifier.trusted.deadlines import Timeout, time_limit
from verifier.trusted.errors import InputError
from verifier.trusted.files import require_writable_folder, save_json
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.verdicts import Verdict, exit_status

if TYPE_CHECKING:
    from verifier.engines.ranges.findings import RangeAudit


def audit_file(
    file: str | Path,
    claims: Claims = None,
    *,
    format: str | None = None,
    settings: Mapping[str, object] | None = None,
    ignore: str | Iterable[str] | None = None,
    prior: str | None = None,
    alpha: object = None,
    costs_only: bool = False,
    compare: str | Iterable[str] = (),
    worst: bool = False,
    policy: object = None,
    policies: Sequence[str | Path | ScoredPolicy] = (),
    every: bool = False,
    steps: bool = False,
    out: str | Path | None = None,
    save_policies: str | Path | None = None,
    timeout: Timeout = DEFAULT_SECONDS,
    progress: Callable[[Bounds], None] | None = None,
    **reading: Any,
) -> Audit | RangeAudit:
    """Audit a file or a shipped model. If `settings` leaves parameters free, the audit is of their whole range.

    `out` is a folder for the counterexamples, and `save_policies` one for the policies. `timeout` covers reading too.
    The other arguments are those of `load_instance` and `audit_instance`.
    """
    if costs_only and (claims or steps or worst or every):
        raise InputError("it audits no claim, so it cannot go with claims, --steps, --worst or --every", "--costs-only")
    for folder in (out, save_policies):
        if folder is not None:
            require_writable_folder(Path(folder))
    with time_limit(timeout) as deadline:
        template = read_template(
            file, format, settings, ignore=ignore, prior=prior, timeout=deadline.seconds, **reading
        )
        found: Audit | RangeAudit
        if template.free:
            from verifier.jobs.audit.ranges import audit_ranges  # SymPy is slow to load

            if every or compare or policy or policies or save_policies:
                options = "--every, --compare, --policy and --save-policies"
                raise InputError(f"{options} need one instance; set each parameter with --set")
            with errors_in(file, format):
                found = audit_ranges(
                    template, claims, alpha=alpha, costs_only=costs_only, worst=worst, steps=steps, timeout=deadline
                )
        else:
            try:
                found = audit_instance(
                    template.instance(),
                    claims,
                    alpha=alpha,
                    costs_only=costs_only,
                    compare=compare,
                    worst=worst,
                    policy=policy,
                    policies=policies,
                    every=every,
                    steps=steps,
                    timeout=deadline,
                    progress=progress,
                )
            except InputError as error:
                raise (InputError(error.cause, "--alpha") if error.place == "alpha" else error.within(file)) from None
            found.sizes = dict(template.sizes)
            if save_policies is not None:
                found.saved = write_policies(found, Path(save_policies))
        for result in (each for top in found.results for each in (top, *top.steps)):
            if out is not None and result.counterexample is not None:
                path = Path(out) / f"{result.id}.counterexample.json"
                result.evidence = save_json(path, instance_document(result.counterexample))
    return found


def audit_status(found: Audit | RangeAudit) -> int:
    """The exit status. One instance rarely meets every case of a proof, so a vacuous step does not count."""
    verdicts = [result.verdict for result in found.results]
    verdicts += [step.verdict for top in found.results for step in top.steps if step.verdict is not Verdict.VACUOUS]
    if isinstance(found, Audit):
        wanted = found.requested if verdicts else [*found.requested, "optimal_cost"]
        is_short = bool(found.uncosted) or any(key not in found.values for key in wanted)
    else:
        is_short = not verdicts and "ratio" not in found.formulas
    if is_short:
        verdicts.append(Verdict.UNKNOWN)
    return exit_status(verdicts)
