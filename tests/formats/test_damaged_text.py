"""Whatever the bytes, the `.geo` reader gives a theorem or diagnostics of its own."""

import re

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import ROOT

from gtp.errors import InputError
from gtp.formats.diagnostics import describe
from gtp.formats.problems import problems, read_problem
from gtp.formats.source import decode
from gtp.language.reader import Mistakes
from gtp.language.statements import KEYWORDS
from gtp.vocabulary import CALLABLE

SAMPLES = [path.read_text("utf-8") for path in sorted((ROOT / "theorems").rglob("*.geo"))]
SYMBOLS = [*"()[],=&∩+-*/^°≠#\"'\n .²Ω", "!=", "not", "and", "or", "iff", "on", "affine"]
NUMBERS = ["0", "1", "2", "3", "0.5", "64", "90", "9" * 150]
PIECES = [*KEYWORDS, *CALLABLE, *SYMBOLS, *NUMBERS, "A", "B", "C", "AB", "ABC", "P", "t"]
PREAMBLE = "free A, B, C, D, E\nscalar t\nl = AB\n"
ATOMS = ["A", "B", "C", "D", "AB", "CD", "l", "t", "[A B C]", "circle(A, B)", "angle(A, B, C)"]
ATOMS += ["dist(A, B)", "(A - B)", "conic(A, B, C, D, E)", "plane(A, B, C)", "A = B", *NUMBERS]
OPERATORS = [*"+-*/^&=", "!=", "on", "and", "or", "iff"]

fuzz = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


def assert_only_our_diagnostics(data):
    try:
        text = decode(data)
    except InputError as error:
        assert error.diagnostic.cause
        return
    lines = text.split("\n")
    for problem in problems(text, "geo"):
        try:
            assert read_problem(problem).goals
        except Mistakes as mistakes:
            for diagnostic in mistakes.diagnostics:
                assert diagnostic.source in ("", lines[diagnostic.line - 1])
                assert 1 <= diagnostic.column <= len(diagnostic.source) + 1
                assert describe(diagnostic, "f.geo").startswith(f"f.geo:{diagnostic.line}:")


def mutant(random):
    tokens = re.findall(r"[\w']+|.|\n", re.sub("#.*", "", random.choice(SAMPLES)))
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(tokens) + 1)
        tokens[at : at + random.randint(0, 2)] = [random.choice(random.choice([PIECES, tokens]))]
    return "".join(tokens)


def expression(random, depth):
    """Well formed, with kinds mixed at random, so that it gets past the parser."""
    shape = random.randrange(5) if depth else 0
    if shape == 0:
        return random.choice(ATOMS)
    parts = [expression(random, random.randrange(depth)) for _ in range(random.randint(1, 4))]
    if shape == 1:
        return f"{random.choice(CALLABLE)}({', '.join(parts)})"
    if shape == 2:
        return f"({random.choice(['-', 'not ', '+'])}{parts[0]})"
    return f"(({parts[0]}) {random.choice(OPERATORS)} ({parts[-1]}))"


def generated(random):
    space = random.choice(["", "", "space affine\n", "space projective 3\n", "space projective\n"])
    starts = ["X = ", "X, Y = ", "semifree X on ", "assume ", "prove ", "prove 0 = "]
    statements = [random.choice(starts) + expression(random, 4) for _ in range(2)]
    return space + PREAMBLE + "\n".join(statements) + "\nprove A = B"


@settings(fuzz, max_examples=150)
@given(st.binary(max_size=200) | st.text(max_size=200).map(str.encode))
def test_any_bytes(data):
    assert_only_our_diagnostics(data)


@settings(fuzz, max_examples=150)
@given(st.lists(st.sampled_from(PIECES), max_size=25))
def test_words_in_any_order(pieces):
    assert_only_our_diagnostics((PREAMBLE + " ".join(pieces)).encode())


@settings(fuzz, max_examples=300)
@given(st.randoms(use_true_random=True))
def test_damaged_theorems(random):
    assert_only_our_diagnostics(mutant(random).encode())


@settings(fuzz, max_examples=300)
@given(st.randoms(use_true_random=True))
def test_expressions_of_mixed_kinds(random):
    assert_only_our_diagnostics(generated(random).encode())
