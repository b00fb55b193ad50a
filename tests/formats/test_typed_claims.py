"""One-line claims as people type and paste them."""

import re
import subprocess
import sys
import warnings
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pasted_lines import LINES

from verifier import InputError, Result, Verdict, load_instance
from verifier.formats.notation.formulas import claim_text
from verifier.formats.typed_claims import parse_claim, parse_term, plain_term
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.errors import InputWarning
from verifier.trusted.meaning.replay import replay

BOUND = "greedy_cost <= (1 + ln(Q/eta)) * optimal_cost"


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("greedy_cost ≤ (1 + ln(Q/η)) · optimal_cost", BOUND),
        ("greedy_cost <= (1 + ln(Q/eta)) optimal_cost", BOUND),
        ("ALG ⩽ [1 + ln(𝑄/𝜂)]×OPT", BOUND),
        (r"$\mathrm{ALG} \le \left(1 + \ln(Q/\eta)\right) \cdot \text{OPT}$", BOUND),
        ("greedy_cost\u00a0<= 2OPT", "greedy_cost <= 2 * optimal_cost"),
        ("greedy_cost ≤ α(ln(Q/η) + 1)² OPT", "greedy_cost <= alpha * (ln(Q/eta) + 1)**2 * optimal_cost"),
        ("greedy_cost ≤ αH(Q)OPT", "greedy_cost <= alpha * H(Q) * optimal_cost"),
        ("4(1 + ln Q) ≥ ln(Qn/η) − 1", "4 * (1 + ln(Q)) >= ln(Q * n/eta) - 1"),
        ("√n · OPT ≠ √(2k)", "sqrt(n) * optimal_cost != sqrt(2 * k)"),
        ("2|Q − R| = ||Q| - |R||", "2 * abs(Q - R) == abs(abs(Q) - abs(R))"),
        ("Q⁻¹ < 2ⁿ⁺¹ + Q²n + Q^2 n", "Q**(-1) < 2**(n + 1) + Q**2 * n + Q**2 * n"),
        ("log₂(Q) + log_2 Q > log_{10}(Q) + log_e(Q)", "log(Q, 2) + log(Q, 2) > log(Q, 10) + ln(Q)"),
        ("ln²(Q) >= ln^2 Q + Hₙ + H_Q", "ln(Q)**2 >= ln(Q)**2 + H(n) + H(Q)"),
        (r"\frac{Q}{\eta} n \geq p_{\min}", "(Q/eta) * n >= p_min"),
        ("η = Q ∧ ¬ n = 1 ⇒ ALG = OPT", "implies(eta == Q and not n == 1, greedy_cost == optimal_cost)"),
        ("E[C(π*)²] ≤ E[C(σ)²] + E[C(π)]", "E(C(pi_star)**2) <= E(C(sigma)**2) + E(C(pi))"),
        (r"\mathbb{E}[C(\pi^*)] > 0", "E(C(pi_star)) > 0"),
        ("greedy_value(j) ≥ (1 − 1/e) optimal_value(j)", "greedy_value(j) >= (1 - 1/e) * optimal_value(j)"),
        ("“Greedy cost <= 2 x optimal cost.”", "greedy_cost <= 2 * optimal_cost"),
        (r"\[ \text{greedy\_cost} &\leq \min\{n, 2\}\, E[C(\pi^\ast)]. \]", "greedy_cost <= min(n, 2) * E(C(pi_star))"),
        ("ALG ＜＝ ２（１＋n）OPT", "greedy_cost <= 2 * (1 + n) * optimal_cost"),
        (
            "√n OPT + H_n OPT + H_{2n}/2 > ½ Ln(eQ)",
            "sqrt(n) * optimal_cost + H(n) * optimal_cost + H(2 * n)/2 > (1/2) * ln(e * Q)",
        ),
        ("2e > n^(3/2)", "2 * e > n**(3/2)"),
        ("Q ≤ c L², where L = 1 + ln(n) and c := 4", "Q <= 4 * (1 + ln(n))**2"),
        ("If n = 1, then Q = η and R = Q.", "implies(n == 1, Q == eta and R == Q)"),
        ("Q = η when n = 1", "implies(n == 1, Q == eta)"),
        ("n = 1 || k = 1 implies Q = η", "implies(n == 1 or k == 1, Q == eta)"),
        ("OPT ≤ E[C(π)] for every policy π", "optimal_cost <= E(C(pi))"),
        ("Q ^ 2 = 1", "Q**2 == 1"),
        ("min(2Q, -2 e) < 2eta", "min(2 * Q, -2 * e) < 2 * eta"),
        ("greedy_cost<=e/(e-1)*optimal_cost", "greedy_cost<=e/(e-1)*optimal_cost"),
        ("ALG ≤ OPT* + (1 + ln(Q/η))", "greedy_cost <= optimal_cost + (1 + ln(Q/eta))"),
        (
            "ALG ≤ OPT*(1 + n) if n ≥ OPT* and Q ≥ OPT* - 1",
            "implies(n >= optimal_cost and Q >= optimal_cost - 1, greedy_cost <= optimal_cost * (1 + n))",
        ),
        ("E[ALG/OPT] ≤ 1 + ln(Q/η)", "E(C(sigma)/C(pi_star)) <= 1 + ln(Q/eta)"),
        ("E[ALG²] ≤ E[ALG]²", "E(C(sigma)**2) <= E(C(sigma))**2"),
        ("E[X²] ≥ OPT² where X = ALG", "E(C(sigma)**2) >= optimal_cost**2"),
        ("E(2*greedy_cost) >= E(C(sigma)/optimal_cost)", "E(2*greedy_cost) >= E(C(sigma)/optimal_cost)"),
        ("Q > 1e−3", "Q > 1e-3"),
        (r"\eta &\le Q \\ R &\le Q", "eta <= Q and R <= Q"),
        ("ALG ≤ (1 + ln(Q/η)) OPT    (4)", BOUND),
        ("Q ≥ log_2 (4) + ln (4)", "Q >= log(4, 2) + ln(4)"),
        (r"ALG \geq 1\tfrac{1}{4} OPT", "greedy_cost >= (1 + 1/4) * optimal_cost"),
        ("2½ + 1¹⁄₄ < H_{n−1}", "2 + 1/2 + (1 + 1/4) < H(n - 1)"),
        ("min(n, 1,000) ≥ min(1,500) − 1 000", "min(n, 1000) >= min(1, 500) - 1000"),
        ("min(n, 1,000) >= 1", "min(n, 1000) >= 1"),
        ("n = 1 ⇒ Q = η if k = 2", "implies(n == 1, implies(k == 2, Q == eta))"),
        ("ALG ≤ α n OPT ≤ Q", "greedy_cost <= alpha * n * optimal_cost <= Q"),
        ("Q > η where n = 2", "implies(n == 2, Q > eta)"),
        ("Let n ≥ 2 and let L = ln n. Then Q ≥ L", "implies(n >= 2, Q >= ln(n))"),
        ("For n = 1, Q = η, and for n = 2, Q > η", "implies(n == 1, Q == eta) and implies(n == 2, Q > eta)"),
        ("∀π: ALG ≤ E[C(π)] ⇒ Q = η", "implies(greedy_cost <= E(C(pi)), Q == eta)"),
    ],
)
def test_a_typed_claim_is_read_and_says_how(typed, read):
    claim = parse_claim(typed)
    assert (claim.text, claim.digest) == (read, read_claim(read).digest)
    assert Result(claim, Verdict.UNKNOWN).document()["read_as"] == read
    assert claim.title == " ".join(typed.split())


