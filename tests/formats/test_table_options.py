"""What a table's reader guesses, that it says so, and that the option which it names settles the matter."""

import re
import shlex
import subprocess
import sys
from fractions import Fraction

import pytest
from instance_files import SAVED_AS, as_csv, as_workbook, sets_of

from verifier import export_instance, identification_table
from verifier.formats.options import column_option
from verifier.trusted.errors import InputError
from verifier.trusted.problem.policies import BestResponse

PARTS = """brass,round,dull,heavy
steel,hex,dull,light
steel,round,shiny,medium
nylon,round,dull,medium
nylon,hex,shiny,light
"""
FAULTS = [["fault", "t1", "t2", "t3"], ["seal", 1, 0, 1], ["valve", 1, 1, 0], ["motor", 0, 1, 1], ["relay", 0, 0, 0]]
COSTS = ["Test cost", 1, 2, 6]
SERIALS = "".join(f"{5100 + min(n, 10)},{n % 2},{n // 2 % 2},{n // 4 % 2},{n // 8}\n" for n in range(12))


def optimum(instance):
    return BestResponse(instance).cost()


def names_of_items(instance):
    return [item.name for item in instance.items]


def test_a_first_row_that_is_like_the_others_is_a_row(load_warned, load):
    instance, warned = load_warned(PARTS, "identify")
    assert optimum(instance) == Fraction(9, 5)
    assert "give --header, and otherwise --no-header" in warned[0]
    assert load(PARTS, "identify", header=False, names="none") == instance
    assert names_of_items(load(PARTS, "identify", header=True, names="none")) == ["brass", "round", "dull", "heavy"]


def test_a_header_of_words_above_words_is_not_certain(load_warned, load):
    text = PARTS.replace("brass,round,dull,heavy", "tin,oval,matte,huge")
    assert "line 1 is read as the header, but may be a row" in load_warned(text, "identify")[1][0]
    assert len(load(text, "identify", header=False, names="none").joint) == 5


@pytest.mark.parametrize("saved", SAVED_AS)
@pytest.mark.parametrize("header", [True, False])
def test_the_first_row_is_that_below_the_title(load, saved, header):
    rows = FAULTS if header else FAULTS[1:]
    assert len(load(SAVED_AS[saved](rows), "identify", header=header).joint) == 4


def test_short_first_rows_are_not_taken_for_a_title(load):
    assert names_of_items(load("bee;;x\ncat;;\nfox;x;\nmole;x;x\n", "matrix")) == ["bee", "cat", "fox", "mole"]


def test_serial_numbers_name_the_rows_although_one_is_repeated(load_warned, load):
    instance, warned = load_warned(SERIALS, "identify", header=False)
    assert names_of_items(instance) == ["2", "3", "4", "5"]
    assert "if it is a test, give --names none, and otherwise --names 1" in warned[0]
    assert load(SERIALS, "identify", header=False, names="1") == instance
    assert len(load_warned(SERIALS, "identify", header=False, names="none")[0].items) == 5


def test_the_names_may_stand_in_any_column(load):
    text = as_csv([*row[1:], row[0]] for row in FAULTS)
    assert load(text, "identify", names="Fault") == load(as_csv(FAULTS), "identify")


@pytest.mark.parametrize("saved", SAVED_AS)
@pytest.mark.parametrize("position", [0, 1, 5])
def test_a_row_of_costs_is_noticed_and_read(load, load_warned, saved, position):
    content = SAVED_AS[saved]([*FAULTS[:position], COSTS, *FAULTS[position:]])
    assert any("if it holds the tests' costs, give --costs" in each for each in load_warned(content, "identify")[1])
    instance = load(content, "identify", costs="Test cost")
    assert ([item.cost for item in instance.items], optimum(instance)) == ([1, 2, 6], 3)


def test_a_row_of_costs_with_no_name_is_given_by_its_line(load_warned, load):
    text = as_csv([*FAULTS, ["", 4, 2, 6]])
    assert "line 6" in load_warned(text, "identify")[1][-1].partition("--costs")[2]
    assert [item.cost for item in load(text, "identify", costs="line 6").items] == [4, 2, 6]


@pytest.mark.parametrize("costs", [{"t2": 2, "t3": "6"}, {"t1": 1, "t2": 2.0, "*": 6}, [1, 2, 6]])
def test_costs_may_come_from_python(costs):
    assert identification_table(FAULTS, costs=costs) == identification_table([*FAULTS, COSTS], costs="Test cost")


