"""The HTML report: one file that needs nothing else."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from verifier.formats.notation.symbols import RELATIONS
from verifier.formats.notation.tex import visible
from verifier.report import numbers
from verifier.report.content import Report
from verifier.report.exhibits import Exhibit, bindings_of, exhibits
from verifier.report.graph import statement_graphs
from verifier.report.mathml import formula_html, line_html, sides_html
from verifier.report.pattern import Pattern, pattern_of
from verifier.report.plot import curve_svg, pattern_svg
from verifier.report.road import Road
from verifier.report.tables import instance_facts, instance_tables, seen_text
from verifier.report.trees import Branch, drawn_hybrid, drawn_tree
from verifier.trusted.claims.claim import ScoredPolicy
from verifier.trusted.claims.library import default_claims
from verifier.trusted.coq.paper import SCOPE, FormalResult
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.meaning.orders import members_of
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.utility import Subrealization
from verifier.trusted.verdicts import Verdict

MAX_NODES = 600  # in each of the two trees
_HYBRID_NODES, _SMALLEST_HYBRID = 4000, 12  # in all second stages together, and in each

VERDICTS = {
    Verdict.REFUTED: ("✗", "false, with a counterexample that was replayed in exact arithmetic"),
    Verdict.UNKNOWN: ("?", "not settled"),
    Verdict.VACUOUS: ("∅", "nothing in its scope meets its hypotheses"),
    Verdict.HOLDS: ("✓", "true on this one instance, in exact arithmetic"),
    Verdict.SOLVER_CHECKED: ("◐", "true within its scope, in at least one case on the solver's word alone"),
    Verdict.CERTIFIED: ("✓", "true within its scope, by a certificate that was checked with no solver"),
    Verdict.PROVED: ("∎", "true for every size under the paper's assumptions, by a proof that Coq accepted"),
}


@dataclass(frozen=True)
class _Trees:
    greedy: Branch | None
    reference: Branch | None
    hybrids: list[tuple[Branch, Branch]]  # a node of σ, and the hybrid that switches there
    road: Road | None
    failing: Subrealization | None
    first_choice: int  # the number of the node of σ that is chosen when the page opens
    others: Sequence[tuple[str, Branch, Tree]] = ()
    pattern: Pattern | None = None


def html_page(report: Report) -> str:
    return _environment().get_template("page.html").render(title=report.title, chapters=_chapters(report))


def html_fragment(report: Report) -> str:
    """The same, to go inside another page. Its styles and script touch nothing outside it."""
    return _environment().get_template("fragment.html").render(chapters=_chapters(report))


def tree_fragment(instance: Instance, tree: Tree) -> str:
    return _environment().get_template("policy.html").render(root=drawn_tree(instance, tree.get, MAX_NODES), tree=tree)


def scored_policy_fragment(policy: ScoredPolicy) -> str:
    template = _environment().get_template("scored_policy.html")
    return template.render(name=policy.name, score=policy.score, members_of=members_of)


def _chapters(report: Report) -> list[Markup]:
    return [Markup(_chapter(each)) for each in (report, *report.chapters)]


def _chapter(report: Report) -> str:
    proofs = _formal_results(report)
    used = {each.verdict for result in report.results for each in (result, *result.steps)}
    used |= {formal.verdict for formal in proofs.values()}
    tally = Counter(result.verdict for result in report.results)
    is_linked = any(result.claim.uses for result in report.results)
    plots = [(curve, curve_svg(curve)) for curve in report.curves]
    return (
        _environment()
        .get_template("report.html")
        .render(
            report=report,
            tally=[(verdict, tally[verdict]) for verdict in VERDICTS if tally[verdict]],
            false_steps=sum(step.verdict is Verdict.REFUTED for result in report.results for step in result.steps),
            legend=[verdict for verdict in VERDICTS if verdict in used],
            graphs=statement_graphs(report.results, 72 if proofs else 54) if is_linked else [],
            proofs=proofs,
            exhibits=[(exhibit, _trees(exhibit)) for exhibit in exhibits(report)],
            plots=plots,
        )
    )


def _formal_results(report: Report) -> dict[int, FormalResult]:
    """By position among the results. Coq's verdict is on the paper's statement, not on any claim with its ID."""
    if report.proof is None:
        return {}
    formal = {result.id: result for result in report.proof.results}
    papers = {claim.id: claim.digest for claim in default_claims()}
    return {
        position: formal[result.id]
        for position, result in enumerate(report.results)
        if result.id in formal and papers.get(result.id) == result.claim.digest
    }


def _trees(exhibit: Exhibit) -> _Trees:
    given = exhibit.policies
    others = [(name, drawn_tree(given.instance, tree.get, MAX_NODES), tree) for name, tree in given.others]
    return replace(_two_trees(exhibit), others=others, pattern=pattern_of(given))


def _two_trees(exhibit: Exhibit) -> _Trees:
    instance, sigma, pi = exhibit.policies.instance, exhibit.policies.greedy, exhibit.policies.reference
    reference = (
        None if pi is None else drawn_tree(instance, pi.get, MAX_NODES, figures=exhibit.policies.reference_figures)
    )
    if sigma is None:
        return _Trees(None, reference, [], None, None, 0)
    greedy = drawn_tree(instance, sigma.get, MAX_NODES, figures=exhibit.policies.greedy_figures)
    failing = next((psi for failure in exhibit.failures[:1] for psi in failure.subrealizations[:1]), None)
    if instance.targets or exhibit.policies.reference_is_rival:  # markers and hybrids need a single utility, and π*
        return _Trees(greedy, reference, [], None, failing, 0)
    nodes = greedy.nodes()
    inner = [node for node in nodes if node.item]
    share, stops = max(_SMALLEST_HYBRID, _HYBRID_NODES // max(len(inner), 1)), exhibit.hybrid_stops_at_goal
    hybrids = [] if pi is None else [(n, drawn_hybrid(instance, sigma, pi, n.psi, share, stops)) for n in inner]
    leaves = [node for node in nodes if not node.item]
    chosen = [node for node, _ in hybrids if node.psi == failing] or sorted(leaves, key=lambda leaf: -leaf.reach)
    return _Trees(greedy, reference, hybrids, Road(instance, sigma), failing, chosen[0].number if chosen else 0)


def _shown(value: Any) -> Any:
    return visible(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("verifier.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "exact": numbers.exact,
        "short": numbers.short,
        "rounded": numbers.rounded,
        "formula": formula_html,
        "bindings": bindings_of,
        "sides": sides_html,
        "line": line_html,
        "relation": lambda relation: RELATIONS[relation][0],
        "tables": instance_tables,
        "plotted": pattern_svg,
        "seen": seen_text,
        "facts": instance_facts,
        "flowing": lambda text: " ".join(text.split()),
    }
    environment.globals |= {"VERDICTS": VERDICTS, "FORMAT": FORMAT_VERSION, "COQ_SCOPE": SCOPE}
    return environment
