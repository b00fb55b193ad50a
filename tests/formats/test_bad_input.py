import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from verifier.formats import load_instance, shipped_models
from verifier.formats.export import export
from verifier.formats.limits import MAX_FILE_BYTES
from verifier.trusted.errors import InputError

CAMERA = """items:
  camera:
    cost: 2
    states:
      clear: {p: 0.7, covers: [door, hall]}
      blocked: {p: 0.3, covers: [door]}
  guard: {cost: 5, covers: [door, hall]}
"""
THIRDS = "items:\n  die:\n    cost: 1\n    states:\n" + "".join(
    f"      {s}: {{p: 0.333, covers: [x]}}\n" for s in "abc"
)
TABLE = """items: {a: {cost: 1}, b: {cost: 1}}
utility:
  kind: table
  values:
    - {seen: {a: on}, value: 1}
    - {seen: {b: on}, value: 1}
    - {seen: {a: on, b: on}, value: 3}
"""
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))

# The content of a file, and what its error must say.
BAD = {
    "probabilities off 1": (CAMERA.replace("0.3", "0.2"), "line 4: items.camera.states: the probabilities sum to 9/10"),
    "rounded thirds": (THIRDS, "sum to 999/1000, not 1; decimals are read exactly, so write 1/3"),
    "a negative probability": (
        CAMERA.replace("0.3", "-0.3"),
        "line 6: items.camera.states.blocked.p: must be at least",
    ),
    "a cost of zero": (CAMERA.replace("cost: 5", "cost: 0"), "line 7: items.guard.cost: must be positive, found 0"),
    "a negative cost": (CAMERA.replace("cost: 2", "cost: -2"), "line 3: items.camera.cost: must be positive"),
    "an element that may stay uncovered": (CAMERA.replace("5, covers: [door, hall]", "5, covers: [door]"), "'hall'"),
    "a goal out of reach": (CAMERA + "utility: {goal: 3}", "line 8: utility: coverability fails"),
    "a table that is not submodular": (TABLE, "item 'b' in state 'on' gains 1 after {}, but 2 after the larger {a=on}"),
    "a table that is not monotone": (TABLE.replace("value: 3", "value: 0"), "monotonicity fails"),
    "a table with a gap": (TABLE.replace("    - {seen: {b: on}, value: 1}\n", ""), "the value of {b=on} is missing"),
    "a bad row of a table": (TABLE.replace("{b: on}", "{b: off}"), "line 6: utility.values[1].seen.b: unknown state"),
    "a misspelt key": (CAMERA.replace("cost: 5", "cots: 5"), "line 7: items.guard: unknown key 'cots'; did you mean"),
    "a misspelt key at the top": (CAMERA + "utilty: {}", "line 8: top level: unknown key 'utilty'"),
    "a misspelt key far down": (CAMERA.replace("  guard", "    covrs: []\n  guard"), "line 7: items.camera: unknown"),
    "a duplicate key": (
        CAMERA.replace("guard", "camera"),
        "line 7: items: duplicate key 'camera', first given on line 2",
    ),
    "a duplicate key in JSON": ('{"items": {\n"a": {"cost": 1,\n"cost": 2}}}', "line 3: items.a: duplicate key 'cost'"),
    "a bad value in JSON": ('{"items": {\n\t"a": {"covers": [],\n\t"cost": NaN}}}', "line 3: items.a.cost: expected a"),
    "a decimal comma in braces": (CAMERA.replace("0.3", "0,3"), "decimal comma"),
    "a decimal comma": (CAMERA.replace("cost: 2", "cost: 2,5"), "line 3: items.camera.cost: write '2,5' without"),
    "no space after a colon": (CAMERA.replace("cost: 5", "cost:5"), "put a space after the colon"),
    "a name in place of a list": (CAMERA.replace("[door]", "door"), "a list is written [a, b]"),
    "half a character": ('{"items": {"\\ud800": {"cost": 1, "covers": ["x"]}}}', "is not valid Unicode"),
    "a later format": (CAMERA + "format: 4", "line 8: format: this release reads formats up to 3"),
    "an empty file": (" \n", "the file is empty"),
    "comments alone": ("# to do\n", "the file is empty"),
    "an unclosed bracket": (CAMERA.replace("[door]", "[door"), "line 6, column 38: not valid YAML"),
    "a tab": (CAMERA.replace("    cost", "\tcost"), "indent with spaces"),
    "two documents": (CAMERA + "---\n" + CAMERA, "this is a second"),
    "a Python tag": ("items: !!python/name:math.pi ''", "line 1: the YAML tag"),
    "a list as a key": ("items:\n  [a]: 1", "line 2: items: a key must be a name"),
    "an alias inside its anchor": ("items: &a {x: *a}", "the alias *a has no complete anchor"),
    "aliases that explode": (LAUGHS, "aliases may repeat at most 2,000,000 values"),
    "deep YAML": ("items: " + "[" * 100_000, "nested at most 64 deep"),
    "deep JSON": ("[" * 100_000, "nested at most 64 deep"),
    "JSON just too deep": ("[" * 65 + "]" * 65, "nested at most 64 deep"),
    "a huge exponent": (CAMERA.replace("cost: 2", "cost: 1e999999999"), "at most 20,000 digits"),
    "a huge number": (CAMERA.replace("cost: 2", "cost: " + "9" * 20_001), "at most 20,000 digits"),
    "prose": ("Dear editor\n", "the format is not recognised"),
    "a cut workbook": (b"PK\x03\x04\x14\x00", "the zip file is damaged or cut short"),
    "an old workbook": (b"\xd0\xcf\x11\xe0\xa1\xb1", "save the sheet as .xlsx or CSV"),
    "an image": (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\xd8\xd8\x00\x00", "not a text file"),
    "a cut gzip file": (gzip.compress(CAMERA.encode())[:-9], "damaged or cut short"),
    "a code page that cannot be told": ("item,cost,covers\nдверь,1,x".encode("cp1251"), "line 2: the text is neither"),
    "Shift JIS": ("item,cost,covers\nカメラ,1,x".encode("cp932"), "line 2: the text is neither"),
    "a stray NUL": (CAMERA.replace("guard", "gu\0ard"), "line 7: not a text file"),
    "a no-break space": (CAMERA.replace("cost: 2", "cost:\xa02"), "replace the no-break spaces"),
    "a cut OR-Library file": ("2 4\n1 1 1 1\n2\n1 2\n2\n3", "line 6: the file ends before a set that covers element 2"),
    "a set out of range": ("2 4\n1 1 1 1\n1\n5\n1\n1", "line 4: expected a set that covers element 1, from 1 to 4"),
    "an element in no set": ("2 4\n1 1 1 1\n1\n2\n0", "no item covers the element 'e2'"),
    "numbers left over": ("1 4\n1 1 1 1\n1\n2\n3", "line 5: expected the end of the file"),
    "a free set": ("1 4\n1 0 1 1\n1\n2", "line 2: the cost of set 2 must be positive"),
    "a rail file that misses an element": ("4 2\n1 2 1 2\n1 2 2 4", "no item covers the element 'e3'"),
    "a set too few": ("4 3\n2 0 1\n3 2 3\n", "line 1: 3 sets are announced, but the file has 2"),
    "an element past the last": ("2 2\n5 0 1\n7 2\n", "line 3: expected an element, from 0 to 1, found '2'"),
    "an element on no line": ("4 2\n5 0 1\n7 3\n", "no item covers the element 'e2'"),
    "a rail file that counts from 0": ("3 3\n5 2 0 1\n4 1 2\n9 2 0 2\n", "(read as rail; --format also takes"),
    "a triple too few": ("9 3\n1 2 3\n4 5 6\n", "line 1: 3 triples are announced, but the file has 2"),
    "a file that fits two formats": ("3 3\n3 2 1\n1 2 1\n3 1 1\n", "choose with --format orlib or --format steiner"),
    "a vertex 0": ("p hs 2 1\n0 1\n", "line 2: expected an item, from 1 to 2, found '0'"),
    "a huge header": ("p hs 99999999999 1\n1\n", "line 1: expected the number of items, from 1 to 5,000,000"),
    "another PACE problem": ("p tw 2 1\n1 2\n", "expected 'p hs N M'"),
}


def error_of(source, format=None):
    with pytest.raises(InputError) as caught:
        load_instance(source, format)
    assert str(caught.value).startswith(f"{source}: ")
    return str(caught.value)


def written(folder, content, name="instance.txt"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.mark.parametrize("case", BAD)
def test_a_bad_file_is_refused_with_the_place_and_the_cause(tmp_path, case):
    content, message = BAD[case]
    assert message in error_of(written(tmp_path, content))


def test_a_missing_file_a_folder_and_an_unknown_format_are_refused(tmp_path):
    assert "no such file or model" in error_of(tmp_path / "absent.yaml")
    assert "did you mean the model 'camera-guard'" in error_of("camera-gaurd")
    assert "this is a folder" in error_of(tmp_path)
    assert "cannot be read" in error_of("x" * 5000)
    assert "did you mean 'steiner'" in error_of("liu", "stiener")


def test_a_file_named_json_gets_the_error_of_json(tmp_path):
    path = written(tmp_path, '{"items":\n {"a": {"cost": 1/3}}}', "instance.json")
    assert "line 2, column 18: not valid JSON" in error_of(path)
    assert "a fraction needs quotes" in error_of(path)


def test_the_size_limit_holds_before_and_after_unzipping(tmp_path):
    blank = b" " * (MAX_FILE_BYTES + 1)
    assert "at most 128 MiB" in error_of(written(tmp_path, blank))
    assert "at most 128 MiB" in error_of(written(tmp_path, gzip.compress(blank, compresslevel=1)))


SEEDS = [
    *(shipped_models()[name].read_text(encoding="utf-8") for name in ("correlated-4", "two-tests", "fundraising")),
    export(load_instance("marker-example"), "json"),
    'item,state,cost,p,covers\na,hit,2,70%,"x, y"\n,miss,,0.3,x\nb,,"1,5",,x;y\n',
    "2 3\n1 2 3\n2 1 2\n1 3\n",
    "p hs 3 2\n1 2\n3\n",
    "3 2\n2 0 1\n3 2 1\n",
    "Plan\nset,cost,x1,x2\nA,2,1,0\nB,3,0,1\n",
    ",A,B\ncost,2,3\nn,x,\ns,,x\n",
    'item,cost,covers\na,1,"[(0, 1), (1, 1)]"\nb,1,frozenset({2})\n',
]
PIECES = [*"{}[]:,;\"'\n\t #&*-/%.09²é\0~", "", "<<: ", "? ", "---\n", "1/0", "\\ud800", "null", "true", "\\U99999999"]


@pytest.mark.filterwarnings("ignore::verifier.trusted.errors.InputWarning")
@settings(max_examples=1000, derandomize=True, deadline=None)
@given(
    st.sampled_from(SEEDS),
    st.sampled_from([None] * 4 + ["identify", "matrix", "matrix-columns"]),
    st.randoms(use_true_random=True),
)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(tmp_path_factory, text, format, random):
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(text) + 1)
        text = text[:at] + random.choice(PIECES) + text[at + random.choice([0, 1, 1, 8]) :]
    path = written(tmp_path_factory.getbasetemp(), text)
    try:
        instance = load_instance(path, format)
    except InputError as error:
        source = error.source
    else:
        source = str(path)
        assert all(item.cost > 0 and sum(item.probabilities) == 1 for item in instance.items)
    assert source == str(path)


@pytest.mark.parametrize(
    ("text", "hint"),
    [('{"a": 1,\n}', "remove the comma"), ("// mine\n{}", "no comments"), ('{"a": 1/3}', "needs quotes")],
)
def test_a_habit_that_json_forbids_is_named(load, text, hint):
    with pytest.raises(InputError, match=hint):
        load(text, "json")
