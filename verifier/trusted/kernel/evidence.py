"""Checking files of evidence: proofs, counterexamples, extensions, and certificates after those that they cite."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library
from verifier.trusted.claims.narrowings import UnknownNarrowing, written_family_named
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.coq.proofs import RULES, ProofScript, judged
from verifier.trusted.coq.toolchain import Coq, CoqError, require_coq
from verifier.trusted.errors import InputError
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.kernel import Rejected, require
from verifier.trusted.kernel.certificate import (
    CertifiedResult,
    CheckBatches,
    certified,
    check_in_turn,
    cited_ids,
    family_of,
)
from verifier.trusted.kernel.one_instance import extended, refuted
from verifier.trusted.problem.reading import instance_from_document, require_known_format
from verifier.trusted.results import Result
from verifier.trusted.stopping import scratch_folder
from verifier.trusted.utility_extension.witness import witness_from_document
from verifier.trusted.verdicts import Verdict

# What a document of the wrong form raises as it is taken apart.
_MALFORMED = (InputError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


class Unreadable(Exception):
    """Whether the evidence is valid cannot be told."""


@dataclass(frozen=True)
class Finding:
    path: Path
    result: Result | None = None  # what the evidence shows, if it is valid
    problem: str = ""
    is_readable: bool = True


def exit_status(findings: list[Finding]) -> int:
    faults = [finding for finding in findings if finding.result is None]
    if any(finding.is_readable for finding in faults):
        return 1
    return 2 if faults else 0


class Checker:
    def __init__(self, library: Library, check_batches: CheckBatches = check_in_turn) -> None:
        self._library, self._check_batches = library, check_batches
        self._documents: dict[Path, Any] = {}
        self._findings: dict[Path, Finding] = {}
        self._open: list[Path] = []  # being checked, each waiting for the next
        self._scripts: dict[Path, ProofScript] = {}
        self._kinds: dict[str, Callable[[Path, dict[str, Any]], Result]] = {
            "certificate": self._certified,
            "counterexample": self._refuted,
            "extension": self._extended,
            "proof": self._proved,
        }

    def check(self, path: Path) -> list[Finding]:
        """One file, or all the evidence under a folder."""
        if not path.exists():
            raise InputError("no such file or folder", source=str(path))
        files = [file for file in sorted(path.rglob("*.json")) if self._is_evidence(file)] if path.is_dir() else [path]
        if not files:
            raise InputError("holds no certificate and no counterexample", source=str(path))
        findings = [self._finding(file) for file in files]
        return self._after_coq(findings) if self._scripts else findings

    def _after_coq(self, findings: list[Finding]) -> list[Finding]:
        """One run of Coq serves all the proofs."""
        try:
            require_coq()
            with scratch_folder() as folder:
                coq = Coq(folder)
                coq.use_library(RULES)
                rulings = dict(zip(self._scripts, judged(list(self._scripts.values()), coq), strict=True))
        except (InputError, CoqError) as error:
            return [Finding(f.path, None, str(error), False) if f.path in self._scripts else f for f in findings]

        def ruled(finding: Finding) -> Finding:
            if finding.result is None or finding.path not in rulings:
                return finding
            ruling = rulings[finding.path]
            if ruling.objection:
                return Finding(finding.path, problem=ruling.objection)
            return Finding(finding.path, replace(finding.result, verdict=ruling.verdict))

        return list(map(ruled, findings))

    def _read(self, path: Path) -> Any:
        if path not in self._documents:
            try:
                self._documents[path] = json.loads(path.read_bytes(), parse_float=str, object_pairs_hook=_unique_keys)
            except (OSError, ValueError, RecursionError) as error:
                raise Unreadable(f"cannot be read as JSON: {error}") from None
        return self._documents[path]

    def _is_evidence(self, path: Path) -> bool:
        """Damaged evidence must not pass for some other file."""
        try:
            document = self._read(path)
        except Unreadable:
            return True
        is_marked = isinstance(document, dict) and bool({"goals", "proofs"} & set(document))
        is_named = any(f".{path.name}".endswith(f".{kind}.json") for kind in self._kinds)
        return is_marked or is_named or _kind_of(document) in self._kinds

    def _finding(self, path: Path) -> Finding:
        require(path not in self._open, "certificates cite each other in a cycle")
        if path not in self._findings:
            self._open.append(path)
            try:
                finding = Finding(path, self._shown_by(path))
            except (Unreadable, UnknownNarrowing) as error:
                finding = Finding(path, problem=str(error), is_readable=False)
            except Rejected as error:
                finding = Finding(path, problem=str(error))
            except _MALFORMED as error:
                cause = str(error) if isinstance(error, InputError) else f"malformed ({type(error).__name__}: {error})"
                finding = Finding(path, problem=cause)
            self._findings[self._open.pop()] = finding
        return self._findings[path]

    def _shown_by(self, path: Path) -> Result:
        document = self._read(path)
        if _kind_of(document) not in self._kinds:
            raise Unreadable('neither a certificate nor a counterexample, which names its claim under "refutes"')
        try:
            require_known_format(document.get("format", FORMAT_VERSION))
        except InputError as error:
            raise Unreadable(str(error)) from None
        result = self._kinds[_kind_of(document)](path, document)
        result.evidence = path
        return result

    def _claim(self, header: Mapping[str, str]) -> Claim:
        id = header["id"]
        try:
            known = self._library[id]
        except InputError:
            if "text" not in header:
                raise Unreadable(f"it is about the claim {id!r}: pass the file that states it with --claims") from None
            known = read_claim(header["text"], id)
        # `--policy NAME` may have put one of the user's policies in σ's place.
        for claim in (known, *(replace(known, policy=policy, uses=(), steps=()) for policy in self._library.policies)):
            if claim.digest == header["digest"]:
                return claim
        raise Rejected(f"it is about another statement than {id} is now, or a policy that no --claims file defines")

    def _refuted(self, path: Path, document: dict[str, Any]) -> Result:
        claim, instance = self._claim(document["refutes"]), instance_from_document(document)
        if instance.membership is not None and written_family_named(name := instance.membership.family) is None:
            raise Unreadable(f"it is a member of the family {name!r}: pass the file that defines it with --claims")
        return refuted(claim, instance)

    def _proved(self, path: Path, document: dict[str, Any]) -> Result:
        """It is unknown until Coq has spoken."""
        claim = self._claim(document["claim"])
        script = self._scripts[path] = ProofScript.of(document, claim)
        return Result(claim, Verdict.UNKNOWN, script.scope)

    def _extended(self, path: Path, document: dict[str, Any]) -> Result:
        return extended(witness_from_document(document))

    def _certified(self, path: Path, certificate: dict[str, Any]) -> Result:
        claim = self._claim(certificate["claim"])
        family = family_of(certificate, claim)
        cited = {id: self._certified_beside(path, id, family) for id in cited_ids(certificate)}
        return certified(certificate, claim, cited, self._check_batches)

    def _certified_beside(self, path: Path, id: str, family: Family) -> CertifiedResult:
        problem = f"it cites {id}, and no certificate beside it covers {family.describe()}"
        for sibling in sorted(path.parent.glob("*.json")):
            if not self._is_about(sibling, id):
                continue
            finding = self._finding(sibling)
            if not isinstance(finding.result, CertifiedResult):
                problem = f"it cites {id}, whose certificate fails: {finding.problem}"
            elif finding.result.family.includes(family):
                return finding.result
        raise Rejected(problem)

    def _is_about(self, path: Path, id: str) -> bool:
        try:
            document = self._read(path)
            return _kind_of(document) == "certificate" and document["claim"]["id"] == id
        except (Unreadable, *_MALFORMED):
            return False


def _kind_of(document: object) -> str:
    """A counterexample is an instance file, and so has no "kind"."""
    if not isinstance(document, dict):
        return ""
    return "counterexample" if "refutes" in document else str(document.get("kind"))


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) != len(pairs):
        raise ValueError("a key appears twice")
    return mapping
