"""What a command hands over to be shown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from verifier.engines.optimum.appraisal import Appraisal
    from verifier.jobs.prove.paper import FormalProof
    from verifier.report.tables import TextTable
    from verifier.trusted.problem.instance import Instance, Tree
    from verifier.trusted.results import Result


@dataclass(frozen=True)
class Policies:
    """An instance with σ and the policy that it is compared with. A tree that is None is not drawn."""

    instance: Instance
    greedy: Tree | None
    reference: Tree | None
    reference_is_optimal: bool = True
    greedy_name: str = "Greedy"
    greedy_figures: Appraisal = field(default_factory=dict)
    reference_figures: Appraisal = field(default_factory=dict)
    reference_is_rival: bool = False  # it is not said to be optimal, and stands for no π* in a hybrid
    others: Sequence[tuple[str, Tree]] = ()  # the user's own, by name

    @property
    def legend(self) -> str:
        """What these trees show beyond those of the paper."""
        sentences = []
        if self.instance.targets:
            sentences.append(
                "With targets, the weight W still waiting stands in place of f, and a pick costs c times W."
            )
        if self.greedy_figures or self.reference_figures:
            sentences.append("V is the expected remaining cost.")
            sentences.append("A loss is what a pick costs more than a best one, with optimal play after either.")
        return " ".join(sentences)

    def named_trees(self) -> list[tuple[str, Tree | None, Appraisal]]:
        reference_name = "Optimal π*" if self.reference_is_optimal else "Reference π*, not proved optimal"
        return [
            (f"{self.greedy_name} σ", self.greedy, self.greedy_figures),
            ("Rival" if self.reference_is_rival else reference_name, self.reference, self.reference_figures),
            *((name, tree, {}) for name, tree in self.others),
        ]


@dataclass(frozen=True)
class Between:
    """A quantity of which only bounds are known."""

    lower: Any
    upper: Any


@dataclass(frozen=True)
class Curve:
    """Values over one parameter. They are only drawn, so floats will do."""

    parameter: str
    # Each series is in pieces, since a ratio may jump. A piece of one point is drawn as a dot.
    series: Mapping[str, Sequence[Sequence[tuple[float, float]]]]
    note: str = ""


@dataclass(frozen=True)
class Report:
    title: str
    results: Sequence[Result] = ()
    summary: str = ""  # a sentence or two under the title
    policies: Policies | None = None  # the instance under study; each counterexample is shown with its own result
    quantities: Mapping[str, Any] = field(default_factory=dict)  # by name: an exact number, its text, or a Between
    curves: Sequence[Curve] = ()
    account: Sequence[str | TextTable] = ()  # paragraphs and tables that come before the instances
    proof: FormalProof | None = None
    warnings: Sequence[str] = ()  # those of the run, which a reader of the report has not seen
    chapters: Sequence[Report] = ()  # further reports in the same file
