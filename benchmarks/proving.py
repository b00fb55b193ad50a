"""How many true claims `prove` proves for every size with no help, and how long that takes.

    python benchmarks/proving.py [every-size] [fresh] [varied] [prices] [fresh-prices] [blind] [steps] [FILE.py ...]

Each suite gets one run, after the Coq library has been built. A claim's time is that of its search. Coq checks many
proofs at once, so its time is only in the total. Default: all the suites.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from statistics import median
from typing import Any

from families import Run, measured

from verifier import prove_claims

TEST_SUITES = Path(__file__).parents[1] / "tests" / "suites"
SUITES: dict[str, list[object]] = {
    "every-size": ["--claims", TEST_SUITES / "every_size_claims.py"],
    "fresh": ["--claims", TEST_SUITES / "fresh_every_size_claims.py"],
    "varied": ["--claims", TEST_SUITES / "varied_every_size_claims.py"],
    "prices": ["--claims", TEST_SUITES / "price_claims.py"],
    "fresh-prices": ["--claims", TEST_SUITES / "fresh_price_claims.py"],
    "blind": ["--claims", TEST_SUITES / "blind_claims.py"],
    "steps": ["--steps"],
}


def counted(suite: str, run: Run) -> list[dict[str, Any]]:
    return [step for result in run.results for step in result.get("steps", [])] if suite == "steps" else run.results


def summary(suite: str, run: Run) -> str:
    results = counted(suite, run)
    times = [result["seconds"] for result in results if result["verdict"] == "proved"]
    searches = [f"{figure(times):.1f} s" if times else "" for figure in (median, max)]
    row = [suite, f"{len(times)} of {len(results)}", *searches, f"{run.seconds:,.0f} s", f"{run.cpu_seconds:,.0f} s"]
    return f"| {' | '.join(row)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("suites", nargs="*", metavar="SUITE", default=list(SUITES))
    parser.add_argument("--timeout", type=float, metavar="SECONDS", help="for each suite")
    options = parser.parse_args()
    for suite in options.suites:
        if suite not in SUITES and not Path(suite).is_file():
            parser.error(f"{suite} is neither a file nor one of {', '.join(SUITES)}")
    limit = [] if options.timeout is None else ["--timeout", options.timeout]
    prove_claims("eta <= Q")  # builds the library
    summaries = []
    print("| Claim | Verdict | Search |\n|---|---|--:|")
    for suite in options.suites:
        run = measured("prove", *SUITES.get(suite, ["--claims", suite]), *limit)
        for result in counted(suite, run):
            print(f"| `{result['id']}` | {result['verdict']} | {result['seconds']:.1f} s |", flush=True)
        summaries.append(summary(suite, run))
    print("\n| Suite | Proved | Median search | Longest search | Total, with Coq | CPU time |\n|---" + "|--:" * 5 + "|")
    print("\n".join(summaries))


if __name__ == "__main__":
    main()
