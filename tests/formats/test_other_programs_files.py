"""Instances as other programs write them: ARFF, LP and MPS, printed matrices, and sets with no costs."""

from fractions import Fraction

import pytest
from instance_files import sets_of

from verifier.trusted.errors import InputError

ARFF = """% Pumps
@RELATION 'pump faults'
@ATTRIBUTE name string
@attribute 'noise level' { low , 'very high' }
@attribute "heat" REAL % in kelvin
@attribute leak{none,drip}
@DATA
seal,low,0.10,none
'main valve', 'very high', 2 ,drip % seen twice
{0 relay, 3 drip}
"""


def test_arff_is_read_as_the_table_that_it_declares(load):
    table = "name,noise level,heat,leak\nseal,low,0.10,none\nmain valve,very high,2,drip\nrelay,low,0,drip\n"
    assert load(ARFF, "identify") == load(table, "identify")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.10,none", "0.10", "line 8: 4 attributes are declared, but the row has 3 cells"),
        ("0.10,none", "0.10,flow", "line 8: 'flow' is not among the values"),
        ("0.10,none", "0.10,none, {5}", "line 8: a row's weight"),
        ("3 drip", "4 drip", "line 10: expected pairs"),
        ("REAL", "complex", "line 5: the attribute 'heat' must be"),
        ("@DATA", "", "needs a line @data"),
    ],
)
def test_bad_arff_is_refused_with_its_line(load, old, new, message):
    with pytest.raises(InputError, match=message):
        load(ARFF.replace(old, new), "identify")


LP = """\\ Guards
Minimize
 obj: 0.1 x + 3.00000000000000000001 y + 6e0 z
Subject To
 a: x + z >= 1
 b: -2 x - 2 y <= -2
Binary
 x y z
End
"""
MPS = """NAME guards
ROWS
 N obj
 G a
 G b
COLUMNS
 M1 'MARKER' 'INTORG'
 x obj 0.1 a 1
 x b 1
 y obj 3.00000000000000000001 b 1
 z obj 6 a 1
 M2 'MARKER' 'INTEND'
RHS
 rhs a 1 b 1
BOUNDS
 BV bnd x
 UP bnd y 1
 UP bnd z 1
ENDATA
"""


@pytest.mark.parametrize("text", [LP, MPS], ids=["lp", "mps"])
def test_an_integer_program_keeps_its_costs_exactly(load, text):
    expected = {"x": (Fraction(1, 10), ["a", "b"]), "y": (3 + Fraction(1, 10**20), ["b"]), "z": (6, ["a"])}
    assert sets_of(load(text)) == expected


def test_names_may_have_subscripts(load):
    text = "Minimize\n 2 x[0] + 3 x[1,a]\nSubject To\n c[0]: x[0] + x[1,a] >= 1\nBinaries\n x[0] x[1,a]\nEnd\n"
    assert sets_of(load(text)) == {"x[0]": (2, ["c[0]"]), "x[1,a]": (3, ["c[0]"])}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("z >= 1", "z = 1", "no set cover: the constraint 'a' is an equation"),
        ("z >= 1", "z >= 2", "no set cover: 'x' alone does not meet the constraint 'a'"),
        ("z >= 1", "z <= 1", "no set cover: the constraint 'a' does not ask for at least one"),
        ("x + z", "x - z", "no set cover: 'z' alone"),
        (" x y z", " x y", "no set cover: the variable 'z' is not binary"),
        ("Minimize", "Maximize", "no set cover: the cost of 'x' is -1/10"),
        ("6e0 z", "6 z + 4", "no set cover: its objective has a constant"),
        ("6e0 z", "6 z + [ 2 x ^ 2 ] / 2", "no set cover: its objective is quadratic"),
        ("6e0 z", "3 z", "the cost of 'y' cannot be read exactly"),
        ("6e0 z", "6 z + 0.2 x", "the cost of 'x' cannot be read exactly"),
        ("End", "", "may be cut short"),
    ],
)
def test_a_program_that_is_no_set_cover_is_refused(load, old, new, message):
    with pytest.raises(InputError, match=message):
        load(LP.replace(old, new))


TWO_SETS = {"S1": (1, ["e1", "e3"]), "S2": (1, ["e2", "e3"])}


@pytest.mark.parametrize(
    "text",
    [
        "101\n011\n",
        "2 3\n101\n011\n",
        "S1: x.x\nS2: .xx\n",
        "[true, false, true],\n[false, true, true],\n",
        "[[1,0,1],[0,1,1]]",
        "A = np.array([[1, 0, 1],\n       [0, 1, 1]], dtype=int)",
        "[[1. 0. 1.]\n [0. 1. 1.]]",
        "[1 0 1; 0 1 1]",
        "int a[2][3] = {{1, 0, 1}, {0, 1, 1}};",
        '{"S1": [1, 0, 1], "S2": [0, 1, 1]}',
        "\\begin{pmatrix} 1 & 0 & 1 \\\\ 0 & 1 & 1 \\end{pmatrix}",
    ],
)
def test_a_printed_matrix_is_read_once_its_items_are_known(load, text):
    assert sets_of(load(text, "matrix")) == TWO_SETS
    with pytest.raises(InputError, match="--format matrix"):
        load(text)


def test_two_truth_values_are_no_header(load):
    assert sets_of(load("[true, false],\n[false, true],\n", "matrix")) == {"S1": (1, ["e1"]), "S2": (1, ["e2"])}


def test_a_row_that_lost_its_leading_zero_is_refused(load):
    with pytest.raises(InputError, match="line 2: this row has 2 cells, and the first has 3"):
        load("101\n11\n", "matrix")


@pytest.mark.parametrize("text", ["1 0 1 +\n0 1 1 -\n", "yes,1,0,1\nno,0,1,1\n", "1 0 1 passed\n0 1 1 passed\n"])
def test_a_column_of_verdicts_is_no_element(load_warned, text):
    instance, (warned,) = load_warned(text, "matrix")
    assert sets_of(instance) == TWO_SETS
    assert "is left out" in warned


@pytest.mark.parametrize(
    "text",
    ["3\n2\n1 3\n2 3\n", "3 2\n1 3\n2 3\n", '{"S1": ["e1", "e3"], "S2": ["e2", "e3"]}', "- [e1, e3]\n- [e2, e3]\n"],
)
def test_sets_with_no_costs_cost_1_with_a_warning(load_warned, text):
    instance, (warned,) = load_warned(text)
    assert sets_of(instance) == TWO_SETS
    assert "of cost 1" in warned


@pytest.mark.parametrize(
    ("text", "format"),
    [
        ("e1 e3\ne2, e3\n", "lists"),
        ('{"universe": ["e1", "e2", "e3"], "sets": [["e1", "e3"], ["e2", "e3"]], "costs": [1, 1]}', None),
        ("S1: {cost: 1, covers: [e1, e3]}\nS2: {cost: 1, covers: [e2, e3]}\n", None),
    ],
)
def test_plain_lists_of_sets_are_read(load, text, format):
    assert sets_of(load(text, format)) == TWO_SETS


def test_a_universe_is_not_taken_for_a_set(load):
    with pytest.raises(InputError, match="unknown key"):
        load('{"universe": ["a", "b"], "north": ["a"], "south": ["b"]}')
