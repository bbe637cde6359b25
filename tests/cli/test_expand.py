import json
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_gtp

from gtp.errors import InputError
from gtp.formats.algebra.extensors import read_expansion

SIDES = "(ab & a'b')(ac & a'c')(bc & b'c')"
RAYS = "(aa' & bb' & cc')"


def expanded(text, dimension=None):
    model, element, _ = read_expansion(text, dimension)
    return model.show(element.value)


def holds(text, dimension=None):
    return expanded(text, dimension)[0] == "0"


def test_desargues_factors_into_two_triangles_and_a_concurrence():
    done = run_gtp("expand", SIDES, "--format", "json")
    found = json.loads(done.stdout)
    assert (done.returncode, found["step"], found["holds"]) == (0, 0, None)
    first, second, rays = found["factors"]
    assert (first, second, rays.count("[")) == ("[a b c]", "[a' b' c']", 4)
    assert holds(f"({rays})^2 = {RAYS}^2")


def test_an_equation_is_decided_and_sets_the_exit_status():
    true, false = (run_gtp("expand", f"{s}{SIDES} = [abc][a'b'c']{RAYS}") for s in "-+")
    assert (true.returncode, true.stdout) == (0, "The identity holds.\n")
    assert false.returncode == 1
    assert "does not hold" in false.stdout


def test_a_script_comes_from_standard_input_as_people_type_it():
    script = "\ufeff# Pappus\r\nC = A + B; C’ = A′ − B′\r\n[AB' ∩ A'B, AC' ∧ A'C, {}]"
    assert run_gtp("expand", "-", stdin=script.format("BC' & B'C")).stdout == "0\n"
    assert "[" in run_gtp("expand", "-", stdin=script.format("BC' & B'D")).stdout


def test_a_mistake_is_shown_with_its_place():
    done = run_gtp("expand", "P = AB & CD; P + AB")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith("<expression>:1:18: error: this is a line")


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        ("AB & CD", 2, "[A C D] B - [B C D] A"),
        ("intersect(line(A, B), plane(C, D, E))", 3, "[A C D E] B - [B C D E] A"),
        ("A∨B ∧ A∨C", 2, "[A B C] A"),
        ("BAC", 2, "-[A B C]"),
        ("A & B", 1, "[A B]"),
        ("[ABC][ADE] - [ABE][ADC]", 2, "[A B D][A C E]"),
        ("[ABC]D - [ABD]C + [ACD]B - [BCD]A", 2, "0"),
        ("[AB & CD, AC & BD, AD & BC]", 2, "-2[A B C][A B D][A C D][B C D]"),
        ("P1P2 & P1O_a", 2, "[O_a P1 P2] P1"),
        ("3 - 1", 2, "2"),
        ("[ABC]^2 - 4", 2, "-(2 - [A B C])(2 + [A B C])"),
        ("([ABC] + 2) D", 2, "(2 + [A B C]) D"),
        ("(1, 0, 0)(0, 1, 0) & (0, 0, 1)(x, 1/2, 0)", None, "(-x, -1/2, 0)"),
        ("[(1, a, a^2)(1, b, b²)(1, 0, 0)]", None, "-a^2*b + a*b^2"),
        ("star((1, 2, 3)(4, 5, 6))", None, "(-3, 6, -3)"),
        ("contract((1, 0, 0), (1, 2, 3)(4, 5, 6))", None, "(0, -3, -6)"),
    ],
)
def test_known_expansions(text, dimension, expected):
    assert expanded(text, dimension)[0] == expected


def test_pascals_line_gives_the_two_term_equation_of_a_conic():
    result, [conic] = expanded("(AB & DE)(BC & EF)(CD & FA)")
    assert result.count("[") == 8
    assert holds(f"({conic})^2 = ([ABC][ADE][BDF][CEF] - [ABD][ACE][BCF][DEF])^2")


def test_an_extensor_in_coordinates_is_spanned_by_its_factors_and_a_screw_has_none():
    assert expanded("(1, 2, 3)(4, 5, 6)")[1] == ["(1, 0, -1)", "(0, 1, 2)"]
    screw = "(1,0,0,0)(0,1,0,0) + (0,0,1,0)(0,0,0,1)"
    assert run_gtp("expand", screw).stdout == "e1∨e2 + e3∨e4\nIt is not a join of vectors.\n"


def random_expression(rng, step, rank, depth):
    if depth and step < rank - 1 and rng.random() < 0.7:
        first = rng.randint(step + 1, rank - 1)
        steps, operator = (first, rank + step - first), " & "
    elif step != 1:
        first = rng.randint(1, (step or rank) - 1)
        steps, operator = (first, (step or rank) - first), ""
    else:
        return rng.choice("ABCDEFGH")
    depth = max(depth - bool(operator), 0)
    return f"({operator.join(random_expression(rng, s, rank, depth) for s in steps)})"


@pytest.mark.parametrize("rank", [2, 3, 4, 5])
def test_the_bracket_form_has_the_value_that_coordinates_give(rank):
    nonzero = 0
    for seed in range(40):
        rng = random.Random(seed)
        text = random_expression(rng, seed % rank, rank, 2 if rank == 3 else 1)
        result = expanded(text, rank - 1)[0]
        figure = "".join(f"{p} = {tuple(rng.sample(range(-99, 99), rank))};" for p in "ABCDEFGH")
        assert holds(f"{figure} {text} = {result}"), text
        assert holds(f"{figure} {text} = 0") == (result == "0")
        nonzero += result != "0"
    assert nonzero >= 10


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" # nothing", "no expression"),
        ("A ^ B", "unexpected `B`"),
        ("A ∧ B", "always 0"),
        ("ABCD", "always 0"),
        ("AB & CD & EF & GH", "always 0"),
        ("a v b & c v d", "a point or a join"),
        ("[AB]", "holds 3 points"),
        ("A^2", "only a number"),
        ("1/2 A", "whole numbers"),
        ("(1/0, 1)", "division by zero"),
        ("(3/2^2, 1)", "needs parentheses"),
        ("(1, 2)(1, 2, 3)", "2 entries"),
        ("star(AB)", "needs coordinates"),
        ("contract((1, 2))", "write star"),
        ("midpoint(A, B)", "not a function"),
        ("AB; CD", "only definitions"),
        ("A = A + B; A", "in use"),
        ("[ABC]^65", "at most 64"),
        ("(([ABC]^64)^64)^64", "degree passes"),
        ("((9^64)^64)^64", "degree passes"),
        ("((a + b + c + d + e + f)^64, 1)", "products of terms"),
        pytest.param("(" * 101 + "A" + ")" * 101, "nest at most", id="nesting"),
    ],
)
def test_mistakes_and_limits(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        expanded(text)


def test_nesting_up_to_the_limit_is_read():
    assert expanded("[" * 100 + "A" + " BC]^1 A" * 100)[0] == "[A B C]^100 A"


PIECES = [*"ABCD012+-&∨*^()[],;='² ", "AB", "[ABC]", "(1,x,0)", "star(", "contract(", "meet(", "P="]


@settings(max_examples=400, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=10), st.integers(1, 3))
def test_any_text_is_expanded_or_refused_with_a_diagnostic(pieces, dimension):
    try:
        assert expanded("".join(pieces), dimension)[0]
    except InputError as error:
        assert error.diagnostic.cause
