"""Which assumption does each statement need? One search for each pair."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from verifier.engines.certify.sizing import log_cases
from verifier.jobs.choosing import Claims, given_claims, usable_folder
from verifier.jobs.prove.claims import prove_claims
from verifier.jobs.search.session import Progress, Session
from verifier.jobs.search.smallest import DEFAULT_FAMILY, Search
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.library import Library
from verifier.trusted.coq.toolchain import coq_is_installed
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.problem.instance import DROPPABLE
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

DEFAULT_SECONDS = 180.0
Cell = tuple[str, str]  # a claim's ID, and an assumption
# Of the time that is left when each stage begins. Neither stage usually needs all of it.
_QUICK_SEARCH_SHARE, _PROVER_SHARE = 0.4, 0.7
# The solver shares its time out as if there were this many more cells, which leaves some for the later stages.
_SPARE_SHARES = 4


def assumption_table(
    claims: Claims = None,
    family: Family | None = None,
    *,
    without: Iterable[str] | None = None,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
    library: Library | None = None,
    progress: Progress = lambda text: None,
) -> dict[Cell, Result]:
    """For each claim's ID and each assumption, what becomes of the claim when that one alone is dropped.

    The default is the paper's statements and every assumption, on 3 items × 2 states, in 180 seconds.
    """
    chosen, library = given_claims(claims, library)
    family, folder = family or DEFAULT_FAMILY, usable_folder(out)
    families = {name: replace(family, drop=family.drop | {name}) for name in without or DROPPABLE}
    with (
        time_limit(timeout, default=DEFAULT_SECONDS) as deadline,
        Session(seed, jobs, library, progress, deadline=deadline) as session,
    ):
        searches = {
            (claim.id, name): Search(claim, wider, session, folder and folder / f"without-{name}")
            for claim in chosen
            for name, wider in families.items()
        }
        proofs = _fill(searches, session, deadline)
        results = {key: proofs.get(key) or search.result() for key, search in searches.items()}
    for (_, name), result in results.items():
        result.details["without"] = name
    return results


def _fill(searches: Mapping[Cell, Search], session: Session, deadline: Deadline) -> dict[Cell, Result]:
    """A quick search refutes most cells that fail, and the solver settles most others. The prover gets what is left."""
    turn = deadline.share(_QUICK_SEARCH_SHARE)
    for search in searches.values():
        search.try_quickly(turn)
        search.improve(turn)
    _share_counterexamples(searches, deadline)
    waiting = sorted(_open(searches).values(), key=lambda search: log_cases(search.family))
    for done, search in enumerate(waiting):
        search.settle(search.found.whole, deadline.share(1 / (len(waiting) - done + _SPARE_SHARES)))
    proofs = _proofs(_open(searches), session, deadline.share(_PROVER_SHARE)) if coq_is_installed() else {}
    waiting = [search for cell, search in _open(searches).items() if cell not in proofs]
    for done, search in enumerate(waiting):
        search.find(deadline.share(1 / (len(waiting) - done)))
    _share_counterexamples(searches, deadline)
    return {cell: proof for cell, proof in proofs.items() if searches[cell].found.best is None}


def _open(searches: Mapping[Cell, Search]) -> dict[Cell, Search]:
    return {cell: search for cell, search in searches.items() if search.found.is_open}


def _proofs(searches: Mapping[Cell, Search], session: Session, deadline: Deadline) -> dict[Cell, Result]:
    proofs: dict[Cell, Result] = {}
    names = list(dict.fromkeys(name for _, name in searches))
    for done, name in enumerate(names):
        if deadline.is_over:
            break
        column = [search for (_, other), search in searches.items() if other == name]
        results = prove_claims(
            [search.claim for search in column],
            column[0].base,
            out=column[0].out,
            timeout=deadline.share(1 / (len(names) - done)),
            library=session.library,
            progress=session.show,
        )
        proofs |= {(result.id, name): result for result in results if result.verdict is Verdict.PROVED}
    return proofs


def _share_counterexamples(searches: Mapping[Cell, Search], deadline: Deadline) -> None:
    """Within each column."""
    found = [(name, search.found.best) for (_, name), search in searches.items() if search.found.best is not None]
    for (_, name), search in searches.items():
        for column, instance in found:
            if column == name and not deadline.is_interrupted:
                search.borrow(instance, deadline)
