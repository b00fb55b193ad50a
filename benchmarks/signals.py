"""Signals at random moments, over all commands. Each must end its command within 2 seconds, and leave nothing behind.

python benchmarks/signals.py [--count 200] [--seed 0] [--commands decide prove ...]
"""

from __future__ import annotations

import argparse
import json
import os
import shlex
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import cycle
from pathlib import Path
from random import Random

import psutil

TESTS = Path(__file__).resolve().parents[1] / "tests"
ALLOWED_SECONDS = 2.0
# Python itself needs some of this to start, and exits 1 if it is interrupted before it runs any code of ours.
EARLIEST_SECONDS = 0.1
_HUNG_SECONDS = 60

# Each with the latest moment for its signal. One that ends sooner is run again, with an earlier signal.
COMMANDS = {
    "decide": ("decide --claim 'eta <= Q' --claim 'greedy_cost <= 3 * optimal_cost' lemma-3 --out out", 8),
    "bound": ("bound greedy_cost/optimal_cost --given 'Q <= 2*eta' --out out --html report.html", 30),
    "prove": ("prove --claims {tests}/suites/every_size_claims.py --out out", 8),
    "prove-paper": ("prove", 5),
    "verify": ("verify --items 3 --out out", 6),
    "search": ("search --claim 'greedy_cost <= 9 * optimal_cost' --items 5 --out out", 6),
    "maximize": ("search --maximize greedy_cost/optimal_cost --items 4 --out out", 6),
    "assumptions": ("assumptions --out out", 6),
    "audit": ("audit {tests}/cases/sensors-28.json --html report.html", 6),
    "check": ("check {tests}/stored/format-2", 4),
    "reproduce": ("reproduce --out out", 5),
    "extend": ("extend liu", 1),
    "build": ("build formula 'a & b | c & d'", 1),
    "export": ("export {tests}/cases/sensors-12.json --to prism", 1),
    "list": ("list", 1),
    "prepare": ("prepare", 2),
}


@dataclass
class Outcome:
    status: int
    seconds: float  # from the signal to the end
    shows_results: bool = False
    faults: list[str] = field(default_factory=list)


def interrupt(command: str, number: int, after: float, whole_group: bool) -> Outcome | None:
    """None if the command had ended by then. A terminal sends Ctrl-C to the `whole_group`, and `kill` does not."""
    words = [word.format(tests=TESTS) for word in shlex.split(command)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        scratch, output, errors = folder / "tmp", folder / "stdout", folder / "stderr"
        scratch.mkdir()
        with output.open("w") as stdout, errors.open("w") as stderr:
            run = subprocess.Popen(
                [sys.executable, "-m", "verifier", *words, "--json"],
                cwd=folder,
                env=os.environ | {"TMPDIR": str(scratch)},
                stdout=stdout,
                stderr=stderr,
                start_new_session=True,
            )
        with suppress(subprocess.TimeoutExpired):
            run.wait(after)
        if run.poll() == 2:
            raise ValueError(f"{command}: {errors.read_text()}")
        if run.returncode is not None or output.stat().st_size > 0:
            run.wait()
            return None
        sent = time.monotonic()
        (os.killpg if whole_group else os.kill)(run.pid, number)
        try:
            run.wait(_HUNG_SECONDS)
        except subprocess.TimeoutExpired:
            run.kill()
        outcome = Outcome(run.wait(), time.monotonic() - sent)
        if outcome.status not in (128 + number, -number):
            outcome.faults.append(f"status {outcome.status}: {errors.read_text()[-300:]}")
        outcome.faults += _left_behind(folder, scratch)
        try:
            outcome.shows_results = "results" in json.loads(output.read_text() or "{}")
        except ValueError:
            outcome.faults.append("the output is not one JSON object")
        return outcome


def _left_behind(folder: Path, scratch: Path) -> list[str]:
    """The run's processes are known by their environment, since they may have lost their parent."""
    left = [f"left {path.name}" for path in [*scratch.iterdir(), *folder.rglob(".*.tmp")]]
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            if process.environ().get("TMPDIR") == str(scratch):
                left.append(f"left {process.name()} running")
                process.kill()
    return left


def interrupt_at_random(name: str, number: int, random: Random) -> tuple[float, Outcome]:
    """The moment, and what came of it."""
    command, latest = COMMANDS[name]
    after = random.uniform(EARLIEST_SECONDS, latest)
    while (outcome := interrupt(command, number, after, whole_group=number == signal.SIGINT)) is None:
        after = random.uniform(EARLIEST_SECONDS, after)
    return after, outcome


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--commands", nargs="+", choices=list(COMMANDS), default=list(COMMANDS))
    options = parser.parse_args()
    # A shell makes its background jobs ignore Ctrl-C, and the commands would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    random, names, tally, slowest = Random(options.seed), cycle(options.commands), Counter[str](), 0.0
    print(
        "| Command | Signal | Sent at | Ended after | Status | Results shown | Faults |\n|---|---|--:|--:|--:|---|---|"
    )
    for _ in range(options.count):
        name, number = next(names), random.choice([signal.SIGINT, signal.SIGTERM])
        after, outcome = interrupt_at_random(name, number, random)
        if outcome.seconds > ALLOWED_SECONDS:
            outcome.faults.append("too slow")
        tally["faulty" if outcome.faults else "clean"] += 1
        slowest = max(slowest, outcome.seconds)
        shown = "yes" if outcome.shows_results else "no"
        row = [name, number.name, f"{after:.2f} s", f"{outcome.seconds:.2f} s", str(outcome.status), shown]
        print(f"| {' | '.join(row)} | {'; '.join(outcome.faults)} |", flush=True)
    print(f"\n{tally['clean']} of {options.count} ended cleanly. The slowest took {slowest:.2f} s.")
    sys.exit(1 if tally["faulty"] else 0)


if __name__ == "__main__":
    main()
