import json
import random
import signal
import subprocess
import sys
import unicodedata

import pytest
from benchmarks import singular
from gmpy2 import mpq
from hypothesis import given, settings
from hypothesis import strategies as st
from support import require_module, require_tool, run_gtp

from gtp.algebra.algebras import Exterior, Free
from gtp.algebra.commutative.rational import Commutative
from gtp.algebra.orders import ADMISSIBLE
from gtp.cli.gb_answer import Question, answer
from gtp.errors import InputError
from gtp.formats.algebra import variables
from gtp.formats.algebra.polynomials import read_polynomials
from gtp.language.reader import Mistakes

ALGEBRAS = {"exterior": Exterior, "commutative": Commutative, "free": Free}
ENDLESS = "x*y*x - y*x*y", "--algebra", "free", "--degree", "1000000"


def gb(text, *options):
    return run_gtp("gb", "-", *options, stdin=text)


def ask(text, algebra, names="a,b,c", reduce=None, format="json", **changes):
    """The answer without a process of its own, for the tests that need many."""
    data = text if isinstance(text, bytes) else text.encode()
    given = (
        names.encode() if names else None,
        "deglex",
        None,
        "reduced",
        None,
        reduce.encode() if reduce else None,
    )
    question = Question("f", data, algebra, *given, False, False, False, format)
    shown = answer(question._replace(**changes)).text
    return json.loads(shown) if format == "json" else shown


def reads_as(text, algebra, names="abc"):
    algebra = ALGEBRAS[algebra](names)
    return algebra.show(read_polynomials(text, algebra)[0])


def test_json_has_the_monic_basis_and_the_remainder():
    options = "--algebra exterior --vars a,b,c --reduce a^b --format json"
    done = gb("2*a + 2*b*c", *options.split())
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == {"basis": ["a*b", "a*c", "b*c + a"], "remainder": "0"}


def test_the_text_of_a_basis_is_a_file_that_gives_the_same_basis(tmp_path):
    (path := tmp_path / "idéal 1.txt").write_text("x^3 - 2xy\nx^2 y - 2y^2 + x\n")
    first = run_gtp("gb", path, "--algebra", "commutative", "--vars", "x,y").stdout
    assert first.splitlines()[1:] == ["x^2", "x*y", "y^2 - 1/2*x"]
    assert gb(first, "--algebra", "commutative").stdout == first


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--algebra exterior --order revlex", "not admissible"),
        ("--algebra free --order lex", "not admissible in the free algebra"),
        ("--algebra commutative --kind glb", "only in the exterior algebra"),
        ("--algebra exterior --kind glb --side two-sided", "one-sided"),
        ("--algebra exterior --cofactors", "--reduce"),
        ("--algebra exterior --vars a,a", "--vars: error: `a` is listed twice"),
        ("--algebra exterior --vars a --reduce z", "--reduce:1:1: error: `z` is not a variable"),
        ("--algebra exterior --timeout nan", "must be from 0"),
    ],
)
def test_wrong_usage_is_refused_with_its_cause(options, message):
    done = gb("a", *options.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_every_faulty_line_is_reported_with_its_place():
    done = gb("a +\nb\n# fine\na*(b + d)\n", "--algebra", "free", "--vars", "a,b")
    places = [line.split(" ")[0] for line in done.stderr.splitlines() if "error" in line]
    assert (done.returncode, places) == (2, ["<stdin>:1:4:", "<stdin>:4:8:"])


def test_the_time_limit_ends_the_work():
    done = gb(*ENDLESS, "--timeout", "0.2")
    assert (done.returncode, done.stdout) == (3, "")
    assert "time limit of 0.2 s" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="the limit is the kernel's only on Linux")
def test_the_memory_limit_ends_the_work():
    done = gb("(a + b + c)^11", "--algebra", "free", "--memory", "5")
    assert done.returncode == 3
    assert "memory limit of 5 MB" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_an_interrupt_leaves_no_process_behind():
    psutil = require_module("psutil")
    command = [sys.executable, "-m", "gtp", "gb", "-", *ENDLESS[1:]]
    with psutil.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdin.write(ENDLESS[0].encode())
        process.stdin.close()
        while not (workers := process.children()):
            with pytest.raises(psutil.TimeoutExpired):
                process.wait(0.02)
        process.send_signal(signal.SIGINT)
        assert (process.wait(20), process.stderr.read()) == (130, b"")
    assert psutil.wait_procs(workers, 5)[1] == []


