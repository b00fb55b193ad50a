"""What `only` may name: a property of instances, or a family that is written in Python."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

from verifier.trusted.claims.claim import NARROWINGS
from verifier.trusted.claims.library import run_file
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.families.definitions import WrittenFamily, written_family
from verifier.trusted.problem.instance import Instance
from verifier.trusted.shipped import PROOFS_CHECKS

_SHIPPED = PROOFS_CHECKS / "families"
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}")
# The user's own families, so that options and evidence can name them. The latest definition of a name stands.
OWN_FAMILIES: dict[str, WrittenFamily] = {}


class UnknownNarrowing(InputError):
    """It may be a family whose file was not named."""


def family(
    name: str, *, states: int | Sequence[str] | None = None, correlated: bool = False
) -> Callable[[Callable[..., object]], WrittenFamily]:
    """Make a family of a function(choose: Choices, n) that returns the document of an instance with n items.

    An item has at most `states` states (default: 2). A function with a third parameter is told that number instead.
    If `states` lists names, each item has just those states, each of positive probability.
    With `correlated`, it may give a `joint` distribution.
    """
    if not isinstance(name, str) or not _NAME.fullmatch(name):
        raise InputError('a family needs a name of letters, digits, ".", "_" and "-", as in @family("my-family")')
    state_names = tuple(states) if isinstance(states, list | tuple) else ()
    if state_names and all(isinstance(each, str) for each in state_names):
        most = len(set(state_names))
    elif states is None or (type(states) is int and states >= 1):
        most = states or 2
    else:
        raise InputError("states= takes a whole number, at least 1, or a list of names")

    def decorate(function: Callable[..., object]) -> WrittenFamily:
        parameters = len(inspect.signature(function).parameters) if inspect.isfunction(function) else 0
        if parameters not in (2, 3) or (parameters == 3 and states is not None):
            raise InputError("a family is a function of (choose, n), or else of (choose, n, states) with no states=")
        defined = written_family(name, function, None if parameters == 3 else most, bool(correlated))
        defined.state_names = frozenset(state_names)
        if Path(defined.file).parent != _SHIPPED:
            # A verdict on "k-of-n" must mean the same to whoever reads it.
            if name in NARROWINGS or name in shipped_written_families():
                raise InputError(f"the name {name!r} is taken; give your family another")
            OWN_FAMILIES[name] = defined
        return defined

    return decorate


@cache
def shipped_written_families() -> dict[str, WrittenFamily]:
    files = sorted(_SHIPPED.glob("*.py"))
    return {str(each): each for file in files for each in run_file(file).values() if isinstance(each, WrittenFamily)}


def narrowings(names: Iterable[str]) -> frozenset[str]:
    """The same names, where that of a written family carries its definition."""
    found = frozenset(map(_narrowing, [names] if isinstance(names, str) else names))
    written = sorted(name for name in found if isinstance(name, WrittenFamily))
    if len(written) > 1:
        raise InputError(f"an instance cannot be a member of both {written[0]} and {written[1]}", "only")
    return found


def written_family_named(name: str) -> WrittenFamily | None:
    return shipped_written_families().get(name) or OWN_FAMILIES.get(name)


def objection_to_membership(instance: Instance, only: frozenset[str]) -> str | None:
    """If a validated instance says that it is a member of a family, and is not shown to be. `only` may hold that."""
    if instance.membership is None:
        return None
    name = instance.membership.family
    written = next((each for each in only if each == name), None) or written_family_named(name)
    objection = written.objection_to(instance) if isinstance(written, WrittenFamily) else "there is no such family"
    return objection and f"it is no member of {name}: {objection}"


def _narrowing(name: str) -> str:
    if not isinstance(name, str):
        raise InputError("it takes names, and functions decorated with @family", "only")
    if isinstance(name, WrittenFamily) or name in NARROWINGS:
        return name
    if (written := written_family_named(name)) is None:
        hint = suggestion(name, [*NARROWINGS, *shipped_written_families(), *OWN_FAMILIES])
        raise UnknownNarrowing(
            f"unknown name {name!r}; {hint} (for a family of your own, name its file with --claims)", "only"
        )
    return written
