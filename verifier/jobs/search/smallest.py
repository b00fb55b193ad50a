"""The search for a smallest counterexample.

The fast search finds most counterexamples. Only the solver finds needles, and only it can say that a size holds none.
So they take turns, each on the sizes that could still improve on the best counterexample.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice
from math import inf
from pathlib import Path
from random import Random
from time import monotonic
from typing import NamedTuple

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import Size, size_of
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sampling import number_names, samples_of_size
from verifier.engines.refute.shrinking import complexity, fails, shrink
from verifier.engines.refute.sizes import cut_to, is_within, size_text, volume, workable_sizes
from verifier.jobs.choosing import Claims, given_claims, usable_folder
from verifier.jobs.search.findings import Findings
from verifier.jobs.search.session import Progress, Session, is_within_reach
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.replay import has_property, replay
from verifier.trusted.problem.assumptions import coverability_off_the_joint
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

DEFAULT_SECONDS = 50.0
DEFAULT_FAMILY = Family(items=3)
_BORROWING = "trying another claim's counterexample"
SETTLED = (*TRUE_ON_FAMILY, Verdict.VACUOUS)


class _Turn(NamedTuple):
    """The parts of the remaining time that go to the solver, and then to the fast search."""

    solving: float
    annealing: float


class _Schedule(NamedTuple):
    first_batches: int  # before the solver is started
    turns: tuple[_Turn, ...]


# Where the solver can settle the whole family, it gets most of the time. Elsewhere it only clears the small sizes.
_WITHIN_REACH = _Schedule(2, (_Turn(solving=0.2, annealing=0.1), _Turn(solving=0.85, annealing=1)))
_BEYOND_REACH = _Schedule(10, (_Turn(solving=0.12, annealing=0.35), _Turn(solving=0.22, annealing=1)))
_FIRST_BATCHES_SHARE = 0.15
# A size on which the solver stalls leaves the rest of the turn to the others.
_SHARE_OF_A_SIZE = 0.6
# Exact samples take about a millisecond on 3 × 2, and a tenth of a second on 5 × 2.
_SAMPLES_A_SIZE, _QUICK_VOLUME, _LARGEST_SAMPLED_VOLUME = 20, 27, 243
_SAMPLING_SECONDS = 1.0
# Once there is a counterexample the user has an answer, so making it plainer gets little time.
_SHRINKING_SECONDS = 3.0
_IMPROVING_SHARE, _IMPROVING_SECONDS = 0.25, 5.0
_MINIMALITY_SHARE, _MINIMALITY_SECONDS = 0.06, 3.0  # for each smaller size; the longer of the two counts


def search_claims(
    claims: Claims,
    family: Family | None = None,
    *,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
    scheduler: str | None = None,
    library: Library | None = None,
    progress: Progress = lambda text: None,
) -> list[Result]:
    """For each claim, a smallest counterexample in the family (default: 3 items × 2 states), or else its verdict.

    The claims share `timeout` (default: 50 seconds each). With `out`, a search that ends `unknown` can be resumed.
    """
    chosen, library = given_claims(claims, library)
    library.with_citations(chosen)  # a citation that does not exist is bad input, whatever the search finds
    with (
        time_limit(timeout, default=DEFAULT_SECONDS * len(chosen)) as deadline,
        Session(seed, jobs, library, progress, scheduler, deadline) as session,
    ):
        searches = [Search(claim, family or DEFAULT_FAMILY, session, usable_folder(out)) for claim in chosen]
        return [search.run(deadline.share(1 / (len(chosen) - done))) for done, search in enumerate(searches)]


def find_counterexample(
    claim: Claim | str,
    family: Family | None = None,
    *,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
) -> Result:
    """`search_claims` for one claim."""
    return search_claims(claim, family, timeout=timeout, seed=seed, jobs=jobs, out=out)[0]


class Search:
    """One claim's search. Each step may be called again, and goes on from where it stopped."""

    def __init__(
        self, claim: Claim, family: Family, session: Session, out: Path | None = None, solver_only: bool = False
    ) -> None:
        self.claim, self.family, self.session, self.out = claim, family.for_claim(claim), session, out
        self.base = family  # without the claim's own narrowings
        formula_for(claim, self.family.is_ranking)  # refuses a claim that has no meaning with targets
        self._fast = FastSearch(Question(claim, self.family), session.seed, out and out / "checkpoints")
        self.found = Findings(claim, self.family, self._fast)
        self.certificates: Path | None = None  # where to keep those of the smaller sizes
        self._solver_only, self._sizes = solver_only, workable_sizes(self.family)
        self._is_within_reach = is_within_reach(self.family)
        self._schedule = _WITHIN_REACH if self._is_within_reach else _BEYOND_REACH

    def run(self, deadline: Deadline) -> Result:
        self.try_quickly(deadline)
        self.find(deadline)
        self.improve(deadline)
        self.settle_smaller_sizes(deadline)
        return self.result()

    def result(self) -> Result:
        """It also writes the evidence, or else the checkpoint."""
        result = self.found.result(self.out)
        if result.verdict is Verdict.UNKNOWN:
            self.save_checkpoint()
        else:
            self.discard_checkpoint()
        return result

    @property
    def has_counterexample(self) -> bool:
        return self.found.best is not None

    def save_checkpoint(self) -> None:
        self._fast.save()

    def discard_checkpoint(self) -> None:
        self._fast.discard_saved()

    def open_sizes(self) -> list[Size]:
        """Those that may still hold a counterexample, or a smaller one."""
        limit = (inf, inf) if self.found.best is None else size_of(self.found.best)
        return [size for size in self._sizes if size < limit and not is_within(size, self.found.settled)]

    @contextmanager
    def _timed(self) -> Iterator[None]:
        started = monotonic()
        try:
            yield
        finally:
            self.found.seconds += monotonic() - started

    def _goes_on(self, turn: Deadline) -> bool:
        return self.found.best is None and not turn.is_over and bool(self.open_sizes())

    # Finding one. An engine stops at the end of its `turn`, and what it found is shrunk within the whole `deadline`.

    def try_quickly(self, deadline: Deadline) -> None:
        """Exact samples of the smallest sizes, which need no compiled code, and then a few batches of annealing."""
        if self._solver_only:
            return
        with self._timed():
            small = [size for size in self._sizes if volume(size) <= _QUICK_VOLUME and max(size) <= 3]
            self._sample(small, deadline.share(at_most=_SAMPLING_SECONDS), deadline)
            self._anneal(deadline.share(_FIRST_BATCHES_SHARE), deadline, self._schedule.first_batches)

    def borrow(self, instance: Instance, deadline: Deadline, method: str = _BORROWING) -> None:
        """Try another claim's counterexample. When a theorem fails, so does one of its lemmas, on the same instance."""
        best = self.found.best
        if best is not None and (coverability_off_the_joint(instance) or not coverability_off_the_joint(best)):
            return
        if self.family.contains(instance) and (self.claim.any_alpha or instance.alpha == 1):
            with suppress(Undefined, Undecided):
                trial = pinned(replace(instance, refutes={}), self.claim, Random(self.session.seed))
                if not number_names(self.claim) and fails(trial, self.claim):
                    self._keep(trial, method, deadline)

    def find(self, deadline: Deadline) -> None:
        """Until there is a counterexample, or the family is settled."""
        with self._timed():
            for number, turn in enumerate(self._schedule.turns):
                tries_harder_sizes = self._is_within_reach and number > 0
                self._solve(deadline.share(turn.solving), deadline, tries_harder_sizes)
                # Where the claim is undefined, no solver will settle it, and the user should hear of it soon.
                if self.found.undefined is not None and self._is_within_reach:
                    return
                annealing = deadline.share(turn.annealing)
                self._anneal(annealing, deadline)
                if not self._fast.takes_the_claim:
                    self._sample_until(annealing, deadline)

    def settle(self, size: Size, deadline: Deadline) -> None:
        """The solver on one size, with no smaller one first."""
        with self._timed():
            self._settle(size, deadline, deadline)

    def _sample(self, sizes: list[Size], turn: Deadline, deadline: Deadline) -> None:
        for size in sizes:
            seed = self.session.seed + self.found.sampled
            for instance in islice(samples_of_size(self.family, self.claim, seed, size), _SAMPLES_A_SIZE):
                if not self._goes_on(turn):
                    return
                self.found.sampled += 1
                self._examine(instance, deadline)

    def _sample_until(self, turn: Deadline, deadline: Deadline) -> None:
        """By the definitions, for a claim that the fast search does not take."""
        sizes = [size for size in self.open_sizes() if volume(size) <= _LARGEST_SAMPLED_VOLUME]
        while sizes and not self._solver_only and self._goes_on(turn):
            self.session.show(f"{self.claim.id}: {self.found.sampled:,} instances sampled")
            self._sample(sizes, turn, deadline)

    def _examine(self, instance: Instance, deadline: Deadline) -> None:
        try:
            deciding = deadline.enforce(lambda: replay(instance, self.claim))
        except Undecided:
            return
        if deciding is not None and deciding.holds is False:
            self._keep(instance, "sampling", deadline)
        elif deciding is not None and deciding.holds is None:
            self.found.undefined = self.found.undefined or (instance, deciding)

    def _anneal(self, turn: Deadline, deadline: Deadline, batches: float = inf) -> None:
        if self._solver_only or not self._goes_on(turn):
            return
        if found := self.session.anneal(self._fast, self.open_sizes(), turn, batches):
            self._keep(found, "local search", deadline)

    def _solvable_sizes(self) -> list[Size]:
        sizes = (size for size in self.open_sizes() if not _holds_any(size, self.found.failing))
        return [size for size in sizes if is_within_reach(cut_to(self.family, size))]

    def _solve(self, turn: Deadline, deadline: Deadline, tries_harder_sizes: bool) -> None:
        """A size is harder if it holds one on which the solver has stalled in this turn."""
        stalled: list[Size] = []
        sizes = self._solvable_sizes()
        for size in sizes:
            if not self._goes_on(turn) or (_holds_any(size, stalled) and not tries_harder_sizes):
                continue
            # One item leaves a policy no choice, so the solver does not stall there.
            share = 1 if size == sizes[-1] or size[0] == 1 else _SHARE_OF_A_SIZE
            result = self._settle(size, turn.share(share), deadline)
            is_stalled = result.verdict is Verdict.UNKNOWN
            if not stalled:
                cause = result.reason or "it was not settled"
                self.found.obstacle = f"at {size_text(size)}, {cause}" if is_stalled else ""
            if is_stalled:
                stalled.append(size)

    def _settle(self, size: Size, turn: Deadline, deadline: Deadline) -> Result:
        self.session.show(f"{self.claim.id}: solving {size_text(size)}")
        out = self.certificates or (self.out if size == self.found.whole else None)
        result = self.session.settle(self.claim, cut_to(self.family, size), turn, out)
        if result.counterexample is not None:
            self._keep(result.counterexample, "z3", deadline)
        elif result.verdict in SETTLED:
            self.found.settled[size] = result
        elif "undefined_on" in result.details:
            with suppress(Undefined):
                self._examine(instance_from_document(result.details["undefined_on"]), deadline)
        return result

    # Making it plain and small

    def _keep(self, instance: Instance, method: str, deadline: Deadline) -> None:
        self.session.show(f"{self.claim.id}: shrinking a counterexample")
        if instance.pinned_greedy is None or instance.pinned_reference is None:
            instance = pinned(instance, self.claim, Random(self.session.seed))
        self._offer(instance, method)  # at once, so that whoever races this search can stop
        self._offer(shrink(instance, self.claim, self.family, deadline.share(at_most=_SHRINKING_SECONDS)), method)
        self.found.undefined = None

    def _offer(self, instance: Instance, method: str) -> None:
        found = self.found
        found.failing.add(size_of(instance))
        if found.best is None or complexity(instance, self.claim) <= complexity(found.best, self.claim):
            found.best, found.found_by = instance, method

    def improve(self, deadline: Deadline) -> None:
        """Shrinking is local, so fresh counterexamples are sought wherever the one at hand has a blemish."""
        if self._solver_only:
            return
        with self._timed():
            turn = deadline.share(at_most=max(_IMPROVING_SECONDS, _IMPROVING_SHARE * deadline.remaining()))
            for question, sizes, batches in self._better_questions():
                if found := self.session.anneal(FastSearch(question, self.session.seed + 1), sizes, turn, batches):
                    self._keep(found, "local search", turn)

    def _better_questions(self) -> Iterator[tuple[Question, list[Size], int]]:
        """Each with its sizes and its number of batches. The next is chosen once the last has been answered."""
        found = self.found
        if found.best is None:
            return
        strict = Question(self.claim, self.family, keeps_coverability=True)
        if coverability_off_the_joint(found.best):
            yield strict, [size for size in self._sizes if size[0] <= len(found.best.items) + 2], 4
        question = replace(strict, keeps_coverability=not coverability_off_the_joint(found.best))
        # The samples have already tried the sizes below 2 × 1.
        while (size := size_of(found.best)) > (2, 1):
            items, states = size
            yield question, [each for each in self.open_sizes() if each[1] <= states + 1], 4 if items > 3 else 2
            if size_of(found.best) == size:
                break
        if found.best.alpha != 1:
            yield replace(question, claim=replace(self.claim, any_alpha=False)), [size_of(found.best)], 1
        if self.family.written is None and not has_property(found.best, "coverage"):
            claim = replace(self.claim, any_alpha=found.best.alpha != 1)
            family = replace(self.family, only=self.family.only | {"coverage"})
            yield replace(question, claim=claim, family=family), [size_of(found.best)], 1

    def settle_smaller_sizes(self, deadline: Deadline) -> None:
        """It gives up at the first that takes long, since the counterexample can then no longer be called minimal."""
        seconds = inf if self._solver_only else max(_MINIMALITY_SECONDS, _MINIMALITY_SHARE * deadline.remaining())
        with self._timed():
            while self.found.best is not None and not deadline.is_over and (sizes := self._solvable_sizes()):
                if self._settle(sizes[0], deadline.share(at_most=seconds), deadline).verdict is Verdict.UNKNOWN:
                    return


def _holds_any(size: Size, others: Iterable[Size]) -> bool:
    return any(is_within(other, [size]) for other in others)
