"""A decision tree in plain TikZ, which needs no library."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING

from verifier.formats.notation.tex import tex_text
from verifier.report.numbers import short
from verifier.report.trees import Branch, drawn_tree
from verifier.trusted.problem.instance import Instance, Tree

if TYPE_CHECKING:
    from verifier.engines.optimum.appraisal import Appraisal

# What a page can hold.
MAX_NODES, MAX_DEPTH, _LONGEST_NAME = 21, 6, 40
_LEVEL, _LETTER, _GAP = 2.9, 0.15, 0.5  # centimetres
_STYLES = (
    r"font=\footnotesize, align=center, pick/.style={draw, rounded corners=2pt, fill=black!6}, "
    r"leaf/.style={draw, rounded corners=7pt}, state/.style={fill=white, inner sep=1pt, font=\scriptsize}"
)


def part_for_a_page(instance: Instance, tree: Tree, figures: Appraisal) -> Branch:
    return drawn_tree(instance, tree.get, MAX_NODES, lambda psi: len(psi) < MAX_DEPTH, figures)


def tikz_tree(root: Branch) -> str:
    return "\n".join([rf"\begin{{tikzpicture}}[{_STYLES}]", *_drawn(root, 0), r"\end{tikzpicture}"])


def _drawn(node: Branch, left: float) -> Iterator[str]:
    """Each subtree has a column of its own, with its root in the middle."""
    text = r" \\ ".join(map(tex_text, _node_lines(node)))
    place = f"({left + _width(node) / 2:.2f}, {0 - _LEVEL * len(node.psi):.1f})"
    style = "leaf" if not node.item else "pick, dashed" if node.is_cut else "pick"
    yield rf"  \node[{style}] (n{node.number}) at {place} {{{text}}};"
    left += (_width(node) - sum(map(_width, node.children))) / 2
    for child in node.children:
        yield from _drawn(child, left)
        label = r" \\ ".join(map(tex_text, _edge_lines(child)))
        edge = f"-- ++(0, -0.15) -| node[state, pos=0.72] {{{label}}}"
        yield rf"  \draw[->] (n{node.number}.south) {edge} (n{child.number});"
        left += _width(child)


def _width(node: Branch) -> float:
    own = _GAP + _LETTER * max(map(len, [*_node_lines(node), *_edge_lines(node)]))
    return max(own, sum(map(_width, node.children)))


def _node_lines(node: Branch) -> list[str]:
    if node.item is None:
        return [_name(node.identified) or _equation(*node.progress)]
    lines = [_name(node.item.name), f"{_equation(*node.progress)}, {_equation('υ', node.price)}"]
    return [*lines, *filter(None, [", ".join(_equation(*each) for each in node.comparison), _name(node.rivals)])]


def _edge_lines(node: Branch) -> list[str]:
    gain = f"+{short(node.gain)}" if node.gain >= 0 else short(node.gain)
    if node.waiting is not None:
        gain = _name("meets " + (", ".join(node.met) or "none"))
    return [f"{_name(node.state)}, {gain}", _equation("p", node.chance)] if node.state else [gain]


def _equation(name: str, value: Fraction | None) -> str:
    text = "∞" if value is None else short(value)
    return f"{name} ≈ {text[1:]}" if text[0] == "≈" else f"{name} = {text}"


def _name(text: str) -> str:
    return text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"
