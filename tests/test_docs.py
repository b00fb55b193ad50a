"""The tutorial's commands run as printed, and the docs keep up with the product."""

import re
import shlex
from pathlib import Path

import pytest
from commands import covercheck
from typer.main import get_command

import verifier
from verifier.cli.app import application
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import run_file
from verifier.trusted.coq.toolchain import coq_is_installed

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks_of(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def followed(tutorial, tmp_path):
    """The exit statuses, and the last output."""
    output, statuses = "", []
    for language, block in blocks_of(ROOT / "docs" / tutorial):
        if language == "python":
            (tmp_path / "mine.py").write_text(block, encoding="utf-8")
        for line in block.splitlines():
            if language == "sh":
                done = covercheck(*shlex.split(line, comments=True)[1:], cwd=tmp_path)
                assert done.returncode == ("# exits 1" in line), done.stdout + done.stderr
                output, statuses = " ".join(done.stdout.split()), [*statuses, done.returncode]
            elif language == "text":
                assert " ".join(line.split()) in output
    return statuses, output


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_the_tutorial_goes_from_a_wrong_lemma_to_a_proved_repair(tmp_path):
    statuses, output = followed("tutorial.md", tmp_path)
    assert statuses == [1, 1, 1, 0, 0, 0, 0, 0]
    assert "exactly H(3)" in output


@pytest.mark.slow
@pytest.mark.skipif(not coq_is_installed(), reason="Coq is not installed")
def test_the_second_tutorial_goes_from_a_new_algorithm_to_its_proved_bound(tmp_path):
    statuses, output = followed("tutorial-policies.md", tmp_path)
    assert statuses == [0, 1, 0, 0, 0]
    assert "proved" in output


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["audit", "claims", "formulas", "instances", "policies", "ranking", "reference", "reports", "steps"]
)
def test_the_python_examples_run_and_their_claims_hold(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = [block for language, block in blocks_of(ROOT / "docs" / f"{name}.md") if language == "python"]
    assert blocks
    for block in (block for block in blocks if "stormpy" not in block):
        Path("example.py").write_text(block, encoding="utf-8")
        claims = [value for value in run_file(Path("example.py")).values() if isinstance(value, Claim)]
        assert all(result.verdict == "holds" for result in verifier.audit_instance("greedy-trap", claims).results)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_file_of_ours_that_a_page_names_exists(page):
    text = page.read_text(encoding="utf-8")
    paths = re.findall(r"(?:`|python )([\w.]+/[\w./*-]*)(?=[`\s])", text)
    written = {f"{name}/" for name in ("checkpoints", "undecided", *re.findall(r"--out (\w+)", text))}
    ours = [path for path in paths if path.endswith(("/", ".py", ".v")) and path not in written]
    homes = [ROOT, ROOT / "proofs_checks", *(file.parent for file in (ROOT / "verifier").rglob("__init__.py"))]
    assert [path for path in ours if not any(any(home.glob(path.rstrip("/"))) for home in homes)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_that_a_page_shows_has_its_flags(page):
    scripts = "".join(block for language, block in blocks_of(page) if language == "sh").replace("\\\n", " ")
    for line in re.findall(r"^(?:\.venv/bin/)?covercheck (.*)", scripts, re.MULTILINE):
        command, words = get_command(application()), shlex.split(line, comments=True)
        while hasattr(command, "commands") and words != ["--help"]:
            command = command.commands[words.pop(0)]
        flags = {"--help", *(flag for parameter in command.params for flag in parameter.opts)}
        assert {word for word in words if word.startswith("--")} <= flags, line


def test_every_command_flag_and_public_name_is_documented():
    def words(command):
        flags = [flag for parameter in command.params for flag in parameter.opts if flag.startswith("--")]
        below = getattr(command, "commands", {})
        return [*flags, *below, *(word for each in below.values() for word in words(each))]

    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    wanted = {*words(get_command(application())), *verifier.__all__}
    assert "--scheduler" in wanted
    assert [word for word in sorted(wanted) if not re.search(rf"[`. ]{word}\b", manual)] == []


def test_ci_runs_the_readmes_test_command():
    command, *_ = re.findall(r"^\.venv/bin/pytest.*", (ROOT / ".ci" / "run").read_text(), re.MULTILINE)
    assert command in (ROOT / "README.md").read_text(encoding="utf-8")
