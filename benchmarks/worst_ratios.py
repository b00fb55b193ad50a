"""Runs `bound` for the rows of docs/worst-ratios.md, and draws that page's first table and its plot.

    python benchmarks/worst_ratios.py [--run ROW ...] [--seconds 120] [--jobs J] [--state DIR]

What each row has reached is kept in worst_ratios.json. With --state, the searches go on from those of the last run.
"""

from __future__ import annotations

import argparse
import json
import re
import shlex
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor
from pathlib import Path
from typing import Any

from matplotlib import rc_context
from matplotlib.figure import Figure

from verifier import bound
from verifier.formats.export import export
from verifier.jobs.bound.bracket import Bracket
from verifier.jobs.choosing import chosen_family
from verifier.jobs.decide.scope import ANY_TARGETS
from verifier.trusted.claims.library import Library
from verifier.trusted.files import write_text

ROOT = Path(__file__).resolve().parents[1]
PAGE, RESULTS = ROOT / "docs" / "worst-ratios.md", Path(__file__).with_suffix(".json")
RATIO, GAP = "greedy_cost/optimal_cost", "nonadaptive_cost/optimal_cost"
MIN_SUM = "--targets any --only deterministic --integer 1"


@dataclass(frozen=True)
class Row:
    name: str
    title: str
    flags: str = ""
    expression: str = RATIO
    most_bytes: int = 20_000  # of its model. A larger instance is left to the command to find again.
    is_plotted: bool = False

    @property
    def command(self) -> str:
        return shlex.join(["covercheck", "bound", self.expression, *shlex.split(self.flags)])

    def given(self, flag: str) -> list[str]:
        words = shlex.split(self.flags)
        return [value for name, value in zip(words[::2], words[1::2], strict=True) if name == flag]

    def run(self, **options: Any) -> Bracket:
        file, integer, name = (next(iter(self.given(flag)), None) for flag in ("--family", "--integer", "--policy"))
        targets = ANY_TARGETS if self.given("--targets") else None
        family = chosen_family(file, None, None, int(integer) if integer else None, self.given("--only"), [], targets)
        policy = None if name is None else Library().policy(name)
        return bound(self.expression, family, given=self.given("--given"), policy=policy, **options)


ROWS = [
    Row("plain", "The paper's problem"),
    Row("unit-costs", "Unit costs", "--only unit-costs"),
    Row("short-road", "Q ≤ 2η", "--given 'Q <= 2*eta'", is_plotted=True),
    Row("integer", "Integer, Q ≤ 12", "--integer 12", is_plotted=True),
    Row("min-sum-with-costs", "Min-Sum Set Cover with costs", MIN_SUM, most_bytes=150_000, is_plotted=True),
    Row("min-sum", "Min-Sum Set Cover", f"{MIN_SUM} --only unit-costs", is_plotted=True),
    Row("correlated", "Correlated, Q = 1", "--family adaptive-submodular --integer 1", RATIO, 110_000, True),
    Row("gain", "Over ln(R/η) + 1", expression=f"{RATIO}/(1+ln(R/eta))"),
    Row("k-of-n-gap", "k-of-n, adaptivity gap", "--only k-of-n", GAP),
    Row("k-of-n-unit-gap", "k-of-n with unit costs, adaptivity gap", "--only k-of-n --only unit-costs", GAP),
    Row("k-of-n-round-robin", "k-of-n, round robin", "--only k-of-n --policy true-and-false"),
    Row("score-classes-gap", "Score classes, adaptivity gap", "--only score-classes", GAP),
    Row("threshold", "Thresholds", "--only threshold"),
    Row("identification", "Identification", "--only identification"),
    Row("additive", "Additive", "--only additive"),
]


def decimals(value: Fraction) -> str:
    return f"{floor(value * 10**4) / 10**4:.4f}"


def result_of(row: Row, bracket: Bracket) -> dict[str, Any]:
    """It also writes the row's model."""
    for items, instance in reversed(bracket.instances.items()):
        text = export(replace(instance, name=row.name, description=f"Found by {row.command}", refutes={}), "yaml")
        if len(text.encode()) <= row.most_bytes:
            write_text(ROOT / "models" / "worst" / f"{row.name}.yaml", text)
            by_size = {str(size): decimals(lower) for size, lower in bracket.by_size.items()}
            return {
                "by_size": by_size,
                "stored": str(items),
                "upper": bracket.upper_as_written,
                "growth": bracket.growth,
            }
    raise ValueError(f"{row.name}: no instance was found")


def table(results: dict[str, Any]) -> str:
    lines = ["| Family | At least | Items | At most | Stored instance | Command |", "|---|--:|--:|---|---|---|"]
    for row in (row for row in ROWS if row.name in results):
        result = results[row.name]
        by_size, stored = result["by_size"], result["stored"]
        items = max(by_size, key=int)
        upper = result["upper"] or (f"guess: grows like {result['growth']}" if result["growth"] else "")
        link = f"[{by_size[stored]} on {stored}](../models/worst/{row.name}.yaml)"
        lines.append(f"| {row.title} | {by_size[items]} | {items} | {upper} | {link} | `{row.command}` |")
    return "\n".join(lines) + "\n"


def draw(results: dict[str, Any]) -> None:
    with rc_context({"svg.hashsalt": "covercheck", "svg.fonttype": "none", "font.size": 10}):
        figure = Figure(figsize=(8, 3.8), layout="constrained")
        axes = figure.subplots()
        for row, marker in zip((row for row in ROWS if row.is_plotted and row.name in results), "os^Dv", strict=False):
            by_size = results[row.name]["by_size"]
            axes.plot([*map(int, by_size)], [*map(float, by_size.values())], marker=marker, ms=4, label=row.title)
        axes.set(xlabel="Items", ylabel="Largest ratio found", xscale="log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside right upper", frameon=False)
        figure.savefig(PAGE.with_suffix(".svg"), metadata={"Date": None, "Creator": None})


def saved_results() -> dict[str, Any]:
    return dict(json.loads(RESULTS.read_text("utf-8")))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--run", nargs="+", default=[], choices=[row.name for row in ROWS])
    parser.add_argument("--seconds", type=float, help="for each row")
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--state", type=Path)
    given = parser.parse_args()
    for row in (row for row in ROWS if row.name in given.run):
        bracket = row.run(timeout=given.seconds, jobs=given.jobs, out=given.state and given.state / row.name)
        result = result_of(row, bracket)
        print(f"{row.name}: {result} after {bracket.result.seconds:.0f} s", flush=True)
        lines = (
            f" {json.dumps(name)}: {json.dumps(each)}" for name, each in (saved_results() | {row.name: result}).items()
        )
        write_text(RESULTS, "{\n" + ",\n".join(lines) + "\n}\n")
    results = saved_results()
    write_text(
        PAGE, re.sub(r"\| Family \| At least \|.*\n(\|.*\n)*", lambda _: table(results), PAGE.read_text("utf-8"))
    )
    draw(results)


if __name__ == "__main__":
    main()
