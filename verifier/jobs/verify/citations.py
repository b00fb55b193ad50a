"""What one claim may cite, and which of those claims are true. One that fails is no help, and no harm."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, default_claims, shipped_claims
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.errors import InputError
from verifier.trusted.kernel.certificate import CertifiedResult
from verifier.trusted.kernel.plans import may_cite
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

# Decides a claim, once. It also returns the family on which it did so.
Cite = Callable[[Claim], tuple[Result, Family]]


def is_shipped(claim: Claim) -> bool:
    return any(claim.id == each.id for claims in shipped_claims().values() for each in claims)


class Citations:
    def __init__(self, claim: Claim, base: Family, library: Library, cite: Cite) -> None:
        self._claim, self._base, self._library, self._cite = claim, base, library, cite
        self._family = base.for_claim(claim)
        self._results: dict[str, Result] = {}  # of those that were asked for, and are true on the whole family
        self._failed: set[str] = set()
        paper = {each.id for each in default_claims()}
        may_guess = claim.id not in paper and claim.id in library.claims
        latest_first = self._earlier()[::-1] if may_guess else []
        self._used = list(claim.uses)
        self._from_paper = [id for id in latest_first if id in paper]
        self._own = [id for id in latest_first if not is_shipped(library[id])]
        if self._family.is_ranking:  # the paper's statements are about one target
            self._used = [id for id in self._used if id not in paper]
            self._from_paper = []

    def _earlier(self) -> list[str]:
        """Those that rest on nothing later than the claim, so that no two claims can wait for each other."""
        ids = list(self._library.claims)
        before = ids[: ids.index(self._claim.id)]

        def is_self_contained(id: str) -> bool:
            try:
                return all(each.id in before for each in self._library.with_citations([self._library[id]]))
            except InputError:
                return False

        return list(filter(is_self_contained, before))

    def on_offer(self, with_own: bool = True) -> dict[str, Claim]:
        """What the claim uses, the paper's statements and the user's earlier claims, unless found to be no help."""
        ids = [*self._used, *self._from_paper]
        if with_own:
            ids += self._own
        offered = (self._library[id] for id in ids if self._may_be_certified(id))
        return {cited.id: cited for cited in offered if may_cite(self._claim, cited) and self._is_wide_enough(cited)}

    def _may_be_certified(self, id: str) -> bool:
        if id in self._results:
            return self._results[id].verdict is Verdict.CERTIFIED
        return id not in self._failed

    def _is_wide_enough(self, cited: Claim) -> bool:
        try:
            formula_for(cited, self._family.is_ranking)
            return self._base.for_claim(cited).includes(self._family)
        except InputError:  # it has no meaning on this family
            return False

    def _decided(self, ids: Iterable[str]) -> dict[str, Result]:
        """Those that are true on a family that includes this claim's. Each is decided when it is first named."""
        offered, listed = self.on_offer(), list(ids)
        for id in listed:
            if id not in offered or id in self._results or id in self._failed:
                continue
            result, family = self._cite(offered[id])
            is_same = result.claim.digest == offered[id].digest
            if is_same and result.verdict in TRUE_ON_FAMILY and family.for_claim(result.claim).includes(self._family):
                self._results[id] = result
            else:
                self._failed.add(id)
        return {id: self._results[id] for id in listed if id in self._results}

    def true(self, ids: Iterable[str]) -> dict[str, Claim]:
        return {id: self._library[id] for id in self._decided(ids)}

    def certified(self, ids: Iterable[str]) -> dict[str, CertifiedResult]:
        return {id: result for id, result in self._decided(ids).items() if isinstance(result, CertifiedResult)}
