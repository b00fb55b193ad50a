"""covercheck: check proofs about adaptive greedy covering.

`__all__` is the public API. Names load on first use, so that `--help` is quick and `check` imports no solver.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from verifier.trusted.display import Displayed

if TYPE_CHECKING:
    from verifier.formats import load_instance as load_instance
    from verifier.formats.builders import boolean_function as boolean_function
    from verifier.formats.builders import identification_table as identification_table
    from verifier.formats.builders import min_sum_cover as min_sum_cover
    from verifier.formats.builders import shared_filters as shared_filters
    from verifier.formats.typed_claims import parse_claim as parse_claim
    from verifier.jobs.assumptions import assumption_table as assumption_table
    from verifier.jobs.audit.auditing import audit_instance as audit_instance
    from verifier.jobs.audit.command import audit_file as audit_file
    from verifier.jobs.audit.ranges import audit_ranges as audit_ranges
    from verifier.jobs.bound.bracket import bound as bound
    from verifier.jobs.check import check_evidence as check_evidence
    from verifier.jobs.decide.race import decide as decide
    from verifier.jobs.export import export_instance as export_instance
    from verifier.jobs.extend import extend_utility as extend_utility
    from verifier.jobs.listing import list_shipped as list_shipped
    from verifier.jobs.prepare import prepare as prepare
    from verifier.jobs.prove.claims import prove_claims as prove_claims
    from verifier.jobs.prove.paper import prove_paper as prove_paper
    from verifier.jobs.reproduce import reproduce_errors as reproduce_errors
    from verifier.jobs.search.smallest import find_counterexample as find_counterexample
    from verifier.jobs.search.smallest import search_claims as search_claims
    from verifier.jobs.search.worst import maximize as maximize
    from verifier.jobs.verify.many_claims import verify_claims as verify_claims
    from verifier.trusted.cases.family import Family as Family
    from verifier.trusted.claims.authoring import claim as claim
    from verifier.trusted.claims.authoring import step as step
    from verifier.trusted.claims.chains import Chain as Chain
    from verifier.trusted.claims.library import load_claims as load_claims
    from verifier.trusted.claims.narrowings import family as family
    from verifier.trusted.claims.objects import Item as Item
    from verifier.trusted.claims.objects import Marker as Marker
    from verifier.trusted.claims.objects import Node as Node
    from verifier.trusted.claims.objects import Policy as Policy
    from verifier.trusted.claims.objects import Real as Real
    from verifier.trusted.claims.policies import order as order
    from verifier.trusted.claims.policies import policy as policy
    from verifier.trusted.claims.policies import round_robin as round_robin
    from verifier.trusted.claims.terms import Formula as Formula
    from verifier.trusted.claims.terms import Term as Term
    from verifier.trusted.claims.vocabulary import Analysis as Analysis
    from verifier.trusted.deadlines import Deadline as Deadline
    from verifier.trusted.errors import InputError as InputError
    from verifier.trusted.families.choices import Choices as Choices
    from verifier.trusted.problem.reading import instance_from_document as instance_from_document
    from verifier.trusted.results import Result as Result
    from verifier.trusted.verdicts import Verdict as Verdict

# No public name may also be the name of a subpackage: importing the subpackage would hide it.
_HOMES = {
    "Analysis": "trusted.claims.vocabulary",
    "Chain": "trusted.claims.chains",
    "Choices": "trusted.families.choices",
    "Deadline": "trusted.deadlines",
    "Family": "trusted.cases.family",
    "Formula": "trusted.claims.terms",
    "InputError": "trusted.errors",
    "Item": "trusted.claims.objects",
    "Marker": "trusted.claims.objects",
    "Node": "trusted.claims.objects",
    "Policy": "trusted.claims.objects",
    "Real": "trusted.claims.objects",
    "Result": "trusted.results",
    "Term": "trusted.claims.terms",
    "Verdict": "trusted.verdicts",
    "assumption_table": "jobs.assumptions",
    "audit_file": "jobs.audit.command",
    "audit_instance": "jobs.audit.auditing",
    "audit_ranges": "jobs.audit.ranges",
    "boolean_function": "formats.builders",
    "bound": "jobs.bound.bracket",
    "check_evidence": "jobs.check",
    "claim": "trusted.claims.authoring",
    "decide": "jobs.decide.race",
    "export_instance": "jobs.export",
    "extend_utility": "jobs.extend",
    "family": "trusted.claims.narrowings",
    "find_counterexample": "jobs.search.smallest",
    "identification_table": "formats.builders",
    "instance_from_document": "trusted.problem.reading",
    "list_shipped": "jobs.listing",
    "load_claims": "trusted.claims.library",
    "load_instance": "formats",
    "maximize": "jobs.search.worst",
    "min_sum_cover": "formats.builders",
    "order": "trusted.claims.policies",
    "parse_claim": "formats.typed_claims",
    "policy": "trusted.claims.policies",
    "prepare": "jobs.prepare",
    "prove_claims": "jobs.prove.claims",
    "prove_paper": "jobs.prove.paper",
    "reproduce_errors": "jobs.reproduce",
    "round_robin": "trusted.claims.policies",
    "search_claims": "jobs.search.smallest",
    "shared_filters": "formats.builders",
    "step": "trusted.claims.authoring",
    "verify_claims": "jobs.verify.many_claims",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'verifier' has no attribute {name!r}")
    return getattr(import_module(f"verifier.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__


def _html_in_notebook(shown: object) -> str:
    from verifier.report.notebook import html_of

    return html_of(shown)


Displayed.renderer = _html_in_notebook
