"""The CPU time to search for an instance of a given size, and to replay it: python benchmarks/scaling.py [ITEMS ...]

Each row maximizes greedy_cost/optimal_cost in one process, with each ladder climbed to just that size. The replay is
what `check` does: it reads the file's text, and refutes the claim that the ratio is below the value found.
"""

from __future__ import annotations

import json
import sys
from fractions import Fraction
from math import floor
from time import process_time

import scipy.optimize  # noqa: F401  (or the first row would pay for loading it)

from verifier import Deadline, Family, instance_from_document
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.confirming import reached_by
from verifier.engines.refute.scaling.ladders import best_at
from verifier.jobs.decide.scope import ANY_TARGETS
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.kernel.one_instance import refuted
from verifier.trusted.problem.writing import instance_document

SIZES = [20, 100, 1000]
RATIO = "greedy_cost/optimal_cost"
FAMILIES = {
    "Q ≤ 2η": ("Q <= 2*eta", Family()),
    "unit costs": ("", Family(only=frozenset({"unit-costs", "integer-valued"}))),
    "Min-Sum Set Cover": ("", Family(integer=1, only=frozenset({"deterministic"}), targets=ANY_TARGETS)),
    "coins, Q = 1": ("", Family(integer=1, only=frozenset({"adaptive-submodular"}), drop=frozenset({"independence"}))),
}


def row(condition: str, family: Family, items: int) -> str:
    def below(number: Fraction) -> str:
        return f"implies({condition}, {RATIO} < {number})" if condition else f"{RATIO} < {number}"

    question, started = Question(read_claim(below(Fraction(0)), "probe"), family, maximizes=True), process_time()
    elite = best_at(question, items, 0, Deadline())
    searching = process_time() - started
    reached = elite and reached_by(question, elite, Deadline())
    assert reached is not None
    lower = Fraction(floor(reached.lower * 10**4), 10**4)
    text, started = json.dumps(instance_document(reached.instance)), process_time()
    refuted(read_claim(below(lower), "below"), instance_from_document(json.loads(text)))
    replaying = process_time() - started
    size = f"{len(reached.instance.items):,} | {float(lower):.4f}"
    return f"{size} | {searching:.2f} | {len(text) / 1000:,.0f} | {replaying:.2f}"


def main() -> None:
    print("| Family | Items | Ratio, at least | Search, s | File, kB | Replay, s |\n|---|--:|--:|--:|--:|--:|")
    for name, (condition, family) in FAMILIES.items():
        for items in [int(each) for each in sys.argv[1:]] or SIZES:
            print(f"| {name} | {row(condition, family, items)} |", flush=True)


if __name__ == "__main__":
    main()
