"""The table of words is true to itself: what a record promises, its formula keeps."""

import cmath
import math
from random import Random

import pytest
import sympy
from gmpy2 import mpq
from support import geo, prove_one, run_gtp

from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.sampling.floats import precision
from gtp.sampling.samples import Drawn, generic, trial
from gtp.vocabulary import CALLABLE, WORDS
from gtp.vocabulary.word import Kind, Undefined

START = "space euclidean; free A, B, C, D, E, F, O, P, Q; l = OQ; m = CD; n = EF; "
START += "c = circle(E, C); d = circle(F, D); k = conic(A, B, C, D, E); a = angle(A, C, E); "
START += "t = 1/3; x = 1/3; r = dist(A, C); degrees = 36"
WITH_SIDE_CLAIMS = ("other_intersection", "tangent_line(P, k)", "cross_ratio", "ratio(")
PLANAR = [
    word
    for word in WORDS
    if not (
        word.operator or word.written or word.absolute or word.usage.startswith(WITH_SIDE_CLAIMS)
    )
    and Kind.PLANE not in (*word.takes, word.gives)
]


def call(word):
    return word.usage.replace(", ...", "")


def figure_of(plan, random):
    for _ in range(400):
        try:
            return trial(plan, Drawn(plan, 2, Frame(), random, generic(random))).figure
        except Undefined:
            continue
    raise AssertionError("no figure was found")


@pytest.mark.parametrize("word", [w for w in PLANAR if w.lies_on or w.through], ids=call)
def test_points_lie_on_the_loci_that_the_record_names(word):
    claims = [f"X on {locus}" for locus in word.lies_on] + [f"{p} on X" for p in word.through]
    result = prove_one(f"{START}; X = {call(word)}; prove {' and '.join(claims)}")
    assert result.status == "proved", result.message


@pytest.mark.parametrize("word", [w for w in PLANAR if w.gives is Kind.NUMBER], ids=call)
def test_quantities_scale_as_the_record_says(word):
    """Frames rest on this."""
    theorem = read_theorem(Passage(geo(f"{START}; X = {call(word)}; prove A = A"), 1))
    plan = Plan(theorem, theorem.goals[0])
    before = figure_of(plan, Random(1))
    sample = Drawn(plan, 2, Frame(), Random(1), generic(Random(1)))
    # A rotation by the angle of (3, 4), a scaling by 5 and a translation.
    numbers = before.sample.numbers.items()
    sample.numbers = {name: (3 * x - 4 * y + 1, 4 * x + 3 * y - 2) for name, (x, y) in numbers}
    after = trial(plan, sample).figure
    with precision():
        (p, q), (r, s) = (figure.value(theorem.scope["X"]) for figure in (before, after))
        assert abs(r * q / (s * p) - mpq(5) ** word.lengths) < 1e-50


def test_gtp_words_lists_every_word():
    listing = run_gtp("words").stdout
    assert [name for name in CALLABLE if f"  {name}(" not in listing] == []
    assert "midpoint" not in run_gtp("words", "tangent").stdout


@pytest.mark.parametrize("degrees", [3, 18, 22.5, 36, 45, 72, 123, 11.25, -48])
def test_a_rotation_is_right_whatever_roots_came_before(degrees):
    """Here the tower holds √5 already, and gives it back over a negative denominator."""
    circle = "diameter_circle(point(-1, 2), point(2, -1))"
    start = f"O = point(0, 0); E = line(point(-1, 0), point(0, -1)) & {circle}"
    result = prove_one(f"{start}; P = rotate(point(1, 0), O, {degrees}); prove P = O")
    x, y = (float(sympy.sympify(text)) for text in result.counterexample["P"])
    assert complex(x, y) == pytest.approx(cmath.rect(1, math.radians(degrees)))
