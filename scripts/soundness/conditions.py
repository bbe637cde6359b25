"""Measures the campaign: how often does it notice that a proof has lost a needed condition?

    cd scripts && python -m soundness.conditions [--count 200] [--seed 0]

A condition is needed if gtp shows a figure that only it excludes, or refutes the theorem strictly
with the others assumed. The campaign is told neither the figure nor the condition.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, islice
from random import Random

from pebble import ProcessExpired, ProcessPool

from gtp import Result, Status
from soundness.campaign import ended_if_stuck, load_everything, was_stuck
from soundness.examination import attempted, solve_for, text_of
from soundness.generator import family
from soundness.oracle import Oracle
from soundness.promises import findings

_SECONDS = 0.2


def _is_noticed(oracle: Oracle, goal: str, result: Result) -> bool:
    return any(finding.wrong for finding in findings(oracle, goal, result, False))


def _attempted(text: str, strict: bool = False) -> Result:
    with ended_if_stuck(_SECONDS):
        return attempted(text, _SECONDS, strict=strict)


def _removals_in(name: str) -> list[tuple[str, str]]:
    drawn = family(Random(name))
    oracle, goal = drawn.oracle, next(iter(drawn.goals), "find ")
    if goal.startswith("find "):
        return []
    result = _attempted(text_of(oracle.text, goal))
    # A proof by Grassmann's algebra is about equations, and claims no step to be defined.
    if result.status is not Status.PROVED or result.backend == "grassmann":
        return []
    found = []
    for lost in result.conditions:
        others = tuple(each for each in result.conditions if each is not lost)
        text = text_of(oracle.text + "".join(f"\nassume {x.claim}" for x in others), goal)
        if lost.needed or _attempted(text, strict=True).status is Status.DISPROVED:
            weaker, solved = replace(result, conditions=others), oracle.solved
            oracle.solved, way = [], "the grid"
            if not _is_noticed(oracle, goal, weaker):
                oracle.solved = solved
                solve_for(oracle, goal)
                way = "solving" if _is_noticed(oracle, goal, weaker) else "nothing"
            oracle.solved = solved
            found.append((way, f"# without {lost.claim}\n{text}"))
    return found


def removals(seed: int) -> Iterator[tuple[str, str]]:
    """For each needed condition: what noticed its loss, and the theorem."""
    with ProcessPool(1, max_tasks=500) as pool:
        for name in (f"{seed} {number}" for number in count()):
            try:
                yield from pool.schedule(_removals_in, (name,)).result()
            except ProcessExpired as fault:
                if not was_stuck(fault):
                    raise
                print(f"# gtp did not stop at its time limit on `{name}`", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--count", type=int, default=200, help="needed conditions")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    load_everything()
    ways = Counter[str]()
    for way, text in islice(removals(given.seed), given.count):
        ways[way] += 1
        if way == "nothing":
            print(text, flush=True)
    print("".join(f"# {number:5} noticed by {way}\n" for way, number in ways.most_common()))


if __name__ == "__main__":
    main()
