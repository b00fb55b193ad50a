"""The search for a counterexample of many items, as `decide` runs it beside the small one."""

from __future__ import annotations

from functools import cached_property
from math import inf
from pathlib import Path

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.search import ScaledSearch
from verifier.formats.evidence_files import counterexample_path
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline
from verifier.trusted.files import save_json
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

METHOD = "scaled search"
# Once there is a counterexample the user has an answer, so making it smaller gets little time.
_SHRINKING_SECONDS = 15.0


class ManyItemsSearch:
    """Each step may be called again, and goes on from where it stopped."""

    def __init__(self, claim: Claim, family: Family, session: Session, out: Path | None) -> None:
        """The family has the claim's own narrowings."""
        self._claim, self._family, self._session, self._out = claim, family, session, out
        self._refutation: Result | None = None

    @cached_property
    def _search(self) -> ScaledSearch:
        """Made on first use, since most claims are settled before that."""
        folder = None if self._out is None else self._out / "checkpoints"
        return ScaledSearch(Question(self._claim, self._family), self._session.seed, folder)

    @property
    def has_counterexample(self) -> bool:
        return self._refutation is not None

    @property
    def counterexample(self) -> Instance | None:
        return None if self._refutation is None else self._refutation.counterexample

    def climb(self, deadline: Deadline) -> None:
        """It ends by itself, once more items no longer bring the claim nearer to failing."""
        self._refutation = self._session.tune(self._search, deadline)

    def find(self, deadline: Deadline) -> None:
        self._refutation = self._session.tune(self._search, deadline, restarts=inf)

    def improve(self, deadline: Deadline) -> None:
        self._session.show(f"{self._claim.id}: shrinking a counterexample")
        smaller = self._search.shrink(self._session.searchers, deadline.share(at_most=_SHRINKING_SECONDS))
        self._refutation = smaller or self._refutation

    def result(self) -> Result:
        """It also writes the evidence, or else the checkpoint."""
        result = self._refutation or self._unknown()
        if result.counterexample is None:
            self._search.save()
            return result
        result.claim = self._claim  # a worker sent back a copy
        result.reason = f"found at {len(result.counterexample.items)} items by the scaled search"
        result.details |= {"minimal": False, "found_by": METHOD, "settled": []}
        result.details["instances_tried"] = self._search.progress.tried
        if self._out is not None:
            path = counterexample_path(self._out, self._claim)
            result.evidence = save_json(path, instance_document(result.counterexample))
        return result

    def _unknown(self) -> Result:
        search, parts = self._search, []
        result = Result(self._claim, Verdict.UNKNOWN)
        if tried := search.progress.tried:
            items = search.progress.most_items
            parts.append(f"the scaled search found none among {tried:,} instances of up to {items:,} items")
            result.details["scaled"] = {"instances_tried": tried, "items_searched": items, "resumed": search.resumed}
        if search.obstacle:
            parts.append(f"the scaled search {'stopped' if tried else 'was not run'}: {search.obstacle}")
        result.reason = "; ".join(parts) or "the scaled search had no time to start"
        return result

    def discard_checkpoint(self) -> None:
        if self._out is not None:
            self._search.discard_saved()
