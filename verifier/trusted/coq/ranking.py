"""A claim about weighted targets in Coq: it is translated as any other, with ranking's own words put in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.ranking import why_meaningless, with_weighted_costs
from verifier.trusted.claims.vocabulary import with_formulas
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.coq.syntax import Code
from verifier.trusted.coq.translation import statement_of
from verifier.trusted.errors import InputError

RANKING_NAMES = {"optimum": "weighted_optimum", "eta": "target_eta", "integer_valued": "whole_targets"}

# Any hypothesis that is in neither is left out, since it need not hold of the targets' total progress.
_KEPT = ("basics", "monotone", "submodular", "independent", "exactly_greedy", "deterministic", "unit_costs")
_REPLACED = {
    "chooses_by_gain": "chooses_by_merit",
    "adaptive_submodular": "adaptive_targets",
    "integral": "integral_targets",
}


def weighted(formula: Expr) -> Expr:
    """Raises InputError at a best value, since Vocabulary.v gives those for unweighted costs."""
    spelt_out = with_formulas(formula)
    for part in spelt_out.walk():
        if Reads.ALL_RUNS in WORDS[part.op].reads:
            raise InputError(f"`{part.op}` has no translation to Coq with weighted targets")
    return with_weighted_costs(spelt_out)


def with_ranking_names(code: Code) -> Code:
    if isinstance(code, list):
        return [with_ranking_names(part) for part in code]
    return RANKING_NAMES.get(code, code)


def ranking_statement_of(claim: Claim) -> Code:
    """Raises InputError and Untranslatable."""
    if cause := why_meaningless(claim):
        raise InputError(cause)
    return with_ranking_names(statement_of(replace(claim, written=weighted(claim.formula))))


def ranking_hypotheses(for_one_utility: Iterable[str]) -> list[str]:
    kept = [_REPLACED.get(name, name) for name in for_one_utility if name in _KEPT or name in _REPLACED]
    return [*kept, "ranked"]
