"""How many true claims `verify` certifies with no help, and how long each takes. Prints a table of docs/verify.md.

    python benchmarks/certified_rate.py [--items 3] [--states 2] [--timeout 30] [--claims FILE.py] [ID ...]

Each claim gets a run of its own, on all cores, so its time includes the lemmas that it cites. Default: the claims of
tests/suites/every_size_claims.py, and golovin-krause-2017.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from statistics import median

from families import measured

from verifier import load_claims

EVERY_SIZE = Path(__file__).parents[1] / "tests" / "suites" / "every_size_claims.py"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("ids", nargs="*", metavar="ID")
    parser.add_argument("--claims", type=Path, default=EVERY_SIZE, metavar="FILE.py")
    for name, default in (("items", 3), ("states", 2), ("timeout", 30)):
        parser.add_argument(f"--{name}", type=int, default=default)
    options = parser.parse_args()
    shipped = ["golovin-krause-2017"] if options.claims == EVERY_SIZE else []
    ids = options.ids or [*(claim.id for claim in load_claims(options.claims)), *shipped]
    flags = [f"--{name}={getattr(options, name)}" for name in ("claims", "items", "states", "timeout")]
    print("| Claim | Verdict | Cites | Cases | Time | CPU time |\n|---|---|---|--:|--:|--:|")
    times = []
    for id in ids:
        run = measured("verify", id, *flags)
        (result,), seconds = run.results, run.seconds
        if result["verdict"] == "certified":
            times.append(seconds)
        row = [f"`{id}`", result["verdict"], ", ".join(result.get("cites", [])), f"{result.get('cases', 0):,}"]
        print(f"| {' | '.join(row)} | {seconds:.1f} s | {run.cpu_seconds:.1f} s |", flush=True)
    spread = f", in a median of {median(times):.1f} s and at most {max(times):.1f} s" if times else ""
    print(f"\n{len(times)} of {len(ids)} certified{spread}")


if __name__ == "__main__":
    main()
