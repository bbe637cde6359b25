"""Synthetic proofs of AlphaGeometry's problems, beside Newclid, and spoiled copies of them."""

import copy
import re
from collections import Counter
from collections.abc import Iterator
from random import Random
from statistics import median
from time import process_time

import gtp
from benchmarks.alphageometry import FOLDER, LIMIT, newclid
from benchmarks.rows import Row
from gtp.result import Result

TARGETS = {"jgex_ag_231": 220, "imo_ag_30": 20}
MEDIAN = 100  # milliseconds, on the first set


def _timed(problem: str) -> tuple[Result, float]:
    start = process_time()
    (result,) = gtp.prove(problem, backend="synthetic")
    return result, process_time() - start


def _is_solved(result: Result) -> bool:
    return result.checked and result.status in ("proved", "partial")


def _with_another_point(text: str, names: list[str], random: Random) -> str:
    words = re.split(r"(\w+)", text)
    place = random.choice([k for k, word in enumerate(words) if word in names])
    words[place] = random.choice([name for name in names if name not in words] or names)
    return "".join(words)


def _is_accepted(certificate: dict) -> bool:
    try:
        return _is_solved(gtp.check(certificate))
    except gtp.Refused:
        return False


def _spoiled(results: list[Result]) -> Iterator[Row]:
    """One point of the goal is replaced by another, and then one of a step."""
    random, goals, steps = Random(0), Counter[bool](), Counter[bool]()
    for result in results:
        names = [*result.certificate["witness"]["numbers"]]
        names += [n for line in result.proof[0].lines for n in line.points if n not in names]
        added = dict(result.certificate["proof"]["points"])
        goal = _with_another_point(result.goal, [n for n in names if n not in added], random)
        text = result.source.replace(f"prove {result.goal}", f"prove {goal}")
        if gtp.prove(text, backend="coordinate")[0].status == "disproved":
            found = _is_solved(gtp.prove(text, backend="synthetic")[0])
            goals[found or _is_accepted(result.certificate | {"theorem": text})] += 1
        mutant = copy.deepcopy(result.certificate)
        step = random.choice(mutant["proof"]["steps"])
        if any(name in names for name in re.findall(r"\w+", step["claim"])):
            step["claim"] = _with_another_point(step["claim"], names, random)
            if _is_false(result, step["claim"], added):
                steps[_is_accepted(mutant)] += 1
    for name, counts in (("false goals, proved", goals), ("false steps, accepted", steps)):
        yield Row(f"Mutated {name}", f"{counts[True]} of {counts.total()}", "0", not counts[True])


def _is_false(result: Result, claim: str, added: dict[str, str]) -> bool:
    points = "".join(f"{name} = {point}\n" for name, point in added.items())
    text = result.source.replace(f"prove {result.goal}", f"{points}prove {claim}")
    return gtp.prove(text, backend="coordinate")[0].status == "disproved"


def run() -> Iterator[Row]:
    if not FOLDER.is_dir():
        yield Row("Synthetic proofs", "not run: the data is missing")
        return
    for name, target in TARGETS.items():
        path = FOLDER / f"{name}.txt"
        lines = path.read_text(encoding="utf-8").splitlines()
        runs = [_timed("\n".join(pair)) for pair in zip(lines[::2], lines[1::2], strict=True)]
        solved = [result for result, seconds in runs if _is_solved(result) and seconds <= LIMIT]
        counts = Counter(result.status for result in solved)
        measured = f"{len(solved)}: {counts['proved']} proved, {counts['partial']} partial"
        yield Row(f"{name}, synthetic", measured, f"at least {target}", len(solved) >= target)
        length = median(sum(bool(line.label) for line in r.proof[0].lines) for r in solved)
        middle = 1000 * median(seconds for _, seconds in runs)
        row = Row(f"{name}, median", f"{middle:.0f} ms, {length:g} steps")
        is_first = name == "jgex_ag_231"
        yield row._replace(target=f"under {MEDIAN} ms", met=middle < MEDIAN) if is_first else row
        if peer := newclid(path):
            ours = sum(seconds for _, seconds in runs)
            measured = f"{ours / peer[0]:.1f} ({ours:.0f} s; {peer[0]:.0f} s for {peer[1]} solved)"
            yield Row(f"{name}, time over Newclid's", measured)
        if is_first:
            yield from _spoiled(solved)