def random_text(rng, terms):
    products = ("*".join(rng.choices("abcd", k=rng.randint(1, 3))) for _ in range(terms))
    return " + ".join(f"{rng.randint(-4, 4)}/{rng.randint(1, 3)}*{word}" for word in products)


@pytest.mark.parametrize("side", ["left", "right", "two-sided"])
@pytest.mark.parametrize("algebra", ALGEBRAS)
def test_quotients_and_cofactors_multiply_out_to_the_polynomial(algebra, side):
    longest = 0
    for seed in range(20):
        rng, is_free = random.Random(seed), algebra == "free"
        generators, goal = [random_text(rng, 3), "0", random_text(rng, 2)], random_text(rng, 8)
        goal += f" + a*({generators[0]}) + ({generators[2]})*b"
        options = {"side": side, "order": ADMISSIBLE[2 + seed % 3 if is_free else seed % 5]}
        options |= {"quotients": True, "cofactors": not is_free, "degree": 5 if is_free else None}
        found = ask("\n".join(generators), algebra, "a,b,c,d", goal, **options)
        for field, source in (("quotients", found["basis"]), ("cofactors", generators))[
            : 2 - is_free
        ]:
            terms = [f"({t['left']})*({source[t['index']]})*({t['right']})" for t in found[field]]
            assert (
                reads_as(f"{goal} = {' + '.join([found['remainder'], *terms])}", algebra, "abcd")
                == "0"
            )
            unused = {"left": "right", "right": "left"}.get(side)
            assert not unused or all(term[unused] == "1" for term in found[field])
            longest = max(longest, len(terms))
    assert longest > 1


def test_singular_reads_the_json_and_finds_the_same_basis():
    require_tool("Singular")
    ideal, names = ["2*a*b - 3*c*d + a", "3*b*c + d*a"], ["a", "b", "c", "d"]
    for algebra, ring in (("exterior", singular.exterior_ring), ("commutative", singular.ring)):
        basis = ask("\n".join(ideal), algebra, "a,b,c,d")["basis"]
        setting = ring(names, "deglex")
        ours, theirs = singular.bases([(setting, basis, ""), (setting, ideal, "std")])
        assert sorted(ours) == sorted(theirs) == sorted(p.replace(" ", "") for p in basis)


def test_the_exterior_radical_is_labelled_as_no_proof_and_the_commutative_one_is_a_proof():
    query = "e1234", "exterior", "e1..e4", "e12 + e34"
    assert ask(*query, radical=True)["radical"] == {"member": True, "power": 2, "proof": False}
    assert "no proof" in ask(*query, "text", radical=True)
    for goal, member in (("y - x^2 + 1", True), ("y - x^2 - 1", False)):
        found = ask("x*y^2 + 2y^2\nx^4 - 2x^2 + 1", "commutative", "x,y", goal, radical=True)
        assert found["radical"] == {"member": member, "power": None, "proof": member}


def test_a_remainder_denies_membership_only_where_the_basis_decides_it():
    assert "not in the ideal" in ask("a + b*c", "exterior", reduce="a", format="text")
    assert "may still be" in ask("a + b*c", "exterior", reduce="a*b", format="text", kind="glb")
    assert "may still be" in ask("a^2 - b", "free", reduce="ab - ba", format="text", degree=2)
    assert "not in the ideal" in ask("aba - bab", "free", reduce="a^5", format="text", degree=5)
    assert "may still be" in ask("aba - bab", "free", reduce="a^6", format="text", degree=5)
    assert [ask(text, "free")["complete"] for text in ("aba - bab", "a^2 - b")] == [False, True]


@pytest.mark.parametrize("algebra", ALGEBRAS)
def test_the_zero_ideal_and_the_whole_algebra(algebra):
    assert ask("0", algebra, None, "3", quotients=True)["remainder"] == "3"
    assert ask("a - a", algebra)["basis"] == []
    assert ask("a\n1/2 + a", algebra, reduce="b")["basis"] == ["1"]


