"""The exact optimum beside Storm's exact engine, in one process. Prints the table of docs/audit.md.

    python benchmarks/optimum.py [SHAPE ...]

Storm gets the model of `covercheck export --to prism`, whose state is the items used and the elements covered (or the
total), with useless items disabled. Its time is building and checking; ours is greedy, the bounds and the search. Both
are CPU time from a parsed instance, with imports done and our compiled search loaded. Ours is the median of three runs.
A SHAPE is part of a name.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time

import stormpy
from optimum_shapes import CASES, additive, majority_of_majorities, sensors

from verifier import load_instance
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.greedy import greedy_policy
from verifier.engines.optimum.loading import Loader
from verifier.engines.optimum.optimal import optimal_policy
from verifier.formats.prism import OPTIMAL_COST, prism_model
from verifier.trusted.exact import read_number
from verifier.trusted.problem.instance import Instance

SHAPES: dict[str, Callable[[], Instance]] = {
    "sensors-16": lambda: load_instance(CASES / "sensors-16.json"),
    "sensors-12": lambda: load_instance(CASES / "sensors-12.json"),
    "three states: 12 items, 12 elements": lambda: sensors(12, 3, 12),
    "more elements: 11 items, 24 elements": lambda: sensors(11, 2, 24),
    "additive: 14 items, goal 25": lambda: additive(14, 25),
    "majority of majorities: 9 items, 729 elements": majority_of_majorities,
}


def ours(instance: Instance) -> tuple[Fraction | None, float]:
    started = process_time()
    space = space_of(instance)
    return optimal_policy(space, greedy_policy(space)).bounds.exact, process_time() - started


def storm(instance: Instance) -> tuple[Fraction, float, int]:
    with TemporaryDirectory() as folder:
        path = Path(folder) / "model.prism"
        path.write_text(prism_model(instance))
        program = stormpy.parse_prism_program(str(path))
    properties = stormpy.parse_properties(OPTIMAL_COST, program)
    started = process_time()
    model = stormpy.build_model[stormpy.Rational](program, properties)
    value = stormpy.model_checking(model, properties[0])[model.initial_states[0]]
    return read_number(str(value).split()[0]), process_time() - started, model.nr_states


def main(wanted: list[str]) -> None:
    started = process_time()
    from verifier.engines.optimum.compiled.guide import is_compiled, load_search

    was_cached, Loader.seconds_in_python = is_compiled(), 0
    load_search()
    print(f"{'Loading' if was_cached else 'Compiling'} the search took {process_time() - started:.1f} s, once.\n")
    print("| Instance | Optimum, from both | Storm's states | Storm | covercheck | Times faster |")
    print("|---|---|--:|--:|--:|--:|")
    for name, build in SHAPES.items():
        if wanted and not any(part in name for part in wanted):
            continue
        runs = [ours(build()) for _ in range(3)]
        optimum, theirs, states = storm(build())
        if any(value != optimum for value, _ in runs):
            sys.exit(f"{name}: Storm finds {optimum}, and covercheck {runs[0][0]}")
        seconds = median(seconds for _, seconds in runs)
        speed_up = f"{theirs / seconds:.{0 if theirs > 10 * seconds else 1}f}"
        print(f"| {name} | {optimum} | {states:,} | {theirs:.1f} s | {seconds:.3f} s | {speed_up} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
