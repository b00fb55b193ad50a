"""Whether a utility extends to all sets of (item, state) pairs."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from time import monotonic
from typing import Any

from verifier.engines.smt.utility_extension import extends_by_its_formula, find_witness
from verifier.formats import load_instance
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.errors import InputError, Undecided
from verifier.trusted.exact import number_text
from verifier.trusted.files import FORMAT_VERSION, save_json
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.one_instance import extended
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.utility_extension.inequalities import Pairs
from verifier.trusted.utility_extension.witness import EXTENDS, KIND, Extension, Witness, named_pair
from verifier.trusted.verdicts import Verdict

_GOAL = "a monotone submodular function g on all sets of (item, state) pairs"


@dataclass
class ExtensionResult(Result):
    witness: Witness | None = None  # g's values, or the inequalities that rule it out


def extend_utility(
    source: Instance | str | Path,
    *,
    out: str | Path | None = None,
    timeout: Timeout = None,
    seed: int = 0,
    **reading: Any,
) -> ExtensionResult:
    """Does the utility of an instance, a file or a shipped model extend to a monotone submodular function?

    The other keywords are those of `load_instance`.
    """
    started = monotonic()
    with time_limit(timeout) as deadline:
        if not isinstance(source, Instance):
            source = load_instance(source, timeout=deadline.seconds, **reading)
        result = _extend(source, out, deadline, seed)
    result.seconds = monotonic() - started
    return result


def _extend(instance: Instance, out: str | Path | None, deadline: Deadline, seed: int) -> ExtensionResult:
    if instance.targets:
        raise InputError("a ranking instance has a utility for each target; give one alone", "targets")
    result = ExtensionResult(EXTENDS, Verdict.HOLDS, "one instance", f"The utility extends to {_GOAL}")
    try:
        witness = find_witness(instance, deadline, seed)
        result.verdict = extended(witness).verdict
    except Rejected as flaw:
        result.verdict, result.reason = Verdict.UNKNOWN, f"The solver's answer did not pass the exact check: {flaw}."
    except Undecided as cause:
        if extends_by_its_formula(instance):
            result.reason += f": its own formula is one. No table was made, because {cause}."
            result.rests_on = ("that unions and capped sums are monotone and submodular",)
        else:
            result.verdict, result.reason = Verdict.UNKNOWN, f"Not settled, because {cause}."
    else:
        result.witness = witness
        if result.verdict is Verdict.HOLDS:
            result.reason += ". Its values were checked in exact arithmetic."
        else:
            result.reason = f"The utility does not extend to {_GOAL}."
        result.details["witness"] = witness_document(result.witness)
        if out is not None:
            result.evidence = save_json(Path(out) / f"{KIND}.json", result.details["witness"])
    return result


def witness_document(witness: Witness) -> dict[str, Any]:
    instance = witness.instance

    def listed(chosen: Pairs) -> list[list[str]]:
        return [named_pair(instance, pair) for pair in sorted(chosen)]

    head = {"format": FORMAT_VERSION, "kind": KIND, "instance": instance_document(instance)}
    if isinstance(witness, Extension):
        return head | {"values": [{"set": listed(at), "value": number_text(g)} for at, g in witness.values.items()]}
    rows = [
        {
            "weight": number_text(w),
            "set": listed(row.base),
            "x": named_pair(instance, row.x),
            "y": named_pair(instance, row.y),
        }
        for row, w in witness.weights.items()
    ]
    return head | {"inequalities": rows}
