"""The forms of the format, its mistakes and its limits."""

import re
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, run_gtp

from gtp.formats.alphageometry.dialects import DIALECTS
from gtp.formats.alphageometry.table import CONSTRUCTIONS, GOALS
from gtp.formats.problems import format_of, problems, read_problem
from gtp.language.reader import Mistakes

FOOT = "a b c = triangle a b c; d = foot d a b c ? perp a d b c"


def read(text):
    (problem,) = problems(text)
    return read_problem(problem, "file")


def code(text):
    return [line.partition("#")[0].strip() for line in read(text).text.splitlines()[2:]]


def mistakes(text):
    (problem,) = problems(text, "alphageometry")
    with pytest.raises(Mistakes) as caught:
        read_problem(problem)
    return caught.value.diagnostics


def outcomes(text):
    for problem in problems(text, "alphageometry"):
        try:
            theorem = read_problem(problem, "file")
            yield theorem.title, theorem.translated_from
        except Mistakes as error:
            yield "error", error.diagnostic.line


def test_a_problem_becomes_readable_text():
    assert read(f"Feet\n{FOOT}").text == (
        'theorem "Feet"\n'
        "space euclidean\n"
        "free a, b, c                                 # a b c = triangle a b c\n"
        "d = foot(a, line(b, c))                      # d = foot d a b c\n"
        "assume distinct(a, b, c, d)\n"
        "prove perpendicular(line(a, d), line(b, c))  # ? perp a d b c\n"
        "expect proved or partial\n"
    )


@pytest.mark.parametrize(
    "text",
    [
        "a b c = triangle; d = foot a b c ? perp a d b c",
        "a@4.96_-0.13 b@-1_.5 c@1e-3_2. = triangle a b c; d@0_0 = foot d a b c ? perp a d b c",
        "a b c=triangle a b c;d=foot d a b c?perp a d b c",
        "  a  b c = TRIANGLE;; d = Foot a b c; ? perp a d b c;  # a remark\n\n",
        "# a remark\n\nname\n\na b c = triangle;  # one\n d = foot a b c\n? perp a d b c",
    ],
)
def test_the_forms_in_use_mean_the_same(text):
    assert code(text) == code(FOOT)


@pytest.mark.parametrize("angle", ["c 30", "c 30o", "30", "30°", "+30", "c 1pi/6", "pi/6"])
def test_the_forms_of_an_angle(angle):
    lines = code(f"a b = segment; c = s_angle a b {angle} ? coll a b c")
    assert lines[1] == "semifree c on angle_line(b, line(a, b), 30)"


def test_a_new_point_that_is_left_out_takes_its_own_place():
    assert "x = parallelogram(a, b, c)" in code(
        "a b c = triangle; x = parallelogram a b c ? coll a b x"
    )


def test_names_that_geo_keeps_for_itself_or_that_a_helper_would_take():
    theorem = read("on Free on_ = triangle; p_x = free; x = eqangle2 on Free on_ ? coll on x p_x")
    assert list(theorem.scope) == ["on_'", "Free_", "on_", "p_x", "p_x'", "x"]


def test_any_name_line_is_a_title():
    assert read(f'IMO "2000" #1 (a\x07\n{FOOT}').title == "IMO '2000' #1 (a"


def test_problems_are_cut_apart_and_a_faulty_one_stays_alone():
    lines = [FOOT, FOOT, "lost", "third", FOOT, "bad", "a = tri ? coll a a a", "", FOOT, "end"]
    assert list(outcomes("\n".join(lines))) == [
        ("file", 1),
        ("file, line 2", 2),
        ("error", 3),
        ("third", 5),
        ("error", 7),
        ("file, line 9", 9),
        ("error", 10),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b c = ^triangel ? coll a b c", "unknown construction `triangel`"),
        ("a b c = triangle ? ^colinear a b c", "unknown goal `colinear`"),
        ("a b c = triangle ? ^cong a b c", "takes 4 points, not 3"),
        ("a b c = triangle ? coll a b ^z", "`z` is not defined"),
        ("a b c = triangle^", "no goal"),
        ("a b c = triangle ?^", "no goal"),
        ("a b c = triangle ? coll a b c ^? coll a b c", "only one `?`"),
        ("a b = ^triangle ? coll a b a", "constructs 3 points, not 2"),
        ("a b ^a = triangle ? coll a b a", "`a` is defined twice"),
        ("a b = segment; ^a = free ? coll a b a", "`a` is defined twice"),
        ("a b = segment; m = ^midpoint a ? coll a b m", "takes 3 arguments, or 2"),
        ("a b = segment; m = ^midpoint m a ? coll a b m", "takes 3 arguments, or 2"),
        ("a b = segment; m = midpoint ^a m b ? coll a b m", "needs a new point here"),
        ("a b = segment; m = midpoint m a ^m ? coll a b m", "in its own construction"),
        ("a b = segment; m = midpoint a ^n; n = free ? coll a b m", "`n` is not defined"),
        ("a b = segment; ^midpoint a b ? coll a b a", "a clause is"),
        ("a b = segment m ^= midpoint a b ? coll a b m", "unexpected `=`"),
        ("a b = segment; m = on_line a b, ^midpoint a b ? coll a b m", "cannot be combined"),
        ("a b = segment; m = on_line a b, on_dia a b, ^on_bline a b ? coll a b m", "too many"),
        ("a b = segment; m = s_angle a b ^wide ? coll a b m", "`wide` is not an angle"),
        ("a b = segment; ^m = s_angle a b 0.0001 ? coll a b m", "too fine"),
        ("^a@1 b = segment ? coll a b a", "not a pair of coordinates"),
        ("a ^2b = segment ? coll a a a", "`2b` is not a name"),
    ],
)
def test_a_mistake_is_shown_once_in_the_users_own_text(text, cause):
    line = text.replace("^", "")
    (found,) = mistakes(f"name\n{line}")
    assert (found.line, found.column, found.source) == (2, text.index("^") + 1, line)
    assert cause in found.cause


