"""The kernel gives a verdict only for what its evidence shows, and a verdict from elsewhere says what it rests on."""

import json
from concurrent.futures import Future
from pathlib import Path

import pytest

from verifier import Family, load_instance, parse_claim, verify_claims
from verifier.engines.certify import slices
from verifier.engines.workers.pool import Pool
from verifier.jobs.verify.goals import as_in_a_certificate
from verifier.jobs.verify.many_claims import Verifier
from verifier.jobs.verify.preconditions import reach_of
from verifier.jobs.verify.settings import Settings
from verifier.trusted.claims.library import Library
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.certificate import certified, cited_ids
from verifier.trusted.kernel.one_instance import evaluated, refuted
from verifier.trusted.kernel.vacuity import vacuous

STORED = Path(__file__).parent.parent / "stored"
NEVER_MET = parse_claim("implies(eta > 2 * Q, Q < 0)")


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


def test_an_argument_for_vacuity_serves_only_its_own_preconditions(pool):
    goals, proofs = as_in_a_certificate(reach_of(NEVER_MET, Family(), pool, Settings()).arguments)
    assert vacuous(NEVER_MET, Family(), goals, proofs).verdict == "vacuous"
    with pytest.raises(Rejected):
        vacuous(parse_claim("implies(2 * eta > Q, Q < 0)"), Family(), goals, proofs)


def test_vacuity_that_the_kernel_checked_rests_on_nothing_else(pool):
    result = Verifier(Family(), Library([NEVER_MET]), pool, Settings()).result(NEVER_MET)
    assert (result.verdict, result.rests_on) == ("vacuous", ())


def test_vacuity_on_the_solvers_word_says_so(monkeypatch):
    monkeypatch.setattr(slices, "settle_case", lambda *_: slices.BY_SOLVER)
    monkeypatch.setattr(Pool, "submit", run_here)
    (result,) = verify_claims(NEVER_MET, jobs=1)
    assert (result.verdict, result.rests_on[0]) == ("vacuous", "Z3's word")


def run_here(pool, function, *arguments, limit=None):
    future = Future()
    future.set_result(function(*arguments))
    return future


def test_a_citation_must_be_certified_on_as_large_a_family():
    def certificate(id, size, folder):
        return json.loads((STORED / folder / f"{id}.{size}.certificate.json").read_text(encoding="utf-8"))

    def result(id, size, folder):
        document = certificate(id, size, folder)
        return certified(document, Library()[id], {each: result(each, size, folder) for each in cited_ids(document)})

    larger = certificate("lemma-6", "3x2", "format-1-3x2")
    cited = {id: result(id, "2x2", "format-1") for id in cited_ids(larger)}
    assert cited
    for given in (cited, {}):
        with pytest.raises(Rejected, match="not certified on ≤ 3 items"):
            certified(larger, Library()["lemma-6"], given)


def test_a_true_claim_is_not_refuted():
    with pytest.raises(Rejected):
        refuted(parse_claim("eta <= Q"), load_instance("liu"))


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("eta <= Q", "holds"),
        ("Q <= eta", "refuted"),
        ("implies(Q < 0, Q < 0)", "vacuous"),
        ("1/(n - 3) > 0", "unknown"),
    ],
)
def test_a_claim_on_one_instance(text, verdict):
    claim = parse_claim(text)
    assert evaluated(claim, load_instance("liu"), claim.formula).verdict == verdict