@pytest.mark.parametrize(
    ("text", "algebra", "expected"),
    [
        ("-a^2 + 2^3*b - (1/2)^-2", "commutative", "-a^2 + 8*b - 4"),
        ("2a b² + a**2/4 - .25a·a", "commutative", "2*a*b^2"),
        ("(a + 1)(a - 1) = b;", "commutative", "a^2 - b - 1"),
        ("p1 := a^2b - -010c,", "commutative", "a^2*b + 10*c"),
        ("1/2/3 a/2*b", "commutative", "1/12*a*b"),
        ("c^b^a + b∧a + a^2 + 2^c", "exterior", "-a*b*c - a*b + 2*c"),
        ("(a - b) ^ -(a - c) + a^(b - b)", "exterior", "-a*b + a*c - b*c"),
        ("(a*b + c)^2 + Id", "exterior", "2*a*b*c + 1"),
        ("(ba)^2 + ba^2 + ba²", "free", "b*a*b*a + 2*b*a^2"),
    ],
)
def test_notation(text, algebra, expected):
    assert reads_as(text, algebra) == expected


def test_bracheys_notation_yields_to_a_variable_of_the_same_name():
    assert reads_as("e31 + 2e2we3", "exterior", ["e1", "e2", "e3"]) == "-e1*e3 + 2*e2*e3"
    thirteen = variables.declared("e1..e13")
    assert reads_as("e13 + e12we1", "exterior", thirteen) == "-e1*e12 + e13"
    with pytest.raises(Mistakes, match="`e23` is not a variable"):
        reads_as("e23", "exterior", thirteen)


def test_variables_come_from_the_file_only_where_that_is_certain():
    assert variables.inferred("f := x10 + x2*y # z", False) == ["x2", "x10", "y"]
    assert variables.inferred("e12*e10", True) == ["e10", "e12"]
    assert variables.inferred("Id + e13 + e2we4", True) == ["e1", "e2", "e3", "e4"]
    for text in ("e13 + e2", "x + y + xy"):
        with pytest.raises(InputError, match="one variable or the product"):
            variables.inferred(text, True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# nothing", "no polynomial"),
        ("1,5*a", "unexpected `5`"),
        ("1 000", "unexpected `000`"),
        ("a/b", "only a number"),
        ("a/(1 - 1)", "division by zero"),
        ("a^-1", "only a number"),
        ("a^b", "exponent"),
        ("a^(1/2)", "exponent"),
        ("a^2^3", "ambiguous"),
        ("a∧b", "exterior product"),
        ("a2", "not a variable"),
        ("(a", "never closed"),
        ("a^5000", "at most 4,096"),
        ("(a^4000)^4000", "degree passes"),
        ("((9^999)^999)^999", "coefficient passes"),
        ("(a + b)^64", "products of terms"),
        pytest.param("(" * 101 + "a" + ")" * 101, "nest at most", id="nesting"),
        pytest.param("1" * 10_001, "digits", id="digits"),
    ],
)
def test_mistakes_and_limits(text, cause):
    with pytest.raises(Mistakes, match=cause):
        reads_as(text, "free")


def test_input_up_to_the_limits_is_read():
    assert reads_as("1^(" * 100 + "a" + ")" * 100, "exterior") == "a"
    assert reads_as("a*" + "1^(" * 100 + "1" + ")" * 100, "exterior") == "a"
    assert reads_as("+".join(["a*b"] * 3000), "free") == "3000*a*b"
    assert reads_as("9" * 10_000, "commutative") == "9" * 10_000
    with pytest.raises(InputError, match="more than 1,000 variables"):
        variables.declared("e1..e999999999")
    assert "larger than 4 MB" in gb("a\n" * (2**21 + 1), "--algebra", "free").stderr


CLEAN = "# un idéal\né' * x1 - 2*x1\nx1^2 - 1\n"
TYPED = CLEAN.replace("'", "’").replace("-", "−").replace("x1", "x₁").replace(" ", "\u00a0\t")


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r").rstrip().encode("cp1252"),
        unicodedata.normalize("NFD", CLEAN).encode(),
        TYPED.encode(),
    ],
    ids=range(6),
)
def test_files_as_people_save_them(data):
    for names in ("x1,é'", "x₁, e\u0301′", None):
        assert ask(data, "commutative", names)["basis"] == ["x1^2 - 1", "é' - 2"]


