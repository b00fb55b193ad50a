"""How hard to search for a contradiction, and in which order. The order is learnt from earlier cases."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from verifier.engines.certify.contradictions import ContradictionSearch, Effort
from verifier.engines.certify.proofs import Contradiction, Lemma
from verifier.engines.certify.reductions import Subproblem, variants
from verifier.trusted.cases.unknowns import Fact
from verifier.trusted.meaning.polynomial import Polynomial

# Most cases contradict their newest fact directly.
_DIRECT = Effort(rounds=1, is_local=True)
# Multipliers of the conclusion's own degree, ever deeper.
_QUICK = (Effort(rounds=3, is_local=True, from_equations=True), Effort(rounds=2), Effort(rounds=4), Effort(rounds=10))
# These are as quick only while no probabilities multiply the columns.
_QUICK_IF_DETERMINISTIC = (
    Effort(rounds=5, extra_degree=1, most_columns=1500),
    Effort(rounds=2, with_products=True, most_columns=3000),
)
# Higher degrees, each raised in another way.
_THOROUGH = (
    Effort(rounds=6, extra_degree=1),
    Effort(rounds=8, extra_degree=1, in_all_items=True),
    Effort(rounds=6, extra_degree=1, extra_degree_in_probabilities=1),
    Effort(rounds=5, extra_degree=2, in_all_items=True, with_factors=True, most_columns=15_000),
    Effort(rounds=4, extra_degree=2, with_factors=True, with_products=True, most_columns=4000),
)
_EFFORTS = (*_QUICK, *_QUICK_IF_DETERMINISTIC, *_THOROUGH)
# The columns that an effort is expected to take before it has a record. They keep the efforts in the order above.
_PRIOR_COLUMNS, _PRIOR_GROWTH = 100, 1.6

# The sign of ln(x/y) needs a chain of comparisons from x to y, but only among utilities.
_FOR_A_SIGN = Effort(rounds=8, with_factors=True, most_columns=1500)
_UTILITIES = ("f[", "Q", "R", "eta")


class _Attempt(NamedTuple):
    position: int  # of the problem
    effort: Effort


class TrackRecord:
    """The columns that each effort has taken on each kind of problem, and how often it succeeded."""

    def __init__(self) -> None:
        self.columns: Counter[tuple[str, Effort]] = Counter()
        self.successes: Counter[tuple[str, Effort]] = Counter()

    def columns_a_success(self, kind: str, effort: Effort) -> float:
        prior = _PRIOR_COLUMNS * _PRIOR_GROWTH ** _EFFORTS.index(effort)
        return (prior + self.columns[kind, effort]) / (1 + self.successes[kind, effort])


def _with_signs_of_logarithms(problem: Subproblem) -> Subproblem:
    """With a lemma for each logarithm of the conclusion that is seen not to be negative. Only then can it multiply."""
    names = sorted(problem.newest.polynomial.variables) if problem.newest else []
    found = (_sign_lemma(name, problem) for name in names if name.startswith("ln[") and "/" in name)
    lemmas = tuple(lemma for lemma in found if lemma is not None)
    depth = max(problem.facts.values(), default=0)
    return problem._replace(facts={**problem.facts, **{lemma.fact: depth for lemma in lemmas}}, lemmas=lemmas)


def _sign_lemma(name: str, problem: Subproblem) -> Lemma | None:
    logarithm = Polynomial.variable(name)
    sign, denial = Fact(logarithm, ">="), Fact(-logarithm, ">")
    if any(fact in problem.facts for fact in (sign, Fact(logarithm, ">"), denial)):
        return None
    allowed = (name, *_UTILITIES)
    related = [fact for fact in problem.facts if all(each.startswith(allowed) for each in fact.polynomial.variables)]
    denied = Subproblem(dict.fromkeys([*related, denial], 0), problem.unknowns, denial)
    found = ContradictionSearch(denied).nonlinear(_FOR_A_SIGN)
    if found is None or found.groups:
        return None
    terms = [(weight, tuple(sign if each == denial else each for each in factors)) for weight, factors in found.terms]
    return Lemma(sign, tuple(terms))


class Attempts:
    """On one case. None is made twice."""

    def __init__(self, problem: Subproblem, record: TrackRecord) -> None:
        self._whole, self._record = problem, record
        self._made: set[_Attempt] = set()
        self._searches: dict[tuple[int, bool], ContradictionSearch] = {}

    @cached_property
    def problems(self) -> list[Subproblem]:
        """A contradiction in any of them settles the case. The last is the whole."""
        whole = _with_signs_of_logarithms(self._whole)
        return [*variants(whole), whole]

    def directly(self) -> Contradiction | None:
        search = ContradictionSearch(self._whole)
        return search.nonlinear(_DIRECT) or search.linear()

    def quickly(self) -> Contradiction | None:
        """Also with the efforts that have succeeded before."""
        unknowns = self._whole.unknowns
        has_probabilities = unknowns is not None and bool(unknowns.distributions)
        quick = _QUICK if has_probabilities else (*_QUICK, *_QUICK_IF_DETERMINISTIC)
        return self._first_success(
            _Attempt(position, effort)
            for position, problem in enumerate(self.problems)
            for effort in _EFFORTS
            if effort in quick or self._record.successes[problem.kind, effort]
        )

    def thoroughly(self, is_hopeful: Callable[[Subproblem], bool] = lambda problem: True) -> Contradiction | None:
        hopeful = [position for position, problem in enumerate(self.problems) if is_hopeful(problem)]
        return self._first_success(_Attempt(position, effort) for position in hopeful for effort in _EFFORTS)

    def _first_success(self, attempts: Iterable[_Attempt]) -> Contradiction | None:
        def expected_columns(attempt: _Attempt) -> float:
            return self._record.columns_a_success(self.problems[attempt.position].kind, attempt.effort)

        for attempt in sorted((each for each in attempts if each not in self._made), key=expected_columns):
            if found := self._make(attempt):
                return found
        return None

    def _make(self, attempt: _Attempt) -> Contradiction | None:
        self._made.add(attempt)
        problem, effort = self.problems[attempt.position], attempt.effort
        key = (attempt.position, effort.with_products)
        if key not in self._searches:
            self._searches[key] = ContradictionSearch(problem, effort.with_products)
        search = self._searches[key]
        before = search.columns_made
        found = search.nonlinear(effort)
        self._record.columns[problem.kind, effort] += search.columns_made - before
        if found:
            self._record.successes[problem.kind, effort] += 1
        return found
