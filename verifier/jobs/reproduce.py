"""Deriving known errors again. Each has a script in proofs_checks/known_errors/, which tells it to a Reproduction."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, cast

from verifier.engines.examples import as_counterexample, formula_on
from verifier.engines.trees import greedy_tree, optimal_tree
from verifier.formats import load_instance
from verifier.jobs.choosing import usable_folder
from verifier.jobs.listing import KNOWN_ERRORS, known_errors
from verifier.jobs.search.session import Session
from verifier.jobs.search.smallest import Search
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, run_file
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.files import save_json
from verifier.trusted.kernel.one_instance import evaluated
from verifier.trusted.meaning.reals import exact_text
from verifier.trusted.problem.constants import largest_gain, smallest_gap
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result
from verifier.trusted.shipped import MODELS
from verifier.trusted.verdicts import Verdict

SECONDS_A_SEARCH = 20.0  # when the run has no limit of its own


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Rows:
    headers: list[str]
    cells: list[list[str]]
    note: str = ""


# A Result is a search's, and a list of them is the verdicts on one instance.
Block = Heading | str | Rows | Instance | Result | list[Result]


@dataclass
class Reproduction:
    """One error's derivation: what was computed, in the order in which it is told."""

    name: str
    title: str
    deadline: Deadline = field(default_factory=Deadline)
    seed: int = 0
    jobs: int | None = None
    out: Path | None = None
    library: Library = field(default_factory=Library)
    blocks: list[Block] = field(default_factory=list)
    results: list[Result] = field(default_factory=list)  # the first is that of the erroneous statement
    details: dict[str, Any] = field(default_factory=dict)  # further JSON keys
    surprises: list[str] = field(default_factory=list)  # whatever came out against the known account

    @property
    def verdict(self) -> Verdict:
        return self.results[0].verdict

    @property
    def is_reproduced(self) -> bool:
        return self.verdict is Verdict.REFUTED and not self.surprises

    def tell(self, *blocks: Block) -> None:
        self.blocks += blocks

    def model(self, name: str) -> Instance:
        """By its path, so that a user's file of the same name is not read in its place."""
        return with_trees(load_instance(MODELS / f"{name}.yaml"))

    def expect(self, verdict: Verdict, results: Collection[Result]) -> None:
        for result in results:
            if result.verdict is not verdict:
                self.surprises.append(f"{result.id} on {result.scope}: expected {verdict}, found {result.verdict}")

    def evaluate(self, claims: Sequence[Claim], instance: Instance) -> list[Result]:
        """The claims on one instance, by the plain definitions that `check` uses."""
        results = [_evaluate(claim, instance) for claim in claims]
        for result in results:
            if result.counterexample is not None and self.out is not None:
                path = self.out / f"{instance.name}.{result.id}.counterexample.json"
                result.evidence = save_json(path, instance_document(result.counterexample))
        self.results += results
        return results

    def search(self, claim: Claim, family: Family, solver_only: bool = False) -> Result:
        """A smallest counterexample. Running out of time is no surprise, but a proof of the claim would be."""
        deadline = self.deadline
        if deadline.seconds is None:
            deadline = Deadline(SECONDS_A_SEARCH, is_default=True).or_when(lambda: self.deadline.is_over)
        if deadline.is_over:
            scope = family.for_claim(claim).describe(claim)
            result = Result(claim, Verdict.UNKNOWN, scope, f"{deadline.cause} before the search began")
        else:
            with Session(self.seed, self.jobs, deadline=deadline) as session:
                result = Search(claim, family, session, self.out, solver_only).run(deadline)
        if result.verdict is not Verdict.UNKNOWN:
            self.expect(Verdict.REFUTED, [result])
        self.results.append(result)
        return result

    def tell_ratio(self, result: Result) -> None:
        if result.counterexample is None or result.instantiation is None:
            return
        instance = with_trees(result.counterexample)
        greedy, optimal = (
            expected_cost(instance, tree or {}) for tree in (instance.pinned_greedy, instance.pinned_reference)
        )
        values = {
            "Q": instance.goal,
            "eta": smallest_gap(instance),
            "R": largest_gain(instance),
            "greedy_cost": greedy,
            "optimal_cost": optimal,
            "ratio": greedy / optimal,
            "bound": result.instantiation.right * (1 / optimal),
        }
        self.details["quantities"] = shown = {key: exact_text(value) for key, value in values.items()}
        self.tell(
            "Q = {Q}, η = {eta}, R = {R}. Greedy costs {greedy_cost} and the optimum {optimal_cost}: "
            "a ratio of {ratio}, against a bound of {bound}.".format(**shown)
        )

    def document(self) -> dict[str, Any]:
        first = self.results[0].document()
        return {
            "id": self.name,
            "verdict": self.verdict.value,
            "reproduced": self.is_reproduced,
            "title": self.title,
            **{key: first[key] for key in ("reason", "instantiation", "counterexample", "evidence") if key in first},
            **self.details,
            **({"surprises": self.surprises} if self.surprises else {}),
            "findings": [result.document() for result in self.results],
        }


def reproduce_errors(
    names: Iterable[str] | str | None = None,
    *,
    out: str | Path | None = None,
    timeout: Timeout = None,
    jobs: int | None = None,
    seed: int = 0,
    progress: Callable[[str], None] = lambda text: None,
) -> list[Reproduction]:
    """Derive known errors again (default: all). Each outcome has `is_reproduced`, `results` and `document()`."""
    titles = known_errors()
    chosen = [names] if isinstance(names, str) else list(dict.fromkeys(names or titles))
    for name in chosen:
        if name not in titles:
            raise InputError(f"unknown error {name!r}; {suggestion(name, titles)}")
    folder = usable_folder(out)
    with time_limit(timeout) as deadline:
        derived: list[Reproduction] = []
        for name in chosen:
            if deadline.is_interrupted:
                break
            progress(f"Reproducing {name}")
            reproduction = Reproduction(name, titles[name], deadline, seed, jobs, folder)
            script = run_file(KNOWN_ERRORS / f"{name.replace('-', '_')}.py")
            try:
                cast(Callable[[Reproduction], None], script["derive"])(reproduction)
            except InputError:
                if not deadline.is_interrupted:  # which also ends the reading of a model
                    raise
            else:
                derived.append(reproduction)
        return derived


def with_trees(instance: Instance) -> Instance:
    """With σ and π* pinned, so that evidence made from it says which they were."""
    return replace(
        instance,
        pinned_greedy=instance.pinned_greedy or greedy_tree(instance),
        pinned_reference=instance.pinned_reference or optimal_tree(instance),
    )


def _evaluate(claim: Claim, instance: Instance) -> Result:
    start = time.monotonic()
    result = evaluated(claim, as_counterexample(instance, claim), formula_on(instance, claim))
    result.scope, result.instance = f"the model {instance.name}", instance
    result.seconds = time.monotonic() - start
    return result
