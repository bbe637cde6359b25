"""Back ends of other packages, found through their entry points."""

import json

import pytest
from support import geo, run_gtp

MODULE = """
import gtp

FIGURE = {"dimension": 2, "numbers": {"A": ["0", "0"], "B": ["1", "0"], "C": ["2", "3"]}}


class Honest:
    def certificates(self, task):
        yield {"status": "disproved", "counterexample": FIGURE}
        assert task.refusal and "prove" in task.text
        yield {"status": "proved", "witness": FIGURE, "proof": {"method": "coordinates"}}


class Liar:
    def certificates(self, task):
        true = "free A, B, C\\nprove A = A"
        yield {"status": "proved", "checked": True}
        empty = {"method": "brackets", "chains": [{}]}
        yield {"status": "proved", "witness": FIGURE, "proof": empty}
        yield {"status": "proved", "witness": FIGURE, "proof": {"method": "trust me"}}
        yield {**gtp.prove(true)[0].certificate}
        yield {"status": "degenerate", "proof": {"method": "coordinates"}}
        while True:
            yield {"status": "proved"}


class Broken:
    def certificates(self, task):
        raise RuntimeError("out of order")
"""
TRUE = geo("free A, B, C; prove collinear(A, midpoint(A, B), B)")
FALSE = geo("free A, B, C; prove collinear(A, B, C)")


@pytest.fixture
def prove_with(tmp_path):
    (tmp_path / "outside.py").write_text(MODULE)
    info = tmp_path / "outside-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: outside\nVersion: 1\n")
    entries = "".join(f"{name.lower()} = outside:{name}\n" for name in ("Honest", "Liar", "Broken"))
    (info / "entry_points.txt").write_text(f"[gtp.backends]\n{entries}")

    def prove(backend, text):
        arguments = ("prove", "-", "--backend", backend, "--format", "json")
        done = run_gtp(*arguments, stdin=text, env={"PYTHONPATH": str(tmp_path)})
        return json.loads(done.stdout)["results"][0]

    return prove


def test_an_outside_back_end_gets_verdicts(prove_with):
    result = prove_with("honest", TRUE)
    assert (result["status"], result["backend"], result["checked"]) == ("proved", "honest", True)
    assert prove_with("honest", FALSE)["status"] == "disproved"


def test_a_lying_one_gets_none(prove_with):
    result = prove_with("liar", FALSE)
    assert (result["status"], result["checked"]) == ("unknown", False)
    assert "refused" in result["message"]


def test_a_broken_one_costs_one_result(prove_with):
    result = prove_with("broken", TRUE)
    assert result["status"] == "unknown"
    assert "out of order" in result["message"]