def test_each_faulty_clause_is_reported_with_a_suggestion():
    found = mistakes("a b = segmnt; m = midpont a b ? col a b m")
    assert [each.suggestion for each in found] == [
        f"did you mean `{word}`?" for word in ("segment", "midpoint", "coll")
    ]


def free_points(count):
    return "; ".join(f"p{i} = free" for i in range(count)) + " ? coll p0 p1 p2"


def test_every_pair_of_many_points_is_distinct():
    lists = re.findall(r"distinct\((.*)\)", read(free_points(40)).text)
    assert (
        len({pair for each in lists for pair in combinations(each.split(", "), 2)}) == 40 * 39 / 2
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (free_points(3000), "at most 250 points"),
        ("a = free; " * 20_000, "longer than 100,000"),
        ("a = free ? coll" + " a" * 99, "3 to 24 points"),
        ("", "no problem here"),
    ],
    ids=["points", "characters", "arguments", "empty"],
)
def test_a_limit_is_named(text, cause):
    (found,) = mistakes(text)
    assert cause in found.cause


def test_the_content_tells_the_format():
    shipped = (ROOT / "theorems").rglob("*.geo")
    assert {format_of(path.read_text(encoding="utf-8")) for path in shipped} == {"geo"}
    for faulty in ("", "P = AB & CD", "free A, B; M = midpoint A B\nprove M on AB"):
        assert format_of(faulty) == "geo"
    for text in (FOOT, f"prove it\n{FOOT}", f"theorem 1\n{FOOT}", "a = free ? x", "a b = seg"):
        assert format_of(text) == "alphageometry"


WORDS = st.sampled_from([*CONSTRUCTIONS, *GOALS])
SCRAPS = st.sampled_from([*"abcd=;,?@#\n\"('", "30", "-", "on", "x@1_2", "é", "\x00", "²", "..."])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 30), st.integers(0, 1), WORDS | SCRAPS), max_size=3))
def test_a_damaged_problem_is_read_or_refused_at_a_place_in_it(edits):
    words = f"{FOOT}\nnext\n{FOOT}".replace(";", " ;").split(" ")
    for place, dropped, word in edits:
        words[place : place + dropped] = [word]
    lines = " ".join(words).split("\n")
    for problem in problems("\n".join(lines), "alphageometry"):
        try:
            assert read_problem(problem).goals
        except Mistakes as error:
            for found in error.diagnostics:
                assert found.source == lines[found.line - 1]
                assert 1 <= found.column <= len(found.source) + 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_convert_reads_what_windows_saves(encoding, tmp_path):
    text = f"Thébault\n{FOOT}\n"
    (tmp_path / "one.txt").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    done = run_gtp("convert", tmp_path / "one.txt", env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stdout) == (0, read(text).text)


def test_convert_leaves_out_a_faulty_problem_and_says_so():
    done = run_gtp("convert", "-", stdin=f"one\n{FOOT}\ntwo\na = fre ? coll a a a\nthree\n{FOOT}")
    assert done.returncode == 2
    assert [read_problem(problem).title for problem in problems(done.stdout)] == ["one", "three"]
    assert done.stderr.startswith("<stdin>:4:5: error: unknown construction `fre`")


def test_the_manual_lists_every_word():
    manual = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")
    words = {word for each in DIALECTS.values() for word in (*each.constructions, *each.predicates)}
    assert words <= set(re.findall(r"`(\w+)", manual))