@pytest.mark.parametrize(
    ("row", "costs", "message"),
    [
        (COSTS, "Test costs", "did you mean 'Test cost'"),
        (["cost", 1, "", 6], "cost", "line 6, column t2: the test 't2' needs a cost"),
        (["cost", 1, 0, 6], "cost", "line 6, column t2: a cost must be positive"),
        (["cost", "$1", "€2", 6], "cost", r"both in \$ and in €"),
        (["pump", 1, 1, 1], {"t4": 1}, "unknown test 't4'"),
        (["pump", 1, 1, 1], [1, 2], "a list of 3 costs"),
    ],
)
def test_bad_costs_are_refused(row, costs, message):
    with pytest.raises(InputError, match=message):
        identification_table([*FAULTS, row], costs=costs)


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_heading_with_a_line_break_stays_whole(load, delimiter):
    text = as_csv([["name", "has\nfur", "swims"], ["bat", 1, 0], ["duck", 0, 1], ["otter", 1, 1]], delimiter)
    assert names_of_items(load(text, "identify")) == ["has\nfur", "swims"]
    assert names_of_items(load(text, "identify", ignore="has fur")) == ["swims"]
    table = as_csv([["item", "cost\n(EUR)", "covers"], ["A", 2, "x"]], delimiter)
    assert sets_of(load(table)) == {"A": (2, ["x"])}


def test_the_options_work_on_a_table_of_items_and_on_a_matrix(load):
    expected = {"A": (2, ["x"]), "B": (3, ["y"])}
    table = "vendor,sensor,fee,covers\nacme,A,2,x\nacme,B,3,y\n"
    assert sets_of(load(table, names="sensor", ignore="vendor", costs="fee")) == expected
    assert sets_of(load("x,y,code,fee\n1,0,A,2\n0,1,B,3\n", names="code", costs="fee")) == expected
    assert sets_of(load("7,1,0\n9,0,1\n", "matrix", names="1")) == {"7": (1, ["e1"]), "9": (1, ["e2"])}
    assert sets_of(load("0,1\n1,0\n0,1\n", "matrix", header=True)) == {"S1": (1, ["0"]), "S2": (1, ["1"])}


def test_an_option_for_tables_is_not_passed_over_in_another_file():
    with pytest.raises(InputError, match="--no-header: it goes only with a table"):
        export_instance("camera-guard", header=False)


@pytest.mark.parametrize(
    ("text", "element"),
    [
        ("test,cost,e1,e2\nS1,2,1,0\n", "e2"),
        ("line,S1\ncost,2\ne1,1\ne2,0\n", "e2"),
        ("2 1\n2\n1 1\n0\n", "e2"),
        ("items: {S1: {cost: 2, covers: [e1]}}\nutility: {weights: {e2: 3}}\n", "e2"),
        ("items: {S1: {cost: 2, covers: [e1]}}\ntargets: {t: {covers: [e1, z]}}\n", "z"),
    ],
)
def test_what_nothing_covers_is_refused_with_a_remedy_that_works(load, load_warned, text, element):
    with pytest.raises(InputError, match=f"no item covers the element '{element}'.*give --skip-uncovered"):
        load_warned(text)
    instance, (warned,) = load_warned(text, skip_uncovered=True)
    assert (sets_of(instance), optimum(instance)) == ({"S1": (2, ["e1"])}, 2)
    assert f"'{element}'; left out" in warned


def words_in_a_shell(text):
    """What a program receives when `text` is pasted after its name."""
    program = [sys.executable, "-S", "-X", "utf8", "-c", "import sys; print(*sys.argv[1:], sep='\\t', end='')"]
    command = subprocess.list2cmdline(program) if sys.platform == "win32" else shlex.join(program)
    done = subprocess.run(f"{command} {text}", shell=True, capture_output=True, encoding="utf-8", check=True)
    return done.stdout.split("\t")


@pytest.mark.parametrize("heading", ["P(f)", "Weight (%)", "p [it's $HOME]", 'count ("a"; b)', "prior\n(per 1,000)"])
def test_a_suggested_option_works_when_it_is_pasted(load, load_warned, heading):
    text = as_csv([*row, cell] for row, cell in zip(FAULTS, [heading, 5, 3, 3, 2], strict=True))
    _, (warned,) = load_warned(text, "identify")
    flag, column = words_in_a_shell(warned.partition("give ")[2])
    assert flag == "--prior"
    assert max(load(text, "identify", prior=column).joint.values()) == Fraction(5, 13)


@pytest.mark.parametrize(
    ("heading", "option"),
    [
        ("fur", "--ignore fur"),
        ("P(f)", '--ignore "P(f)"'),
        ("50% off", '--ignore "column 2"'),
        ("", '--ignore "column 2"'),
    ],
)
def test_an_option_is_quoted_for_windows_there(monkeypatch, heading, option):
    monkeypatch.setattr(sys, "platform", "win32")
    assert column_option("--ignore", 1, ["name", heading]) == option


def test_a_suggested_sheet_works_when_it_is_pasted(tmp_path):
    path = tmp_path / "site plan (2).xlsx"
    path.write_bytes(as_workbook(**{name: [["item", "cost", "covers"], [name, 1, "x"]] for name in ("Q1 & Q2", "Q3")}))
    with pytest.raises(InputError) as refusal:
        export_instance(path)
    (source,) = words_in_a_shell(re.split("as in ", str(refusal.value))[1])
    assert names_of_items(export_instance(source).instance) == ["Q1 & Q2"]
