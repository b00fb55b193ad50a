"""A family's function, its exact members, and whether an instance is one of them."""

from __future__ import annotations

import inspect
import traceback
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from hashlib import sha256
from math import prod
from pathlib import Path
from typing import Any

from verifier.trusted.errors import InputError
from verifier.trusted.families.blueprints import Blueprint
from verifier.trusted.families.choices import Choices, Excluded, NotAllowed, RecordedChoices
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS
from verifier.trusted.problem.instance import Instance, Membership
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.problem.writing import instance_document


class WrittenFamily(str):
    """A family's name, with its function attached. So it stands in `only` beside the other narrowings."""

    function: Callable[..., object]
    states: int | None  # the most that an item has; None if the function is told
    state_names: frozenset[str]  # if any, each item has just these states, each of positive probability
    is_correlated: bool
    file: str  # that defines it
    source_digest: str  # changes when the function may have

    @property
    def description(self) -> str:
        return " ".join((inspect.getdoc(self.function) or "").split("\n\n")[0].split())

    def blueprint(self, choices: Choices, items: int, states: int) -> Blueprint:
        """Raises Excluded, InputError, or whatever the function does."""
        sizes = (items, states) if self.states is None else (items,)
        blueprint = Blueprint(self.function(choices, *sizes), choices.number)
        # Otherwise "every member up to a size" could not be listed by size.
        if len(blueprint.names) != items:
            raise InputError(f"it was asked for {items} items, and gave {len(blueprint.names)}")
        most = states if self.states is None else self.states
        if max(blueprint.state_counts) > most:
            raise InputError(f"an item has more than {most} states; say how many in @family(..., states=)")
        if blueprint.joint is not None and not self.is_correlated:
            raise InputError("it gives a joint distribution; say so with @family(..., correlated=True)")
        if blueprint.function is not None and prod(k + 1 for k in blueprint.state_counts) > MAX_SUBREALIZATIONS:
            raise InputError(f"a utility that is a function may have at most {MAX_SUBREALIZATIONS:,} subrealizations")
        return blueprint

    def member(self, items: int, choices: Mapping[str, Any], states: int | None = None) -> Instance:
        """The instance that these choices give. Raises InputError if they give none, or one that is not valid."""
        if (states := self.states or states) is None:
            raise InputError(f"a member of {self} needs `states`")
        try:
            return self.validated(self.unvalidated(Membership(str(self), items, states, choices)))
        except Excluded:
            raise InputError(f"these choices give no member of {self}") from None

    def unvalidated(self, membership: Membership, dropped: frozenset[str] = frozenset()) -> Instance:
        """Raises Excluded or InputError."""
        choices = RecordedChoices(membership.choices)
        with self.blamed(membership):
            instance = self.blueprint(choices, membership.items, membership.states).instance()
            choices.require_all_used()
            for item in instance.items if self.state_names else ():
                if set(item.states) != self.state_names or min(item.probabilities) <= 0:
                    listed = ", ".join(sorted(self.state_names))
                    raise InputError(f"{item.name!r} needs just the states {listed}, each of positive probability")
        if instance.joint is not None:
            dropped |= {"independence"}
        return replace(instance, dropped=dropped, membership=membership._replace(choices=choices.as_text))

    def validated(self, instance: Instance) -> Instance:
        """As its file would be read back. One that breaks an assumption is refused, with a witness."""
        assert instance.membership is not None
        with self.blamed(instance.membership):
            return instance_from_document(instance_document(instance))

    def has_member(self, instance: Instance) -> bool:
        """Whether the choices that a validated instance records give this very instance."""
        return self.objection_to(instance) is None

    def objection_to(self, instance: Instance) -> str | None:
        """Why a validated instance is not shown to be a member, if it is not."""
        if instance.membership is None or instance.membership.family != self or instance.targets:
            return f"it records no choices of {self}"
        try:
            member = self.unvalidated(instance.membership)
        except Excluded:
            return "its choices give no member"
        except InputError as error:
            return str(error)
        if (member.items, member.joint) != (instance.items, instance.joint):
            return "its choices give other items, costs or probabilities"
        if member.utility == instance.utility:
            return None
        # Two documents may list the same elements in different orders.
        is_small = prod(count + 1 for count in instance.state_counts) <= MAX_SUBREALIZATIONS
        is_same = is_small and all(member.utility(psi) == instance.utility(psi) for psi in instance.subrealizations())
        return None if is_same and member.goal == instance.goal else "its choices give another utility"

    @contextmanager
    def blamed(self, membership: Membership) -> Iterator[None]:
        """Turns whatever goes wrong into an error that names the family, its line and the choices."""
        try:
            yield
        except (Excluded, NotAllowed):
            raise
        except Exception as error:
            own = self.function.__code__.co_filename  # in a worker, it may be a stand-in for the file's name
            lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == own]
            cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            made = ", ".join(
                f"{name} = {value}" for name, value in [("n", membership.items), *membership.choices.items()]
            )
            place = f"line {lines[-1]}" if lines else ""
            raise InputError(f"the family {self}, with {made}: {cause}", place, self.file) from None


def written_family(name: str, function: Callable[..., object], states: int | None, correlated: bool) -> WrittenFamily:
    defined = WrittenFamily(name)
    defined.function, defined.states, defined.is_correlated = function, states, correlated
    defined.file = function.__code__.co_filename
    try:
        defined.source_digest = sha256(Path(defined.file).read_bytes()).hexdigest()
    except OSError:  # a notebook's cell has no file
        defined.source_digest = uuid.uuid4().hex
    return defined
