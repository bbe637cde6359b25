"""For each promise of docs/verdicts.md, a plug-in that breaks it and gets no verdict."""

from types import SimpleNamespace

import pytest
from support import claims, figure, prove_one

from gtp import Status
from gtp.run import backends

TRIANGLE, FLAT = figure(A="0 0", B="4 0", C="1 3"), figure(A="0 0", B="4 0", C="1 0")
ISOSCELES, APART = figure(A="0 0", B="5 0", C="3 4"), figure(A="0 0", B="4 0", C="1 3", D="5 7")
UNIT = {"kind": "similarity", "points": ["A", "B"]}
INSIDE, OUTSIDE = ({"dimension": 2, "frame": UNIT, "numbers": {"C": [t]}} for t in ("1/4", "2"))
COORDINATES = {"method": "coordinates"}
ONE = [["1", {}]]

FREE = "free A, B, C; "
CENTRE = FREE + "O = circumcenter(A, B, C); "
RADII = CENTRE + "prove dist(O, A) = dist(O, B)"
LEGS = "prove dist(A, B) = dist(A, C)"
SUM = "free A, B; semifree C on AB; prove dist(A, C) + dist(C, B) = dist(A, B)"
ON_A_LINE = "free A, B, C, D; assume collinear(A, B, C) and collinear(A, B, D); "


def proved(witness, proof=COORDINATES, **parts):
    return {"status": "proved", "witness": witness, "proof": proof, **parts}


def disproved(counterexample):
    return {"status": "disproved", "counterexample": counterexample}


def partial(witness, **parts):
    return {**proved(witness, **parts), "status": "partial"}


def by_equations(*sources):
    """In each case, the equation of that number is one that the conditions rule out."""
    cases = [{"steps": [{"divisor": ONE, "terms": [[source, ONE]]}]} for source in sources]
    return {"method": "equations", "as_stated": True, "cases": cases}


def by_cases(*moves, frame=""):
    return {"method": "cases", "ways": [{"frame": list(frame), "moves": list(moves)}]}


def scalars(**values):
    return {"dimension": 2, "numbers": {name: [str(x)] for name, x in values.items()}}


