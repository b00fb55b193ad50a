"""Runs `bound` on the questions of tests/suites/bound_questions.py, and compares each answer with the known supremum.

python benchmarks/bounds.py [--questions 0 3 ...] [--seconds S] [--jobs J]
"""

from __future__ import annotations

import argparse
import json
import runpy
import shlex
import subprocess
import sys
from fractions import Fraction
from math import inf
from pathlib import Path
from time import monotonic
from typing import Any

QUESTIONS = runpy.run_path(str(Path(__file__).resolve().parents[1] / "tests/suites/bound_questions.py"))["QUESTIONS"]


def answer(words: list[str]) -> dict[str, Any]:
    command = [sys.executable, "-m", "verifier", "bound", "--json", *words]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode in (0, 3), done.stderr
    return dict(json.loads(done.stdout)["bound"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--questions", nargs="+", type=int, default=range(len(QUESTIONS)))
    parser.add_argument("--seconds")
    parser.add_argument("--jobs")
    given = parser.parse_args()
    options = [
        *(["--timeout", given.seconds] if given.seconds else []),
        *(["--jobs", given.jobs] if given.jobs else []),
    ]
    print("| Question | Supremum | Lower | Upper | Guess | Seconds |\n|---|--:|--:|---|---|--:|")
    for expression, flags, supremum in (QUESTIONS[number] for number in given.questions):
        started = monotonic()
        found = answer([*options, *flags, "--", expression])
        lower = float(Fraction(found["lower"])) if "lower" in found else -inf
        assert lower <= supremum + 1e-12, f"{expression}: the lower end {lower} is above the supremum"
        cells = [f"`{shlex.join([expression, *flags])}`", f"{supremum:.5g}", f"{lower:.5g}"]
        cells += [found.get("upper_as_written", ""), found.get("growth", ""), f"{monotonic() - started:.0f}"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
