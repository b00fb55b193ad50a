"""The document that a family's function returns, read with numbers of any kind."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.families.choices import Quantity
from verifier.trusted.problem.fields import list_at, mapping_at, name_at, record_at
from verifier.trusted.problem.instance import Instance, ItemSpec
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.utility import Additive, Coverage, Subrealization, Table, Utility, subrealizations

# For each kind of utility: the key of a state, and the required and optional keys of `utility`.
_KINDS = {"coverage": ("covers", [], ["kind", "weights", "goal"]), "additive": ("value", ["goal"], ["kind"])}


class Blueprint:
    """It checks the document's form, and compares no number. Whether the numbers make a valid instance is not asked."""

    def __init__(self, document: object, number: Callable[[object, str], Quantity]) -> None:
        top = record_at(document, "what the function returns", ["items"], ["utility", "joint"])
        self._number = number
        spec = top.get("utility", {})
        self.function: Callable[[dict[str, str]], object] | None = spec if callable(spec) else None
        self.kind = "function" if callable(spec) else mapping_at(spec, "utility").get("kind", "coverage")
        if self.function is None and self.kind not in _KINDS:
            raise InputError(f"must be a function, or of a known kind; {suggestion(str(self.kind), _KINDS)}", "utility")
        self.names: list[str] = []
        self.states: list[tuple[str, ...]] = []
        self.costs: list[Quantity] = []
        self.chances: list[list[Quantity]] = []  # for independent items
        self.covers: list[list[list[str]]] = []
        self.values: list[list[Quantity]] = []
        for name, entry in mapping_at(top["items"], "items").items():
            self._read_item(name, entry, is_correlated="joint" in top)
        self.joint = self._read_joint(top["joint"]) if "joint" in top else None
        self.weights: dict[str, Quantity] = {}
        self.cap: Quantity | None = None
        if self.function is None:
            self._read_utility(record_at(spec, "utility", *_KINDS[self.kind][1:]))

    def _read_item(self, name: str, entry: object, is_correlated: bool) -> None:
        place = f"items.{name}"
        keys = [_KINDS[self.kind][0]] if self.function is None else []
        if "states" in mapping_at(entry, place):
            record = record_at(entry, place, ["cost", "states"])
            listed = mapping_at(record["states"], f"{place}.states")
            required = [] if is_correlated else ["p"]
            states = {key: record_at(each, f"{place}.states.{key}", required, keys) for key, each in listed.items()}
        else:
            record = record_at(entry, place, ["cost"], keys)
            states = {SURE_STATE: record}
        if not states:
            raise InputError("an item needs at least one state", f"{place}.states")
        self.names.append(name)
        self.states.append(tuple(states))
        self.costs.append(self._number(record["cost"], f"{place}.cost"))
        self.chances.append([self._number(state.get("p", 1), f"{place}.states") for state in states.values()])
        if self.kind == "additive":
            self.values.append([self._number(state.get("value", 0), f"{place}.states") for state in states.values()])
        elif self.kind == "coverage":
            covers = (list_at(state.get("covers", []), f"{place}.covers") for state in states.values())
            self.covers.append([[name_at(element, f"{place}.covers") for element in each] for each in covers])

    def _read_joint(self, document: object) -> dict[Subrealization, Quantity]:
        joint: dict[Subrealization, Quantity] = {}
        for entry in list_at(document, "joint"):
            row = record_at(entry, "joint", ["p", "states"])
            seen = record_at(row["states"], "joint", [], self.names)
            pairs = []
            for item, (name, states) in enumerate(zip(self.names, self.states, strict=True)):
                state = str(seen.get(name, states[0] if len(states) == 1 else ""))
                if state not in states:
                    raise InputError(f"a row needs one of the states of {name!r}", "joint")
                pairs.append((item, states.index(state)))
            if frozenset(pairs) in joint:
                raise InputError("a realization is listed twice", "joint")
            joint[frozenset(pairs)] = self._number(row["p"], "joint")
        if not joint:
            raise InputError("it lists no realization", "joint")
        return joint

    def _read_utility(self, record: dict[str, Any]) -> None:
        given = mapping_at(record.get("weights", {}), "utility.weights")
        elements = dict.fromkeys(element for item in self.covers for state in item for element in state)
        for element in given:
            if element not in elements:
                raise InputError(f"no item covers {element!r}; {suggestion(element, elements)}", "utility.weights")
        self.weights = {element: self._number(given.get(element, 1), "utility.weights") for element in elements}
        if "goal" in record:
            self.cap = self._number(record["goal"], "utility.goal")

    @property
    def state_counts(self) -> tuple[int, ...]:
        return tuple(map(len, self.states))

    def utility(self, psi: Subrealization) -> Quantity:
        pairs = sorted(psi)
        if self.function is not None:
            seen = {self.names[item]: self.states[item][state] for item, state in pairs}
            return self._number(self.function(seen), "utility")
        if self.kind == "additive":
            amounts = [self.values[item][state] for item, state in pairs]
        else:
            covered = {element for item, state in pairs for element in self.covers[item][state]}
            amounts = [weight for element, weight in self.weights.items() if element in covered]
        total = sum(amounts, self._number(0, "utility"))
        return total if self.cap is None else min(total, self.cap)

    def instance(self) -> Instance:
        """For exact numbers. It is not yet validated."""
        items = []
        for item, name in enumerate(self.names):
            chances = self.chances[item]
            if self.joint is not None:
                rows, states = self.joint.items(), range(len(chances))
                chances = [sum((p for phi, p in rows if (item, state) in phi), Fraction(0)) for state in states]
            items.append(ItemSpec(name, self.costs[item], self.states[item], tuple(chances)))
        joint = None if self.joint is None else {phi: p for phi, p in self.joint.items() if p != 0}
        return Instance(tuple(items), self._exact_utility(), joint=joint)

    def _exact_utility(self) -> Utility:
        if self.function is not None:
            return Table({psi: self.utility(psi) for psi in subrealizations(self.state_counts)})
        if self.kind == "additive":
            assert self.cap is not None
            return Additive(tuple(map(tuple, self.values)), self.cap)
        bits = {element: 1 << position for position, element in enumerate(self.weights)}
        masks = tuple(tuple(sum(bits[element] for element in set(state)) for state in item) for item in self.covers)
        return Coverage(tuple(self.weights), tuple(self.weights.values()), masks, self.cap)
