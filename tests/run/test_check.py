"""`--certificate` and `gtp check`. What the checker itself refuses is tested with the checker."""

import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import ROOT

from gtp.report.json_report import CERTIFICATES_OPENING
from gtp.result import Options, Status
from gtp.run import certificates
from gtp.run.inputs import source_at
from gtp.run.text import results_of_text

PAPPUS = (ROOT / "theorems" / "pappus.geo").read_text("utf-8")


@pytest.fixture(scope="module")
def line():
    return json.dumps(results_of_text(PAPPUS, Options())[0].certificate)


def saved(*lines):
    return CERTIFICATES_OPENING + "\n" + ",\n".join(lines) + "\n]}\n"


def checked(desk, content):
    """Without the net that a worker spreads, so that any stray exception fails the test."""
    jobs = certificates.Certificates([source_at(str(desk.write("c.json", content)))]).jobs()
    return [step.run() if step.run else step.blank for job in jobs for step in job.steps(True)]


def test_what_prove_saves_check_verifies(desk):
    desk.write("all.geo", PAPPUS + desk.theorem("T", "false", "raise"))
    desk.run("prove", "all.geo", "--certificate", "c.json")
    text = (desk.folder / "c.json").read_text()
    assert len(json.loads(text)["certificates"]) == 2
    done = desk.run("check", "c.json")
    assert done.returncode == 0
    assert done.stdout.split()[0] == "proved"
    assert "\ndisproved " in done.stdout
    assert "2 certificates verified" in done.stdout

    desk.write("altered.json", text.replace("prove collinear(P, Q, R)", "prove collinear(P, Q, A)"))
    done = desk.run("check", "altered.json", "c.json")
    assert done.returncode == 1
    assert done.stdout.startswith("not verified  altered.json:2: refused")
    assert "3 certificates verified" in done.stdout


def test_one_certificate_is_shown_with_its_theorem(desk, line):
    done = desk.run("check", "-", stdin=saved(line))
    assert done.returncode == 0
    assert "\n  semifree C on AB\n" in done.stdout


def test_a_check_runs_under_the_limits(desk, line):
    desk.write("c.json", saved(line.replace("# & is", "# fault: hang"), line))
    done = desk.run("check", "c.json", "--timeout", 1, "--format", "json")
    assert done.returncode == 3
    assert [r["status"] for r in json.loads(done.stdout)["results"]] == ["timeout", "proved"]


def test_a_file_with_no_certificate_is_no_pass(desk):
    done = desk.run("check", desk.write("c.json", saved()))
    assert done.returncode == 2
    assert "nothing was verified" in done.stdout


def test_a_file_that_another_tool_has_saved(desk, line):
    text = saved(line, line)
    indented = json.dumps(json.loads(text), indent=2, sort_keys=True, ensure_ascii=False)
    for content in (text.replace("\n", "\r\n"), "\ufeff" + text, indented, text.encode("utf-16")):
        assert [result.checked for result in checked(desk, content)] == [True, True]
    assert [result.checked for result in checked(desk, line)] == [True]


FAULTY = {
    "no certificate": lambda line: "",
    "not JSON": lambda line: "__import__('os').abort()",
    "not a file of certificates": lambda line: '{"schema": 1, "results": []}',
    "only files of schema 1": lambda line: saved(line).replace('"schema": 1', '"schema": 2'),
    "a list `certificates`": lambda line: '{"schema": 1, "certificates": 5}',
    "cut short": lambda line: saved(line, line)[:-20],
    "cut short or": lambda line: saved(line)[:-3],
    "damaged": lambda line: saved(line) + saved(line),
    "nests deeper": lambda line: "[" * 100_000,
    "nests deeper than 100": lambda line: saved('{"a": ' + "[" * 200 + "]" * 200 + "}"),
    "too many digits": lambda line: saved('{"a": ' + "9" * 10_000 + "}"),
    "NaN is not a number": lambda line: saved('{"a": NaN}'),
    "same name": lambda line: saved('{"format": 0, ' + line[1:]),
    "1 MB at most": lambda line: saved(line[:-1] + " " * 2**20 + "}"),
}


@pytest.mark.parametrize("cause", FAULTY)
def test_a_faulty_file(desk, line, cause, monkeypatch):
    monkeypatch.setattr(certificates, "CERTIFICATE_BYTES", 2**20)
    last = checked(desk, FAULTY[cause](line))[-1]
    assert last.status is Status.ERROR
    assert cause in last.message


fuzz = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


@settings(fuzz, max_examples=150)
@given(st.randoms(use_true_random=True), st.binary(max_size=3) | st.sampled_from(b'[]{}",:-0\n'))
def test_a_damaged_file_gives_only_our_own_results(desk, line, random, piece):
    data = bytearray(saved(line).encode())
    at = random.randrange(len(data))
    data[at : at + random.randrange(3)] = piece if isinstance(piece, bytes) else [piece]
    results = checked(desk, bytes(data))
    assert results
    assert all(result.checked or result.message for result in results)


@settings(fuzz, max_examples=100)
@given(st.data())
def test_any_value_in_any_field_is_verified_or_refused(desk, line, data):
    place = certificate = json.loads(line)
    while True:
        key = data.draw(
            st.sampled_from(list(place if isinstance(place, dict) else range(len(place))))
        )
        if not (
            place[key] and isinstance(place[key], dict | list) and data.draw(st.integers(0, 3))
        ):
            break
        place = place[key]
    atoms = st.none() | st.booleans() | st.integers() | st.floats(-9, 9) | st.text(max_size=5)
    place[key] = data.draw(atoms | st.lists(atoms, max_size=3) | st.just({}))
    (result,) = checked(desk, saved(json.dumps(certificate)))
    assert result.checked or result.message.startswith("refused: ")


def test_what_was_verified_is_shown_for_every_certificate(desk):
    title = "Any three points are collinear"
    hidden = f'theorem "{title}"\nfree A, B, C\nprove collinear(A, B, C)\n'
    hidden += "assume collinear(A,  # far below\n  B, C)"
    (first,) = results_of_text(hidden, Options())
    (strict,) = results_of_text(PAPPUS, Options(strict=True))
    (generic,) = results_of_text("free A, B, C\nprove not perpendicular(AB, AC)", Options())
    desk.write("c.json", saved(*(json.dumps(r.certificate) for r in (first, strict, generic))))
    parts = desk.run("check", "c.json").stdout.split("-" * 80 + "\n")
    assert parts[0].startswith("proved  collinear(A, B, C)\n")
    assert f'labels, not checked: title "{title}"' in parts[0]
    assert "Hypotheses\n  free A, B, C\n  assume collinear(A, B, C)\n" in parts[0]
    assert ["Strict: " in part for part in parts] == [False, True, False]
    assert "holds generically" in " ".join(parts[2].split())

    records = json.loads(desk.run("check", "c.json", "--format", "json").stdout)["results"]
    assert records[0]["hypotheses"] == ["free A, B, C", "assume collinear(A, B, C)"]
    assert [record["strict"] for record in records] == [False, True, False]
    assert "holds generically" in records[2]["message"]
