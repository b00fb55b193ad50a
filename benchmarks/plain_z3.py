"""The search for certificates beside plain Z3, on the paper's ten statements. Prints two tables of docs/verify.md.

    python benchmarks/plain_z3.py [--items 3] [--states 2] [--cap 10] [--sample 10]

All is in CPU time on one core. Z3 is its default QF_NRA solver; only `check` is timed. A time-out counts as the cap.
"""

from __future__ import annotations

import argparse
import json
from math import prod
from random import Random
from tempfile import TemporaryDirectory
from time import process_time
from typing import NamedTuple

import z3

from verifier import Family, Result, verify_claims
from verifier.engines.certify.candidates import trees_plan
from verifier.engines.certify.slices import Slice, Task, settle_case
from verifier.engines.smt.bridge import script
from verifier.engines.smt.cases import Query
from verifier.trusted.cases.cases import Case, follow
from verifier.trusted.claims.library import Library
from verifier.trusted.kernel.certificate import Batch, Certificate, check_goals, cited_ids, family_of
from verifier.trusted.kernel.goals import goals_of
from verifier.trusted.kernel.plans import obligations

_PATHS_DRAWN = 300


class Row(NamedTuple):
    cases: float
    timed_out: float
    theirs: float
    ours: float


def by_z3(case: Case, cap: float) -> float:
    solver = z3.SolverFor("QF_NRA", ctx=z3.Context())
    solver.set("timeout", int(1000 * cap))
    solver.from_string(script(Query(case.world).constraints))
    started = process_time()
    return cap if solver.check() == z3.unknown else min(cap, process_time() - started)


def on_the_same_cases(result: Result, certificate: Certificate, cap: float) -> Row:
    """Every case that has a proof in the certificate. Neither side is charged for listing the cases."""
    cited = {id: Library()[id] for id in cited_ids(certificate)}
    theirs, ours = [], 0.0
    batches: list[Batch] = []
    family = family_of(certificate, result.claim)
    check_goals(result.claim, family, certificate["goals"], certificate["proofs"], cited, batches.extend)
    for obligation, leaves, _ in batches:
        cases = [follow(obligation, leaf.path) for leaf in leaves if leaf.proof is not None]
        task, started = Task(obligation, result.claim), process_time()
        outcomes = [settle_case(case, task, True, Slice()) for case in cases]
        ours += process_time() - started
        if any(isinstance(outcome, str) for outcome in outcomes):
            raise SystemExit(f"{result.id}: a case got no certificate")
        theirs += [by_z3(case, cap) for case in cases]
    return Row(len(theirs), theirs.count(cap), sum(theirs), ours)


def on_pairs_of_trees(result: Result, family: Family, cap: float, sample: int) -> Row:
    """What Z3 faces with no plan. Random paths are weighted as in Knuth's estimate, so that all cases count alike."""
    random, row = Random(0), Row(0, 0, 0, result.seconds)
    for goal in goals_of(result.claim.formula):
        (obligation,) = obligations(result.claim, family, goal, trees_plan(result.claim, goal, family), {})
        drawn = (follow(obligation, (), random.randrange) for _ in range(_PATHS_DRAWN))
        if cases := [case for case in drawn if not case.holds]:
            weights = [prod(case.world.widths) for case in cases]
            count, times = (
                sum(weights) / _PATHS_DRAWN,
                [by_z3(c, cap) for c in random.choices(cases, weights, k=sample)],
            )
            scale = count / sample
            row = Row(
                row.cases + count, row.timed_out + scale * times.count(cap), row.theirs + scale * sum(times), row.ours
            )
    return row


def print_table(title: str, rows: dict[str, Row]) -> None:
    print(f"| {title} | Cases | Z3's time-outs | Z3 | covercheck | Times faster |\n|---" + "|--:" * 5 + "|")
    for name, row in (rows | {"all": Row(*map(sum, zip(*rows.values(), strict=True)))}).items():
        if row.cases:
            times = f"{row.theirs:,.2f} s | {row.ours:.2f} s | {row.theirs / row.ours:,.1f}"
            print(f"| {name} | {row.cases:,.0f} | {row.timed_out:,.0f} | {times} |")
    print(flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--items", type=int, default=3)
    parser.add_argument("--states", type=int, default=2)
    parser.add_argument("--cap", type=float, default=10, help="Z3's seconds for one case; `verify` gives it 10")
    parser.add_argument("--sample", type=int, default=10, help="pairs of trees for each goal; 0 skips that table")
    options = parser.parse_args()
    family, same = Family(options.items, options.states), {}
    with TemporaryDirectory() as out:
        results = verify_claims(family=family, out=out, jobs=1)
        for result in results:
            if result.evidence is None:
                raise SystemExit(f"{result.id} is {result.verdict}")
            same[result.id] = on_the_same_cases(result, json.loads(result.evidence.read_bytes()), options.cap)
    print_table("The same cases", same)
    if options.sample:
        print_table(
            "Pairs of trees", {r.id: on_pairs_of_trees(r, family, options.cap, options.sample) for r in results}
        )


if __name__ == "__main__":
    main()
