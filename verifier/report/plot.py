"""Plots, as inline SVG."""

from __future__ import annotations

import io
import os
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import cycle
from math import nan
from typing import TYPE_CHECKING

from markupsafe import Markup

from verifier.formats.notation.tex import visible
from verifier.report.content import Curve
from verifier.report.pattern import Pattern

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Each line differs from the others in its dashes and dots as well as its colour.
_LINES = [("#1d5fbf", "-", "o"), ("#a84c08", "--", "s"), ("#0f766e", "-.", "^"), ("#6b21a8", ":", "D")]
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "covercheck",
    "text.parse_math": False,
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#5b6676",
}


def _load_matplotlib() -> None:
    """It refuses to load if MPLBACKEND names a backend of another environment, though SVG needs none."""
    backend = None if "matplotlib" in sys.modules else os.environ.pop("MPLBACKEND", None)
    try:
        import matplotlib
    finally:
        if backend is not None:
            os.environ["MPLBACKEND"] = backend
    if backend:
        with suppress(ValueError):  # The user's own plots keep a backend that works.
            matplotlib.rcParams["backend"] = backend


def curve_svg(curve: Curve) -> Markup:
    return _svg(partial(_draw_curve, curve))


def pattern_svg(pattern: Pattern) -> Markup:
    return _svg(partial(_draw_pattern, pattern))


def _svg(draw: Callable[[Figure], None]) -> Markup:
    _load_matplotlib()
    from matplotlib import style
    from matplotlib.figure import Figure

    with style.context(["default", _STYLE]), warnings.catch_warnings():
        # The browser draws the text in its own fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(7.5, 3.8), layout="constrained")
        draw(figure)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    drawn = svg.getvalue()
    # The file's own style sheet would apply to the whole page.
    head, _, rest = drawn[drawn.index("<svg") :].partition("<style")
    return Markup(head + rest.partition("</style>")[2])


def _draw_curve(curve: Curve, figure: Figure) -> None:
    axes = figure.subplots()
    lines = []
    for pieces, (colour, dashes, dot) in zip(curve.series.values(), cycle(_LINES)):
        for piece in pieces:
            marker = dot if len(piece) == 1 else ""
            axes.plot(*zip(*piece, strict=True), color=colour, linestyle=dashes, linewidth=2.2, marker=marker)
        if all(len(piece) == 1 for piece in pieces):
            lines += axes.plot([], color=colour, linestyle="", marker=dot)
        else:
            lines += axes.plot([], color=colour, linestyle=dashes)
    if all(isinstance(x, int) for pieces in curve.series.values() for piece in pieces for x, _ in piece):
        axes.locator_params(axis="x", integer=True)
    axes.set_xlabel(visible(curve.parameter))
    axes.grid(axis="y", color="#e6e9ee")
    axes.margins(x=0.02)
    figure.legend(lines, map(visible, curve.series), loc="outside upper left", ncols=len(lines), frameon=False)


def _draw_pattern(pattern: Pattern, figure: Figure) -> None:
    axes = figure.add_subplot(1, 2 if pattern.shared else 1, 1)
    lines = []
    for costs, (colour, dashes, dot) in zip(pattern.costs.values(), _LINES, strict=False):
        lines += axes.plot(range(1, len(costs) + 1), costs, color=colour, linestyle=dashes, marker=dot, markersize=3)
    axes.set(xlabel="step", ylabel="log₁₀ of the pick's cost")
    axes.locator_params(axis="x", integer=True)
    figure.legend(lines, map(visible, pattern.costs), loc="outside upper left", ncols=len(lines), frameon=False)
    if pattern.shared:
        own, other = map(len, pattern.costs.values())
        cells = [[pattern.shared.get((i, j), nan) for i in range(own)] for j in range(other)]
        axes = figure.add_subplot(1, 2, 2)
        image = axes.imshow(cells, aspect="auto", origin="lower", extent=(0.5, own + 0.5, 0.5, other + 0.5))
        axes.set(xlabel="σ's step", ylabel="the other policy's step")
        axes.locator_params(integer=True, min_n_ticks=1)
        figure.colorbar(image, label="log₁₀ of the weight")
