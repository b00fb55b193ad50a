"""The sizes of a family, which are ordered by items and then by states."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from verifier.engines.refute.building import Size
from verifier.engines.refute.compiled.layout import MAX_ITEMS, MAX_STATES
from verifier.trusted.cases.family import Family

# In subrealizations. A member's utility is tabled, and checked against the assumptions entry by entry.
_LARGEST_MEMBER = 3**9


def volume(size: Size) -> int:
    """The number of subrealizations, which is what work grows with."""
    return int((size[1] + 1) ** size[0])


def all_sizes(family: Family) -> list[Size]:
    fewest = family.states if family.written is not None and family.written.states else 1
    return [(items, states) for items in range(1, family.items + 1) for states in range(fewest, family.states + 1)]


def workable_sizes(family: Family) -> list[Size]:
    """Those worth trying, cheapest first. Many states seldom matter on few items, so they count as dear."""
    sizes = ((items, states) for items, states in all_sizes(family) if items <= MAX_ITEMS - 2 and states <= MAX_STATES)
    if family.written is not None:
        sizes = (size for size in sizes if volume(size) <= _LARGEST_MEMBER)
    return sorted(sizes, key=lambda size: (max(volume(size), size[1] ** 2), size))


def cut_to(family: Family, size: Size) -> Family:
    return replace(family, items=size[0], states=size[1])


def is_within(size: Size, others: Iterable[Size]) -> bool:
    return any(size[0] <= other[0] and size[1] <= other[1] for other in others)


def size_text(size: Size) -> str:
    return f"{size[0]} × {size[1]}"


def size_document(size: Size) -> dict[str, Any]:
    return {"items": size[0], "states": size[1]}


def outermost(sizes: Iterable[Size]) -> list[Size]:
    listed = set(sizes)
    return sorted(size for size in listed if not is_within(size, listed - {size}))
