"""Finding claims by ID: those that ship, and those in files that the user names."""

from __future__ import annotations

import sys
import traceback
import types
from collections.abc import Iterable
from contextlib import redirect_stdout
from functools import cache
from pathlib import Path

from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.claims.terms import Symbol
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.families.definitions import WrittenFamily
from verifier.trusted.shipped import PROOFS_CHECKS

# What `verify` and `audit` decide when no claim is named.
DEFAULT_FILE = PROOFS_CHECKS / "hellerstein_2021.py"
_NO_CLAIM = "holds no claim; decorate a function with @claim(...)"


def run_file(file: Path) -> dict[str, object]:
    """Run a Python file and return what it defines."""
    module = types.ModuleType(f"covercheck_claims_{file.stem}")
    try:
        source = file.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", source=str(file)) from None
    module.__file__ = str(file)
    sys.modules[module.__name__] = module  # dataclasses look their module up there
    try:
        # Standard output is kept for results.
        with redirect_stdout(sys.stderr):
            code = source.decode("utf-16") if source[:2] in (b"\xff\xfe", b"\xfe\xff") else source
            exec(compile(code, str(file), "exec", dont_inherit=True), module.__dict__)
    except SyntaxError as error:
        raise InputError(f"syntax error: {error.msg}", f"line {error.lineno or 1}", str(file)) from None
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)]
        cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        if isinstance(error, AttributeError) and error.name and isinstance(error.obj, Analysis | Symbol):
            cause += "; " + suggestion(error.name, (name for name in dir(error.obj) if name[0] != "_"))
        raise InputError(cause, f"line {lines[-1]}" if lines else "", str(file)) from None
    return vars(module)


def load_definitions(path: str | Path) -> tuple[list[Claim], list[ScoredPolicy], list[WrittenFamily]]:
    """Run a Python file and return the claims, the policies and the families at its top level, in order."""
    defined = list({id(value): value for value in run_file(Path(path)).values()}.values())
    claims = [value for value in defined if isinstance(value, Claim)]
    policies = [value for value in defined if isinstance(value, ScoredPolicy)]
    return claims, policies, [value for value in defined if isinstance(value, WrittenFamily)]


def load_claims(path: str | Path) -> list[Claim]:
    """Run a Python file and return the claims at its top level, in order."""
    claims, _, _ = load_definitions(path)
    if not claims:
        raise InputError(_NO_CLAIM, source=str(path))
    return claims


@cache
def shipped_claims() -> dict[Path, list[Claim]]:
    files = sorted(PROOFS_CHECKS.glob("[!_]*.py"), key=lambda file: (file != DEFAULT_FILE, file))
    return {file: load_claims(file) for file in files}


def default_claims() -> list[Claim]:
    return list(shipped_claims()[DEFAULT_FILE])


class Library:
    """The shipped claims, with any that the user adds. Steps are found by ID too, but are not in `claims`."""

    def __init__(self, own: Iterable[Claim] = ()) -> None:
        self.claims: dict[str, Claim] = {}
        self.policies: list[ScoredPolicy] = []
        for claims in [*shipped_claims().values(), own]:
            for claim in claims:
                self.add(claim)

    def add_file(self, file: str | Path, needs_claims: bool = True) -> list[Claim]:
        """Add a file's claims and policies, and return its claims."""
        claims, policies, families = load_definitions(file)
        if not claims and (needs_claims or not (policies or families)):
            raise InputError(_NO_CLAIM, source=str(file))
        try:
            for claim in claims:
                self.add(claim)
        except InputError as error:
            raise error.within(file) from None
        for policy in policies:
            self.add_policy(policy)
        return claims

    def add_policy(self, policy: ScoredPolicy) -> None:
        if policy not in self.policies:
            self.policies.append(policy)

    def policy(self, name: str) -> ScoredPolicy:
        found = [policy for policy in self.policies if policy.name == name]
        if not found:
            hint = suggestion(name, [policy.name for policy in self.policies])
            raise InputError(f"unknown policy {name!r}; name the file that defines it with --claims, or {hint}")
        if len(found) > 1:
            raise InputError(f"two different policies have the name {name!r}; rename one")
        return found[0]

    def add(self, claim: Claim) -> None:
        if claim.policy is not None:
            self.add_policy(claim.policy)
        known = self.claims.setdefault(claim.id, claim)
        if known.digest != claim.digest:
            raise InputError(f"two different claims have the ID {claim.id!r}; rename one")
        self.claims[claim.id] = claim
        for id in (claim.id, *(id for id in self.claims if id.startswith(f"{claim.id}."))):
            if self._steps_near(id).get(id, self.claims[id]).digest != self.claims[id].digest:
                raise InputError(f"a claim and a step of a proof have the ID {id!r}; rename one")

    def _steps_near(self, id: str) -> dict[str, Claim]:
        """Only the proofs that could hold this ID are built."""
        owners = (claim for claim in self.claims.values() if id.startswith(f"{claim.id}."))
        return {step.id: step for claim in owners for step in claim.steps}

    def __contains__(self, id: str) -> bool:
        return self.get(id) is not None

    def get(self, id: str) -> Claim | None:
        return self.claims.get(id) or self._steps_near(id).get(id)

    def __getitem__(self, id: str) -> Claim:
        known = self._steps_near(id) | self.claims
        if id not in known:
            raise InputError(f"unknown claim {id!r}; {suggestion(id, known)}")
        return known[id]

    def with_citations(self, claims: Iterable[Claim]) -> list[Claim]:
        """The claims and all that they use, each after what it uses."""
        ordered: dict[str, Claim] = {}

        def visit(claim: Claim, trail: tuple[str, ...]) -> None:
            if claim.id in trail:
                raise InputError("claims use each other in a cycle: " + " → ".join([*trail, claim.id]))
            if claim.id not in ordered:
                for used in claim.uses:
                    try:
                        cited = self[used]
                    except InputError as error:
                        raise InputError(error.cause, f"uses= of {claim.id}") from None
                    visit(cited, (*trail, claim.id))
                ordered[claim.id] = claim

        for claim in claims:
            visit(claim, ())
        return list(ordered.values())
