"""Forged answers. Each has a true proof of its claim, so only the answer's own rules refuse it."""

import pytest
from support import figure, geo, prove_one

import gtp

ON_A_LINE = "free A, B; semifree C on AB; assume |AB| = 4 and |AC| = 1"
CHORDS = "free O, A; semifree B on circle(O, A); M = midpoint(A, B)"


def forged(construction, question, claim, **answer):
    proof = prove_one(f"{construction}; prove {claim}").certificate
    return {**proof, "theorem": geo(f"{construction}; {question}"), "answer": answer}


def shown(**points):
    return {"counterexample": figure(**points)}


def refusal(certificate):
    with pytest.raises(gtp.Refused) as caught:
        gtp.check(certificate)
    return str(caught.value)


@pytest.fixture(scope="module")
def figures():
    return prove_one(f"{ON_A_LINE}; find |BC|").certificate["answer"]["figures"]


def test_the_forger_can_make_a_genuine_answer(figures):
    claim = "|BC| = 3 or |BC| = 5"
    genuine = forged(ON_A_LINE, "find |BC|", claim, values=["3", "5"], figures=figures)
    assert gtp.check(genuine).status == "proved"


def test_a_value_cannot_be_left_out():
    assert refusal(forged(ON_A_LINE, "find |BC|", "|BC| = 3 or |BC| = 5", values=["3"]))


@pytest.mark.parametrize("places", [(), (0, 1), (0, 1, 1)])
def test_a_value_cannot_be_added(figures, places):
    claim, listed = "|BC| = 3 or |BC| = 5 or |BC| = 7", [figures[place] for place in places]
    certificate = forged(ON_A_LINE, "find |BC|", claim, values=["3", "5", "7"], figures=listed)
    assert "taken" in refusal(certificate)


def test_a_value_of_a_degenerate_figure_does_not_count():
    listed = [shown(A="0 0", B="2 0", C="2 0"), shown(A="0 0", B="2 0", C="-2 0")]
    construction = "free A, B, C; assume |AB| = 2 and |AC| = 2 and collinear(A, B, C)"
    claim = "|BC| = 0 or |BC| = 4"
    assert refusal(forged(construction, "find |BC|", claim, values=["0", "4"], figures=listed))
    undetermined = forged(construction, "find |BC|", "|BC| = 1", values=["0", "4"], figures=listed)
    assert refusal(undetermined)


@pytest.mark.parametrize(
    ("question", "text", "reason"),
    [
        ("find |AM|", "dist(A, M)", "faulty"),
        ("r = |OA|; find |AM| in r", "dist(A, M)", "faulty"),
        ("find |AM|", "1\nassume A = B", "more than one"),
    ],
)
def test_an_answer_uses_only_what_is_given(question, text, reason):
    assert reason in refusal(forged(CHORDS, question, "|AM| = |AM|", values=[text]))


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("M on AB", "moves with"),
        ("|MA| = |MB|", "moves with"),
        ("M = M", "moves with"),
        ("|MA| = |MA|", "wherever"),
        ("A on circle(O, A)", "a curve or an equation"),
    ],
)
def test_a_locus_is_a_fixed_curve(claim, reason):
    assert reason in refusal(forged(CHORDS, "find locus of M", claim, values=[claim]))


def test_a_determined_value_cannot_be_called_open():
    listed = [shown(A="0 0", B="2 0"), shown(A="0 0", B="0 2")]
    construction = "free A, B; assume |AB| = 2"
    for values in (["2", "2"], ["2", "3"]):
        certificate = forged(construction, "find |AB|", "|AB| = 1", values=values, figures=listed)
        assert "not shown to be taken" in refusal(certificate)


def test_a_value_with_two_branches_does_not_make_a_quantity_undetermined():
    either = "x(any_intersection(line((0, 0), (1, 0)), circle((0, 0), 1)))"
    picked = {"counterexample": figure(A="0 0", B="1 0") | {"picks": {"#1": 1, "#2": -1}}}
    answer = {"values": [either, either], "figures": [picked, picked]}
    certificate = forged("free A, B; assume |AB| = 1", "find |AB|", "|AB| = 1", **answer)
    assert "of its own" in refusal(certificate | {"status": "disproved"})


def test_an_answer_does_not_confine_the_figure():
    """The segment meets the line only where 0 < t < 1."""
    answer = "x(segment((0, 0), (1, 0)) & line((t, 0), (t, 1)))"
    certificate = forged("scalar t", "find abs(t) in t", f"abs(t) = {answer}", values=[answer])
    assert "of its own" in refusal(certificate)
    assert prove_one("scalar t; assume 0 < t; find abs(t) in t").status == "proved"


@pytest.mark.parametrize("answer", ["sqrt(t)^2", "sqrt(t)*sqrt(t)"])
def test_an_answer_has_a_value_in_every_figure(answer):
    def claimed(given):
        return forged(given, "find abs(t) in t", f"abs(t) = {answer}", values=[answer])

    assert "no real value" in refusal(claimed("scalar t"))
    assert gtp.check(claimed("scalar t; assume t > 0")).status == "proved"
