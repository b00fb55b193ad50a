"""How each operation and name of the claim language is written."""

from __future__ import annotations

import re
from collections.abc import Callable
from enum import IntEnum, auto

from verifier.formats.notation.tex import GREEK, visible
from verifier.trusted.claims.quantities import DISPLAYS


class Tightness(IntEnum):
    """How firmly an expression holds together, loosest first."""

    QUANTIFIER = auto()  # or an implication: both reach as far right as they can
    OR = auto()
    AND = auto()
    RELATION = auto()
    SUM = auto()
    BIG_OPERATOR = auto()
    QUOTIENT = auto()
    PRODUCT = auto()
    POWER = auto()
    ATOM = auto()


T = Tightness
RELATIONS = {
    "<=": ("≤", r"\le"),
    "<": ("<", "<"),
    ">=": ("≥", r"\ge"),
    ">": (">", ">"),
    "==": ("=", "="),
    "!=": ("≠", r"\ne"),
}

# Text, LaTeX, how firmly the whole holds, then how firmly each argument must. A line may break at ¶.
SYMBOLS: dict[str, tuple[str, str, Tightness, *tuple[Tightness, ...]]] = {
    **{name: (display.text, display.latex, T.ATOM) for name, display in DISPLAYS.items() if display.text},
    "budget": ("#1", "#1", T.ATOM, T.ATOM),
    "true": ("true", r"\text{true}", T.ATOM),
    "false": ("false", r"\text{false}", T.ATOM),
    "add": ("#1 ¶+ #2", "#1 ¶+ #2", T.SUM, T.SUM, T.BIG_OPERATOR),
    "sub": ("#1 ¶− #2", "#1 ¶- #2", T.SUM, T.SUM, T.BIG_OPERATOR),
    "minus": ("−#1", "-#1", T.SUM, T.BIG_OPERATOR),
    "div": ("#1 / #2", "", T.QUOTIENT, T.PRODUCT, T.POWER),
    "pow": ("#1^#2", "{#1}^#2", T.POWER, T.ATOM),
    "lesser": ("min(#1, #2)", r"\min(#1, #2)", T.ATOM),
    "greater": ("max(#1, #2)", r"\max(#1, #2)", T.ATOM),
    "ln": ("ln(#1)", r"\ln(#1)", T.ATOM),
    "ln ratio": ("ln(#1/#2)", r"\ln(#1/#2)", T.ATOM),
    "exp": ("exp(#1)", r"\exp(#1)", T.ATOM),
    "abs": ("|#1|", r"\left|#1\right|", T.ATOM),
    "e": ("e", r"\mathrm{e}", T.ATOM),
    "floor": ("⌊#1⌋", r"\left\lfloor #1 \right\rfloor", T.ATOM),
    "reals": ("[0, ∞)", r"[0, \infty)", T.ATOM),
    "sqrt": ("√(#1)", r"\sqrt{#1}", T.POWER),
    "waiting": ("waiting(#1)", r"\mathrm{waiting}(#1)", T.ATOM),
    "budgets": ("{1, …, n}", r"\{1, \dots, n\}", T.ATOM),
    "policies": ("policies", r"\text{policies}", T.ATOM),
    "H": ("H(#1)", "H(#1)", T.ATOM),
    "not": ("¬#1", r"\neg #1", T.RELATION, T.ATOM),
    "and": ("#1 ¶∧ #2", r"#1 ¶\;\wedge\; #2", T.AND, T.AND, T.AND),
    "or": ("#1 ¶∨ #2", r"#1 ¶\;\vee\; #2", T.OR, T.RELATION, T.RELATION),
    "implies": ("#1 ⇒ ¶#2", r"#1 \;\Rightarrow\; ¶#2", T.QUANTIFIER, T.OR),
    "if": (
        "(#2 if #1, else #3)",
        r"\left\{\begin{array}{ll} #2 & \text{if } #1 \\ {#3} & \text{otherwise} \end{array}\right\}",
        T.ATOM,
    ),
    "integer": ("f is integer-valued", r"f \text{ is integer-valued}", T.RELATION),
    "cost": ("c(#1)", "c(#1)", T.ATOM),
    "number": ("#1(#2)", "#1(#2)", T.ATOM),
    "same": ("#1 = #2", "#1 = #2", T.RELATION),
    "differs": ("#1 ≠ #2", r"#1 \ne #2", T.RELATION),
    "root": ("∅", r"\emptyset", T.ATOM),
    "f": ("f(#1)", "f(#1)", T.ATOM),
    "cover": ("f(#1) = Q", "f(#1) = Q", T.RELATION),
    "has": ("#2 ∈ dom(#1)", r"#2 \in \mathrm{dom}(#1)", T.RELATION),
    "lacks": ("#2 ∉ dom(#1)", r"#2 \notin \mathrm{dom}(#1)", T.RELATION),
    "extends": ("#2 ⊆ #1", r"#2 \subseteq #1", T.RELATION),
    "extend": ("#1 ∪ {(#2, Φ(#2))}", r"#1 \cup \{(#2, \Phi(#2))\}", T.SUM),
    "agrees": ("#1 ⊆ Φ", r"#1 \subseteq \Phi", T.RELATION),
    "price": ("υ_#1", r"\upsilon_#1", T.ATOM),
    "score": ("score(#1)", r"\mathrm{score}(#1)", T.ATOM),
    "level": ("f(ρ_#1)", r"f(\rho_#1)", T.ATOM),
    "epsilon": ("ε_#1", r"\epsilon_#1", T.ATOM),
    "leads": ("#1 ⇝ #2", r"#1 \rightsquigarrow #2", T.RELATION),
    "stretch": ("stretch(#1)", r"\mathrm{stretch}(#1)", T.ATOM),
    "greedy": ("σ", r"\sigma", T.ATOM),
    "optimal": ("π*", r"\pi^{*}", T.ATOM),
    "hybrid": ("π^#1", r"\pi^#1", T.ATOM),
    "stopping hybrid": ("π_stop^#1", r"\pi_{\mathrm{stop}}^#1", T.ATOM),
    "pick": ("#1(#2)", "#1(#2)", T.ATOM),
    "final": ("Ψ(#1)", r"\Psi(#1)", T.ATOM),
    "items": ("E", "E", T.ATOM),
    "markers": ("markers", r"\text{markers}", T.ATOM),
    "subrealizations": ("subrealizations", r"\text{subrealizations}", T.ATOM),
    "nodes": ("N(#1)", "N(#1)", T.ATOM),
    "leaves": ("L(#1)", "L(#1)", T.ATOM),
    "run": ("run(#1)", r"\mathrm{run}(#1)", T.ATOM),
    "picks": ("#1⁻¹[#2] ∩ run(#1)", r"{#1}_{-1}[#2] \cap \mathrm{run}(#1)", T.SUM),
    "ancestors": ("ancestors(#1)", r"\mathrm{ancestors}(#1)", T.ATOM),
    "children": ("children(#1, #2)", r"\mathrm{children}(#1, #2)", T.ATOM),
    "E": ("E[#1]", r"\mathbb{E}[#1]", T.ATOM),
    "E given": ("E[#1 | #2]", r"\mathbb{E}[#1 \mid #2]", T.ATOM),
    "possible": ("P[#1] > 0", r"\Pr[#1] > 0", T.RELATION),
    "always": ("∀Φ: ¶#1", r"\forall \Phi :\; ¶#1", T.QUANTIFIER),
    "average": ("E_Φ(#1)[#2]", r"\mathbb{E}_{\Phi(#1)}[#2]", T.ATOM),
}


def name_of(label: str, escape: Callable[[str], str] | None = None) -> str:
    """A variable as a mathematician would write it: psi is ψ, psi_h and psi2 have subscripts, psi_prime is ψ′.

    With `escape`, which writes any other name, the result is LaTeX.
    """
    primes = 0
    while label.endswith("_prime"):
        label, primes = label.removesuffix("_prime"), primes + 1
    parts = re.fullmatch(r"([A-Za-z]+)(?:_([A-Za-z0-9]+)|([0-9]+))?", label)
    base, index = (parts[1], parts[2] or parts[3]) if parts else (label, None)
    if escape is None:
        return visible(GREEK.get(base, base)) + (f"_{index}" if index else "") + "′" * primes
    base = next((name for name, letter in GREEK.items() if letter == base), base)
    if base in GREEK:
        base = "\\" + base
    elif not re.fullmatch("[A-Za-z]", base):
        base = rf"\mathit{{{base}}}" if parts else rf"\text{{{escape(base)}}}"
    return base + (f"_{{{index}}}" if index else "") + "'" * primes
