"""Checking proofs for every size. A proof is data: the statement and the script are made anew from the claim."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from hashlib import sha256
from operator import add, and_
from typing import Any, NamedTuple

from verifier.trusted.cases.family import MAX_SIZE, Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import TRUE, Expr, without_notation
from verifier.trusted.claims.objects import Item, state_named_by
from verifier.trusted.claims.steps import up_to_goal
from verifier.trusted.claims.terms import Formula
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.coq.axioms import STANDARD_AXIOMS, axioms_of
from verifier.trusted.coq.library import TRUSTED
from verifier.trusted.coq.own_policies import with_followed_as_sigma
from verifier.trusted.coq.ranking import ranking_hypotheses, ranking_statement_of
from verifier.trusted.coq.syntax import Code, coq_text
from verifier.trusted.coq.toolchain import LIBRARY, Coq, CoqError, CoqStopped
from verifier.trusted.coq.translation import (
    HYPOTHESES,
    Untranslatable,
    choice_of,
    hypotheses_of,
    number_names,
    numbers_in,
    statement_of,
)
from verifier.trusted.errors import InputError
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.fields import list_at, record_at
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.verdicts import Verdict

KIND = "proof"
RULES = "Rules"
_HEAD = f"""From Coq Require Import Reals List Lra.
From {LIBRARY} Require Import {" ".join(TRUSTED)}.
Local Open Scope R_scope.
"""
_LOAD_RULES = f"From {LIBRARY} Require {RULES}.\n"
# A step is a term, a linear fact about reals, or a fact with its proof. Later steps call it s0, s1, ...
_STEPS = {
    ("term",): "Definition {name} := {term}. Strategy expand [{name}].",
    ("linear",): "Lemma {name} : {linear}. Proof. intros; lra. Qed.",
    ("fact", "proof"): "Definition {name} : {fact} := {proof}.",
}


def every_size(claim: Claim, family: Family | None = None) -> Family:
    """The narrowings, dropped assumptions and cap on Q of both, at the largest size that a family can name."""
    return replace(family or Family(), items=MAX_SIZE, states=MAX_SIZE).for_claim(claim)


def scope_of(claim: Claim, family: Family) -> str:
    sizes = "every size, any number of targets, " if family.is_ranking else "every size, "
    return sizes + family.describe(claim).partition(", ")[2]


def statement_for(claim: Claim, family: Family) -> Code:
    """A family's cap on Q is a precondition, as a claim's own is. Raises InputError if there is no translation."""
    if family.integer not in (None, claim.integer):
        claim = replace(claim, written=up_to_goal(claim.written, family.integer))
    try:
        return ranking_statement_of(claim) if family.is_ranking else statement_of(claim, _known_chances(claim, family))
    except Untranslatable as word:
        raise InputError(f"`{word}` has no translation to Coq") from None


def _known_chances(claim: Claim, family: Family) -> Expr:
    """To Coq, e.p(state) is any number. A written family that names its states says more of those that are read."""
    named = frozenset[str]() if family.written is None else family.written.state_names
    read = [state for state in map(state_named_by, numbers_in(claim)) if state is not None and state in named]
    if not read:
        return TRUE

    def at(e: Item) -> Formula:
        facts = [e.p(state) > 0 for state in read]
        if len(named) > 1:
            facts += [e.p(state) < 1 for state in read]
        if len(read) == len(named):
            facts.append(reduce(add, map(e.p, read)) == 1)
        return reduce(and_, facts)

    a = Analysis()
    return without_notation(a.all(a.items, at).expr)


def choice_for(claim: Claim, family: Family) -> Code | None:
    """The premise on how the claim's own policy picks. With none, σ is any covering policy, which proves more."""
    try:
        return None if family.is_ranking else choice_of(claim)
    except Untranslatable:
        return None


def may_assume(claim: Claim, cited: Claim, family: Family | None) -> bool:
    """Whether the cited claim speaks of the same σ, and of every instance that the claim does."""
    claim, cited = with_followed_as_sigma(claim), with_followed_as_sigma(cited)
    if claim.policy and number_names(claim.policy.score):
        return False  # the two claims may number them differently
    if any(map(state_named_by, numbers_in(cited))) and numbers_in(cited) != numbers_in(claim):
        return False  # what is true of a probability need not be true of the number that takes its place
    own, other = every_size(claim, family), every_size(cited, family)
    is_wider = other.only <= own.only and other.drop >= own.drop and replace(other, only=own.only, drop=own.drop) == own
    return is_wider and cited.policy == claim.policy and (cited.any_alpha or not claim.any_alpha)


def hypotheses_for(claim: Claim, family: Family) -> list[str]:
    hypotheses = hypotheses_of(claim, family.only, family.drop)
    return ranking_hypotheses(hypotheses) if family.is_ranking else hypotheses


