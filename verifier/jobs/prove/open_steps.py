"""What a written proof still rests on, once Coq has checked some of its steps and some of its deductions."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence


def open_steps(parts: Sequence[str], proved: Collection[str], follows_from: Mapping[str, Sequence[str]]) -> list[str]:
    """The IDs that are left to prove, if all the parts are to be. Deductions that go in a circle settle nothing."""
    unproved = [part for part in parts if part not in proved]
    for part in unproved:
        unproved += [cited for cited in follows_from.get(part, ()) if cited not in proved and cited not in unproved]
    waiting = {part for part in unproved if part in follows_from}
    while settled := {part for part in waiting if waiting.isdisjoint(follows_from[part])}:
        waiting -= settled
    return [part for part in unproved if part in waiting or part not in follows_from]
