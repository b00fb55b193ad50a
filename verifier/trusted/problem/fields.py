"""Typed access to plain data from a file, with errors that name the place."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Any

from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.problem.instance import ItemSpec
from verifier.trusted.problem.utility import Subrealization


class UnknownKey(InputError):
    """Whoever knows the file's lines can point to that of the key."""

    key = ""


def _found(value: object) -> str:
    if isinstance(value, Mapping | list | tuple):
        return "a mapping" if isinstance(value, Mapping) else "a list"
    return "nothing" if value is None else repr(value)[:60]


def name_at(value: object, place: str) -> str:
    if type(value) is str and value and value.isascii():
        return value
    if isinstance(value, bool) or not isinstance(value, str | int) or value == "":
        hint = '; if it is one name, put it in quotes, as in "(0, 1)"' if isinstance(value, list | tuple) else ""
        raise InputError(f"expected a name, found {_found(value)}{hint}", place)
    name = str(value)
    if not name.isascii() and re.search("[\ud800-\udfff]", name):
        raise InputError(f"{_found(name)} is not valid Unicode", place)
    return name


def text_at(value: object, place: str) -> str:
    return "" if value is None or value == "" else name_at(value, place)


def list_at(value: object, place: str) -> list[Any]:
    if isinstance(value, set | frozenset):
        return sorted(value, key=str)
    if not isinstance(value, list | tuple):
        hint = "; a list is written [a, b]" if isinstance(value, str) else ""
        raise InputError(f"expected a list, found {_found(value)}{hint}", place)
    return list(value)


def mapping_at(value: object, place: str) -> dict[str, Any]:
    if not isinstance(value, dict | Mapping):  # the first is far quicker to test
        raise InputError(f"expected a mapping of keys to values, found {_found(value)}", place)
    named = {name_at(key, place): entry for key, entry in value.items()}
    if len(named) != len(value):
        raise InputError("two keys have the same name", place)
    return named


def record_at(value: object, place: str, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Any]:
    """A mapping with a fixed set of keys."""
    record = mapping_at(value, place)
    for key in record:
        if key not in required and key not in optional:
            error = UnknownKey(f"unknown key {key!r}; {_key_hint(key, [*required, *optional])}", place)
            error.key = key
            raise error
    for key in required:
        if key not in record:
            raise InputError(f"the key {key!r} is missing", place)
    return record


def _key_hint(key: str, known: list[str]) -> str:
    if key.isdigit():
        return "if it follows a decimal comma, write a decimal point"
    if key.partition(":")[0] in known:
        return "put a space after the colon"
    return suggestion(key.lower(), known)


def probability_at(value: object, place: str) -> Fraction:
    """A number that is not negative, or a percentage."""
    if isinstance(value, str) and value.endswith("%"):
        return amount_at(value[:-1], place) / 100
    return amount_at(value, place)


def amount_at(value: object, place: str, positive: bool = False) -> Fraction:
    """A number that is not negative."""
    if isinstance(value, str) and "," in value and re.fullmatch(r"[0-9.,]+", value):
        raise InputError(f"write {value[:40]!r} without commas, with a point for decimals", place)
    number = value if type(value) is Fraction else read_number(value, place)
    if number.numerator < 0 or (positive and number.numerator == 0):
        raise InputError(f"must be {'positive' if positive else 'at least 0'}, found {number_text(number)}", place)
    return number


def position_at(value: object, names: Mapping[str, int], what: str, place: str) -> int:
    name = name_at(value, place)
    if name not in names:
        raise InputError(f"unknown {what} {name!r}; {suggestion(name, names)}", place)
    return names[name]


def require_total_of_one(probabilities: Collection[Fraction], place: str) -> None:
    total = sum(probabilities, Fraction(0))
    if total == 1:
        return
    cause = f"the probabilities sum to {number_text(total)}, not 1"
    if total == 100:
        cause += "; if they are percentages, write % after each"
    elif abs(total - 1) <= Fraction(1, 50):
        cause += _rounding_hint(probabilities)
    raise InputError(cause, place)


def _rounding_hint(probabilities: Collection[Fraction]) -> str:
    for largest_denominator in (12, 30, 100, 1000):
        simple = [p.limit_denominator(largest_denominator) for p in probabilities]
        if sum(simple) == 1 and all(abs(p - q) < Fraction(1, 100) for p, q in zip(probabilities, simple, strict=True)):
            given, meant = next((p, q) for p, q in zip(probabilities, simple, strict=True) if p != q)
            return f"; decimals are read exactly, so write {number_text(meant)} if {float(given):.16g} stands for that"
    return ""


def item_positions(items: Sequence[ItemSpec]) -> dict[str, int]:
    return {item.name: position for position, item in enumerate(items)}


def seen_at(document: object, items: Sequence[ItemSpec], positions: dict[str, int], place: str) -> Subrealization:
    pairs = []
    for name, state in mapping_at(document, place).items():
        item = position_at(name, positions, "item", place)
        state_positions = {label: position for position, label in enumerate(items[item].states)}
        pairs.append((item, position_at(state, state_positions, "state", f"{place}.{name}")))
    return frozenset(pairs)
