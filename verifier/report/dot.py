"""Policies in Graphviz's DOT language."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING

from verifier.formats.notation.tex import visible
from verifier.report.content import Report
from verifier.report.exhibits import exhibits
from verifier.report.trees import children_of, node_at, ready_to_walk
from verifier.trusted.exact import number_text
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import walk
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.utility import EMPTY

if TYPE_CHECKING:
    from verifier.engines.optimum.appraisal import Appraisal


def dot_graph(report: Report) -> str:
    """One cluster for each tree, whole and with exact numbers."""
    lines = [
        f"// covercheck, format {FORMAT_VERSION}",
        "digraph policies {",
        '  graph [fontname="Helvetica", ordering=out, color=gray70];',
        '  node [fontname="Helvetica", shape=box, style=rounded];',
        '  edge [fontname="Helvetica", fontsize=11];',
    ]
    shown = (exhibit for chapter in (report, *report.chapters) for exhibit in exhibits(chapter))
    for number, exhibit in enumerate(shown, 1):
        against = ", ".join(failure.result.id for failure in exhibit.failures)
        roles = ["greedy", "reference", *(f"other{position}" for position in range(len(exhibit.policies.others)))]
        for role, (name, tree, figures) in zip(roles, exhibit.policies.named_trees(), strict=True):
            if tree is not None:
                title = _label(name, *([f"counterexample to {against}"] if against else []))
                lines += [f"  subgraph cluster_{role}_{number} {{", f"    label={title};"]
                drawn = _tree(exhibit.policies.instance, tree, figures, f"{role}_{number}_")
                lines += [f"    {line};" for line in drawn]
                lines += ["  }"]
    return "\n".join([*lines, "}", ""])


def _tree(instance: Instance, tree: Tree, figures: Appraisal, prefix: str) -> Iterator[str]:
    names = {psi: f"{prefix}{number}" for number, (psi, _) in enumerate(walk(instance, tree))}
    instance = ready_to_walk(instance)
    pending = [node_at(instance, tree.get, figures, EMPTY, Fraction(1))]
    while pending:
        node = pending.pop()
        if node.item is None:
            label = _label(node.identified, _equations(node.progress), _equations(("P", node.reach)))
            yield f"{names[node.psi]} [label={label}, shape=ellipse]"
            continue
        costs = _equations(node.progress, ("c", node.item.cost)), _equations(("υ", node.price))
        yield f"{names[node.psi]} [label={_label(node.item.name, *costs, _equations(*node.comparison), node.rivals)}]"
        children = list(children_of(instance, tree.get, figures, node))
        for child in children:
            gain = f", gain {number_text(child.gain)}" if child.waiting is None else ""
            met = child.met and f"meets {', '.join(child.met)}"
            label = _label(child.state or SURE_STATE, _equations(("p", child.chance)) + gain, met or "")
            yield f"{names[node.psi]} -> {names[child.psi]} [label={label}]"
        pending += reversed(children)


def _equations(*named: tuple[str, Fraction | None]) -> str:
    return ", ".join(f"{name} = {'∞' if value is None else number_text(value)}" for name, value in named)


def _label(*lines: str) -> str:
    """Graphviz reads backslashes and HTML's character references even in a plain string."""
    escapes = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
    return '"' + "\\n".join(visible(line).translate(escapes) for line in lines if line) + '"'
