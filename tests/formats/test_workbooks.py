import datetime
import io
import zipfile
from dataclasses import replace
from fractions import Fraction

import pytest
from instance_files import as_workbook, sets_of
from openpyxl.styles import Font

from verifier.formats import load_instance
from verifier.trusted.errors import InputError

HEADER = ["item", "cost", "covers"]
PLAN = [HEADER, ["A", 2, "x, y"], ["B", 1, "y"]]
SETS = {"A": (2, ["x", "y"]), "B": (1, ["y"])}
SHEET = "xl/worksheets/sheet1.xml"


def edited(workbook, part, old, new):
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return copy.getvalue()


def with_formula(saved_value):
    workbook = as_workbook([HEADER, ["A", "=1+1", "x, y"], PLAN[2]])
    empty = b"<v />" if b"<v />" in zipfile.ZipFile(io.BytesIO(workbook)).read(SHEET) else b"<v></v>"
    return edited(workbook, SHEET, empty, b"<v>%s</v>" % saved_value)


def hide_old(workbook):
    workbook["Old"].sheet_state = "hidden"


SAME = {
    "plain": lambda: as_workbook(PLAN),
    "a title with a formula": lambda: as_workbook([["Site plan", "=TODAY()"], [], *PLAN]),
    "notes on another sheet": lambda: as_workbook(About=[["Owner", "Ops"], ["Saved", "today"]], Plan=PLAN, Spare=[]),
    "a hidden sheet": lambda: as_workbook(Old=PLAN[:2], Plan=PLAN, change=hide_old),
    "a saved formula": lambda: with_formula(b"2"),
    "numbers as text": lambda: as_workbook([HEADER, ["A", "2,00 €", "x\ny"], ["B ", "1", "y"]]),
    "a wrong size": lambda: edited(as_workbook(PLAN), SHEET, b"A1:C3", b"A1:A1"),
    "a huge size": lambda: edited(as_workbook(PLAN), SHEET, b"A1:C3", b"A1:XFD1048576"),
}


@pytest.mark.parametrize("habit", SAME)
def test_a_workbook_gives_its_table(load, habit):
    assert sets_of(load(SAME[habit]())) == SETS


def test_merged_cells_and_percentages_are_read_as_shown(load):
    def merge(workbook):
        for cells in ("A2:A3", "C2:C3", "E3:E4"):
            workbook.active.merge_cells(cells)
        workbook.active["D2"].number_format = workbook.active["D3"].number_format = "0%"

    header = ["item", "state", "cost", "p (%)", "covers"]
    rows = [
        header,
        ["camera", "blocked", 2, 1 - 0.7, "door"],
        [None, "clear", None, 0.7, "door, hall"],
        ["guard", None, 5],
    ]
    instance = load(as_workbook(rows, merge))
    assert instance.items[0].probabilities == (Fraction(3, 10), Fraction(7, 10))
    assert replace(instance.utility, masks=()) == replace(load_instance("camera-guard").utility, masks=())
    assert sets_of(instance)["guard"] == (5, ["door", "hall"])


@pytest.mark.parametrize(
    ("stored", "meant"),
    [
        (1 / 3, "1/3"),
        (0.333333333333333, "1/3"),
        (0.1 + 0.2, "0.3"),
        (0.3333, "0.3333"),
        (1.234, "1.234"),
        (1e-20, "1e-20"),
    ],
)
def test_a_float_is_the_number_that_was_typed_or_computed(load, stored, meant):
    assert load(as_workbook([HEADER, ["A", stored, "x"], ["B", "0,5", "x"]])).items[0].cost == Fraction(meant)


def test_a_whole_number_is_one_name_as_a_float_and_as_text(load):
    workbook = edited(as_workbook([HEADER, [1, 1, 7], [2, 1, "7, 8"]]), SHEET, b"<v>7</v>", b"<v>7.0</v>")
    assert sets_of(load(workbook)) == {"1": (1, ["7"]), "2": (1, ["7", "8"])}


def test_a_list_that_became_a_date_gets_a_warning(load_warned):
    _, (warned,) = load_warned(as_workbook([HEADER, ["A", 1, datetime.date(2026, 1, 2)]]))
    assert "line 2, column covers is the date 2026-01-02" in warned


def test_a_number_typed_as_text_with_two_readings_gets_a_warning(load_warned):
    _, (warned,) = load_warned(as_workbook([HEADER, ["A", "1.300", "x"]]))
    assert "cell B2 holds the text '1.300'; its point is read as a decimal point" in warned


def test_a_sheet_is_chosen_by_name(tmp_path):
    (path := tmp_path / "plan#2.xlsx").write_bytes(as_workbook(North=PLAN[:2], South=PLAN))
    assert sets_of(load_instance(f"{path}#South")) == SETS
    with pytest.raises(InputError, match=r"'North', 'South' could each be meant; choose one, as in .*#North"):
        load_instance(path)
    with pytest.raises(InputError, match="no sheet 'Suoth'; did you mean 'South'"):
        load_instance(f"{path}#Suoth")