LIES = {
    "a verdict comes only from the checker": (
        FREE + LEGS,
        {"status": "proved", "checked": True},
        "missing or malformed",
    ),
    "the checker starts from the user's text": (
        FREE + LEGS,
        proved(ISOSCELES, theorem="free A, B, C\nprove A = A\n"),
        "does not reduce",
    ),
    "proved: in every figure, not just in the witness": (
        FREE + LEGS,
        proved(ISOSCELES),
        "does not reduce",
    ),
    "proved: by brackets too": (
        FREE + "prove collinear(A, B, C)",
        proved(FLAT, {"method": "brackets", "chains": [{}]}),
        "does not follow",
    ),
    "proved: by exterior products too": (
        "space affine 2; " + FREE + "prove collinear(A, B, C)",
        proved(FLAT, {"method": "grassmann", "identities": [[]]}),
        "not the goal",
    ),
    "proved: in every case of a tree": (
        FREE + "assume |BC|^2 = 20; " + LEGS,
        proved(ISOSCELES, by_cases(["take", 0], ["goal"])),
        "every case",
    ),
    "proved: no move loses a figure": (
        FREE + "assume |BC|^2 = 20; " + LEGS,
        proved(ISOSCELES, by_cases(["take", 0], ["norm", 0])),
        "does not fit",
    ),
    "proved: no move picks a figure": (
        "scalar s; prove s = 1",
        proved(scalars(s=1), by_cases(["place"], ["fix", {"7": "1"}], ["goal"])),
        "special figures",
    ),
    "proved: a condition is not broken by moving the figure": (
        FREE + LEGS,
        proved(
            figure(A="1 0", B="6 0", C="4 4"),
            by_cases(["deny", 0], frame="AB"),
            conditions=["x(A) != 0"],
        ),
        "invariant",
    ),
    "proved: an inequality holds in special figures too": (
        "scalar s; prove s^2 > 0",
        proved(scalars(s=1), {"method": "order"}),
        "do not rule out",
    ),
    "proved: a chase of angles reaches its goal": (
        FREE + "prove ∠ABC = ∠ACB",
        proved(ISOSCELES, {"method": "angles"}),
        "does not follow",
    ),
    "proved: each step of a synthetic proof follows": (
        FREE + LEGS,
        proved(ISOSCELES, {"method": "synthetic", "steps": [{"claim": "|AB| = |AC|"}]}),
        "does not follow",
    ),
    "an answer leaves out no value": (
        "scalar s; assume s^2 = 4; find s",
        proved(scalars(s=2), by_cases(["take", 0], ["goal"]), answer={"values": ["2"]}),
        "every case",
    ),
    "proved: in every position": (
        FREE + "prove dist(A, B) = 4",
        proved(TRIANGLE, {**COORDINATES, "frame": UNIT}),
        "not invariant",
    ),
    "proved: on every branch": (SUM, proved(INSIDE), "every branch"),
    "proved: figures of the hypotheses exist": (
        FREE + "assume dist2(A, B) = -1; prove A = A",
        proved(TRIANGLE),
        "no figure",
    ),
    "proved: figures of the conditions exist": (
        RADII,
        proved(TRIANGLE, conditions=["O != O"]),
        "a condition fails",
    ),
    "a condition is a denial": (
        FREE + LEGS,
        proved(ISOSCELES, conditions=["dist(A, B) = dist(A, C)"]),
        "special case",
    ),
    "a condition is about this theorem's geometry": (
        FREE + "prove collinear(A, B, A)",
        proved(TRIANGLE, conditions=["dist(A, B) != 1"]),
        "another geometry",
    ),
    "only a denial holds generically": (
        FREE + LEGS,
        proved(ISOSCELES, generic=[0]),
        "only a denial",
    ),
    "a generic denial holds somewhere": (
        FREE + "prove not collinear(A, B, midpoint(A, B))",
        proved(TRIANGLE, generic=[0]),
        "a condition fails",
    ),
    "a generic denial holds nearly all over each branch": (
        SUM.replace(" = ", " != "),
        proved(OUTSIDE, generic=[0]),
        "whole family",
    ),
    "a generic denial holds nearly all over each component": (
        "free A, B, C; assume area(A, B, C)^2 = 1; prove area(A, B, C) != 1",
        proved(figure(A="0 0", B="0 1", C="2 0"), generic=[0]),
        "whole family",
    ),
    "no condition rules out a side of an iff": (
        FREE + "prove collinear(A, B, C) iff area(A, B, C) = 0*area(B, A, C)^2",
        proved(TRIANGLE, by_equations(0, 0), conditions=["not collinear(A, B, C)"]),
        "a side of an `iff`",
    ),
    "no condition rules out a case of an or": (
        "scalar s, t; assume s = 0 or t = 0; prove s = 0",
        proved(
            scalars(s=0, t=1),
            by_equations(0, 0),
            conditions=["t != 0"],
        ),
        "a case of an `or`",
    ),
    "collinear points are not concyclic": (
        FREE + "M = midpoint(A, B); N = midpoint(A, M); prove concyclic(A, B, M, N)",
        proved(TRIANGLE),
        "a condition fails",
    ),
    "a circle is not tangent to itself": (
        CENTRE + "prove tangent(circle(O, A), circle(O, B))",
        proved(TRIANGLE),
        "a condition fails",
    ),
    "parallels are not concurrent": (
        "free A, B, C, D; prove concurrent(AB, parallel_line(C, AB), parallel_line(D, AB))",
        proved(APART),
        "a condition fails",
    ),
    "disproved: the goal fails": (RADII, disproved(TRIANGLE), "holds in the counterexample"),
    "disproved: the hypotheses hold": (
        FREE + "assume perpendicular(AB, AC); " + LEGS,
        disproved(TRIANGLE),
        "no figure",
    ),
    "disproved: every step is defined": (CENTRE + LEGS, disproved(FLAT), "no figure"),
    "disproved: a back end cannot choose --strict": (
        CENTRE + LEGS,
        {**disproved(figure(A="0 0", B="0 0", C="1 0")), "strict": True},
        "no figure",
    ),
    "disproved: the figure is real": (
        FREE + "P = circle(A, 1) & BC; prove P = A",
        disproved(TRIANGLE),
        "no figure",
    ),
    "disproved: the figure is exact": (
        FREE + LEGS,
        disproved({"dimension": 2, "numbers": {"A": [0.0, 0.0], "B": [1.0, 0.0], "C": [0.0, 2.0]}}),
        "malformed",
    ),
    "disproved: not just by a coincidence of points": (
        ON_A_LINE + "prove collinear(A, C, D)",
        disproved(figure(A="0 0", B="0 0", C="1 0", D="0 1")),
        "points coincide",
    ),
    "partial: the figure has branches": (RADII, partial(TRIANGLE), "no branches"),
    "partial: the goal holds on the branch": (SUM, partial(OUTSIDE), "on the branch"),
    "partial: the goal fails in the other figure": (
        SUM,
        partial(INSIDE, counterexample=INSIDE),
        "holds in the counterexample",
    ),
    "degenerate: a step cannot be carried out": (
        RADII,
        {"status": "degenerate", "proof": COORDINATES},
        "can be carried out",
    ),
    "degenerate: the hypotheses contradict each other, and no condition": (
        "scalar s; assume s = 0; prove s = 1",
        {"status": "degenerate", "proof": by_equations(0), "conditions": ["s != 0"]},
        "does not reach",
    ),
}
STRICT_LIES = {
    "a strict proof has only the conditions that the theorem assumes": (
        RADII,
        proved(TRIANGLE, strict=False),
        "does not assume",
    ),
    "a strict counterexample solves the equations": (
        "free A, B; semifree C on AB; prove collinear(A, B, C)",
        disproved({**figure(A="0 0", B="1 0"), "points": {"C": ["0", "1"]}}),
        "no figure",
    ),
}


