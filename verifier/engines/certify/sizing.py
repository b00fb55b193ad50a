"""Telling at once whether a family is too large to finish."""

from __future__ import annotations

from math import comb, log10, perm

from verifier.trusted.cases.family import Family
from verifier.trusted.errors import InputError

_CASES_PER_CORE_HOUR = 1_000_000
# Nobody should start more than an hour's work without being told.
MAX_CASES = _CASES_PER_CORE_HOUR
# Up to this many (item, state) pairs, the elements of a coverage utility add little to a case.
_FEW_PAIRS = 8
# Keeps the estimate within floats. Such a family is far too large in any case.
_MOST_REALIZATIONS = 10**6


def log_cases(family: Family) -> float:
    """log₁₀ of a rough count of cases for one claim: shapes, times one run of a policy for each state of an item."""
    n, k = family.items, family.states
    shapes = comb(n + k, n) - 1
    runs = sum(perm(n, length) for length in range(n + 1))
    cases = log10(shapes) + max(k * log10(runs), log10(runs * n * n))
    cases += log10(family.integer or 1)  # each goal is a case of its own
    cases += log10(family.targets) * n * k  # each target may be met or not at each node
    if family.is_correlated:
        cases += min(k**n, _MOST_REALIZATIONS) * log10(2)  # a shape for each set of realizations
    if "coverage" in family.only:
        cases += max(0, n * k - _FEW_PAIRS) * log10(2)  # an unknown for each set of pairs
    return cases


def require_feasible(family: Family) -> None:
    cases = log_cases(family)
    if cases > log10(MAX_CASES):
        hours = cases - log10(_CASES_PER_CORE_HOUR)
        raise InputError(
            f"the family ({family.describe()}) is too large to finish: an estimated {_rough(cases)} cases, or "
            f"{_rough(hours)} core-hours. Lower --items or --states, or insist with --force"
        )


def _rough(logarithm: float) -> str:
    """To one significant digit, and from a billion on as a power of ten."""
    if logarithm >= 9:
        return f"10^{logarithm:.0f}"
    rounded = float(f"{10**logarithm:.1g}")
    return f"{rounded:,.0f}"
