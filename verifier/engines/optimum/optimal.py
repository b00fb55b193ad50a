"""The optimal policy, or bounds on its cost and the best policy found."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.loading import Loader
from verifier.engines.optimum.lookahead import finishing_items, improved_policies
from verifier.engines.optimum.policy import AnyPolicy, CostedPolicy, SomePolicies, best_policy, policy_in_order
from verifier.engines.optimum.relaxations import relaxation_of
from verifier.engines.optimum.search import GameSearch, divide_up
from verifier.engines.optimum.spaces import AdditiveSpace, CoverageSpace, Position, StateSpace
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach

if TYPE_CHECKING:
    from verifier.engines.optimum.compiled.guide import Guide

# Up to here the search is quicker than loading the solver.
MAX_SURE_ITEMS_SEARCHED = 12
_LONGEST_LOOKAHEAD = 60  # seconds; it gains little after that


class _Round(NamedTuple):
    """Shares of the time that is left."""

    searching: float
    looking_ahead: float


# An early look-ahead gives a good upper bound to show, and a late one profits from all that was learnt since.
_ROUNDS = (_Round(searching=0.25, looking_ahead=0.1), _Round(searching=0.85, looking_ahead=1))

# The steps for sure items, in turn. Each gets this share of the time that is left.
_ROOT_BOUND_SHARE = 0.5  # one linear programme, which often settles it
_FIRST_TRY_SHARE, _FIRST_TRY_SECONDS = 0.1, 3  # HiGHS is either quick or very slow
_LOCAL_SEARCH_SHARE = 0.2
_SECOND_TRY_SHARE = 0.6
# A proof of the whole gap is likely to succeed only if HiGHS has closed it.
_PROOF_SHARE_AFTER_SOLVER, _PROOF_SHARE_ALONE = 0.5, 0.1
_STEPS_IN_A_GAP = 8  # after that, each proof raises the lower bound by one such part of the gap


class Optimality(StrEnum):
    # Proved in exact arithmetic.
    EXACT = "exact"
    # HiGHS says so, in floating point. That the policy covers, and its cost, are checked exactly.
    SOLVER = "solver"
    # Not known: the policy is the best one found.
    BEST_KNOWN = "best-known"


@dataclass(frozen=True)
class Optimum:
    policy: CostedPolicy
    bounds: Bounds  # proved exactly; the upper one is the policy's cost
    optimality: Optimality
    method: str
    search: GameSearch | None = field(default=None, repr=False)  # the one that proved it, which can go on from anywhere
    may_prune_by_floats: bool = True  # with a margin that is wider than their rounding errors

    @property
    def grounds(self) -> str:
        """What a verdict that reads it rests on."""
        if self.optimality is Optimality.SOLVER:
            return "HiGHS's word for the optimum"
        if self.may_prune_by_floats:
            return "the search for the optimum, which may prune by floats"
        return "the integer programme for the optimum, whose bounds are checked exactly"


def optimal_policy(
    space: StateSpace,
    known: CostedPolicy,
    deadline: Deadline = NEVER,
    proof_seconds: float = float("inf"),
    on_bounds: Callable[[Bounds], None] = lambda bounds: None,
) -> Optimum:
    """Improve on a known policy. `proof_seconds` limits the exact proof of what the solver already calls optimal."""
    if (
        space.is_sure
        and isinstance(space, CoverageSpace | AdditiveSpace)
        and len(space.costs) > MAX_SURE_ITEMS_SEARCHED
    ):
        return _by_integer_program(space, known, deadline, proof_seconds, on_bounds)
    with Loader(space, deadline) as loader:
        bracket = _Bracket(space, known, on_bounds, loader)
        for searching, looking_ahead in _ROUNDS:
            with suppress(OutOfReach, MemoryError):
                search = bracket.solved(deadline.share(searching), deadline)
                policy = best_policy(search)
                return Optimum(policy, Bounds(policy.cost, policy.cost), Optimality.EXACT, "branch and bound", search)
            with suppress(OutOfReach, MemoryError):
                bracket.improve(deadline.share(looking_ahead, _LONGEST_LOOKAHEAD))
    # A policy that meets the lower bound is optimal.
    optimality = Optimality.BEST_KNOWN if bracket.bounds.exact is None else Optimality.EXACT
    return Optimum(bracket.known, bracket.bounds, optimality, "branch and bound")


class _Bracket:
    """Both bounds on the optimum, and the searches that move them. Each search has a space of its own to fill."""

    def __init__(
        self, space: StateSpace, known: CostedPolicy, on_bounds: Callable[[Bounds], None], loader: Loader
    ) -> None:
        self._space, self.known, self._on_bounds, self._loader = space, known, on_bounds, loader
        self._lower = space.exact(min(space.costs) * space.waiting(space.start))
        self._search: GameSearch | None = None
        self._guide: Guide | None = None

    @property
    def bounds(self) -> Bounds:
        return Bounds(self._lower, self.known.cost)

    def _raise_to(self, lower: Fraction) -> None:
        self._lower = max(self._lower, lower)
        self._on_bounds(self.bounds)

    def solved(self, deadline: Deadline, last: Deadline) -> GameSearch:
        """`last` is when the whole search must end."""
        guide = self._guide or self._loader.guide_or_solved(self._in_python, deadline)
        if isinstance(guide, GameSearch):
            return guide
        self._guide, self._search = guide, None
        guide.near_best(self._space.root, deadline, self._raise_to)
        return _GuidedSearch(self._space, guide, last)

    def _in_python(self, deadline: Deadline) -> GameSearch:
        deadline.check()
        space = self._space
        search = self._search = self._search or optimum_search(space.afresh(), deadline)
        search.deadline = deadline
        try:
            search.close_in(int(self.known.cost * space.scale), lambda lower: self._raise_to(space.exact(lower)))
        finally:
            self._raise_to(space.exact(search.lower_bound(search.game.root)))
        return search

    def improve(self, deadline: Deadline) -> None:
        deadline.check()
        solver = self._guide.best_within if self._guide else None
        for better in improved_policies(self._space, solver, deadline):
            self.known = min(self.known, better, key=lambda policy: policy.cost)
            self._on_bounds(self.bounds)


def first_bounds(space: StateSpace, deadline: Deadline) -> Bounds:
    """On the optimum, where no policy can be costed."""
    waiting = space.waiting(space.start)
    lower, upper = min(space.costs) * waiting, space.dearest_run
    with suppress(OutOfReach):
        lower = max(lower, deadline.enforce(lambda: relaxation_of(space, deadline).bound(*space.root)))
        finishing = deadline.enforce(lambda: finishing_items(space))
        upper = min([upper, *(space.costs[item] * waiting for item in finishing)])
    return Bounds(space.exact(lower), space.exact(upper))


def optimum_search(space: StateSpace, deadline: Deadline) -> GameSearch:
    return GameSearch(AnyPolicy(space, relaxation_of(space, deadline)), deadline)


class _GuidedSearch(GameSearch):
    """Exact arithmetic on just the picks that the compiled search leaves open."""

    def __init__(self, space: StateSpace, guide: Guide, deadline: Deadline) -> None:
        self._guide = guide
        super().__init__(SomePolicies(space, lambda position: guide.first_best(position, self.deadline)), deadline)

    def contenders(self, state: Position) -> list[int]:
        return self._guide.near_best(state, self.deadline)[1]


def _by_integer_program(
    space: CoverageSpace | AdditiveSpace,
    known: CostedPolicy,
    deadline: Deadline,
    proof_seconds: float,
    on_bounds: Callable[[Bounds], None],
) -> Optimum:
    from verifier.engines.optimum.integer_program import IntegerProgram

    def is_open() -> bool:
        on_bounds(Bounds(*(space.exact(bound * program.unit) for bound in (program.lower, program.upper))))
        return program.lower < program.upper

    program = IntegerProgram(space, known.order or list(known.tree().values()))
    program.prove(deadline.share(_ROOT_BOUND_SHARE), program.upper, max_nodes=1)
    solver_agrees = False
    if is_open():
        solver_agrees = program.solve(deadline.share(_FIRST_TRY_SHARE, _FIRST_TRY_SECONDS))
    if is_open() and not solver_agrees:
        program.swap(deadline.share(_LOCAL_SEARCH_SHARE))
    if is_open() and not solver_agrees:
        solver_agrees = program.solve(deadline.share(_SECOND_TRY_SHARE))
    method = "branch and bound, with each dual bound checked exactly" if is_open() else "a dual bound, checked exactly"
    proving = deadline.share(1, proof_seconds) if solver_agrees else deadline
    # A proof that is cut short shows nothing, so after a try for the whole gap, it is closed step by step.
    if is_open():
        program.prove(proving.share(_PROOF_SHARE_AFTER_SOLVER if solver_agrees else _PROOF_SHARE_ALONE), program.upper)
    while is_open() and proving.remaining():
        program.prove(proving, program.lower + divide_up(program.upper - program.lower, _STEPS_IN_A_GAP))
    policy = policy_in_order(space, program.cover)
    bounds = Bounds(space.exact(program.lower * program.unit), policy.cost)
    if bounds.exact is not None:
        return Optimum(policy, bounds, Optimality.EXACT, method, may_prune_by_floats=False)
    return Optimum(policy, bounds, Optimality.SOLVER if solver_agrees else Optimality.BEST_KNOWN, "HiGHS")