PIECES = [*"abe1230+-*/^()=,;.#_'²∧ \n", "Id", "e12", "we1", ":=", "**", "..", "99"]


@settings(max_examples=400, deadline=None, derandomize=True)
@given(
    st.lists(st.sampled_from(PIECES) | st.characters(), max_size=12), st.sampled_from([*ALGEBRAS])
)
def test_any_text_is_refused_with_a_diagnostic_or_prints_as_it_reads(pieces, name):
    text = "".join(pieces)
    for find in (variables.declared, lambda text: variables.inferred(text, name == "exterior")):
        try:
            algebra = ALGEBRAS[name](find(text))
            polynomials = read_polynomials(text, algebra)
        except InputError as error:
            assert error.diagnostic.cause
        else:
            assert all(isinstance(c, mpq) and c for p in polynomials for c in p.values())
            assert (
                read_polynomials("\n".join(map(algebra.show, polynomials)), algebra) == polynomials
            )


@pytest.mark.parametrize(
    "text",
    [
        "[x**2 - y, (x + 1)*y - 1]",
        "F = [x**2 - y,  # SymPy\n     (x + 1)*y - 1,\n]",
        "{x^2 == y, y + x y\n  - 1};",
        "ideal i = x^2-y,\n  (x+1)*y-1;",
        "ideal i = ideal(x^2-y, (x+1)*y-1);",
        "_[1]=x^2-y\n_[2]=x*y+y-1",
        "[x^2 - y]\nx*y + y - 1",
    ],
)
def test_lists_as_other_systems_print_them(text):
    assert ask(text, "commutative", None) == ask("x^2 - y\nx*y + y - 1", "commutative", "x,y")


@pytest.mark.parametrize(
    ("text", "place"), [("a\n[a,\n b", (2, 1)), ("[a, b,\n a +\n ?]", (3, 2)), ("[a b ?]", (1, 6))]
)
def test_a_mistake_in_a_list_has_its_place(text, place):
    with pytest.raises(InputError) as raised:
        reads_as(text, "free")
    assert (raised.value.diagnostic.line, raised.value.diagnostic.column) == place


@pytest.mark.parametrize("order", ["lex", "degrevlex"])
def test_parameters_beside_sympy(order):
    sympy = require_module("sympy")
    x, y, u, v = sympy.symbols("x y u v")
    ideal, goal = [u * x**2 + y / (u - v) - 1, (v**2 + 1) * x * y - u / 3], x**3 * y / v + y**3
    flags = {"params": b"u,v", "order": order, "quotients": True, "cofactors": True}
    found = ask(str(ideal), "commutative", None, str(goal), radical=True, **flags)
    name = order.replace("degrev", "grev")
    theirs = sympy.groebner(ideal, x, y, order=name, domain=sympy.QQ.frac_field(u, v))
    basis, remainder = sympy.sympify(found["basis"]), sympy.sympify(found["remainder"])
    assert not any(sympy.cancel(f - g) for f, g in zip(basis, theirs.exprs, strict=True))
    assert sympy.cancel(remainder - theirs.reduce(goal)[1]) == 0
    for field, of in (("quotients", basis), ("cofactors", ideal)):
        total = sum(sympy.sympify(each["left"]) * of[each["index"]] for each in found[field])
        assert sympy.cancel(total + remainder - goal) == 0
    assert not found["radical"]["member"]


@pytest.mark.parametrize("algebra", ALGEBRAS)
def test_a_basis_with_parameters_specialises_and_reads_back(algebra):
    text = "u*a*b - c*a/(u + 1)\n(u - 2)*b*c + a*c"
    basis = "\n".join(ask(text, algebra, params=b"u")["basis"])
    assert "u" in basis
    assert ask(basis, algebra, params=b"u")["basis"] == basis.split("\n")
    special = [reads_as(p.replace("u", "(17)"), algebra) for p in basis.split("\n")]
    assert special == ask(text.replace("u", "(17)"), algebra)["basis"]
