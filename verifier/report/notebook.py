"""What results, audits, instances and policies show of themselves in Jupyter."""

from __future__ import annotations

from typing import Any

from verifier.engines.ranges.findings import RangeAudit
from verifier.jobs.audit.findings import Audit
from verifier.jobs.bound.bracket import Bracket
from verifier.report.audits import audit_report, tree_in_reach
from verifier.report.brackets import bracket_report
from verifier.report.content import Policies, Report
from verifier.report.page import html_fragment, scored_policy_fragment, tree_fragment
from verifier.report.parameters import range_report
from verifier.trusted.claims.claim import ScoredPolicy
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result


def html_of(shown: Any) -> str:
    if isinstance(shown, Result):
        return html_fragment(Report("", [shown]))
    if isinstance(shown, Bracket):
        return html_fragment(bracket_report(shown))
    if isinstance(shown, Audit):
        return html_fragment(audit_report(shown, shown.instance.name or "an instance"))
    if isinstance(shown, RangeAudit):
        return html_fragment(range_report(shown, shown.instance.name if shown.instance else "a range of instances"))
    if isinstance(shown, Instance):
        policies = Policies(shown, shown.pinned_greedy, shown.pinned_rival, reference_is_rival=True)
        return html_fragment(Report("", policies=policies))
    if isinstance(shown, ScoredPolicy):
        return scored_policy_fragment(shown)
    tree = tree_in_reach(shown.tree)
    return "<p>This policy's tree is too large to draw.</p>" if tree is None else tree_fragment(shown.instance, tree)
