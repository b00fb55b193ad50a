"""Deciding one claim over one family: a certificate if there is one, else Z3's word, else `unknown`."""

from __future__ import annotations

from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.formats import evidence_files as files
from verifier.jobs.verify.citations import Citations, Cite
from verifier.jobs.verify.goals import GoalWork, Refuted, as_in_a_certificate, cases_by_solver, cases_settled
from verifier.jobs.verify.preconditions import Reach, reach_of, warn_of_unreached_parts
from verifier.jobs.verify.samples import Probe, probe, refutation
from verifier.jobs.verify.settings import Settings
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library
from verifier.trusted.errors import InputError
from verifier.trusted.files import save_json, save_text
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.certificate import Batch, Certificate, certified, cited_ids
from verifier.trusted.kernel.plans import citations
from verifier.trusted.kernel.refutation import check_leaves
from verifier.trusted.kernel.vacuity import NO_INSTANCE, vacuous
from verifier.trusted.meaning.replay import outside_the_paper
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

_WORKERS_DIED = "a worker process kept dying"
# Z3 leaves nothing to check, so the kernel sees none of such a claim's cases.
_WITHOUT_A_CERTIFICATE = ("Z3's word", "the search through the cases, in engines/certify/")


class Decision:
    def __init__(
        self, claim: Claim, base: Family, library: Library, pool: Pool, settings: Settings, cite: Cite
    ) -> None:
        self._claim, self._base, self._family = claim, base, base.for_claim(claim)
        self._pool, self._settings, self._out = pool, settings, settings.out
        self._cited = Citations(claim, base, library, cite)
        self._work = GoalWork(claim, self._family, self._cited, pool, settings)
        self._scope = self._family.describe(claim)
        self._probe = Probe()
        self._stem = f"{claim.id}.{files.family_tag(base)}"

    def decide(self) -> Result:
        work = self._work
        try:
            result = self._by_earlier_certificate() or self._decide()
        except Refuted as refuted:
            result = self._refuted(refuted.instance)
        except OutOfTime as stop:
            result = self._unknown(f"{stop}, with {work.extent()}")
        except WorkerLost:
            result = self._unknown(f"{_WORKERS_DIED}, with {work.extent()}")
        if result.verdict in TRUE_ON_FAMILY:
            warn_of_unreached_parts(self._claim, self._family, self._probe, self._pool, self._settings)
        result.cases = result.cases or cases_settled(work.arguments)
        if resumed := sum(ledger.resumed for ledger in work.all_ledgers):
            result.details["resumed_cases"] = resumed
        return result

    def _decide(self) -> Result:
        claim, settings = self._claim, self._settings
        self._probe = found = self._pool.run(probe, claim, self._family, settings.seed)
        if found.counterexample is not None and settings.trust_samples:
            raise Refuted(found.counterexample)
        witness = found.witness
        if witness is None:
            if settings.is_brief:
                raise OutOfTime
            reach = reach_of(claim, self._family, self._pool, settings)
            if reach.is_impossible:
                return self._vacuous(reach)
            witness = reach.witness
        is_settled = self._work.settle(found)
        if settings.smtlib is not None:
            self._work.export(settings.smtlib, self._stem)
        if not is_settled or found.counterexample or found.undefined_on:
            return self._unsettled()
        if witness is None:
            return self._unknown("it never fails, but no instance was found that meets its preconditions")
        return self._true(witness)

    def _check_batches(self, batches: list[Batch]) -> None:
        """On this machine: a cluster only proposes."""
        self._pool.here.run_all(check_leaves, batches)

    def _refuted(self, instance: Instance) -> Result:
        claim = self._claim
        try:
            result = self._pool.here.run(refutation, instance, claim, self._family, self._settings.shrink)
        except (OutOfTime, WorkerLost):
            result = refutation(instance, claim, self._family, simplify=False)
        assert result.counterexample is not None
        result.claim, result.scope = claim, self._scope  # a worker returns a copy of the claim
        if outside := outside_the_paper(result.counterexample, claim):
            result.reason = f"the counterexample is an instance {', '.join(outside)}"
        if self._out is not None:
            path = files.counterexample_path(self._out, claim)
            result.evidence = save_json(path, instance_document(result.counterexample))
        self._work.discard_checkpoints()
        return result

    def _vacuous(self, reach: Reach) -> Result:
        if by_solver := cases_by_solver(reach.arguments):
            reason = f"{NO_INSTANCE}, on Z3's word for {by_solver} of the cases"
            cases = cases_settled(reach.arguments)
            return Result(self._claim, Verdict.VACUOUS, self._scope, reason, cases, rests_on=_WITHOUT_A_CERTIFICATE)
        goals, proofs = as_in_a_certificate(reach.arguments)
        try:
            return vacuous(self._claim, self._family, goals, proofs, self._check_batches)
        except Rejected as error:
            return self._unknown(f"the checker rejected the argument that no instance meets the preconditions: {error}")

    def _true(self, witness: Instance) -> Result:
        if uncertified := self._uncertified_grounds():
            reason = f"Z3's word alone for {' and '.join(uncertified)}"
            result = Result(self._claim, Verdict.SOLVER_CHECKED, self._scope, reason, rests_on=_WITHOUT_A_CERTIFICATE)
            result.details["witness"] = instance_document(witness)
            return result
        goals, proofs = as_in_a_certificate(self._work.arguments)
        certificate = files.certificate_of(self._claim, self._base, witness, goals, proofs)
        try:
            result = self._certified(certificate)
        except Rejected as error:
            self._work.discard_checkpoints()
            return self._unknown(f"the checker rejected the certificate: {error}")
        if self._out is not None:
            result.evidence = save_json(files.certificate_path(self._out, self._claim, self._base), certificate, None)
        # If the certificate could not be saved, the checkpoints are all that keeps the work.
        if self._out is None or result.evidence is not None:
            self._work.discard_checkpoints()
        return result

    def _uncertified_grounds(self) -> list[str]:
        arguments, grounds = self._work.arguments, []
        if by_solver := cases_by_solver(arguments):
            grounds.append(f"{by_solver} of its cases")
        cited = dict.fromkeys(id for argument in arguments for id in citations(argument.plan))
        have_certificates = self._cited.certified(cited)
        return grounds + [id for id in cited if id not in have_certificates]

    def _certified(self, certificate: Certificate) -> Result:
        """The kernel checks the very document that is saved."""
        ids = cited_ids(certificate)
        result = certified(certificate, self._claim, self._cited.certified(ids), self._check_batches)
        result.details |= {"witness": certificate["witness"], "cites": ids}
        return result

    def _by_earlier_certificate(self) -> Result | None:
        if self._out is None or self._settings.smtlib is not None:
            return None
        certificate = files.earlier_certificate(self._out, self._claim, self._base)
        if certificate is None:
            return None
        try:
            result = self._certified(certificate)
        except (Rejected, InputError, AttributeError, LookupError, TypeError, ValueError):
            return None  # it is damaged, and will be replaced
        result.evidence = files.certificate_path(self._out, self._claim, self._base)
        result.details["resumed_cases"] = result.cases
        return result

    def _unsettled(self) -> Result:
        work = self._work
        if self._out is not None:
            queries = [answer.smtlib for answer in work.answers if answer.smtlib]
            for number, query in enumerate(queries, 1):
                save_text(self._out / "undecided" / f"{self._stem}.{number}.smt2", query)
        causes = dict.fromkeys(answer.reason for answer in work.answers) or [_WORKERS_DIED]
        return self._unknown(work.obstacle or f"{'; '.join(causes)}; {work.extent()}")

    def _unknown(self, reason: str) -> Result:
        """An instance on which the claim has no value is a better reason than any other."""
        result = Result(self._claim, Verdict.UNKNOWN, self._scope, reason)
        by_solver = ((answer.undefined_on, answer.reason) for answer in self._work.answers)
        for instance, cause in ((self._probe.undefined_on, self._probe.problem), *by_solver):
            if instance is not None:
                result.reason = f"it has no value on some instances: {cause}"
                result.details["undefined_on"] = instance_document(instance)
                break
        return result
