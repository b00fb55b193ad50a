from dataclasses import replace

import pytest
from instance_files import SAVED_AS, as_csv, as_workbook

from verifier import instance_from_document, load_instance, min_sum_cover
from verifier.trusted.errors import InputError
from verifier.trusted.problem.policies import BestResponse

ITEMS = [["item", "cost", "covers"], ["A", 2, "x, y"], ["B", 1, "y"]]
MATRIX = [["item", "cost", "x", "y"], ["A", 2, 1, 1], ["B", 1, 0, 1]]
TARGETS = [["Target", "Weight", "Covers", "Goal"], ["fire", 2.5, "x, y", None], ["theft", None, "x, y", 1]]
RANKING = instance_from_document(
    {
        "items": {"A": {"cost": 2, "covers": ["x", "y"]}, "B": {"cost": 1, "covers": ["y"]}},
        "targets": {"fire": {"weight": "5/2", "covers": ["x", "y"]}, "theft": {"covers": ["x", "y"], "goal": 1}},
    }
)


@pytest.mark.parametrize("saved", SAVED_AS)
@pytest.mark.parametrize("rows", [[*ITEMS, [], *TARGETS], [["Targets"], *TARGETS, ["Items:"], *MATRIX]])
def test_a_table_of_targets_stands_below_or_above_the_items(load, rows, saved):
    assert load(SAVED_AS[saved](rows)) == RANKING


def test_the_targets_may_have_a_sheet_of_their_own(load):
    assert load(as_workbook(Risks=TARGETS, Plan=ITEMS)) == RANKING


def test_a_sheet_of_weights_is_not_passed_over_in_silence(load_warned):
    _, warned = load_warned(as_workbook(Plan=ITEMS, Rooms=[["room", "weight"], ["x", 3], ["y", 5]]))
    assert warned == ["the sheet 'Rooms' is not read"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([*ITEMS, *TARGETS, ["flood", 1, "z"]], "line 7: targets.flood.covers: no item covers the element 'z'"),
        ([*ITEMS, *TARGETS, ["fire", 1, "x"]], "line 7, column target: each target needs one row"),
        ([*ITEMS, [*TARGETS[0], "wieght"]], "line 4: unknown column 'wieght'; did you mean 'weight'"),
        ([[*ITEMS[0], "goal"], [*ITEMS[1], 1], *TARGETS], "the items have no column 'value' or 'goal'"),
    ],
)
def test_bad_targets_are_refused_with_the_place(load, rows, message):
    with pytest.raises(InputError, match=message):
        load(as_csv(rows))


def test_in_a_min_sum_cover_each_element_waits_with_its_weight():
    items = {"A": {"cost": 1, "covers": ["x", "y"]}, "B": {"cost": 1, "covers": ["z"]}}
    plain = instance_from_document({"items": items, "utility": {"weights": {"z": 5}}})
    assert BestResponse(min_sum_cover(plain)).cost() == 5 * 1 + 2 * 2
    for other in (load_instance("fundraising"), replace(plain, utility=replace(plain.utility, goal=2)), RANKING):
        with pytest.raises(InputError, match="a coverage utility whose goal is all its elements"):
            min_sum_cover(other)
