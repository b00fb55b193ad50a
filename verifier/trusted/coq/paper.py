"""Judges a build of the paper's proof: each statement is `proved`, or `unknown` with the reason."""

from dataclasses import dataclass
from typing import Any

from verifier.trusted.coq.axioms import STANDARD_AXIOMS, axioms_of, own_assumptions
from verifier.trusted.coq.toolchain import LIBRARY, Coq
from verifier.trusted.verdicts import Verdict

# Each ID, and its statement's name in Statement.v.
STATEMENTS = {
    **{f"lemma-{number}": f"lemma_{number}" for number in range(1, 7)},
    "theorem-1": "theorem_1",
    "tightness": "tightness",
}

# These show that the statements are not empty. Without them nothing is reported as proved.
SAFEGUARDS = ("well_defined", "hypotheses_can_be_met")

SCOPE = (
    "any number of items and states, real probabilities, costs and utilities, any α ≥ 1, "
    "any α-greedy policy and any covering policy to compare with"
)
TIGHTNESS_SCOPE = (
    "every whole q ≥ 1: on some integer-valued instance with Q = q, "
    "an exactly greedy policy costs H(q) times the optimum"
)


@dataclass(frozen=True)
class FormalResult:
    id: str
    verdict: Verdict  # PROVED or UNKNOWN: a failed proof refutes nothing.
    axioms: tuple[str, ...] | None = None  # Full names, or None if Coq did not get that far.
    reason: str = ""  # Why the verdict is UNKNOWN.

    def document(self) -> dict[str, Any]:
        scope = TIGHTNESS_SCOPE if self.id == "tightness" else SCOPE
        return {
            "id": self.id,
            "verdict": self.verdict.value,
            "statement": STATEMENTS[self.id],
            "axioms": None if self.axioms is None else list(self.axioms),
            **({"reason": self.reason} if self.reason else {"scope": scope}),
        }


def judge_paper(coq: Coq, modules: list[str]) -> tuple[FormalResult, ...]:
    """`coq` has compiled `modules`, which are Proofs.v and all that it needs. Raises CoqError."""
    names = [*STATEMENTS.values(), *SAFEGUARDS]
    # The full names make sure that each proof is of the statement in Statement.v, and of no namesake.
    checks = (f"Definition checked_{n} : {LIBRARY}.Statement.{n} := {LIBRARY}.Proofs.{n}_holds.\n" for n in names)
    header = f"Require {LIBRARY}.Statement {LIBRARY}.Proofs.\n"
    checked = axioms_of(coq, header, "".join(checks), [f"checked_{name}" for name in names])
    axioms = {name: checked[f"checked_{name}"] for name in names}
    foreign = {name: set(found) - STANDARD_AXIOMS for name, found in axioms.items()}
    # One assumption anywhere withholds every verdict, so "proved" also means that the files assume nothing at all.
    anywhere = set(own_assumptions(coq.recheck(modules))).union(*foreign.values())

    def result(claim: str, name: str) -> FormalResult:
        if not anywhere:
            return FormalResult(claim, Verdict.PROVED, axioms[name])
        where = "its proof" if foreign[name] else "another part of the proof"
        assumed = ", ".join(sorted(foreign[name] or anywhere))
        return FormalResult(claim, Verdict.UNKNOWN, axioms[name], f"{where} assumes {assumed}")

    return tuple(result(claim, name) for claim, name in STATEMENTS.items())
