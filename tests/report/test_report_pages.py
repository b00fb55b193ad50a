"""The HTML reports, in headless Chromium."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from awkward_names import FALSE_CLAIM, HOSTILE, NAMES, write_instance
from commands import CASES, covercheck
from playwright.sync_api import expect, sync_playwright

from verifier import Family, Result, Verdict, audit_instance
from verifier.jobs.prove.paper import FormalProof
from verifier.report.families import verification_report
from verifier.report.page import html_page
from verifier.trusted.claims.library import Library
from verifier.trusted.coq.paper import FormalResult

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def show(browser, tmp_path):
    """Opens HTML from a file. The test fails if the page logs anything, opens a dialog or requests anything else."""
    page, path, faults = browser.new_page(), tmp_path / "shown.html", []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url == path.as_uri() or faults.append(request.url))

    def opened(html):
        path.write_text(html, encoding="utf-8")
        page.goto(path.as_uri())
        return page

    yield opened
    page.close()
    assert faults == []


@pytest.fixture
def report(show, tmp_path):
    def of(*arguments, status=0):
        done = covercheck(*arguments, "--html", tmp_path / "report.html")
        assert done.returncode == status, done.stderr
        return show((tmp_path / "report.html").read_text(encoding="utf-8"))

    return of


def test_a_leaf_shows_its_run_and_a_node_its_hybrid(report):
    page = report("audit", "marker-example")
    road, hybrid = page.locator('.panel[data-panel="road"]'), page.locator('.panel[data-panel="hybrid"]')
    page.locator('button[data-choice="greedy-6"]').click()
    expect(road).to_contain_text("probability 1/4, cost 20")
    # The paper's pattern: the root leads to marker 1, the second node to none, and the third to 2, 3 and 4.
    legs = road.locator(".leg.greedy")
    assert [leg.locator("> span").nth(4).inner_text() for leg in legs.all()] == ["1", "none", "2–4"]
    expect(hybrid).to_be_hidden()
    page.locator('button[data-choice="greedy-3"]').click()
    expect(road).to_be_hidden()
    expect(hybrid).to_contain_text("ψ = {e1=low}")
    expect(hybrid.locator(".switch b")).to_have_text("e2")


def test_a_large_tree_starts_folded_and_unfolds(report):
    page = report("audit", CASES / "sensors-16.json", "--costs-only")
    visible = page.locator(".pair .node:visible")
    before = visible.count()
    assert before < 40 < page.locator(".pair .node").count()
    page.locator(".pair details:not([open]) > summary:visible").first.click()
    assert visible.count() > before


def test_the_graph_spells_out_each_verdict_and_leads_to_the_evidence(report):
    page = report("verify", "lemma-2", "lemma-3", "--claim", FALSE_CLAIM, "--states", 1, status=1)
    expect(page.locator(".graph g.certified")).to_have_text([r"lemma-3 ✓ certified", "lemma-2 ✓ certified"])
    expect(page.locator(".graph g.refuted")).to_contain_text("✗ refuted")
    expect(page.locator(".graph g.undecided")).to_contain_text("fact-2 not checked here")
    page.locator('[data-goto="1"]').click()
    statement = page.locator('[data-statement="1"]')
    expect(statement.get_by_text("≤ 2 items × ≤ 1 states")).to_be_visible()
    expect(statement.locator("math").first).to_be_visible()


def test_coqs_verdict_is_shown_for_the_papers_statement_and_no_other(show):
    library = Library()
    impostor = replace(library["lemma-5"], id="lemma-6")
    results = [Result(library["lemma-1"], Verdict.CERTIFIED), Result(impostor, Verdict.UNKNOWN)]
    formal = tuple(FormalResult(result.id, Verdict.PROVED, ()) for result in results)
    proof = FormalProof(formal, "8.16", Path("Statement.v"), "0" * 64)
    page = show(html_page(verification_report(results, Family(), proof)))
    expect(page.locator(".graph g", has_text="proved in Coq")).to_have_text(["lemma-1 ✓ certified ∎ proved in Coq"])


def test_a_false_step_is_shown_with_both_sides(report):
    failure = report("audit", "wasted-pick", "lemma-3", "--steps", status=1).locator(".failure").first
    expect(failure).to_contain_text("lemma-3.B.3, the first step that fails in the proof of lemma-3")
    expect(failure.locator(".sides p")).to_have_text(["4", "=", "0"])


def test_a_search_shows_the_assumption_that_it_dropped(report):
    page = report("search", "lemma-2", "--drop", "independence", "--items", 2, status=1)
    expect(page.locator(".failure")).to_contain_text(re.compile("it does without .*independence"))


def test_liu_et_al_get_their_elements_in_covering_order(report):
    page = report("reproduce", "liu-2008")
    expect(page.locator(".sides").first.locator("p")).to_have_text(["6", "=", "2"])
    header = page.locator("table:has(.marked) thead")
    expect(header).to_contain_text("elemente1e2e3e6e5e4")


@pytest.mark.parametrize("arguments", [["unreliable-camera", "--set", "t=2"], ["harmonic"]])
def test_the_ratio_and_the_bound_are_plotted_over_a_parameter(report, arguments):
    plot = report("audit", *arguments).locator(".plot svg")
    expect(plot).to_contain_text("greedy / optimal")
    expect(plot).to_contain_text("bound")


@pytest.mark.parametrize("names", [NAMES, HOSTILE[:2]])
def test_names_show_as_typed(report, tmp_path, names):
    page = report("audit", write_instance(tmp_path, names), "--claim", FALSE_CLAIM, status=1)
    assert set(page.locator(".pair .node b").all_text_contents()) == set(names)
    assert set(page.locator(".pair .edge b").all_text_contents()) >= set(names)


def test_results_and_policies_display_themselves_side_by_side_in_a_notebook(show):
    audit = audit_instance("greedy-trap")
    cells = [audit, audit["lemma-6"], audit.policies["optimal"], audit]
    page = show("<!doctype html><meta charset=utf-8>" + "".join(cell._repr_html_() for cell in cells))
    first, result, policy, last = page.locator(".covercheck").all()
    expect(result).to_contain_text("✓ holds")
    expect(policy.locator(".node").first).to_be_visible()
    last.locator('button[data-choice="greedy-1"]').click()
    expect(last.locator('.panel[data-panel="hybrid"]')).to_be_visible()
    expect(first.locator('.panel[data-panel="hybrid"]')).to_be_hidden()
