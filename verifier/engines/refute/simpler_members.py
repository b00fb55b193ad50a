"""The members near a given one that shrinking tries."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.families.choices import Excluded
from verifier.trusted.families.definitions import WrittenFamily
from verifier.trusted.problem.instance import Instance, Membership

_DENOMINATORS = (1, 2, 3, 4, 5, 10, 20, 100, 1000, 10_000)


def simpler_members(family: WrittenFamily, member: Instance) -> Iterator[Instance]:
    """Each differs in one choice, and is not yet validated. The pinned trees may no longer be legal."""
    assert member.membership is not None
    if member.alpha != 1:
        yield replace(member, alpha=Fraction(1))
    for membership in _simpler_records(member.membership):
        with suppress(Excluded, InputError):
            made = family.unvalidated(membership, member.dropped)
            if made.state_counts == member.state_counts:
                yield replace(
                    member, items=made.items, utility=made.utility, joint=made.joint, membership=made.membership
                )


def _simpler_records(membership: Membership) -> Iterator[Membership]:
    for name, value in membership.choices.items():
        for other in _simpler_values(value):
            yield membership._replace(choices={**membership.choices, name: other})


def _simpler_values(value: Any) -> Iterator[Any]:
    if isinstance(value, list):
        yield from ([each for each in value if each != dropped] for dropped in value)
    elif isinstance(value, dict):
        chances = [read_number(chance, "chances") for chance in value.values()]
        for denominator in _DENOMINATORS:
            weights = [max(round(chance * denominator), 1) for chance in chances]
            yield {outcome: f"{weight}/{sum(weights)}" for outcome, weight in zip(value, weights, strict=True)}
    else:
        with suppress(InputError):  # an option need not be a number
            number = read_number(value, "a choice")
            near = [*map(Fraction, (1, 2, number // 10, number // 2)), *map(number.limit_denominator, _DENOMINATORS)]
            yield from (number_text(each) for each in dict.fromkeys(near) if each != number)
