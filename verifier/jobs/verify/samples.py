"""A first look at a claim on sample instances. It can refute, and it finds the witness; it never verifies."""

from __future__ import annotations

import time
from dataclasses import dataclass, field
from itertools import islice

from verifier.engines.examples import as_counterexample, reached_parts
from verifier.engines.refute.sampling import random_instances
from verifier.engines.refute.shrinking import shrink
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import parts_of
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.kernel import require
from verifier.trusted.kernel.one_instance import refuted
from verifier.trusted.meaning.instantiations import Instantiation
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result

# Samples are evaluated exactly. These are enough to rule out most plans, and take less time than one plan's trial.
_SAMPLES, _SAMPLING_SECONDS = 60, 1.5
# Shrinking gains most in its first moments, and the user is waiting.
_SHRINKING_SECONDS = 3.0


@dataclass
class Probe:
    samples: list[Instance] = field(default_factory=list)
    witness: Instance | None = None  # meets the claim's preconditions
    counterexample: Instance | None = None
    undefined_on: Instance | None = None
    problem: str = ""
    reached: set[int] = field(default_factory=set)  # the parts whose preconditions a sample meets


def probe(claim: Claim, family: Family, seed: int) -> Probe:
    found = Probe()
    stop = time.process_time() + _SAMPLING_SECONDS  # CPU time, so that a busy machine sees the same samples
    parts = len(parts_of(claim.written))
    for instance in islice(random_instances(family, claim, seed), _SAMPLES):
        found.samples.append(instance)
        try:
            deciding = replay(instance, claim.as_stated)
        except (Undefined, Undecided) as problem:
            deciding = Instantiation((), None, problem=str(problem))
        if deciding is not None and deciding.holds is False:
            found.counterexample = instance
        elif deciding is not None and deciding.holds:
            found.witness = found.witness or instance
            if len(found.reached) < parts:
                found.reached |= reached_parts(instance, claim.as_stated)
        elif deciding is not None and found.undefined_on is None:
            found.undefined_on, found.problem = instance, deciding.problem
        if found.counterexample or time.process_time() > stop:
            break
    return found


def refutation(instance: Instance, claim: Claim, family: Family, simplify: bool) -> Result:
    """The kernel's verdict on the counterexample, as its file will be read back."""
    if simplify:
        instance = shrink(instance, claim, family, Deadline(_SHRINKING_SECONDS))
    saved = instance_from_document(instance_document(as_counterexample(instance, claim)))
    require(family.contains(saved), f"a counterexample to {claim.id} is not in the family")
    return refuted(claim, saved)