@pytest.mark.parametrize(
    ("typed", "first", "second"),
    [
        ("1/2 Q > 0", "(1/2) * Q > 0", "1/(2 * Q) > 0"),
        ("Q/n²k > 0", "(Q/n**2) * k > 0", "Q/(n**2 * k) > 0"),
        ("Q/-n(k + 1) > 0", "(Q/(-n)) * (k + 1) > 0", "Q/(-n * (k + 1)) > 0"),
        ("ln Q/η > 0", "ln(Q)/eta > 0", "ln(Q/eta) > 0"),
        ("ln Q² > 0", "ln(Q)**2 > 0", "ln(Q**2) > 0"),
        (r"\ln\eta Q > 0", "ln(eta) * Q > 0", "ln(eta * Q) > 0"),
        ("√n/ln n > 0", "sqrt(n)/ln(n) > 0", "sqrt(n/ln(n)) > 0"),
        ("ln2(Q) > 0", "ln(2) * Q > 0", "ln(Q)**2 > 0"),
        ("E(ALG − 1)² > 0", "E(C(sigma) - 1)**2 > 0", "E((C(sigma) - 1)**2) > 0"),
        ("ALG ≤ 2\nOPT ≤ Q", "greedy_cost <= 2 and optimal_cost <= Q", "greedy_cost <= 2 * optimal_cost <= Q"),
        ("√2n > 0", "sqrt(2) * n > 0", "sqrt(2 * n) > 0"),
        ("Q^2n > 0", "Q**2 * n > 0", "Q**(2 * n) > 0"),
        ("Q^3/2 > 0", "(Q**3)/2 > 0", "Q**(3/2) > 0"),
        ("H_2n > 0", "H(2) * n > 0", "H(2 * n) > 0"),
        ("(1 + Q)2 > 0", "(1 + Q) * 2 > 0", "(1 + Q)**2 > 0"),
        ("(1 − 1/n)j > 0", "(1 - 1/n) * j > 0", "(1 - 1/n)**j > 0"),
        ("ALG OPT ≤ 2", "greedy_cost * optimal_cost <= 2", "greedy_cost/optimal_cost <= 2"),
        ("ln(Q η) ≥ 0", "ln(Q * eta) >= 0", "ln(Q/eta) >= 0"),
        ("e/(2e-1) < Q", "e/0.2 < Q", "e/(2 * e - 1) < Q"),
        ("Q < 1,500", "Q < 1500", "Q < 1.500"),
        ("Q < 1·5", "Q < 1 * 5", "Q < 1.5"),
        ("min(n, 1,500) > 0", "min(n, 1500) > 0", "min(n, 1, 500) > 0"),
        (r"Q < 2\frac{3}{2}", "Q < 2 * (3/2)", "Q < 2 + 3/2"),
        ("Q < OPT*-1", "Q < optimal_cost - 1", "Q < optimal_cost * (-1)"),
        ("E(greedy_cost**2) > 0", "E(C(sigma)**2) > 0", "greedy_cost**2 > 0"),
        ("E[C(σ)/OPT] > 0", "E(C(sigma)/C(pi_star)) > 0", "E(C(sigma)/optimal_cost) > 0"),
        (r"Q \le R \quad n \le 1", "Q <= R and n <= 1", "implies(n <= 1, Q <= R)"),
        ("n ≥ 2 Q ≤ R", "n >= 2 and Q <= R", "n >= 2 * Q <= R"),
        (r"Q &\le R \\ -n &\le 0", "Q <= R and -n <= 0", "Q <= R - n <= 0"),
        ("Q > k where k = 3", "implies(k == 3, Q > k)", "Q > 3"),
        ("Q > 0 and Q = R if n = 1", "implies(n == 1, Q > 0 and Q == R)", "Q > 0 and implies(n == 1, Q == R)"),
        ("If n = 1 then Q = R. Q > 0", "implies(n == 1, Q == R) and Q > 0", "implies(n == 1, Q == R and Q > 0)"),
        ("if n = 1, k = 1, Q = R", "implies(n == 1 and k == 1, Q == R)", "implies(n == 1, k == 1 and Q == R)"),
        ("n = 1, k = 1 ⇒ Q = R", "n == 1 and implies(k == 1, Q == R)", "implies(n == 1 and k == 1, Q == R)"),
        ("Q = R if n = 1, k > 0", "implies(n == 1 and k > 0, Q == R)", "implies(n == 1, Q == R) and k > 0"),
        (
            "n = 1 ⇒ Q = η and n = 2 ⇒ Q > R",
            "implies(n == 1, Q == eta) and implies(n == 2, Q > R)",
            "implies(n == 1, implies(Q == eta and n == 2, Q > R))",
        ),
        (
            "Q = R if n = 1 and Q > R if n = 2",
            "implies(n == 1, Q == R) and implies(n == 2, Q > R)",
            "implies(n == 2, implies(n == 1 and Q > R, Q == R))",
        ),
    ],
)
def test_a_text_with_two_readings_is_refused_with_both_and_each_can_be_pasted(typed, first, second):
    with pytest.raises(InputError, match=re.escape(f'has two readings; write "{first}" or "{second}"')):
        parse_claim(typed)
    assert [parse_claim(reading).text for reading in (first, second)] == [first, second]


