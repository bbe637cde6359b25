"""Run by Newclid's own Python. Reads JSON, and writes what Newclid builds and accepts."""

import json
import sys

from newclid.jgex.constructions import ALL_JGEX_CONSTRUCTIONS, JGEXConstructionName
from newclid.jgex.problem_builder import JGEXProblemBuilder
from newclid.predicates import PredicateType
from numpy.random import default_rng


def built(text, seed=0, attempts=100):
    return JGEXProblemBuilder(rng=default_rng(seed)).with_problem_from_txt(text).build(attempts)


def example(definition, settings, constants):
    """Two figures of a construction, on free points unless it has a setting."""
    name, arguments = definition.name.value, [*definition.args]
    if name in constants:
        arguments[-1] = constants[name]
    # The table gives `centroid` one new point, and it builds four.
    new = (
        arguments[:4]
        if name == "centroid"
        else [a for a in arguments if a in definition.output_points]
    )
    given = [a for a in arguments if a not in new and a.isalpha()]
    before = settings.get(name, "".join(f"{point} = free {point}; " for point in given))
    text = f"{before}{' '.join(new)} = {name} {' '.join(arguments)}"
    setups = [built(text, seed) for seed in range(2)]
    stated = [
        each for clause in definition.clauses for each in str(clause).partition("=")[2].split(",")
    ]
    renamed = dict(zip(definition.args, arguments, strict=True))
    return {
        "text": text,
        "premises": [" ".join(renamed.get(word, word) for word in each.split()) for each in stated],
        "figures": [{p.name: [p.num.x, p.num.y] for p in setup.points} for setup in setups],
    }


def accepts(text):
    try:
        return bool(built(text, attempts=1))
    except NotImplementedError:
        return None
    except ValueError as error:
        if "Failed to build" not in str(error):
            raise
        return False


if __name__ == "__main__":
    asked = json.load(sys.stdin)
    found = {
        "constructions": [name.value for name in JGEXConstructionName],
        "predicates": [name.value for name in PredicateType],
        "examples": {
            each.name.value: example(each, asked["settings"], asked["constants"])
            for each in ALL_JGEX_CONSTRUCTIONS
        },
        "accepted": {goal: accepts(f"{asked['scene']} ? {goal}") for goal in asked["goals"]},
    }
    json.dump(found, sys.stdout)
