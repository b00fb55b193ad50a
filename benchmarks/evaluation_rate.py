"""Instances a second for greedy_cost/optimal_cost, the optimum included: the fast evaluator beside the exact one.

    python benchmarks/evaluation_rate.py [--seconds 2]

Times are of CPU, on one core. The fast figure is of the annealer at work, so each instance differs from the last.
"""

from __future__ import annotations

import argparse
from dataclasses import replace
from random import Random
from time import process_time

from verifier import Family, parse_claim
from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.batches import WORK_A_SECOND
from verifier.engines.refute.annealing.decoding import decoded
from verifier.engines.refute.annealing.genomes import Genome, Question, Style
from verifier.engines.refute.compiled.layout import JointKind
from verifier.trusted.meaning.replay import replay

RATIO = parse_claim("greedy_cost / optimal_cost <= 0")


def genome_of(items: int, is_correlated: bool, random: Random) -> Genome:
    """Every item has two states, and the last one is a cover in both."""
    genome = Genome(Style("equal" if is_correlated else "real", 10, is_one_step=is_correlated))
    genome["items"], genome["states"], genome["elements"] = items, 2, 1 if is_correlated else items
    genome["targets"], genome["urgency"], genome["weight"], genome["chance"], genome["odds"] = 1, 1, 1, 1, 0.25
    genome["anchor"], genome["favour"], everything = -1, 1, 2 ** genome.count("elements") - 1
    for item in range(items):
        genome["cost"][item] = random.randint(1, 9)
        genome["covers"][item, :2] = [random.getrandbits(items) & random.getrandbits(items) for _ in range(2)]
        genome["shows"][item] = [cause == item or random.random() < 0.3 for cause in range(len(genome["odds"]))]
    if is_correlated:
        genome["joint"], genome["causes"], genome["covers"], genome["states"][items - 1] = JointKind.COINS, items, 1, 1
    genome["covers"][items - 1], genome["cost"][items - 1] = everything, 10 * items
    return genome


def rates(items: int, is_correlated: bool, seconds: float) -> tuple[float, float]:
    family = Family(items, 2, drop=frozenset(["independence"] if is_correlated else []))
    annealer, genome = Annealer(Question(RATIO, family, maximizes=True)), genome_of(items, is_correlated, Random(0))
    started = process_time()
    annealer.anneal(genome, 0, int(seconds * WORK_A_SECOND), (1e-3, 1e-4), -1.0, rewires=False)
    fast = annealer.tried / (process_time() - started)
    instance = decoded(genome, annealer)
    assert instance is not None
    started, count = process_time(), 0
    while process_time() - started < seconds:
        replay(replace(instance, pinned_greedy=None, pinned_reference=None), RATIO)
        count += 1
    return fast, count / (process_time() - started)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seconds", type=float, default=2)
    seconds = parser.parse_args().seconds
    print("| Instances | Items × states | Fast | Exact | Ratio |\n|---|---|--:|--:|--:|")
    for is_correlated, name in enumerate(["Independent, weighted coverage", "Correlated, Q = 1"]):
        for items in (4, 7, 10):
            fast, exact = rates(items, bool(is_correlated), seconds)
            print(f"| {name} | {items} × 2 | {fast:,.0f} | {exact:.3g} | {fast / exact:,.0f} |", flush=True)


if __name__ == "__main__":
    main()
