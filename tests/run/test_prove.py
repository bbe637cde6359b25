"""`gtp prove`: its inputs, formats, outputs and exit status."""

import os
import re
import select
import stat
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from support import ROOT

from gtp.cli.prove import prove
from gtp.language import limits
from gtp.result import Options
from gtp.run.inputs import Theorems, find_sources
from gtp.run.text import results_of_text

PAPPUS = ROOT / "theorems" / "pappus.geo"
MARKUP = "[red]<b>&[/]"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


def test_one_theorem_prints_its_proof_and_imports_neither_rich_nor_the_pool(desk):
    done = desk.run("prove", PAPPUS, env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.returncode == 0
    assert done.stdout.startswith("proved  Pappus: collinear(P, Q, R)\n")
    assert "[P Q R]" in done.stdout
    imported = set(re.findall(r"\| +(\w+)", done.stderr))
    assert "lark" in imported
    assert not imported & {"rich", "pebble", "multiprocessing", "distributed"}


def test_json_of_a_proof_a_counterexample_and_a_mistake(desk):
    text = desk.theorem("T", "true", "false") + 'theorem "U"\nfree A\nprove colinear(A, A, A)'
    proved, disproved, error = desk.results("-", stdin=text, status=2)
    varying = dict.fromkeys(["conditions", "seconds", "max_terms", "notes", "message"], 0)
    released = {
        **varying,
        **dict.fromkeys(["counterexample", "column", "contradiction", "proof"]),
        "file": "<stdin>",
        "theorem": "T",
        "goal": "collinear(A, B, P)",
        "status": "proved",
        "expected": "proved",
        "backend": "bracket",
        "checked": True,
        "line": 4,
    }
    assert {field: proved[field] for field in released} | varying == released
    assert (disproved["status"], disproved["expected"]) == ("disproved", "proved")
    assert set(disproved["counterexample"]) == set("ABCP")
    assert (error["theorem"], error["line"], error["column"]) == ("U", 8, 7)
    assert (error["status"], error["expected"], error["conditions"]) == ("error", None, None)
    assert re.fullmatch("line 8, column 7: .*`colinear`.*`collinear`.*", error["message"])


def test_results_keep_input_order_whatever_the_number_of_jobs(desk):
    text = "".join(desk.theorem(f"T{i}", *["true", "false"][: 1 + i % 2]) for i in range(60))
    desk.write("all.geo", text)
    wanted = [(r.line, r.status, r.counterexample) for r in results_of_text(text, Options())]
    assert len(wanted) == 90
    for jobs in (1, 3):
        found = desk.results("all.geo", "--jobs", jobs, status=1)
        figures = [r["counterexample"] for r in found]
        figures = [f and {name: tuple(point) for name, point in f.items()} for f in figures]
        assert [(r["line"], r["status"], f) for r, f in zip(found, figures, strict=True)] == wanted


def test_a_slow_goal_holds_up_neither_the_other_workers_nor_the_stream(desk):
    desk.collection(["true", "wait", "mark", "mark"])
    process = desk.start("prove", "all.geo", "--format", "jsonl", "--jobs", 2)
    assert '"T0"' in process.stdout.readline()
    desk.until(lambda: len(desk.reached("mark")) == 2)
    (desk.signals / "go").touch()
    assert re.findall(r'"T\d"', process.stdout.read()) == ['"T1"', '"T2"', '"T3"']


def test_results_that_share_a_parcel_with_a_slow_goal_are_streamed_once(desk):
    desk.collection([*["true"] * 40, "wait", "true"])
    process = desk.start("prove", "all.geo", "--format", "jsonl", "--jobs", 1, "--timeout", 0)
    lines = [process.stdout.readline() for _ in range(40)]
    assert process.poll() is None
    (desk.signals / "go").touch()
    assert re.findall(r'"T(\d+)"', "".join([*lines, *process.stdout])) == list(map(str, range(42)))


def test_a_folder_of_files_as_people_save_them(desk):
    clean = "theorem \"Été\"\nfree A, A', É\nP1 = midpoint(A, A')\nprove 2*P1 - A = A'"
    typed = clean.replace('"Été"', "“Été”").replace("'", "’").replace(" ", "\u00a0")
    desk.write("set/a.geo", clean)
    desk.write("set/b é/c d.GEO", typed.replace("\n", "\r\n").encode("cp1252"))
    desk.write("set/c.geo", b"\x00\x01\x02")
    desk.write("set/d.geo", typed.replace("-", "−").replace("P1", "P₁").encode("utf-16"))
    results = desk.results("set", "missing.geo", status=2)
    names = ["a.geo", os.path.join("b é", "c d.GEO"), "c.geo", "d.geo"]
    assert [r["file"] for r in results] == [*(os.path.join("set", n) for n in names), "missing.geo"]
    assert [r["status"] for r in results] == ["proved", "proved", "error", "proved", "error"]
    assert {(r["theorem"], r["goal"]) for r in results if r["checked"]} == {
        ("Été", "2*P1 - A = A'")
    }


@posix
def test_what_a_folder_search_takes(desk):
    problem = "name\na b c = triangle a b c; m = midpoint m a b ? coll a b m\n"
    for name in ("a.geo", "._a.geo", ".git/b.geo", "notes.md"):
        desk.write(f"set/{name}", desk.theorem())
    desk.write("set/problems.txt", problem)
    desk.write("set/notes.txt", "Is it true? See the notes.\n")
    (desk.folder / "set" / "loop").symlink_to(desk.folder / "set")
    (desk.folder / "set" / "broken.geo").symlink_to("nowhere")
    os.mkfifo(desk.folder / "set" / "pipe.geo")
    found = find_sources([str(desk.folder / "set")])
    names = [(os.path.basename(source.path), bool(source.fault)) for source in found]
    assert names == [("a.geo", False), ("broken.geo", True), ("problems.txt", False)]


def test_no_theorem_is_no_pass(desk):
    desk.write("set/notes.txt", "nothing")
    desk.write("empty.geo", "# nothing\n")
    done = desk.run("prove", "set")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith("set: error: there is no theorem in this folder")
    assert desk.results("empty.geo", status=2)[0]["status"] == "error"


def test_a_file_past_the_size_limit_is_not_read(desk):
    with open(desk.write("large.geo", ""), "wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    (job,) = Theorems(find_sources([file.name]), (Options(),), None).jobs()
    assert "larger than 256 MB" in job.blank().message


def test_a_batch_prints_a_summary_and_proofs_only_on_request(desk):
    desk.write("all.geo", PAPPUS.read_text("utf-8") + desk.theorem(MARKUP, "false"))
    done = desk.run("prove", "all.geo")
    assert done.returncode == 1
    assert "all.geo:13: disproved (bracket), expected proved" in done.stdout
    assert f"{MARKUP}: collinear(A, C, P)" in done.stdout
    assert re.search(r"Slowest\n.*all.geo:", done.stdout)
    assert re.search(r"\n  proved +1\n  disproved +1 +1\n", done.stdout)
    assert "[P Q R]" not in done.stdout
    assert "[P Q R]" in desk.run("prove", "all.geo", "--proofs").stdout


def test_junit(desk):
    faulty = 'theorem "\x1b"\nprove <'
    desk.write("a&b.geo", desk.theorem(MARKUP, "true", "false", "raise") + faulty)
    done = desk.run("prove", "a&b.geo", "--format", "junit", "--output", "report.xml")
    assert (done.returncode, done.stdout) == (2, "")
    assert "4 results" in done.stderr
    (suite,) = ElementTree.parse(desk.folder / "report.xml").getroot()
    assert [suite.get(count) for count in ("tests", "failures", "errors")] == ["4", "2", "1"]
    assert [[(part.tag, part.get("type")) for part in case] for case in suite] == [
        [],
        [("failure", "disproved")],
        [("failure", "unknown")],
        [("error", "error")],
    ]
    assert suite[0].get("name") == f"{MARKUP}: collinear(A, B, P)"
    assert (suite[1].get("file"), suite[1].get("line")) == ("a&b.geo", "5")
    assert "Counterexample" in suite[1][0].text


def test_a_document_holds_the_whole_batch_and_mistakes_reach_standard_error(desk):
    desk.write("all.geo", desk.theorem("First") + desk.theorem("Second") + "theorem")
    done = desk.run("prove", "all.geo", "--format", "latex")
    assert done.returncode == 2
    assert re.search(r"(?s)begin\{document.*First.*Second.*end\{document", done.stdout)
    assert "all.geo:9:8: error" in done.stderr


def test_a_format_that_refuses_leaves_the_old_output(desk):
    output = desk.write("t.v", "old")
    desk.write(
        "t.geo", "free A, B\nC = circle(A, B) & circle(B, A)\nprove dist2(C, A) = dist2(C, B)"
    )
    done = desk.run("prove", "t.geo", "--format", "coq", "--output", output)
    assert (done.returncode, output.read_text()) == (3, "old")
    assert done.stderr.startswith("No coq output: ")


def test_back_ends_side_by_side_and_a_contradiction(desk):
    desk.write("t.geo", desk.theorem("T", "true", "lie") + "expect proved or disproved or unknown")
    done = desk.run("prove", "t.geo", "--backend", "all")
    assert done.returncode == 1
    assert re.search(r"bracket +grassmann +coordinate +synthetic\nproved .* CONTRA", done.stdout)
    assert done.stderr.count("CONTRADICTION") == 1
    results = desk.results("t.geo", "--backend", "all", status=1)
    assert [r["backend"] for r in results] == [
        "bracket",
        "grassmann",
        "coordinate",
        "synthetic",
    ] * 2
    assert [bool(r["contradiction"]) for r in results] == [False] * 4 + [True] * 4


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_an_output_encoding_that_lacks_our_symbols(desk, encoding):
    desk.write("t.geo", 'theorem "点"\nfree Ω, B, C, D\nprove ΩB ∩ CD ≠ Ω')
    done = desk.run("prove", "t.geo", env={"PYTHONIOENCODING": encoding})
    assert done.stdout.startswith("proved  \\u70b9: OmegaB & CD != Omega\n")


def on_a_terminal(desk, until, *arguments):
    """What the command shows. Goals that wait are let go once `until` has appeared."""
    ours, theirs = os.openpty()
    desk.env |= {"TERM": "xterm"}
    process = desk.start("prove", *arguments, stdout=theirs, stderr=theirs)
    shown = b""
    while select.select([ours], [], [], 0.02)[0] or process.poll() is None:
        shown += os.read(ours, 4096) if select.select([ours], [], [], 0)[0] else b""
        if until.encode() in shown:
            (desk.signals / "go").touch()
    os.close(ours)
    os.close(theirs)
    return shown.decode()


@posix
def test_a_terminal_gets_colour_and_a_progress_bar(desk):
    desk.env["NO_COLOR"] = ""
    desk.write("all.geo", desk.theorem(MARKUP) + desk.theorem("U", "wait"))
    shown = on_a_terminal(desk, " 1 result, ", "all.geo")
    assert " 1 result, " in shown
    assert "\x1b[32mproved" in shown
    assert MARKUP in shown
    desk.env["NO_COLOR"] = "1"
    assert "\x1b" not in on_a_terminal(desk, "", PAPPUS)


@posix
def test_an_output_replaces_its_file_through_a_link_and_keeps_its_mode(desk):
    target = desk.write("real/report.txt", "old")
    target.chmod(0o640)
    (desk.folder / "link").symlink_to(target)
    assert desk.run("prove", PAPPUS, "--output", "link").returncode == 0
    assert target.read_text("utf-8").startswith("proved  Pappus")
    assert stat.S_IMODE(target.stat().st_mode) == 0o640
    assert os.listdir(target.parent) == ["report.txt"]


def test_an_output_that_cannot_be_written_stops_the_run_before_it_starts(desk):
    done = desk.run("prove", desk.collection(["mark"]), "--output", "nowhere/report.txt")
    assert (done.returncode, desk.reached("mark")) == (2, [])
    assert "cannot write nowhere/report.txt" in done.stderr


@posix
def test_standard_input_is_not_overwritten(desk):
    with open(desk.collection(["true"])) as file:
        command = [sys.executable, "-m", "gtp", "prove", "-", "--output", file.name]
        assert subprocess.run(command, stdin=file, capture_output=True).returncode == 2
        assert file.read() == desk.theorem("T0")


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("all.geo --output ./all.geo", "one of the inputs"),
        (". --certificate all.geo", "one of the inputs"),
        ("all.geo --output linked", "one of the inputs"),
        ("all.geo --output a --certificate ./a", "the same file"),
        ("all.geo --resume --output a", "--format jsonl"),
        ("all.geo --resume --format jsonl", "--output"),
        ("all.geo --resume --format jsonl --output a --certificate b", "--certificate"),
        ("all.geo --backend brackets", "not one of auto, bracket"),
        ("all.geo --timeout nan", "--timeout"),
        ("all.geo --timeout -1", "--timeout"),
        ("all.geo --jobs 0", "--jobs"),
        ("all.geo --cluster", "requires an argument"),
        ("all.geo --cluster=", "need a value"),
        ("", "Missing argument"),
    ],
)
def test_wrong_usage(desk, monkeypatch, arguments, complaint):
    os.link(desk.collection(["true"]), desk.folder / "linked")
    monkeypatch.chdir(desk.folder)
    done = CliRunner().invoke(prove, arguments.split())
    assert done.exit_code == 2
    assert complaint in done.stderr
    assert (desk.folder / "all.geo").read_text() == desk.theorem("T0")
