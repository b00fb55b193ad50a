"""A claim on one instance, taken apart into its instantiations, each with its two sides."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from verifier.trusted.claims.expr import TRUE, Expr, parts_of
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.evaluator import Env, Evaluator, MarkerValue
from verifier.trusted.meaning.reals import exact_text, sign
from verifier.trusted.meaning.runs import ListedPolicy
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.utility import EMPTY, Subrealization
from verifier.trusted.problem.writing import tree_document

Bindings = tuple[tuple[str, Any], ...]
REALIZATION = "phi"


@dataclass(frozen=True)
class Instantiation:
    """One conclusion whose preconditions hold. A conclusion that is not a comparison has no sides."""

    bindings: Bindings  # (name, value): an item's position, a subrealization, a marker, a policy or a number
    holds: bool | None  # None if it is undefined or undecided, with the cause in `problem`
    left: Value = None
    relation: str = ""
    right: Value = None
    problem: str = ""
    part: int = 0  # which conclusion of the claim, in written order

    @property
    def qualifiers(self) -> tuple[str, str]:
        """The words to put before each side, such as "at least ", if it is only a bound."""
        return "", ""

    @property
    def slack(self) -> Value:
        """By how much it holds; negative if it fails."""
        if not self.relation:
            return None
        difference = self.right - self.left
        flip = {"==": sign(difference) > 0, "!=": sign(difference) < 0}.get(self.relation, self.relation[0] == ">")
        return self.left - self.right if flip else difference

    @property
    def policies(self) -> tuple[Tree, ...]:
        return tuple(value.tree for _, value in self.bindings if isinstance(value, ListedPolicy))

    def document(self, instance: Instance) -> dict[str, Any]:
        def shown(value: Any) -> Any:
            if isinstance(value, MarkerValue):
                return value.index
            if isinstance(value, ListedPolicy):
                return tree_document(instance, value.tree)
            if isinstance(value, frozenset):
                return instance.named(value)
            return instance.items[value].name if isinstance(value, int) else exact_text(value)

        document: dict[str, Any] = {"at": {name: shown(value) for name, value in self.bindings}, "holds": self.holds}
        if self.relation:
            sides = {"left": self.left, "right": self.right, "slack": self.slack}
            document |= {"relation": self.relation} | {key: exact_text(value) for key, value in sides.items()}
        return document | ({"problem": self.problem} if self.problem else {})


def instantiations(evaluator: Evaluator, formula: Expr, every: bool = False) -> Iterator[Instantiation]:
    """Unless `every` is set, markers that a claim cannot tell apart are listed once."""

    def unfold(formula: Expr, env: Env, phi: Subrealization, bindings: Bindings, part: int) -> Iterator[Instantiation]:
        args = formula.args
        try:
            if formula.op == "all":
                members = evaluator.range_of(env, phi, *args)
                for member in members if every else dict.fromkeys(members):
                    guarded = Expr("if", args[2], args[3], TRUE) if args[2] != TRUE else args[3]
                    yield from unfold(
                        guarded, {**env, args[0]: member}, phi, (*bindings, (formula.label, member)), part
                    )
            elif formula.op == "and":
                yield from unfold(args[0], env, phi, bindings, part)
                yield from unfold(args[1], env, phi, bindings, part + len(parts_of(args[0])))
            elif formula.op == "if":
                yield from unfold(args[1] if evaluator.value(args[0], env, phi) else args[2], env, phi, bindings, part)
            elif formula.op == "always":

                def on(at: Subrealization) -> list[Instantiation]:
                    return list(unfold(args[0], env, at, (*bindings, (REALIZATION, at)), part))

                for _, found in evaluator.split(EMPTY, on):
                    yield from found
            elif formula.op == "compare":
                left, right = evaluator.value(args[1], env, phi), evaluator.value(args[2], env, phi)
                yield Instantiation(bindings, evaluator.compare(args[0], left, right), left, args[0], right, part=part)
            elif formula != TRUE:
                yield Instantiation(bindings, bool(evaluator.value(formula, env, phi)), part=part)
        except (Undefined, Undecided) as problem:
            yield Instantiation(bindings, None, problem=str(problem), part=part)

    return unfold(formula, {}, EMPTY, (), 0)


def tightest(found: Iterable[Instantiation]) -> Instantiation | None:
    """The one that decides the verdict: failing before undefined before holding, then by least slack.

    Among equal slacks, 0 against 0 says least, so it comes last. None means that the claim is vacuous here.
    """
    best = None
    for candidate in found:
        if best is None or _is_tighter(candidate, best):
            best = candidate
    return best


def _is_tighter(new: Instantiation, old: Instantiation) -> bool:
    if new.holds != old.holds:
        return [False, None, True].index(new.holds) < [False, None, True].index(old.holds)
    if not (new.relation and old.relation):
        return bool(new.relation)
    try:
        order = sign(new.slack - old.slack)
        return order < 0 or (order == 0 and sign(old.left) == 0 and sign(new.left) != 0)
    except Undecided:
        return False
