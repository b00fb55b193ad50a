"""A line speaks of all values of π and j as a whole. A "for all" that may govern less than that is refused."""

from __future__ import annotations

from verifier.formats.typed_claims.phrases import Phrase


def narrow_quantifier(phrase: Phrase, is_asserted: bool = True) -> Phrase | None:
    """A "for all" that cannot be moved to the front. `is_asserted`: the line fails wherever this phrase does."""
    parts = phrase.parts
    match phrase.kind:
        case "quantified":
            quantifier, body, variables = parts[0], parts[-1], parts[0].start.text.split()
            # ∀π p ⇒ q, with no mark after the π
            is_doubtful = len(parts) == 2 and body.kind == "implication" and _only_in(body.parts[0], body, variables)
        case "for_every":
            body, quantifier, variables = *parts, parts[1].start.text.split()
            is_doubtful = _ends_unasserted(body, variables)
        case "provided" if parts[1].start.text == "for all":
            body, quantifier, variables = parts[0], parts[1], [name for name in ("j",) if parts[2].mentions(name)]
            is_doubtful = _ends_unasserted(body, variables)
        case _:
            found = (narrow_quantifier(part, is_asserted and _asserts(phrase, part)) for part in parts)
            return next(filter(None, found), None)
    if variables and (is_doubtful or not is_asserted):
        return quantifier
    return narrow_quantifier(body, is_asserted)


def _asserts(phrase: Phrase, part: Phrase) -> bool:
    if phrase.kind in ("conditional", "implication"):
        return part is phrase.parts[-1]
    if phrase.kind == "provided":
        return part is phrase.parts[0]
    return phrase.kind in ("passage", "list", "conjunction", "group")


def _only_in(part: Phrase, whole: Phrase, variables: list[str]) -> bool:
    others = [each for each in whole.parts if each is not part]
    return any(part.mentions(name) and not any(each.mentions(name) for each in others) for name in variables)


def _ends_unasserted(body: Phrase, variables: list[str]) -> bool:
    """Whether a "for all" after it may belong to a precondition or a negation at its end."""
    if body.kind in ("provided", "equivalence"):
        return _only_in(body.parts[-1], body, variables)
    if body.kind == "negation":
        return any(map(body.mentions, variables))
    if body.kind in ("list", "implication", "disjunction", "conjunction"):
        return _ends_unasserted(body.parts[-1], variables)
    return False
