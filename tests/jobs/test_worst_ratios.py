"""Each instance of docs/worst-ratios.md is replayed in exact arithmetic."""

import re
import shlex
from fractions import Fraction
from pathlib import Path

import pytest

from verifier import load_instance, parse_claim
from verifier.jobs.choosing import chosen_family
from verifier.jobs.search.expressions import Expression
from verifier.trusted.claims.library import Library
from verifier.trusted.meaning.replay import broken_assumptions, enclosure, has_property, replay

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "worst-ratios.md").read_text(encoding="utf-8")
LINK = r"\[([\d.]+) on (\d+)\]\(\.\./models/worst/(.+?)\.yaml\)"
SHOWN = {name: (Fraction(value), int(items)) for value, items, name in re.findall(LINK, PAGE)}


def question_of(instance):
    """The expression and the family of the command that found it."""
    command = re.sub(r"Found by covercheck (bound|search --maximize)", "", instance.description)
    expression, *flags = shlex.split(command.replace("--targets any", "--targets 64"))

    def given(flag):
        return [value for name, value in zip(flags[::2], flags[1::2], strict=True) if name == flag]

    items, states, integer, targets = (
        next(map(int, given(flag)), None) for flag in ("--items", "--states", "--integer", "--targets")
    )
    file = next(iter(given("--family")), None)
    family = chosen_family(file, items, states, integer, given("--only"), given("--drop"), targets)
    return Expression.read(expression, given("--given"), next(map(Library().policy, given("--policy")), None)), family


def test_the_page_shows_each_model():
    assert sorted(SHOWN) == sorted(file.stem for file in (ROOT / "models" / "worst").iterdir())
    assert SHOWN["correlated-10"][0] > Fraction("1.4008")
    assert SHOWN["correlated"][0] > Fraction("2.15")
    assert SHOWN["min-sum-with-costs"][0] > Fraction("3.1")


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (SHOWN[name][1] > 6)) for name in SHOWN]
)
def test_a_model_lies_in_its_family_and_has_the_value_shown(name):
    instance, (value, items) = load_instance(ROOT / "models" / "worst" / f"{name}.yaml"), SHOWN[name]
    expression, family = question_of(instance)
    assert len(instance.items) == items
    if "--items" in instance.description:
        assert family.contains(instance)
    else:
        assert all(has_property(instance, narrowing) for narrowing in family.only)
        assert family.is_correlated or not broken_assumptions(instance, expression.probe)
        assert family.is_ranking or not instance.targets
        assert instance.goal <= (family.integer or instance.goal)
    assert not expression.condition or replay(instance, parse_claim(expression.condition)).holds
    assert value <= enclosure(instance, expression.probe, expression.tree).lower < value + Fraction("0.0002")
