"""A number given by mpmath to 600 digits is written as a person would write it."""

import re

import pytest
from gmpy2 import mpfr, mpq
from support import require_module

from gtp.questions.numbers import Clues, exact
from gtp.questions.numbers.relations import long_floats


def value(text):
    mp = require_module("mpmath").mp.clone()
    mp.dps = 640
    words = {"sqrt": mp.sqrt, "pi": mp.pi, "cbrt": mp.cbrt, "n": mp.mpf, "e": mp.e}
    for name in ("sin", "cos", "tan"):
        words[name] = lambda x, name=name: getattr(mp, name)(mp.radians(x))
        words[f"a{name}"] = lambda x, name=name: mp.degrees(getattr(mp, f"a{name}")(x))
    python = re.sub(r"[\d.]+", r"n('\g<0>')", text.replace("^", "**"))
    return mpfr(str(+eval(python, words)))


def written(text, angles=(), measures=(), **clues):
    with long_floats():
        clues = Clues(list(map(mpq, angles)), list(map(value, measures)), **clues)
        return exact(value(text), clues)


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        ("0", "0"),
        ("-84/12", "-7"),
        ("1/7", "1/7"),
        ("123456789012345678901/10^20", "123456789012345678901/100000000000000000000"),
        ("sqrt(48) + 3", "4*sqrt(3) + 3"),
        ("3 - sqrt(48)", "3 - 4*sqrt(3)"),
        ("-1/sqrt(3)", "-sqrt(3)/3"),
        ("2*cos(36)", "(sqrt(5) + 1)/2"),
        ("sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)"),
        ("sqrt(2 - sqrt(3))", "(sqrt(6) - sqrt(2))/2"),
        ("20*sin(22.5)", "10*sqrt(2 - sqrt(2))"),
        ("1 + sin(72)", "sqrt(2*sqrt(5) + 10)/4 + 1"),
        ("sqrt(sqrt(3))*2", "2*sqrt(sqrt(3))"),
        ("2*cos(11.25)", "sqrt(sqrt(sqrt(2) + 2) + 2)"),
        ("cbrt(2)", "root(t^3 - 2, 1)"),
        ("2*cos(20)", "root(t^3 - 3*t - 1, 3)"),
        ("e", None),
    ],
)
def test_algebraic_numbers(given, wanted):
    assert written(given) == wanted


def test_a_sum_of_three_roots_is_not_nested():
    terms = written("sqrt(2) + 2*sqrt(13) + sqrt(5) + 1").split(" + ")
    assert sorted(terms) == ["1", "2*sqrt(13)", "sqrt(2)", "sqrt(5)"]


@pytest.mark.parametrize(
    ("text", "angles"),
    [
        ("10*sin(37)", [37, 53]),
        ("19/cos(24)", [24, 66]),
        ("7*tan(40)/2", [40]),
        ("12/tan(22.7)", ["227/10"]),
        ("5*sin(35)/sin(80)", [35, 65, 80]),
        ("18*sin(35)*sin(65)/sin(80)", [35, 65, 80]),
        ("4*sqrt(3)*sin(50)", [50, 70]),
        ("sqrt(25 - 24*cos(40))", [40]),
        ("10*sin(37) + 10*cos(37) + 10", [37]),
        ("6/cos(20) - 6", [20]),
    ],
)
def test_sines_of_the_angles_of_the_problem(text, angles):
    assert written(text, angles) == text


@pytest.mark.parametrize(
    "text", ["25*pi/2", "4 - pi", "8*pi/3 - 4*sqrt(3)", "25/pi", "2*sqrt(2)*pi", "sqrt(10/pi)"]
)
def test_pi(text):
    assert written(text, has_pi=True) == text


@pytest.mark.parametrize(
    ("text", "measure"),
    [
        ("acos(3/5)", "atan(4/3)"),
        ("acos(-1/4)", "acos(-1/4)"),
        ("atan(2)", "acos(1/sqrt(5))"),
        ("asin(1/3)/2 - 5", "asin(1/3)"),
        ("5*pi*acos(3/5)/72 - 10", "acos(3/5)"),
    ],
)
def test_measures(text, measure):
    assert written(text, measures=[measure], has_pi="pi" in text) == text
