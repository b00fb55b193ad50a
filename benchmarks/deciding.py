"""`decide` beside `prove`, on claims that are easy to prove. `decide` should take at most 1.5 times as long.

python benchmarks/deciding.py [ROUNDS]
"""

from __future__ import annotations

import sys
from statistics import median

from startup import seconds_of

EASY_CLAIMS = [
    "eta <= Q",
    "R <= Q",
    "eta <= R",
    "Q > 0",
    "eta > 0",
    "optimal_cost <= greedy_cost",
    "optimal_cost > 0",
    "greedy_cost > 0",
    "n >= 1",
    "eta <= 2 * Q",
    "Q / eta >= 1",
    "greedy_cost * eta <= Q * optimal_cost",
    "greedy_cost <= (1 + ln(Q / eta)) * optimal_cost",
    "greedy_cost <= (2 + ln(Q / eta)) * optimal_cost",
    "optimal_cost <= 2 * greedy_cost",
]


def main() -> None:
    rounds = int(sys.argv[1]) if sys.argv[1:] else 3
    claims = " ".join("--claim=" + claim.replace(" ", "") for claim in EASY_CLAIMS)
    seconds_of(sys.executable, "prepare")
    # In turn, so that a change of load falls on both alike. A run that leaves a claim unproved is an error.
    runs = [[seconds_of(sys.executable, f"{name} {claims}") for name in ("prove", "decide")] for _ in range(rounds)]
    print("| Command | Median seconds | Of CPU |\n|---|--:|--:|")
    for name, own in zip(("prove", "decide"), zip(*runs, strict=True), strict=True):
        clock, cpu = map(median, zip(*own, strict=True))
        print(f"| `{name}` | {clock:.1f} | {cpu:.1f} |")


if __name__ == "__main__":
    main()
