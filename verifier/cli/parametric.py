"""An audit over the parameters' ranges, in the terminal."""

from __future__ import annotations

from collections.abc import Iterator

from verifier.cli.output import print_counterexample, print_table, say, verdict_text
from verifier.engines.ranges.findings import FORMULAS, RangeAudit
from verifier.engines.ranges.pieces import Piecewise
from verifier.jobs.audit.findings import LABELS
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.utility import EMPTY, Subrealization
from verifier.trusted.verdicts import Verdict

_SHOWN_NODES = 12  # a larger policy does not fit a table's cell


def print_range_audit(audit: RangeAudit, source: str) -> None:
    instance = audit.instance
    say(f"{(instance and instance.name) or source}: {audit.template.describe()}", "bold")
    if instance is not None and audit.regions:
        say()
        rows = ([r.where, _policy(instance, r.greedy), _policy(instance, r.optimal)] for r in audit.regions)
        print_table(["region", "greedy", "optimal"], rows)
    if audit.formulas:
        say()
        formulas = ((LABELS[key], audit.formulas[key]) for key in FORMULAS if key in audit.formulas)
        print_table(["quantity", "formula", "where"], (row for label, each in formulas for row in _rows([label], each)))
    results = [each for result in audit.results for each in (result, *result.steps)]
    if results:
        say()
        leads = (([each.id, verdict_text(each.verdict), f"{each.cases:,}"], each.id) for each in results)
        table = (row for lead, id in leads for row in _rows(lead, audit.slacks.get(id)))
        print_table(["claim", "verdict", "cases", "least slack", "where"], table, right=["cases"])
    say()
    for text, value in audit.irrationals().items():
        say(f"{text} ≈ {value:.9g}")
    checked = [result for result in results if result.verdict is Verdict.SOLVER_CHECKED]
    if checked:
        say(f"solver-checked: true for {checked[0].scope}. That rests on {' and on '.join(checked[0].rests_on)}.")
    for reason in dict.fromkeys(result.reason for result in results if result.reason):
        say(", ".join(result.id for result in results if result.reason == reason) + f": {reason}.")
    for note in audit.notes:
        say(note)
    for result in results:
        print_counterexample(result)


def _rows(lead: list[object], function: Piecewise | None) -> Iterator[list[object]]:
    if function is None:
        yield lead
        return
    for position, piece in enumerate(function.pieces):
        yield [*(lead if position == 0 else [""] * len(lead)), piece.formula or "none", piece.where]


def _policy(instance: Instance, tree: Tree) -> str:
    """Such as "camera (blocked: guard)"."""
    if len(tree) > _SHOWN_NODES:
        return f"{instance.items[tree[EMPTY]].name}, ... ({len(tree):,} nodes; --json has them all)"

    def below(psi: Subrealization) -> str:
        item = instance.items[tree[psi]]
        children = {name: psi | {(tree[psi], state)} for state, name in enumerate(item.states)}
        branches = {name: below(child) for name, child in children.items() if child in tree}
        if len(item.states) == 1:
            return ", ".join([item.name, *branches.values()])
        listed = "; ".join(f"{name}: {rest}" for name, rest in branches.items())
        return f"{item.name} ({listed})" if listed else item.name

    return below(EMPTY)
