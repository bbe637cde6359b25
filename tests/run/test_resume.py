"""`--resume` proves what the output lacks, and nothing else."""

import json

import pytest

from gtp.errors import GaveUp
from gtp.run.resume import Held

RESUME = ("prove", "all.geo", "--format", "jsonl", "--output", "out.jsonl", "--resume")


def test_a_run_that_was_cut_off_within_a_line(desk):
    repeated = desk.theorem("T", "mark", "mark")
    desk.write("all.geo", desk.theorem("F", "false") + repeated * 3)
    assert desk.run(*RESUME).returncode == 1
    whole = desk.lines("out.jsonl")
    lines = (desk.folder / "out.jsonl").read_text().splitlines(keepends=True)
    desk.write("out.jsonl", "".join(lines[:4]) + lines[4][:40])

    done = desk.run(*RESUME)
    assert len(desk.reached("mark")) == 6 + 3
    assert done.returncode == 1  # from a result of the earlier run
    assert "all.geo:4: disproved" in done.stderr
    resumed = desk.lines("out.jsonl")
    assert resumed[:4] == whole[:4]
    assert [line["line"] for line in resumed] == [line["line"] for line in whole]

    assert desk.run(*RESUME).returncode == 1
    assert desk.lines("out.jsonl") == resumed


def test_a_theorem_that_moved_is_skipped_and_one_that_changed_is_not(desk):
    desk.write("all.geo", desk.theorem("Moved") + desk.theorem("Changed", "false"))
    desk.run(*RESUME)
    desk.write("all.geo", "".join(map(desk.theorem, ["New", "Changed", "Moved"])))
    assert desk.run(*RESUME).returncode == 0
    assert [line["theorem"] for line in desk.lines("out.jsonl")[2:]] == ["New", "Changed"]
    desk.run(*RESUME, "--seed", 1)
    assert len(desk.lines("out.jsonl")) == 4 + 3


@pytest.mark.parametrize("content", ["my notes", "my notes\n", '{"id": 5}\n', "[" * 9999 + "\n"])
def test_a_file_of_something_else_is_left_alone(desk, content):
    path = desk.write("out.jsonl", content)
    with pytest.raises(GaveUp, match="line 1 is not a result"):
        Held(str(path))
    assert path.read_text() == content


DEGENERATE = 'theorem "D"\nfree A, B\nP = AB & AB\nprove P = A\n'
FAULTY = 'theorem "E"\nfree A\nprove colinear(A, A, A)\n'


@pytest.mark.parametrize("released", [False, True])
def test_line_numbers_follow_an_edit_above(desk, released):
    text = desk.theorem("F", "true", "false") + DEGENERATE + FAULTY
    desk.write("all.geo", text)
    desk.run(*RESUME)
    if released:  # its lines do not say where a theorem starts
        old = [{k: v for k, v in line.items() if k != "start"} for line in desk.lines("out.jsonl")]
        desk.write("out.jsonl", "".join(json.dumps(line) + "\n" for line in old))
    desk.write("all.geo", "\n\n" + text.replace('theorem "D"', '\ntheorem "D"'))
    done = desk.run(*RESUME)
    assert "Resumed: 4 results" in done.stderr
    assert "all.geo:7: disproved" in done.stderr
    fresh = desk.results("all.geo", status=2)
    places = [(each["line"], each["message"]) for each in desk.lines("out.jsonl")]
    assert places == [(each["line"], each["message"]) for each in fresh]


@pytest.mark.parametrize("second", [RESUME, RESUME[:-1]])
def test_two_runs_do_not_write_one_file(desk, second):
    desk.write("all.geo", desk.theorem("T", "true", "wait"))
    first = desk.start(*RESUME)
    desk.until(lambda: desk.reached("wait") and desk.lines("out.jsonl"))
    done = desk.run(*second)
    assert (done.returncode, done.stderr) == (2, "Error: another run is writing out.jsonl\n")
    (desk.signals / "go").touch()
    assert first.wait() == 0
    assert len(desk.lines("out.jsonl")) == 2
