"""Finding a proof of one claim, with the help of those that were found before. Nothing here is checked yet."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from verifier.engines.prove.deduction.citations import cited_sources, library_sources
from verifier.engines.prove.language.arithmetic import TooLargeToExpand
from verifier.engines.prove.language.library import spelt_out
from verifier.engines.prove.language.script import steps_of
from verifier.engines.prove.language.terms import CoqTerm, from_code
from verifier.engines.prove.language.theorems import Theorem, assumed, by_rule, discharged, modus_ponens
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.engines.prove.samples.values import SamplePoint, value_at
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
_FIRST_SAMPLES, _FIRST_DEDUCTIONS = 6, 4  # enough for a corollary of a theorem, with its conditions for a value
_TOO_LARGE = "it is too large to expand"


class FoundDeduction(NamedTuple):
    """That a claim holds if its premises do, for Coq to check."""

    premises: list[Claim]
    steps: list[dict[str, Any]]
    lines: list[dict[str, Any]]


@dataclass(frozen=True)
class SearchOutcome:
    document: dict[str, Any] | None = None  # the proof, for Coq to check
    reason: str = ""  # why there is none
    lines: list[dict[str, Any]] = field(default_factory=list)  # of the proof, or of the goal that was left
    may_retry: bool = False  # with more deductions, more time or more to cite
    fails_on_a_sample: bool = False
    seconds: float = 0.0
    deduction: FoundDeduction | None = None  # in place of a proof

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


def _truth_of(statement: Theorem) -> Theorem:
    """A statement's first half says only that the claim has a value."""
    return modus_ponens(by_rule("second_half", *statement.formula.args), statement)


def _steps_under_choice(search: ProofSearch, theorem: Theorem) -> list[dict[str, Any]]:
    return steps_of(discharged(search.choice, theorem) if search.choice else theorem)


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

    def find_deduction(
        self, claim: Claim, cited: list[Claim], citable: list[Claim], deductions: int, deadline: Deadline
    ) -> FoundDeduction | None:
        """From the cited claims, true or not. Its premises are those in `uses`, and the others that it needs."""
        try:
            with _deep_calls():
                return deadline.enforce(lambda: self._deduce(claim, cited, citable, deductions))
        except (InputError, OutOfDeductions, TooLargeToExpand, RecursionError):
            return None
        except OutOfReach:
            self._examples.forget_samples()
            return None

    def _deduce(self, claim: Claim, cited: list[Claim], citable: list[Claim], deductions: int) -> FoundDeduction | None:
        family = every_size(claim, self._family)
        statements = {each.id: spelt_out(from_code(statement_for(each, family))) for each in cited}
        samples = (
            sample
            for sample in self._examples.samples(with_followed_as_sigma(claim), family)
            if all(value_at(statement, SamplePoint(sample, {})) for statement in statements.values())
        )
        others = [each for each in citable if each.id not in statements]
        search = self._new_search(claim, others, samples, deductions, statements)
        theorem = search.prove(from_code(statement_for(claim, family)))
        if theorem is None:
            return None
        lines = proof_lines(theorem.parts[-1], Wording(claim), search.choice)
        premises = [each for each in cited if each.id in claim.uses or statements[each.id] in theorem.assumptions]
        for each in reversed(premises):
            theorem = discharged(statements[each.id], theorem)
        return FoundDeduction(premises, _steps_under_choice(search, theorem), lines) if premises else None

    def _new_search(
        self,
        claim: Claim,
        citable: list[Claim],
        samples: Iterable[SampleInstance],
        deductions: int,
        premises: Mapping[str, CoqTerm] | None = None,
    ) -> ProofSearch:
        """`premises` holds the statements that it may take for granted, by their claims' IDs."""
        family = every_size(claim, self._family)
        hypotheses = frozenset(hypotheses_for(claim, family))
        sources = list(library_sources(hypotheses))
        choice = from_code(code) if (code := choice_for(claim, family)) else None
        for other in citable:
            if other.id in self._claims and self._claims[other.id].serves(hypotheses, choice):
                sources += cited_sources(other.id, self._claims[other.id].theorem)
        for id, statement in (premises or {}).items():
            sources += cited_sources(id, _truth_of(assumed(statement)), everywhere=id in claim.uses)
        return ProofSearch(sources, samples, deductions, self._goals[hypotheses], hypotheses, choice)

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
        posed = with_followed_as_sigma(claim)  # the witness pins the claim's own σ
        samples = partial(self._examples.samples, posed, family, first=witness if posed is claim else None)
        theorem = None
        if not self._goals:
            # Making the samples would take longer than an easy proof does. Later claims find them made.
            search = self._new_search(claim, citable, islice(samples(), _FIRST_SAMPLES), _FIRST_DEDUCTIONS)
            with suppress(OutOfDeductions):
                theorem = deadline.enforce(lambda: search.prove(statement))
        search = self._new_search(claim, citable, samples(), deductions)
        try:
            theorem = theorem or deadline.enforce(lambda: search.prove(statement))
            reason = "the search ran out of moves"
        except OutOfDeductions:
            theorem, reason = None, "the search gave up"
        except OutOfReach:
            self._examples.forget_samples()
            return SearchOutcome.stopped_by(deadline, failure_lines(search, statement, wording, explains=False))
        if theorem is not None:
            self._claims[claim.id] = _ProvedClaim(hypotheses, _truth_of(theorem))
            document = proof_of(claim, family, witness, _steps_under_choice(search, theorem))
            return SearchOutcome(document, lines=proof_lines(theorem.parts[-1], wording, search.choice))
        if deadline.enforce(search.is_refuted_by_samples):
            lines = failure_lines(search, statement, wording, explains=False)
            return SearchOutcome(reason="it seems to fail on a sample instance", lines=lines, fails_on_a_sample=True)
        lines = deadline.enforce(lambda: failure_lines(search, statement, wording, explains=True))
        return SearchOutcome(reason=reason, lines=lines, may_retry=True)
