"""Ranking's own words. Their rules are in RulesRanking.v."""

from __future__ import annotations

from verifier.engines.prove.goals import Topic

# On a sample with targets, π*, η and being integer-valued already have ranking's meaning.
TOPIC = Topic(
    values={
        "waiting": lambda sample, psi: float(sample.world.waiting(psi)),
        "weighted_optimum": lambda _: "optimal",
        "target_eta": lambda sample: float(sample.world.scalar("eta")),
        "whole_targets": lambda sample: sample.world.is_integer_valued(),
    }
)
