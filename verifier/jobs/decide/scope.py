"""How far `decide` and `bound` go: their sizes, and their time."""

from __future__ import annotations

from dataclasses import replace

from verifier.trusted.cases.family import MAX_SIZE, Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline

# As a family's number of targets, the largest that it can name stands for no cap.
ANY_TARGETS = MAX_SIZE
# The small search solves each instance exactly, and slows to a crawl beyond these.
MOST_ITEMS, MOST_STATES, _MOST_TARGETS = 10, 6, 2
# Kept back for the last replay and for the report.
_SPARE_SHARE, SPARE_SECONDS = 0.1, 2.0


def small_sizes(family: Family) -> Family:
    """The part of the family that the small search takes."""
    targets = _MOST_TARGETS if family.targets == ANY_TARGETS else family.targets
    return replace(family, items=MOST_ITEMS, states=MOST_STATES, targets=targets)


def every_size(family: Family, claim: Claim) -> Family:
    """The family that the scaled search takes, with the claim's own narrowings. Its items and states play no part."""
    narrowed = family.for_claim(claim)
    return replace(narrowed, targets=cap_on_targets(family) or ANY_TARGETS) if narrowed.is_ranking else narrowed


def cap_on_targets(family: Family) -> int | None:
    """A claim that asks for ranking by itself has none."""
    return None if family.targets in (1, ANY_TARGETS) else family.targets


def with_time_to_spare(limit: Deadline) -> Deadline:
    """A default limit is set that much shorter from the start, so that it still leaves out one-time builds."""
    if limit.is_default:
        return limit
    left = limit.remaining()
    return limit.share(at_most=left - min(SPARE_SECONDS, _SPARE_SHARE * left))
