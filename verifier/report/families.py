"""The reports of `verify`, `prove` and `search`, which speak of a whole family."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from verifier.report.content import Report
from verifier.report.exhibits import policies_of

if TYPE_CHECKING:
    from verifier.jobs.prove.paper import FormalProof
    from verifier.jobs.search.worst import Maximum
    from verifier.trusted.cases.family import Family
    from verifier.trusted.results import Result

_BOUNDED = "A verdict covers the scope given with it, and no larger instance."


def verification_report(results: Sequence[Result], family: Family, proof: FormalProof | None = None) -> Report:
    summary = _BOUNDED if proof is None else f"{_BOUNDED} Only what Coq proved holds for every size."
    return Report(f"Verification on {family.describe()}", results, summary, proof=proof)


def decision_report(results: Sequence[Result]) -> Report:
    summary = "Only what Coq proved holds for every size. Where the verdict is unknown, no counterexample was found."
    return Report("Is it true?", results, summary)


def proof_report(results: Sequence[Result]) -> Report:
    return Report("Proofs for every size", results, "What is proved holds for any number of items and states.")


def search_report(results: Sequence[Result], family: Family, maximum: Maximum | None = None) -> Report:
    if maximum is None:
        return Report(f"Search on {family.describe()}", results, _BOUNDED)
    found: dict[str, Any] = {"largest value found": maximum.value, "upper bound": maximum.upper_bound}
    return Report(
        f"The largest {maximum.expression} on {family.describe()}",
        results,
        _BOUNDED,
        policies=None if maximum.instance is None else policies_of(maximum.instance, maximum.result.claim),
        quantities={name: value for name, value in found.items() if value is not None},
    )
