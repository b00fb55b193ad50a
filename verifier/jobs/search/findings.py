"""What a search knows about one claim, and the result that follows from it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from verifier.engines.refute.building import Size, size_of
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.pinning import relies_on_ties
from verifier.engines.refute.sizes import all_sizes, is_within, outermost, size_document, size_text
from verifier.formats.evidence_files import counterexample_path
from verifier.jobs.verify.samples import refutation
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.files import save_json
from verifier.trusted.meaning.instantiations import Instantiation
from verifier.trusted.meaning.replay import broken_assumptions, outside_the_paper
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict


@dataclass
class Findings:
    claim: Claim
    family: Family
    fast: FastSearch
    best: Instance | None = None  # the simplest counterexample
    found_by: str = ""
    failing: set[Size] = field(default_factory=set)  # sizes that are known to hold a counterexample
    settled: dict[Size, Result] = field(default_factory=dict)
    undefined: tuple[Instance, Instantiation] | None = None
    sampled: int = 0
    obstacle: str = ""  # the solver's last reason for giving up
    seconds: float = 0.0

    @property
    def whole(self) -> Size:
        return self.family.items, self.family.states

    @property
    def is_open(self) -> bool:
        return self.best is None and self.undefined is None and self.whole not in self.settled

    @property
    def tried(self) -> int:
        return self.sampled + self.fast.archive.tried.total()

    def result(self, out: Path | None) -> Result:
        if self.best is not None:
            result = self._refuted(self.best, out)
        else:
            result = self.settled.get(self.whole) or self._unknown()
        result.scope, result.seconds = self.family.describe(self.claim), self.seconds
        sizes = outermost(self.settled)
        result.cases = sum(self.settled[size].cases for size in sizes)
        result.details["settled"] = [size_document(s) | {"verdict": self.settled[s].verdict.value} for s in sizes]
        result.details["instances_tried"] = self.tried
        if self.fast.resumed:
            result.details["resumed_instances"] = self.fast.resumed
        return result

    def _refuted(self, best: Instance, out: Path | None) -> Result:
        result = refutation(best, self.claim, self.family, simplify=False)
        counterexample = result.counterexample
        assert counterexample is not None
        size = size_of(counterexample)
        unsettled = [each for each in all_sizes(self.family) if each < size and not is_within(each, self.settled)]
        if min(self.failing) < size:
            minimality = f"one at {size_text(min(self.failing))} breaks coverability too"
        elif unsettled:
            minimality = f"a smaller one may exist: {size_text(unsettled[0])} was not settled"
        else:
            minimality = "minimal: none has fewer items, or as many items and fewer states"
        outside = outside_the_paper(counterexample, self.claim)
        parts = [f"found at {size_text(size)} by {self.found_by}", minimality]
        if outside:
            parts.append(f"it is an instance {', '.join(outside)}")
        result.reason = "; ".join(parts)
        result.details = {
            "minimal": not unsettled,
            "found_by": self.found_by,
            "size": size_document(size),
            "relies_on_ties": relies_on_ties(counterexample, self.claim),
            "breaks": list(broken_assumptions(counterexample, self.claim)),
        }
        if out is not None:
            result.evidence = save_json(counterexample_path(out, self.claim), instance_document(counterexample))
        return result

    def _unknown(self) -> Result:
        result, parts = Result(self.claim, Verdict.UNKNOWN), []
        if self.undefined is not None:
            result.instance, result.instantiation = self.undefined
            parts.append(f"the claim has no value on some instances: {result.instantiation.problem}")
            result.details["undefined_on"] = instance_document(result.instance)
        if self.tried:
            parts.append(f"no counterexample among {self.tried:,} instances")
        if self.fast.archive.tried:
            result.details["items_searched"] = most = max(self.fast.archive.tried)
            parts[-1] += f" of up to {most} items"
        if (nearest := self._nearest()) is not None:
            result.details["nearest"] = nearest
            how = f"missed by {100 * nearest['gap']:.2g}%" if nearest["gap"] else "had equal sides"
            parts.append(f"the nearest, at {size_text(self.fast.archive.nearest[1])}, {how}")
        if self.settled:
            parts.append("none exists up to " + " or ".join(map(size_text, outermost(self.settled))))
        if self.obstacle and self.undefined is None:
            parts.append(self.obstacle)
        if hindrance := self.fast.hindrance():
            parts.append(hindrance)
        result.reason = "; ".join(parts) or "time ran out"
        return result

    def _nearest(self) -> dict[str, Any] | None:
        """The gap is a float: the difference of the two sides, as a share of the larger."""
        distance, size = self.fast.archive.nearest
        return size_document(size) | {"gap": round(2 * distance / (1 + distance), 9)} if distance < 1 else None
