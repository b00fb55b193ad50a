"""Re-checking saved evidence."""

from __future__ import annotations

from pathlib import Path

from verifier.engines.workers.pool import Pool
from verifier.jobs.choosing import Claims, given_claims
from verifier.trusted.claims.library import Library
from verifier.trusted.kernel.certificate import Batch, check_in_turn
from verifier.trusted.kernel.evidence import Checker, Finding
from verifier.trusted.kernel.refutation import check_leaves

# Below this many cases, starting workers takes longer than checking.
_WORTH_WORKERS = 1000


def check_evidence(
    path: str | Path, claims: Claims = (), *, library: Library | None = None, jobs: int | None = None
) -> list[Finding]:
    """Check a file of evidence, or all under a folder, with no solver. `claims` are your own, if it is about them.

    Each finding has the `result` that its file shows, or None and the `problem`.
    """
    _, library = given_claims(claims, library)
    with Pool(jobs) as pool:

        def check_batches(batches: list[Batch]) -> None:
            if pool.jobs == 1 or sum(len(batch) for _, batch, _ in batches) < _WORTH_WORKERS:
                check_in_turn(batches)
            else:
                pool.run_all(check_leaves, batches)

        return Checker(library, check_batches).check(Path(path))