@pytest.mark.parametrize(
    ("typed", "question"),
    [
        ("greedy_cost <= (1 + log(Q/eta)) * OPT", "write ln, or give a base"),
        ("lg Q > 0", "write ln, or give a base"),
        ("1/2  Q > 0", "column 5: a product after / has two readings"),
        (r"\sqrt[3]{n} > 0", "exp(ln(x)/3)"),
        ("Q => η", "for ≥, write >="),
        ("Q > η where n := 2", "column 13: n has a meaning already"),
        ("OPT ≥ 1 with c = 1", "column 14: unknown name 'c', which as a definition is never used"),
        ("Q ≥ L where L = L + 1", "L is defined by itself"),
        ("Q ≥ L where L = 1 and L = 2", "L is defined twice"),
        (
            "ALG = OPT if ALG ≤ E[C(π)] for all π",
            'write "implies(greedy_cost <= E(C(pi)), greedy_cost == optimal_cost)"',
        ),
        ("(∀π: ALG ≤ E[C(π)]) ⇒ ALG = OPT", "write a file of claims"),
        ("not ALG ≤ E[C(π)] for all π", "write a file of claims"),
        ("ALG ≤ OPT for all α", "write for all α >= 1"),
        ("ALG = OPT for n = 1 and n = 2", "write or between them"),
        ("0 ≤ ALG, OPT ≤ n", "bounds around a comma"),
        ("E[offline_cost²] > 0", "write it outside E"),
        ("ALG ≤ O(ln Q) OPT", "needs its constants"),
        ("ALG ≤ 2 OPTT", "'ALG ≤ 2 OPTT': column 9: unknown name 'OPTT'; did you mean 'OPT'?"),
        ("ALG ≤ H OPT", "H needs an argument"),
        ("ALG ≤ 2 OPT (3-4)", "a factor or a remark"),
        ("greedy_cost <= optimal_cost* + 1", "optimal_cost* has no meaning"),
        ("Q < 1 500", "a factor or an exponent"),
        ("Q > 10−3", "a difference or a power"),
        ("Q > 0,5", "a point for decimals"),
        ("OPT(2) > 0", "optimal_cost is not a function"),
        ("ALG(j+1) ≥ 0", "write greedy_value(j)"),
        ("ln⁻¹(Q) > 0", "after its argument"),
        ("ALG ~= OPT", "~ has no meaning"),
        ("Q^1/3 > 0", 'write "(Q**1)/3 > 0", or mend the other: an exponent must be'),
        ("Q ≈ 1", "≈ has no meaning"),
        ("Q ≤ n ①", "unknown name '①'"),
        ("Q ≤ n'", "' has no meaning"),
        ("Qᵐ > 0", "unknown name 'm'"),
        ("Qₙ > 0", "unknown name 'Q_n'"),
        ("QQ ≥ 0", "unknown name 'QQ'"),
        ("(Q ≤ 1", ") is missing"),
        ("Q ≤ 1]", "] closes nothing"),
        ("Q ≤ ln", "ln needs an argument"),
        ("C(σ) ≥ 0", "put it inside E"),
        ("π ≥ 3", "expected a number, found a policy"),
        ("$ $", "it is empty"),
        ("(" * 900 + "η" + ")" * 900, "nested"),
        ("abs(" * 25 + "η" + ")" * 25 + " > 0", "abs is nested too deep"),
        ("Q > c0 where " + ", ".join(f"c{i} = c{i + 1} + c{i + 1}" for i in range(40)) + ", c40 = 1", "written out"),
    ],
)
def test_a_text_that_cannot_be_read_is_refused_with_the_cause(typed, question):
    with pytest.raises(InputError, match=re.escape(question)):
        parse_claim(typed)


