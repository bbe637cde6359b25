"""Measures the campaign: puts each fault of faults.toml into a copy of gtp, and runs it there.

    cd scripts && python -m soundness.faults [--count 400] [--seed 0] [PART OF A NAME ...]

A fault is found by a wrong result that the same construction does not give without the fault.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from soundness.campaign import load_everything
from soundness.examination import examined

_ROOT = Path(__file__).parents[2]
_SECONDS = 0.1
_WRONG = re.compile(r"# WRONG: (?!an examination)(.*), at theorem (\d+) of `(.*)`")


def plant(edits: Sequence[Sequence[str]], folder: Path) -> None:
    shutil.copytree(_ROOT / "gtp", folder / "gtp")
    for file, old, new in edits:
        path = folder / "gtp" / file
        if old not in (text := path.read_text("utf-8")):
            raise LookupError(f"gtp/{file} no longer has `{old}`")
        path.write_text(text.replace(old, new, 1), "utf-8")


def hunted(edits: Sequence[Sequence[str]], about: str, count: int, seed: int) -> str | None:
    """The first finding that the fault causes."""
    with TemporaryDirectory() as folder:
        plant(edits, Path(folder))
        options = f"--count={count}", f"--seed={seed}", f"--timeout={_SECONDS}", f"--about={about}"
        with subprocess.Popen(
            [sys.executable, "-P", "-m", "soundness.campaign", *options],
            env={**os.environ, "PYTHONPATH": os.pathsep.join((folder, str(_ROOT / "scripts")))},
            stdout=subprocess.PIPE,
            encoding="utf-8",
        ) as run:
            for found in filter(None, map(_WRONG.match, run.stdout or ())):
                kind, number, name = found.groups()
                if any(x.wrong for x in examined(name, _SECONDS, about).findings):
                    print(f"# `{name}` has a wrong result without the fault", flush=True)
                else:
                    run.terminate()
                    return f"{kind}, at theorem {number}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--count", type=int, default=400, help="theorems for each fault, at most")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("names", nargs="*", default=[""])
    given = parser.parse_args()
    load_everything()
    missed = 0
    for name, fault in tomllib.loads(
        Path(__file__).with_suffix(".toml").read_text("utf-8")
    ).items():
        if any(part in name for part in given.names):
            found = hunted(fault["edits"], fault.get("about", ""), given.count, given.seed)
            missed += not found
            print(f"{name}: {found or 'MISSED'}", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
