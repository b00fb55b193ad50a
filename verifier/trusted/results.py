"""What every command reports about a claim."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from verifier.trusted.claims.claim import Claim
from verifier.trusted.display import Displayed
from verifier.trusted.meaning.instantiations import Instantiation
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.verdicts import Verdict


@dataclass
class Result(Displayed):
    claim: Claim
    verdict: Verdict
    scope: str = ""  # the instances that the verdict speaks of
    reason: str = ""  # why there is no better verdict, or how this one was reached
    cases: int = 0  # how many were settled
    seconds: float = 0.0
    counterexample: Instance | None = None
    # The deciding instantiation, and the instance whose items it refers to.
    instantiation: Instantiation | None = None
    instance: Instance | None = None
    evidence: Path | None = None
    steps: list[Result] = field(default_factory=list)
    details: dict[str, Any] = field(default_factory=dict)  # further JSON keys
    # What the verdict needs beyond the trusted code. Empty if the trusted code decided it alone.
    rests_on: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return self.claim.id

    def document(self) -> dict[str, Any]:
        shown_on = self.instance or self.counterexample
        optional = {
            "read_as": self.claim.text,
            "reason": self.reason,
            "rests_on": list(self.rests_on),
            "instantiation": self.instantiation and shown_on and self.instantiation.document(shown_on),
            "counterexample": self.counterexample and instance_document(self.counterexample),
            "evidence": self.evidence and str(self.evidence),
            "steps": [step.document() for step in self.steps],
        }
        return {
            "id": self.id,
            "verdict": self.verdict.value,
            "title": self.claim.title,
            "scope": self.scope,
            "cases": self.cases,
            "seconds": round(self.seconds, 3),
            **{key: value for key, value in optional.items() if value},
            **self.details,
        }
