"""Singular as a peer: its bases and its times, without its start-up."""

import subprocess
from collections.abc import Sequence
from math import inf

ORDERS = {"lex": "lp", "deglex": "Dp", "degrevlex": "dp"}
REVERSED_ORDERS = {"invlex": "lp", "deginvlex": "Dp"}


def ring(names: Sequence[str], order: str, parameters: Sequence[str] = ()) -> str:
    field = f"({', '.join(['0', *parameters])})" if parameters else "0"
    listed = names[::-1] if order in REVERSED_ORDERS else names
    return f"ring r = {field}, ({', '.join(listed)}), {(ORDERS | REVERSED_ORDERS)[order]};"


def exterior_ring(names: Sequence[str], order: str) -> str:
    return ring(names, order) + " def e = Exterior(); setring e;"


def _run(script: str, limit: float) -> list[str]:
    options = 'LIB "nctools.lib"; option(redSB); option(redTail); option(noredefine);'
    done = subprocess.run(
        ["Singular", "-q", "--no-rc", "--ticks-per-sec=1000000"],
        input=f"{options}\n{script}\nquit;\n",
        capture_output=True,
        encoding="utf-8",
        timeout=limit,
        check=True,
    )
    if "?" in done.stdout:
        raise RuntimeError(f"Singular refused its input: {done.stdout[:500]}")
    return [line for line in done.stdout.splitlines() if not line.startswith("//")]


def bases(problems: Sequence[tuple[str, Sequence[str], str]]) -> list[list[str]]:
    """For each (ring, generators, command such as `std`), the monic reduced basis."""
    script = "\n".join(
        f"{setting} short = 0; ideal i = {', '.join(generators) or '0'};"
        f"print(string(simplify({command}(i), 3))); kill i;"
        for setting, generators, command in problems
    )
    return [[p for p in line.split(",") if p != "0"] for line in _run(script, 120)]


def timed(
    setting: str, generators: Sequence[str], command: str, limit: float, runs: int = 1
) -> tuple[float, int]:
    """The least seconds of some runs, and the size of the basis. Past the limit, (inf, 0)."""
    script = (
        f"{setting} ideal i = {', '.join(generators)}; ideal g; int k; int t;"
        f"for (k = 0; k < {runs}; k++) {{ t = rtimer; g = {command}(i); print(rtimer - t); }}"
        "print(size(g));"
    )
    try:
        *microseconds, size = _run(script, limit + 1)
    except subprocess.TimeoutExpired:
        return inf, 0
    return min(map(int, microseconds)) / 1e6, int(size)