@dataclass(frozen=True)
class ProofScript:
    """What one proof adds to a run of Coq."""

    scope: str
    statement: str
    steps: dict[str, str]  # by name. A name is a digest, so proofs that share a step check it once.
    last: str
    has_choice: bool = False  # the statement's first premise is `choice_for`, which the last step need not take
    assumes: tuple[str, ...] = ()  # the IDs of the claims that are its further premises

    @staticmethod
    def of(document: dict[str, Any], claim: Claim) -> ProofScript:
        """Raises InputError if the document cannot be a proof of the claim, whatever Coq would say."""
        record_at(document, "top level", ["format", "kind", "claim", "family", "witness", "steps"])
        family = every_size(claim, Family.from_document(document["family"]))
        script = ProofScript._of_steps(document["steps"], claim, family, ())
        witness = instance_from_document(document["witness"])
        met = family.contains(witness) and replay(witness, claim)
        if not (met and met.holds):
            raise InputError("it does not meet the claim's preconditions", "witness")
        return script

    @staticmethod
    def of_deduction(steps: Any, claim: Claim, cited: Sequence[Claim], family: Family | None) -> ProofScript:
        """That the claim follows from those that it cites. It is never `proved` by this. Raises InputError."""
        if not cited or not all(may_assume(claim, each, family) for each in cited):
            raise InputError("a deduction needs claims to assume, about all the instances of its own")
        return ProofScript._of_steps(steps, claim, every_size(claim, family), cited)

    @staticmethod
    def _of_steps(written: Any, claim: Claim, family: Family, cited: Sequence[Claim]) -> ProofScript:
        choice, statement = choice_for(claim, family), statement_for(claim, family)
        for each in reversed(cited):
            statement = ["->", statement_for(each, family), statement]
        if choice is not None:
            statement = ["->", choice, statement]
        names: dict[str, str] = {}
        steps = {}
        for position, step in enumerate(list_at(written, "steps")):
            if (form := _STEPS.get(tuple(sorted(step)))) is None:
                raise InputError("is of no known form", f"steps[{position}]")
            parts = {key: coq_text(code, names) for key, code in step.items()}
            name = names[f"s{position}"] = "step_" + sha256(repr(sorted(parts.items())).encode()).hexdigest()[:20]
            steps[name] = form.format(name=name, **parts)
        if not names:
            raise InputError("there are none", "steps")
        every = "forall s : setting, forall r : ranking," if family.is_ranking else "forall s : setting,"
        assumed = " -> ".join(hypotheses_for(claim, family))
        text = f"{every} {assumed} ->\n  {coq_text(statement)}"
        return ProofScript(scope_of(claim, family), text, steps, name, choice is not None, tuple(c.id for c in cited))


def coq_file(proof: ProofScript) -> str:
    return f"{_HEAD}\n{_body([proof])}Print Assumptions claim_1_holds.\n"


def _body(proofs: Sequence[ProofScript]) -> str:
    """Coq has read the statements before it loads the first rule, so no rule can change what they say."""
    steps = {name: text for proof in proofs for name, text in proof.steps.items()}
    context = "{s : setting} {r : ranking} " + " ".join(f"{{given_{name} : {name}}}" for name in HYPOTHESES)
    lines = [f"Definition claim_{n} : Prop := {proof.statement}.\n" for n, proof in enumerate(proofs, 1)]
    lines.append(_LOAD_RULES)
    lines += [f"Module Found.\nImport {RULES}.\nSection Steps.\nContext {context}.", *steps.values()]
    lines += ["End Steps.\nEnd Found.\n"]
    for n, proof in enumerate(proofs, 1):
        heading = proof.statement.partition("\n")[0]
        given = " ?" * (heading.count("forall") + heading.count("->"))
        closing = f"exact Found.{proof.last}"
        if proof.has_choice:
            closing = f"{closing} || (intros _; {closing})"
        lines.append(f"Theorem claim_{n}_holds : claim_{n}.\nProof. intros{given}. {closing}. Qed.")
    return "\n".join(lines) + "\n"


def objections(proofs: Sequence[ProofScript], coq: Coq) -> list[str]:
    """For each proof, why Coq does not accept it, or "". One run serves them all, unless some fail.

    `coq` must have the library. Raises CoqStopped.
    """
    if not proofs:
        return []
    together = "".join(f"(conj claim_{n}_holds " for n in range(1, len(proofs) + 1)) + "I" + ")" * len(proofs)
    try:
        axioms = axioms_of(coq, _HEAD, f"{_body(proofs)}Definition all_claims := {together}.\n", ["all_claims"])
        if assumed := sorted(set(axioms["all_claims"]) - STANDARD_AXIOMS):
            raise CoqError(f"the proof assumes {', '.join(assumed)}")
    except CoqStopped:
        raise
    except CoqError as error:
        half = len(proofs) // 2
        return objections(proofs[:half], coq) + objections(proofs[half:], coq) if half else [str(error)]
    return [""] * len(proofs)


class ProofRuling(NamedTuple):
    verdict: Verdict  # PROVED or UNKNOWN: a failed proof refutes nothing.
    objection: str = ""
    follows_from: tuple[str, ...] = ()  # Coq has checked that the claim holds if these do


def judged(proofs: Sequence[ProofScript], coq: Coq) -> list[ProofRuling]:
    """The one place where a claim becomes `proved`. `coq` must have the library. Raises CoqStopped."""
    rulings = []
    for proof, objection in zip(proofs, objections(proofs, coq), strict=True):
        if objection:
            rulings.append(ProofRuling(Verdict.UNKNOWN, objection))
        elif proof.assumes:
            rulings.append(ProofRuling(Verdict.UNKNOWN, follows_from=proof.assumes))
        else:
            rulings.append(ProofRuling(Verdict.PROVED))
    return rulings
