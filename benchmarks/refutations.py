"""How long `covercheck decide` takes to refute the false claims of tests/suites/, given no size.

    python benchmarks/refutations.py [--seed 0] [--first-use] [ID ...]

Each claim is one run of the command, and `check` must accept its evidence. With --first-use, each has an empty cache.
"""

from __future__ import annotations

import argparse
import json
import os
import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

from verifier import check_evidence, load_claims

SUITES = Path(__file__).resolve().parents[1] / "tests" / "suites"
FILES = ("beyond_two_items.py", "tempting_forms.py", "large_false_claims.py", "many_items_claims.py")


def cpu_seconds() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def row(file: Path, id: str, seed: int, is_first_use: bool) -> str:
    with TemporaryDirectory() as out, TemporaryDirectory() as cache:
        arguments = ["decide", id, "--claims", str(file), "--seed", str(seed), "--out", out, "--json"]
        environment = os.environ | ({"XDG_CACHE_HOME": cache} if is_first_use else {})
        started, before = monotonic(), cpu_seconds()
        done = subprocess.run([sys.executable, "-m", "verifier", *arguments], env=environment, capture_output=True)
        times = f"{monotonic() - started:.1f} | {cpu_seconds() - before:.1f}"
        (result,) = json.loads(done.stdout)["results"]
        if result["verdict"] != "refuted":
            return f"| `{id}` | {result['verdict']} | {times} |"
        assert all(finding.result for finding in check_evidence(out, load_claims(file)))
        return f"| `{id}` | {result['size']['items']} × {result['size']['states']} | {times} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("ids", nargs="*", metavar="ID")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--first-use", action="store_true")
    options = parser.parse_args()
    print("| Claim | Refuted at | Seconds | Of CPU |\n|---|---|--:|--:|")
    for file in (SUITES / name for name in FILES):
        for claim in load_claims(file):
            if claim.id in options.ids or not options.ids:
                print(row(file, claim.id, options.seed, options.first_use), flush=True)


if __name__ == "__main__":
    main()
