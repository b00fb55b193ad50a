"""Finding a proof of one claim, with the help of those that were found before. Nothing here is checked yet."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from verifier.engines.prove.deduction.citations import cited_sources, library_sources
from verifier.engines.prove.language.arithmetic import TooLargeToExpand
from verifier.engines.prove.language.library import spelt_out
from verifier.engines.prove.language.script import steps_of
from verifier.engines.prove.language.terms import CoqTerm, from_code
from verifier.engines.prove.language.theorems import Theorem, by_rule, discharged, modus_ponens
from verifier.engines.prove.search import OutOfDeductions, ProofSearch
from verifier.engines.prove.showing.failures import failure_lines
from verifier.engines.prove.showing.proofs import proof_lines
from verifier.engines.prove.showing.wording import Wording
from verifier.formats.evidence_files import proof_of
from verifier.jobs.prove.examples import Examples, FailsOnASample, NoWitness
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.coq.own_policies import with_followed_as_sigma
from verifier.trusted.coq.proofs import choice_for, every_size, hypotheses_for, statement_for
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError
from verifier.trusted.problem.instance import Instance

_DEEPEST_CALL = 12_000  # a branch of the search is dozens of goals long, and each walks terms recursively
_TOO_LARGE = "it is too large to expand"


@dataclass(frozen=True)
class SearchOutcome:
    document: dict[str, Any] | None = None  # the proof, for Coq to check
    reason: str = ""  # why there is none
    lines: list[dict[str, Any]] = field(default_factory=list)  # of the proof, or of the goal that was left
    may_retry: bool = False  # with more deductions, more time or more to cite
    fails_on_a_sample: bool = False
    seconds: float = 0.0

    @staticmethod
    def stopped_by(deadline: Deadline, lines: list[dict[str, Any]] | None = None) -> SearchOutcome:
        reason = "interrupted" if deadline.is_interrupted else "the time limit was reached"
        return SearchOutcome(reason=reason, lines=lines or [], may_retry=True)


class _ProvedClaim(NamedTuple):
    hypotheses: frozenset[str]
    theorem: Theorem  # it may assume how its own policy picks

    def serves(self, hypotheses: frozenset[str], choice: CoqTerm | None) -> bool:
        return self.hypotheses <= hypotheses and self.theorem.assumptions <= {choice and spelt_out(choice)}


@contextmanager
def _deep_calls() -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _DEEPEST_CALL))
    try:
        yield
    finally:
        sys.setrecursionlimit(before)


class ProofFinder:
    def __init__(self, family: Family | None = None) -> None:
        self._family, self._examples = family, Examples()
        self._claims: dict[str, _ProvedClaim] = {}
        self._goals: dict[frozenset[str], dict[CoqTerm, list[Theorem]]] = defaultdict(dict)  # proved, by hypotheses

    def find(
        self, claim: Claim, citable: list[Claim], deductions: int, deadline: Deadline | None = None
    ) -> SearchOutcome:
        """Of `citable`, those are used that this finder has proved under no more hypotheses."""
        deadline, family = deadline or Deadline(), every_size(claim, self._family)
        try:
            with _deep_calls():
                statement = deadline.enforce(lambda: from_code(statement_for(claim, family)))
                witness = self._examples.witness(claim, family, deadline)
                return self._search(claim, statement, witness, citable, deductions, deadline)
        except InputError as untranslatable:
            return SearchOutcome(reason=untranslatable.cause)
        except FailsOnASample as failure:
            return SearchOutcome(reason=str(failure), fails_on_a_sample=True)
        except NoWitness:
            return SearchOutcome(reason="no instance was found that meets its preconditions")
        except (TooLargeToExpand, RecursionError):
            return SearchOutcome(reason=_TOO_LARGE)
        except OutOfReach:
            self._examples.forget_samples()
            return SearchOutcome.stopped_by(deadline)

    def _search(
        self,
        claim: Claim,
        statement: CoqTerm,
        witness: Instance,
        citable: list[Claim],
        deductions: int,
        deadline: Deadline,
    ) -> SearchOutcome:
        family, wording = every_size(claim, self._family), Wording(claim)
        hypotheses = frozenset(hypotheses_for(claim, family))
        sources = list(library_sources(hypotheses))
        choice = from_code(code) if (code := choice_for(claim, family)) else None
        for other in citable:
            if other.id in self._claims and self._claims[other.id].serves(hypotheses, choice):
                sources += cited_sources(other.id, self._claims[other.id].theorem)
        posed = with_followed_as_sigma(claim)  # the witness pins the claim's own σ
        samples = self._examples.samples(posed, family, first=witness if posed is claim else None)
        search = ProofSearch(sources, samples, deductions, self._goals[hypotheses], hypotheses, choice)
        try:
            theorem, reason = deadline.enforce(lambda: search.prove(statement)), "the search ran out of moves"
        except OutOfDeductions:
            theorem, reason = None, "the search gave up"
        except OutOfReach:
            self._examples.forget_samples()
            return SearchOutcome.stopped_by(deadline, failure_lines(search, statement, wording, explains=False))
        if theorem is not None:
            # The statement's first half says only that the claim has a value.
            truth = modus_ponens(by_rule("second_half", *theorem.formula.args), theorem)
            self._claims[claim.id] = _ProvedClaim(hypotheses, truth)
            document = proof_of(
                claim, family, witness, steps_of(discharged(search.choice, theorem) if search.choice else theorem)
            )
            return SearchOutcome(document, lines=proof_lines(theorem.parts[-1], wording, search.choice))
        if deadline.enforce(search.is_refuted_by_samples):
            lines = failure_lines(search, statement, wording, explains=False)
            return SearchOutcome(reason="it seems to fail on a sample instance", lines=lines, fails_on_a_sample=True)
        lines = deadline.enforce(lambda: failure_lines(search, statement, wording, explains=True))
        return SearchOutcome(reason=reason, lines=lines, may_retry=True)