ENTITIES = b'<!DOCTYPE w [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><worksheet'
FAR_CELLS = b"".join(b'<row r="%d"><c r="XFD%d"/></row>' % (n, n) for n in range(4, 400)) + b"</sheetData>"
BAD = {
    "an unsaved formula": (lambda: with_formula(b""), "sheet 'Plan', cell B2: a formula has no saved value"),
    "a formula saved as 0 uncomputed": (lambda: with_formula(b"0"), "a formula has no saved value"),
    "an error": (lambda: as_workbook([*PLAN, ["C", 1, "#DIV/0!"]]), "cell C4: the cell holds the error #DIV/0!"),
    "a date": (
        lambda: as_workbook([*PLAN, ["C", datetime.date(2026, 3, 1), "x"]]),
        "line 4, column cost: .* is a date",
    ),
    "a cost of 0": (lambda: as_workbook([*PLAN, ["C", 0, "x"]]), "line 4: items.C.cost: must be positive"),
    "totals": (lambda: as_workbook([HEADER, ["A", 1, 7], ["B", 2, 8], ["Total", 3, 15]]), "a row of totals"),
    "nothing": (lambda: as_workbook(Plan=[]), "the workbook is empty"),
    "cut short": (lambda: as_workbook(PLAN)[:-200], "damaged or cut short"),
    "broken XML": (lambda: edited(as_workbook(PLAN), SHEET, b"</sheetData>", b""), "the workbook is damaged"),
    "entities": (lambda: edited(as_workbook(PLAN), SHEET, b"<worksheet", ENTITIES), "defines XML entities"),
    "a bomb": (lambda: edited(as_workbook(PLAN), SHEET, b"</sheetData>", b" " * 2**27), "at most 128 MiB"),
    "far cells": (lambda: edited(as_workbook(PLAN), SHEET, b"</sheetData>", FAR_CELLS), "at most 5,000,000 cells"),
}


@pytest.mark.parametrize("case", [pytest.param(case, marks=[pytest.mark.slow] * (case == "far cells")) for case in BAD])
def test_a_bad_workbook_is_refused_with_the_cause(load, case):
    content, message = BAD[case]
    with pytest.raises(InputError, match=message):
        load(content())


def formatted(rows, **formats):
    def change(workbook):
        for cell, code in formats.items():
            workbook.active[cell].number_format = code

    return as_workbook(rows, change)


def merged(rows, *ranges):
    def change(workbook):
        for cells in ranges:
            workbook.active.merge_cells(cells)

    return as_workbook(rows, change)


def test_a_number_shown_with_commas_is_a_list_of_elements_but_one_cost(load):
    rows = [HEADER, ["A", 1200, 101102], ["B", 3, 101], ["C", 3, 102]]
    assert sets_of(load(formatted(rows, B2="#,##0", C2="#,##0")))["A"] == (1200, ["101", "102"])


def test_a_code_keeps_the_zeros_that_it_is_shown_with(load):
    rows = [HEADER, ["A", 1, 7], ["B", 3, "007, 012"]]
    assert sets_of(load(formatted(rows, C2="000")))["A"] == (1, ["007"])


@pytest.mark.parametrize(
    ("code", "held"), [("0.0%_)", 0.25), ("0%;[Red]-0%", 0.25), ("[Blue]0.00 %", 0.25), ('0"%"', 25), (r"0\%", 25)]
)
def test_a_percentage_is_known_in_any_format(load, code, held):
    rows = [["item", "cost", "p (%)", "covers"], ["A", 1, held, "x"], ["A", 1, "75%"], ["B", 5, None, "x"]]
    assert load(formatted(rows, C2=code)).items[0].probabilities == (Fraction(1, 4), Fraction(3, 4))


def test_two_currencies_are_seen_in_the_formats(load):
    with pytest.raises(InputError, match=r"both in \$ and in €"):
        load(formatted(PLAN, B2='"$"#,##0.00', B3="#,##0.00 [$€-407]"))


MATRIX = [["item", "cost", "x", "y"], ["A", 2, "✓"], ["B", 1, None, "✓"]]


@pytest.mark.parametrize(
    ("rows", "ranges"),
    [
        (MATRIX, ["C2:D2"]),
        ([["Site plan"], *MATRIX], ["A1:D1", "C3:D3"]),
        ([["item", "cost", "Zones"], [None, None, "x", "y"], *MATRIX[1:]], ["A1:A2", "B1:B2", "C1:D1", "C3:D3"]),
        (PLAN, ["C1:E1", "C2:E2", "C3:E3"]),
    ],
)
def test_a_cell_that_is_merged_across_counts_in_each_column_of_the_table(load, rows, ranges):
    assert sets_of(load(merged(rows, *ranges))) == SETS


def test_a_request_to_recalculate_is_known_in_both_spellings(load):
    with pytest.raises(InputError, match="a formula has no saved value"):
        load(edited(with_formula(b"0"), "xl/workbook.xml", b'fullCalcOnLoad="1"', b"fullCalcOnLoad='true'"))


def test_strict_ooxml_is_read(load):
    workbook = as_workbook(PLAN)
    for part in (SHEET, "xl/workbook.xml"):
        usual, strict = b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
        workbook = edited(workbook, part, usual, strict)
    assert sets_of(load(workbook)) == SETS


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (
            lambda book: setattr(book.active.row_dimensions[2], "hidden", True),
            "hidden rows are read like the others (2)",
        ),
        (lambda book: setattr(book.active.column_dimensions["B"], "hidden", True), "hidden columns are read"),
        (lambda book: setattr(book.active["A3"], "font", Font(strike=True)), "cell A3 is struck through"),
        (lambda book: setattr(book.active["B2"], "number_format", ";;;"), "cell B2 shows nothing but holds 2"),
        (lambda book: setattr(book.active["B2"], "number_format", "0.0,"), "cell B2 shows 0.0 but holds 2"),
    ],
)
def test_what_is_read_but_not_shown_gets_a_warning(load_warned, change, warning):
    instance, (warned,) = load_warned(as_workbook(PLAN, change))
    assert sets_of(instance) == SETS
    assert warning in warned