@pytest.mark.filterwarnings("ignore::verifier.trusted.errors.InputWarning")
def test_pasted_lines_are_read_as_meant_or_refused():
    refused = []
    for typed, meaning in LINES:
        try:
            claim = parse_claim(typed)
        except InputError:
            refused.append(meaning)
        else:
            assert meaning, typed
            assert claim.digest == read_claim(meaning).digest, typed
    assert (len(LINES), refused.count(None), len(refused)) == (100, 10, 28)


def test_the_mean_of_a_squared_cost_exceeds_the_square_of_its_mean():
    instance = load_instance("camera-guard")
    assert replay(instance, parse_claim("E[ALG²] ≤ E[ALG]²")).holds is False
    assert replay(instance, parse_claim("E[ALG²] > E[ALG]²")).holds is True


def test_a_stored_line_keeps_its_meaning_though_it_is_refused_when_typed():
    stored = read_claim("E(greedy_cost**2) <= greedy_cost**2")
    assert replay(load_instance("camera-guard"), stored).holds is True


@pytest.mark.parametrize(
    ("typed", "warning"), [("ALG ≤ n OPT (4)", "for a factor, write \\* 4"), ("Q > j for all j ≥ 0", "from 1 to n")]
)
def test_what_may_surprise_is_said(typed, warning):
    with pytest.warns(InputWarning, match=warning):
        parse_claim(typed)


