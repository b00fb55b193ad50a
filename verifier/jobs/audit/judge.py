"""Reading claims on an instance's policies, with the fast evaluator. `confirming` has the last word."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from math import prod
from time import monotonic

from verifier.engines.examples import as_counterexample, formula_on
from verifier.engines.optimum.policy import CostedPolicy
from verifier.engines.optimum.spaces import StateSpace
from verifier.jobs.audit import scopes
from verifier.jobs.audit.comparing import fast_value
from verifier.jobs.audit.evaluation import QuickEvaluator, QuickWorld, TimeIsUp, hoisted
from verifier.jobs.audit.every_policy import list_policies
from verifier.jobs.audit.findings import Audit, MarkerRow
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, fresh, parts_of, without_notation
from verifier.trusted.claims.objects import Marker
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.claims.words import Reads
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.exact import to_fraction
from verifier.trusted.families.definitions import WrittenFamily
from verifier.trusted.meaning.instantiations import Instantiation, instantiations, tightest
from verifier.trusted.meaning.replay import has_property, verdict_of, with_targets
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

# Up to this many subrealizations, the definitions find the optimum in about a second.
MAX_REPLAYED = 5000
# Whether σ meets a tie only words a scope, so it gets little of a claim's time.
_TIE_SHARE, _TIE_SECONDS = 0.5, 1


@dataclass
class ClaimReading:
    """A result as the fast evaluator has it."""

    result: Result
    sigma: CostedPolicy | None = None
    is_outside: bool = False  # of the instances that the claim is about
    is_late: bool = False  # more time might settle it
    tried_few_policies: bool = False  # two extreme policies stood for all


class Judge:
    def __init__(
        self, audit: Audit, space: StateSpace, sigma_for: Callable[[Claim], CostedPolicy | None], every: bool
    ) -> None:
        """`sigma_for` gives None for a claim whose own policy is to be worked out from its scores."""
        self.audit, self.space, self._sigma_for, self._every = audit, space, sigma_for, every
        self.is_small = prod(count + 1 for count in audit.instance.state_counts) <= MAX_REPLAYED
        costs = [without_notation(term.expr) for term in (Analysis().greedy_cost, Analysis().optimal_cost)]
        self._costs = list(map(with_weighted_costs, costs)) if audit.instance.targets else costs
        self._evaluators: dict[Hashable, QuickEvaluator] = {}
        self._tie_breaks: dict[Hashable, str] = {}

    def readings(self, claims: Sequence[Claim], deadline: Deadline) -> list[ClaimReading]:
        """Each claim first gets an equal share of the time, so that a slow one cannot starve the rest."""
        readings = [self._read(claim, deadline.share(1 / (len(claims) - turn))) for turn, claim in enumerate(claims)]
        late = [n for n, each in enumerate(readings) if each.is_late and each.result.verdict is Verdict.UNKNOWN]
        for turn, position in enumerate(late):
            again = self._read(claims[position], deadline.share(1 / (len(late) - turn)))
            if again.result.cases >= readings[position].result.cases:
                readings[position] = again
        return readings

    def markers(self, sigma: CostedPolicy, deadline: Deadline) -> Iterator[MarkerRow]:
        variable = fresh()
        revenue = without_notation(Analysis().E(Marker(variable).revenue).expr)
        evaluator = self._evaluator(revenue, sigma, self.audit.instance.alpha, None, deadline)
        for marker in evaluator.markers:
            expected = evaluator.value(revenue, {variable.args[0]: marker})
            yield MarkerRow(*map(to_fraction, (marker.utility, marker.epsilon, expected)))

    def marker_sum(self, sigma: CostedPolicy, deadline: Deadline) -> Fraction:
        term = without_notation(Analysis().marker_sum.expr)
        return to_fraction(self._evaluator(term, sigma, self.audit.instance.alpha, None, deadline).value(term, {}))

    def alpha_for(self, claim: Claim) -> Fraction:
        return self.audit.instance.alpha if claim.any_alpha else Fraction(1)

    def is_stand_in(self, claim: Claim) -> bool:
        return claim.on_instance is not None and not self.audit.instance.numbers

    def trees_read(self, formula: Expr) -> set[str]:
        """The policies of which it reads more than the cost."""
        return scopes.policies_read(formula, self._costs)

    def evaluator_in(self, world: QuickWorld, sigma: CostedPolicy | None, score: Expr | None) -> QuickEvaluator:
        policies = zip(self._costs, (None if score else sigma, self.audit.reference), strict=True)
        known = {term: policy.cost for term, policy in policies if policy}
        return QuickEvaluator(world, score, known, partial(fast_value, self.audit))

    def _evaluator(
        self, formula: Expr, sigma: CostedPolicy | None, alpha: Fraction, score: Expr | None, deadline: Deadline
    ) -> QuickEvaluator:
        """Claims on the same policies share one, and with it all the expectations that they have in common."""
        key = id(sigma), alpha, score
        if key not in self._evaluators:
            world = QuickWorld(replace(self.audit.instance, alpha=alpha), self.audit.eta)
            self._evaluators[key] = self.evaluator_in(world, sigma, score)
        evaluator = self._evaluators[key]
        evaluator.deadline = deadline
        self._grow(evaluator, sigma, self.trees_read(formula) | ({"greedy"} if score else set()))
        return evaluator

    def _grow(self, evaluator: QuickEvaluator, sigma: CostedPolicy | None, roles: set[str]) -> None:
        for role, policy in (("greedy", sigma), ("optimal", self.audit.reference)):
            if policy and role in roles and not evaluator.world.trees[role]:
                evaluator.world.trees[role].update(policy.tree(evaluator.deadline))

    def _read(self, claim: Claim, deadline: Deadline) -> ClaimReading:
        started = monotonic()
        result = Result(claim, Verdict.UNKNOWN, scope="this instance", instance=self.audit.instance)
        reading = ClaimReading(result, self._sigma_for(claim))
        reading.is_outside = self._is_outside(result)
        if reading.is_outside:
            return reading
        try:
            self._evaluate(reading, deadline)
        except (OutOfReach, TimeIsUp) as problem:
            result.verdict, result.reason = Verdict.UNKNOWN, str(problem)
            reading.is_late = deadline.is_over
        result.seconds = monotonic() - started
        return reading

    def _evaluate(self, reading: ClaimReading, deadline: Deadline) -> None:
        instance, result, claim = self.audit.instance, reading.result, reading.result.claim
        formula, score = formula_on(instance, claim), claim.policy.score if claim.policy else None
        evaluator = self._evaluator(formula, reading.sigma, self.alpha_for(claim), score, deadline)
        late_answers = evaluator.late_answers
        listed: list[Instantiation] = []
        reached: set[int] = set()  # the parts of the claim whose preconditions were met
        is_finished = False

        def counted() -> Iterator[Instantiation]:
            nonlocal is_finished
            with suppress(TimeIsUp):
                if "policies" in claim.operations and not instance.pinned_others:
                    reading.tried_few_policies = list_policies(evaluator, formula, deadline, self._every)
                for instantiation in instantiations(evaluator, hoisted(formula), self._every):
                    result.cases += 1
                    reached.add(instantiation.part)
                    if self._every:
                        listed.append(instantiation)
                    yield instantiation
                is_finished = True

        result.instantiation = tightest(counted())
        reading.is_late = not is_finished or evaluator.late_answers > late_answers
        doubt = scopes.doubted_reference(self.audit) if "optimal" in scopes.policies_read(formula) else ""
        conditions = self.audit.readings[claim.id] = list(filter(None, self._scope(claim, formula, doubt, deadline)))
        result.scope = ", ".join([result.scope, *conditions])
        if self._every:
            result.details["instantiations"] = [each.document(instance) for each in listed]
        result.reason = self._why_unsettled(result, doubt, "" if is_finished else deadline.cause)
        if result.reason:
            return
        result.verdict = verdict_of(result.instantiation)
        if result.verdict is Verdict.REFUTED:
            self._add_counterexample(result, evaluator, scopes.policies_read(formula))
        elif result.verdict is Verdict.VACUOUS:
            result.reason = "nothing on this instance meets its preconditions"
        elif idle := [str(part + 1) for part in range(len(parts_of(formula))) if part not in reached]:
            result.reason = f"nothing on this instance meets the preconditions of its part {' or '.join(idle)}"

    def _why_unsettled(self, result: Result, doubt: str, cut_short_by: str) -> str:
        """Empty if the deciding instantiation gives the verdict. `doubt` is what stands in for π*, if anything does."""
        deciding = result.instantiation
        if deciding is not None and deciding.holds is False:
            if self.is_stand_in(result.claim):
                return "its stand-in for audits fails, which does not refute the claim as stated"
            return f"it fails against {doubt}" if doubt else ""
        if deciding is not None and deciding.holds is None:
            return deciding.problem or "it has no value here"
        if cut_short_by:
            return f"{cut_short_by}; none of the cases counted fails"
        if doubt and not scopes.rests_on_solver(self.audit):
            return f"it {'holds' if deciding else 'has no instantiation'} against {doubt}"
        return ""

    def _scope(self, claim: Claim, formula: Expr, doubt: str, deadline: Deadline) -> Iterator[str]:
        sigma, alpha = self._sigma_for(claim), self.alpha_for(claim)
        if self.is_stand_in(claim):
            yield "through the claim's stand-in for audits"
        if "greedy" in scopes.policies_read(formula):
            if sigma is not None and (id(sigma), alpha) not in self._tie_breaks:
                words = scopes.tie_break(self.audit, self.space, sigma, alpha, deadline.share(_TIE_SHARE, _TIE_SECONDS))
                self._tie_breaks[id(sigma), alpha] = words
            yield self._tie_breaks.get((id(sigma), alpha), scopes.FIRST_LISTED)
            if sigma is self.audit.policies["greedy"] and "greedy-choice" in claim.drop | self.audit.instance.dropped:
                yield "with greedy as σ"
        if Reads.FOLLOWED in claim.reads:
            yield "with each followed policy's ties going to the item or the order listed first"
        for name in sorted({part.args[0].args[0] for part in formula.walk() if part.op == "reals"}):
            if name in self.audit.instance.numbers:
                yield f"for the instance's value of {name} alone"
        if "policies" in claim.operations and self.audit.instance.pinned_others:
            yield "for the pinned policies alone"
        if doubt or "optimal" in self.trees_read(formula):
            yield f"against {doubt or 'one optimal policy'}"

    def _is_outside(self, result: Result) -> bool:
        """Whether the claim is narrowed to instances that this is not, or may not be, one of."""
        audit = self.audit
        for narrowing in sorted(result.claim.only):
            if narrowing == "adaptive-submodular":
                checked = (name for name in scopes.ADAPTIVE_PROPERTIES if name in audit.properties)
                answers = {audit.properties[name].holds for name in checked}
            elif isinstance(narrowing, WrittenFamily) and (objection := narrowing.objection_to(audit.instance)):
                # It may be a member all the same, by choices that it does not record.
                result.reason = (
                    result.reason or f"this instance is not shown to be a member of {narrowing}: {objection}"
                )
                continue
            else:
                answers = {has_property(audit.instance, narrowing)}
            if False in answers:
                kind = "uncapped coverage" if narrowing == "coverage" else narrowing
                result.verdict, result.reason = Verdict.VACUOUS, f"it is about {kind} instances only"
            elif None in answers and not result.reason:
                result.reason = f"whether this instance is {narrowing} is out of reach"
        return bool(result.reason)

    def _add_counterexample(self, result: Result, evaluator: QuickEvaluator, read: set[str]) -> None:
        instance, claim = self.audit.instance, result.claim
        self._grow(evaluator, self._sigma_for(claim), {"greedy", *read})
        evaluator.deadline = NEVER
        greedy = evaluator.runs.picks_by_node("greedy")
        reference = evaluator.world.trees["optimal"] if "optimal" in read else None
        others = result.instantiation.policies if result.instantiation else ()
        pinned = replace(instance, pinned_greedy=greedy, pinned_reference=reference, pinned_others=others)
        result.counterexample = as_counterexample(pinned, claim)
        lacked = scopes.assumptions_lacked(self.audit)
        blamed = [name for name, is_sure in lacked.items() if is_sure and name not in claim.drop]
        result.reason = "; ".join(f"the instance lacks {name}" for name in blamed)
        without = [f"without {name}" if is_sure else f"perhaps without {name}" for name, is_sure in lacked.items()]
        result.scope = ", ".join([result.scope, *with_targets(instance), *without])
