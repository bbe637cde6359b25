"""`--resume` proves what the output lacks, and nothing else."""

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