def test_a_plain_line_does_not_wait_for_the_parser_library():
    code = "import sys, verifier; verifier.parse_claim('greedy_cost <= 2*optimal_cost'); print('lark' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "False"


def test_a_number_with_an_exponent_stays_one_and_is_queried_if_it_looks_like_a_multiple_of_e():
    with pytest.warns(InputWarning, match="write 0.2 or 2\\*e-1"):
        assert parse_claim("Q > 2e-1").digest == parse_claim("Q > 0.2").digest
    with warnings.catch_warnings(action="error"):
        assert parse_claim("Q > 1e-3 + 2.5e-3 + 2e3").digest == parse_claim("Q > 2000.0035").digest


def test_k_as_a_budget_is_queried():
    with pytest.warns(InputWarning, match="write j"):
        parse_claim("greedy_value(k) ≥ (1 − 1/e) optimal_value(k)")


def test_the_papers_notation_and_the_names_give_one_claim():
    assert parse_claim("E[C(σ)] ≤ 2·E[C(π*)]").digest == parse_claim("greedy_cost <= 2*optimal_cost").digest


def test_a_term_is_respelt_too_and_has_no_variable():
    assert parse_term("ALG ÷ OPT").expr == parse_term("greedy_cost/optimal_cost").expr
    assert plain_term("ALG/L   (4) where L = 2 OPT") == "greedy_cost/(2 * optimal_cost)"
    with pytest.raises(InputError, match="not one number"):
        parse_term("greedy_value(j)")


PIECES = ["Q", "η", "2", "e", "ln", "√", "²", "^", "/", "·", "−", "(", ")", "|", " ", "≤", "⇒", ",", "\\frac", "{", "}"]
PIECES += ["H_", " if ", " then ", " where L = ", "L", " x ", "log_", "[", "]"]
PIECES += [
    "OPT",
    "*",
    "E[",
    "ALG",
    "\\\\",
    "\\quad",
    "&",
    "\n",
    " for all π",
    " and ",
    "1",
    "000",
    "(4)",
    ".",
    " iff ",
    "½",
]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
@pytest.mark.filterwarnings("ignore::verifier.trusted.errors.InputWarning")
def test_any_text_is_refused_or_read_as_a_line_that_means_the_same(text):
    try:
        claim = parse_claim(f"0 ≤ {text}")
    except InputError:
        return
    assert read_claim(claim.text).digest == claim.digest


TERMS = st.recursive(
    st.sampled_from(["Q", "eta", "alpha", "n", "e", "2", "j", "p_min", "offline_cost", "greedy_cost", "E(C(pi)**2)"]),
    lambda term: (
        st.builds("({}) {} ({})".format, term, st.sampled_from("+-*/"), term)
        | st.builds(str.format, st.sampled_from(["ln({})", "sqrt({})", "abs({})", "-({})", "({})**2", "exp({})"]), term)
    ),
    max_leaves=6,
)


@given(TERMS, TERMS, st.sampled_from(["{} <= {}", "not {} < {}", "implies({} == 1, Q > 1 or {} != 1)"]))
def test_the_claim_as_it_is_shown_can_be_typed_in_again(left, right, form):
    try:
        claim = read_claim(form.format(left, right))
    except InputError:
        return
    instance = load_instance("greedy-trap")
    before, after = (replay(instance, each) for each in (claim, parse_claim(claim_text(claim))))
    assert (before and before.document(instance)) == (after and after.document(instance))


def test_the_spellings_in_the_manual_are_read_or_queried_as_it_says():
    page = (Path(__file__).parents[2] / "docs" / "claims.md").read_text(encoding="utf-8")
    read, queried = (
        re.findall(r"^\| `(.*?)` \| `(.*?)`", page.split(header)[1].split("\n\n")[0], re.MULTILINE)
        for header in ("| Typed | Read as |", "| Typed | Write |")
    )
    assert min(len(read), len(queried)) > 3
    for typed, plain in read:
        assert parse_claim(typed).digest == read_claim(plain).digest
    for typed, _ in queried:
        with pytest.raises(InputError, match="reading"):
            parse_claim(typed)
