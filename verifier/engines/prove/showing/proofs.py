"""A found proof as a reader would write it: lemmas first, chains where there are some, and no bookkeeping."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from verifier.engines.prove.deduction.deducing import Deduced
from verifier.engines.prove.language.arithmetic import TooLargeToExpand, is_comparison
from verifier.engines.prove.language.terms import ARITHMETIC, CoqTerm, replace
from verifier.engines.prove.language.theorems import ProofForm, Theorem
from verifier.engines.prove.showing.chains import ShownChain, WeightedFacts
from verifier.engines.prove.showing.lines import ProofLine, printed
from verifier.engines.prove.showing.reasons import Reason, Reasons, combination_of, is_about_constants, is_bookkeeping
from verifier.engines.prove.showing.wording import Wording


def _is_renaming(formula: CoqTerm) -> bool:
    """An equation between two names for one number."""
    if formula.op != "=" or not is_comparison(formula):
        return False
    return all(side.op not in (*ARITHMETIC, "number_literal") for side in formula.args)


def _in_reading_order(theorem: Theorem) -> list[Theorem]:
    """A lemma comes before the argument that assumes it."""
    parts = [part for part in theorem.parts if isinstance(part, Theorem)]
    if theorem.form is ProofForm.APPLICATION and parts and parts[0].form is ProofForm.ABSTRACTION:
        return [*parts[1:], parts[0]]
    return parts


class _ProofWriter:
    def __init__(self, wording: Wording, choice: CoqTerm | None) -> None:
        self._wording, self._choice = wording, choice
        self._seen: set[Theorem] = set()

    def lines(self, theorem: Theorem, depth: int) -> Iterator[ProofLine]:
        if theorem in self._seen or theorem.is_hidden:
            return
        self._seen.add(theorem)
        if isinstance(theorem, Deduced):
            yield from self._deduction(theorem, depth)
            return
        for remark in theorem.remarks:
            yield ProofLine(depth, remark.text, remark.formula, is_case=remark.is_case)
        for part in _in_reading_order(theorem):
            yield from self.lines(part, depth + 1 if theorem.remarks else depth)

    def _is_plain(self, reason: Reason) -> bool:
        return not reason.has_a_proof and is_bookkeeping(self._wording.plain(reason.formula))

    def _goes_without_saying(self, reason: Reason, main: list[Reason]) -> bool:
        """Beside the main reasons."""
        if self._is_plain(reason) or any(reason.has_the_source_of(each) for each in main):
            return True
        if _is_renaming(reason.formula) and main:
            return not set(reason.formula.args) <= {part for each in main for part in each.formula.walk()}
        return bool(main) and not reason.has_a_proof and is_about_constants(reason.formula)

    def _deduction(self, deduced: Deduced, depth: int) -> Iterator[ProofLine]:
        reasons = Reasons(deduced, self._choice)
        titled = reasons.titled()
        if depth > 0 and (outright := reasons.of(deduced.goal)) and self._is_plain(outright):
            return
        used, chain = self._weighed(deduced, reasons, titled)
        others = [reason for reason in titled if not self._goes_without_saying(reason, list(used.values()))]
        under: list[ProofLine] = []
        if chain is not None:
            under += self._chain(chain, used, depth + 1)
        for reason in others if chain else [*used.values(), *others]:
            under += self._reason(reason, depth + 1)
        for theorem in deduced.facts.values():
            under += self.lines(theorem, depth + 1)
        if not under and depth > 0:
            return  # it goes without saying
        if not under:
            is_telling = self._wording.says_something
            under = [line for each in titled if is_telling(each.formula) for line in self._reason(each, depth + 1)]
        own = [line for line in under if line.depth == depth + 1]
        if (
            len(own) == 1
            and own[0].formula
            and self._wording.plain(own[0].formula) is self._wording.plain(deduced.goal)
        ):
            yield from (line._replace(depth=line.depth - 1) for line in under)  # its one reason says it all
            return
        goal = ProofLine(depth, "Show" if under else "By the definitions,", deduced.goal)
        yield goal if chain is None else goal._replace(factor=chain.factor)
        yield from under

    def _weighed(
        self, deduced: Deduced, reasons: Reasons, titled: list[Reason]
    ) -> tuple[dict[CoqTerm, Reason], ShownChain | None]:
        """The facts that add up to the goal, and their chain if there are several."""
        goal = deduced.goal
        if outright := reasons.of(goal):
            return {} if self._is_plain(outright) else {goal: outright}, None
        renamings = [reason.formula.args for reason in titled if _is_renaming(reason.formula)]

        def plain(term: CoqTerm) -> CoqTerm:
            for x, y in renamings:
                term = replace(term, x, y) if y in goal.walk() else replace(term, y, x)
            return self._wording.plain(term)

        try:
            combination = combination_of(deduced)
            weighted = WeightedFacts(goal, combination, plain)
            squares = {sign.formula for _, product in combination for sign in product.signs if sign.source is None}
            found = {fact: Reason("A square", fact) if fact in squares else reasons.of(fact) for fact in weighted.facts}
            used = {fact: reason for fact, reason in found.items() if reason and not self._is_plain(reason)}
            return used, weighted.chain(used.__contains__) if len(used) > 1 else None
        except TooLargeToExpand:
            return {}, None

    def _chain(self, chain: ShownChain, used: dict[CoqTerm, Reason], depth: int) -> Iterator[ProofLine]:
        yield ProofLine(depth, "", chain.start)
        for link in chain.links:
            yield ProofLine(depth, "", link.term, link.relation)
            if link.fact is not None:
                yield from self._reason(used[link.fact], depth + 1)

    def _reason(self, reason: Reason, depth: int) -> Iterator[ProofLine]:
        if reason.title is not None:
            yield ProofLine(depth, f"{reason.title}:", reason.formula)
            if reason.theorem is not None:
                yield from self.lines(reason.theorem, depth + 1)
        elif reason.theorem is not None:
            is_repeated = reason.theorem in self._seen
            own = list(self.lines(reason.theorem, depth))
            yield from own or [ProofLine(depth, "As above:" if is_repeated else "Plainly,", reason.formula)]


def _without_empty_cases(lines: list[ProofLine]) -> list[ProofLine]:
    kept: list[ProofLine] = []
    for line in reversed(lines):
        has_lines_under_it = bool(kept) and kept[-1].depth > line.depth
        if has_lines_under_it or not line.is_case:
            kept.append(line)
    return kept[::-1]


def proof_lines(theorem: Theorem, wording: Wording, choice: CoqTerm | None) -> list[dict[str, Any]]:
    """`choice` is how a policy of one's own picks."""
    lines = _without_empty_cases(list(_ProofWriter(wording, choice).lines(theorem, 0)))
    return printed(lines or [ProofLine(0, "It holds by arithmetic and the signs of its terms.")], wording)