@pytest.fixture
def offering(monkeypatch):
    def prove(statements, certificate, **options):
        plugin = SimpleNamespace(certificates=lambda task: iter([certificate]))
        installed = {"outside": SimpleNamespace(load=lambda: lambda: plugin)}
        monkeypatch.setattr(backends, "_entry_points", lambda: installed)
        return prove_one(statements, backend="outside", **options)

    yield prove
    backends.load_backend.cache_clear()


@pytest.mark.parametrize("promise", [*LIES, *STRICT_LIES])
def test_a_broken_promise_is_refused(offering, promise):
    statements, certificate, reason = {**LIES, **STRICT_LIES}[promise]
    result = offering(statements, certificate, strict=promise in STRICT_LIES)
    assert (result.status, result.checked) == (Status.UNKNOWN, False)
    assert "the checker refused" in result.message
    assert reason in result.message


def test_the_conditions_of_the_construction_are_listed_though_a_plugin_omits_them(offering):
    result = offering(RADII, proved(TRIANGLE))
    assert (result.status, claims(result)) == (Status.PROVED, ["not collinear(A, B, C)"])


def test_a_plugin_cannot_call_a_condition_needed(offering):
    (condition,) = offering(RADII, proved(TRIANGLE, needed=[FLAT, TRIANGLE])).conditions
    assert not condition.needed


def test_a_partial_over_components_needs_one_on_which_the_goal_fails(offering):
    statements = FREE + "assume |AB| = |AC| or |AB| = |BC|; " + LEGS
    honest = prove_one(statements).certificate
    assert offering(statements, honest).status is Status.PARTIAL
    del honest["counterexample"]
    assert offering(statements, honest).status is Status.UNKNOWN


def test_in_a_strict_proof_assumed_concyclic_points_may_be_collinear(offering):
    statements = "free A, B, C, D; assume concyclic(A, B, C, D); "
    statements += "prove not collinear(A, B, C) or A = B or A = C or B = C"
    usual = prove_one(statements)
    assert (usual.status, usual.conditions) == (Status.PROVED, ())
    assert "does not assume" in offering(statements, usual.certificate, strict=True).message


def test_no_condition_removes_a_component_in_silence(offering):
    proof = by_cases(["take", 0], ["deny", 0], ["split", 0], ["goal"])
    certificate = proved(scalars(s=2), proof, conditions=["s != -2"])
    result = offering("scalar s; assume s^2 = 4; prove s = 2", certificate)
    assert not result.components_examined
    assert "components not examined" in result.message


def test_the_hypothesis_that_a_partial_adds_is_proved_to_suffice(offering):
    added = {"claim": "A != C", "certificate": proved(INSIDE)}
    result = offering(SUM, partial(INSIDE, counterexample=OUTSIDE, proved_if=added))
    assert result.status is Status.UNKNOWN
    assert "every branch" in result.message
