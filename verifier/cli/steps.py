"""The steps of proofs in the terminal, for `audit` and `verify`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from verifier.cli.output import print_counterexample, print_table, say, verdict_text
from verifier.report.exhibits import bindings_of
from verifier.trusted.claims.chains import RELATION_SYMBOLS
from verifier.trusted.claims.steps import REPAIRED, Proof
from verifier.trusted.meaning.reals import exact_text
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

_NOT_ESTABLISHED = (Verdict.REFUTED, Verdict.UNKNOWN, Verdict.VACUOUS)


def print_steps(results: Sequence[Result], on_instance: bool) -> None:
    """A table for each proof. The failures come last, where they stay on the screen."""
    proved = [result for result in results if result.steps]
    for result in proved:
        say()
        say(f"Steps of {result.id}", "bold")
        headers = ["step", "verdict", *(["tightest"] if on_instance else []), "reason"]
        print_table(headers, (_row(result, step, on_instance) for step in result.steps))
    failing = [(result, step) for result in proved if (step := first_failing(result))]
    if not on_instance:
        for _, step in failing:
            print_counterexample(step)
    say()
    for line in _remarks(results, on_instance):
        say(line)
    for result, step in failing:
        say()
        say(f"The proof of {result.id} first fails at {step.id}: {step.claim.title}", "bold red")
        for line in _about_failure(result, step):
            say(f"  {line}")


def first_failing(result: Result) -> Result | None:
    return next((step for step in result.steps if step.verdict is Verdict.REFUTED), None)


def _row(result: Result, step: Result, on_instance: bool) -> list[object]:
    name = step.id.removeprefix(f"{result.id}.")
    return [name, verdict_text(step.verdict), *([_sides(step)] if on_instance else []), step.claim.title]


def _sides(step: Result) -> str:
    deciding = step.instantiation
    if deciding is None or not deciding.relation:
        return ""
    relation = RELATION_SYMBOLS.get(deciding.relation, deciding.relation)
    of_left, of_right = deciding.qualifiers
    return f"{of_left}{exact_text(deciding.left)} {relation} {of_right}{exact_text(deciding.right)}"


def _remarks(results: Sequence[Result], on_instance: bool) -> Iterator[str]:
    steps = [step for result in results for step in result.steps]
    if steps:
        counts = Counter(step.verdict for step in steps)
        tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict])
        noun = "step" if len(steps) == 1 else "steps"
        yield f"{len(steps)} {noun}: {tally}."
        if counts[Verdict.VACUOUS]:
            yield f"A vacuous step is in a case that does not arise {'on this instance' if on_instance else 'here'}."
    yield from (f"{step.id}: {step.reason}." for step in steps if step.verdict is Verdict.UNKNOWN)
    if on_instance:  # over a family, each counterexample that is shown says where it went
        yield from (f"Counterexample saved as {step.evidence}" for step in steps if step.evidence)
    if unproved := [result.id for result in results if not result.claim.steps]:
        yield f"No written proof: {', '.join(unproved)}."
    partial = [each.id for each in results if isinstance(each.claim.steps, Proof) and not each.claim.steps.is_complete]
    if partial:
        yield f"No chain ends in the whole claim, so its steps alone do not prove it: {', '.join(partial)}."


def _about_failure(result: Result, step: Result) -> Iterator[str]:
    if step.instantiation is not None:
        where = bindings_of(step)
        yield (f"It claims {sides}" if (sides := _sides(step)) else "It fails") + (f" at {where}." if where else ".")
    for repair in result.steps:
        if repair.id == f"{step.id}.{REPAIRED}":
            yield f"Its repair, {repair.id}, {_outcome(repair)}."
    if later := [each.id for each in result.steps if each.verdict is Verdict.REFUTED and each is not step]:
        yield f"Also refuted: {', '.join(later)}."
    survives = "" if result.verdict in _NOT_ESTABLISHED else " all the same"
    yield f"{result.id} itself {_outcome(result)}{survives}."


def _outcome(result: Result) -> str:
    return "holds" if result.verdict is Verdict.HOLDS else f"is {result.verdict}"
