"""A theorem as the steps of a proof file. What is large or used twice is named once."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import CoqTerm, SummandOver
from verifier.engines.prove.language.theorems import ProofForm, Theorem
from verifier.trusted.coq.syntax import Code
from verifier.trusted.coq.translation import TYPES

_LARGEST_UNNAMED = 7  # a smaller term is hardly longer than a call of its name


class _Parameter(NamedTuple):
    name: str
    type: Code


def _type_of(sort: Sort | SummandOver) -> Code:
    if isinstance(sort, SummandOver):
        return ["->", _type_of(sort.members), "R"]
    return "R" if sort is Sort.REAL else TYPES[sort]


def _parameters(variables: frozenset[CoqTerm]) -> list[_Parameter]:
    return sorted(_Parameter(str(each.data), _type_of(each.sort)) for each in variables)


def _closed(binder: str, parameters: list[_Parameter], body: Code) -> Code:
    for name, coq_type in reversed(parameters):
        body = [binder, name, coq_type, body]
    return body


def _call(head: Code, args: list[Code]) -> Code:
    return [head, *args] if args else head


class _ScriptWriter:
    """`bound` holds the binders around a term, by de Bruijn index. `scope` holds the names of the assumptions."""

    def __init__(self) -> None:
        self.steps: list[dict[str, Code]] = []
        self._names: dict[Hashable, str] = {}

    def _add(self, key: Hashable, step: dict[str, Code]) -> None:
        self._names[key] = f"s{len(self.steps)}"
        self.steps.append(step)

    def term(self, term: CoqTerm, bound: tuple[_Parameter, ...] = (), may_name: bool = True) -> Code:
        if term.op == "var":
            return str(term.data)
        if term.op == "number_literal":
            return term.data
        if term.op == "bound":
            return bound[term.data].name
        if term.op == "fun":
            parameter = _Parameter(f"z{len(bound)}", _type_of(term.data))
            return _closed("fun", [parameter], self.term(term.args[0], (parameter, *bound)))
        if may_name and term.size > _LARGEST_UNNAMED and term.op != "Entry":  # a table of atoms is used only once
            return self._named_term(term, bound)
        return _call(term.op, [self.term(arg, bound, may_name) for arg in term.args])

    def _named_term(self, term: CoqTerm, bound: tuple[_Parameter, ...]) -> Code:
        """Its step is a function of the variables in it, both free and bound."""
        free, indices = _parameters(term.variables), sorted(term.loose)
        key = (term, repr([bound[index].type for index in indices]))
        if key not in self._names:
            outside = bound[: max(indices, default=-1) + 1]
            renamed = tuple(_Parameter(f"y{index}", each.type) for index, each in enumerate(outside))
            body = _call(term.op, [self.term(arg, renamed) for arg in term.args])
            self._add(key, {"term": _closed("fun", [*free, *(renamed[index] for index in indices)], body)})
        return _call(self._names[key], [*(each.name for each in free), *(bound[index].name for index in indices)])

    def proof(self, theorem: Theorem, scope: dict[CoqTerm, int]) -> Code:
        match theorem.form:
            case ProofForm.ASSUMPTION:
                (assumption,) = theorem.assumptions
                return f"h{scope[assumption]}"
            case ProofForm.ABSTRACTION:
                return self._abstraction(theorem.parts[0], theorem.parts[1], scope)
            case ProofForm.LINEAR:
                return self._linear(*theorem.parts)
            case ProofForm.STEP:
                return self._step(theorem, scope)
            case ProofForm.APPLICATION:
                head, *args = (self._argument(part, scope) for part in theorem.parts)
                return _call(head, args)

    def _argument(self, part: Any, scope: dict[CoqTerm, int]) -> Code:
        if isinstance(part, Theorem):
            return self.proof(part, scope)
        return self.term(part) if isinstance(part, CoqTerm) else part

    def _abstraction(self, bound: CoqTerm, body: Theorem, scope: dict[CoqTerm, int]) -> Code:
        if bound.op == "var":
            return _closed("fun", _parameters(bound.variables), self.proof(body, scope))
        number = max(scope.values(), default=-1) + 1
        return ["fun", f"h{number}", self.term(bound), self.proof(body, {**scope, bound: number})]

    def _linear(self, formula: CoqTerm, *values: CoqTerm) -> Code:
        if formula not in self._names:
            variables = [_Parameter(f"{Sort.REAL}{number}", "R") for number in range(len(values))]
            self._add(formula, {"linear": _closed("forall", variables, self.term(formula, may_name=False))})
        return _call(self._names[formula], [self.term(value) for value in values])

    def _step(self, theorem: Theorem, scope: dict[CoqTerm, int]) -> Code:
        """Its step is a function of its variables and its assumptions."""
        variables, assumptions = _parameters(theorem.variables), sorted(theorem.assumptions)
        if theorem not in self._names:
            (inner,) = theorem.parts
            own_scope = {formula: number for number, formula in enumerate(assumptions)}
            parameters = variables + [_Parameter(f"h{own_scope[each]}", self.term(each)) for each in assumptions]
            fact = _closed("forall", parameters, self.term(inner.formula))
            self._add(theorem, {"fact": fact, "proof": _closed("fun", parameters, self.proof(inner, own_scope))})
        arguments = [each.name for each in variables] + [f"h{scope[each]}" for each in assumptions]
        return _call(self._names[theorem], arguments)


def steps_of(theorem: Theorem) -> list[dict[str, Code]]:
    """The last step proves the theorem, which has no assumptions and no variables."""
    writer = _ScriptWriter()
    last = {"proof": writer.proof(theorem, {}), "fact": writer.term(theorem.formula)}
    return [*writer.steps, last]
