"""The other spellings of words and signs. A word of `oneliner.NAMES` or `FUNCTIONS` needs no entry to be read.

Greek letters by name, fonts, capitals, the braces of a subscript, and a blank or nothing for an underscore are
understood for every word, and are not listed. A quantity's `Display.spellings` count too.
"""

from verifier.trusted.claims.quantities import DISPLAYS

WORDS = {
    "greedy_cost": "ALG Alg alg GREEDY Greedy greedy",
    "optimal_cost": "OPT Opt opt OPT* Opt* opt* C* optimal Optimal",
    "pi_star": "π* pi*",
    "C": "cost Cost",
    "E": "E_Φ E_φ",
    "P": "Pr Prob P_Φ Pr_Φ",
    "ln": "log_e",
    "log": "lg",
    "sqrt": "√",
}
# What a bound compares: each sums up all the runs of a policy in one number.
COSTS = tuple(name for name in DISPLAYS if name.endswith(("_cost", "_value")))
# Inside E[...], ALG and OPT are the random costs of these policies.
RANDOM_COSTS = {"greedy_cost": "sigma", "optimal_cost": "pi_star"}
# Side by side, these are more likely a fraction that lost its bar than a product.
USUAL_RATIOS = {("Q", "eta"), ("R", "eta")}
# The functions whose argument may depend on the realization.
OVER_REALIZATIONS = ("E", "E_given", "P", "P_given", "Var")
# The functions whose argument may be a subscript, as in H_n.
INDEXED = ("H",)
# An opening bracket, its partner, and the function that the pair stands for.
BRACKETS = {"(": (")", ""), "[": ("]", ""), "{": ("}", ""), "|": ("|", "abs"), "⌊": ("⌋", "floor"), "⌈": ("⌉", "ceil")}

# A terminal of the grammar and its plain text, then its spellings, parted by commas.
SIGNS = {
    (
        "RELATION",
        "<=",
    ): "<=, ≤, ⩽, ≦, =<, ≯, is at most, at most, is no more than, is no greater than, is no larger than, "
    "is less than or equal to, does not exceed, never exceeds",
    ("RELATION", ">="): ">=, ≥, ⩾, ≧, ≮, is at least, at least, is no less than, is no smaller than, "
    "is greater than or equal to",
    ("RELATION", "<"): "<, ≱, is less than, is smaller than, is strictly less than",
    ("RELATION", ">"): ">, ≰, is greater than, is larger than, is more than, is strictly greater than, exceeds",
    ("RELATION", "=="): "==, =, equals, is equal to",
    ("RELATION", "!="): "!=, ≠, <>, is not equal to, does not equal",
    ("RELATION", ":="): ":=, ≔, ≜",
    ("SIGN", "+"): "+, plus",
    ("SIGN", "-"): "-, minus",
    ("TIMES", "*"): "*, ·, ⋅, ∙, •, ×, times",
    ("SLASH", "/"): "/, ÷, ∕, ⁄, divided by",
    ("CARET", "**"): "**, ^",
    ("SUBSCRIPT", "_"): "_",
    ("FRAC", "frac"): "frac, dfrac, tfrac, cfrac, nicefrac, sfrac",
    ("OVER", "over"): r"\over",
    ("NUMBER", "2"): "twice",
    ("NOT", "not"): "not, ¬",
    ("AND", "and"): "and, ∧, &, &&, but",
    ("OR", "or"): "or, ∨",
    ("ARROW", "implies"): "⇒, ⟹, →, ⟶, ->, =>, ==>, only if, only when, implies that",
    ("IFF", "iff"): "⇔, ⟺, ↔, <->, <=>, iff, if and only if, exactly when",
    ("IF", "if"): "if, when, whenever, provided, provided that, assuming, assuming that, given, given that, "
    "as long as, so long as, such that, s.t., for",
    ("IF", "for all"): "∀, forall, for all, for every, for each, for any",
    ("IF", "unless"): "unless",
    ("IF", "where"): "where, with, here",
    ("IF", "let"): "let",
    ("IF", "suppose"): "suppose, suppose that, assume, assume that",
    ("THEN", "then"): "then, :, we have, we have that, we get, we obtain, it holds that, it follows that",
    ("COMMA", ","): ",",
    ("BREAK", ";"): ";, .",
}
# The LaTeX commands that are not the name of a word or of a Greek letter.
COMMANDS = {
    "≤": "le leq leqslant leqq",
    "≥": "ge geq geqslant geqq",
    "<": "lt",
    ">": "gt",
    "≠": "ne neq",
    "≰": "nleq",
    "≱": "ngeq",
    "≔": "coloneqq coloneq triangleq",
    "·": "cdot times",
    "*": "ast",
    "⋆": "star",
    "/": "div",
    "√": "sqrt",
    "¬": "neg lnot",
    "∧": "land wedge",
    "∨": "lor vee",
    "⇒": "implies Rightarrow Longrightarrow rightarrow longrightarrow to",
    "⇔": "iff Leftrightarrow Longleftrightarrow leftrightarrow",
    "∀": "forall",
    "∃": "exists",
    "∈": "in",
    "…": "dots ldots cdots",
    ":": "colon",
    "|": "lvert rvert vert mid",
    "{": "lbrace",
    "}": "rbrace",
    "[": "lbrack",
    "]": "rbrack",
    "⌊": "lfloor",
    "⌋": "rfloor",
    "⌈": "lceil",
    "⌉": "rceil",
    "≈": "approx sim simeq",
    "≲": "lesssim ll",
    "ε": "varepsilon",
    "φ": "varphi",
    r"\over": "over",
}
# What to say of a sign or word that one line cannot express.
ADVICE = {
    "O o Θ Ω ω ≲ ≳ ≪ ≫ ≈ ∼ ≃ ~": "a claim needs its constants",
    "∃ exists exist some there": "a line speaks of all values; for more, write a file of claims",
    "sum prod Σ ∑ ∏ ∫": "for a sum, write a file of claims",
    "%": "write a percentage as a factor, such as 1.1 * OPT, and leave out comments",
    "∈": "write a range with comparisons, such as 1 <= n <= 3",
    "otherwise else cases": "write each case as implies(precondition, conclusion), with and between them",
    "unit uniform deterministic integer coverage": "narrow the instances with an option, such as --only unit-costs",
}
