"""The same theorem in other words."""

import re
from random import Random

_POINT = re.compile(r"\b[A-Q]\b")
_NEW_NAMES = ("Z", "Y1", "X'", "W_2", "p", "q9", "Ω", "Vertex", "U", "aa", "T0", "S", "R")
# A step, and hypotheses that its point meets. They may allow other points too.
_STATED = {
    r"semifree (\w+) on (.*)": ["{0} on {1}"],
    r"(\w+) = (\w+\([\w, ]*\)|\w+) & (\w+\([\w, ]*\)|\w+)": ["{0} on {1}", "{0} on {2}"],
    r"(\w+) = intersect\((\w+\([\w, ]*\)|\w+), (.*)\)": ["{0} on {1}", "{0} on {2}"],
    r"(\w+) = midpoint\((\w+), (\w+)\)": ["{1} - {0} = {0} - {2}"],
    r"(\w+) = parallelogram\((\w+), (\w+), (\w+)\)": [
        "parallel(line({0}, {1}), line({2}, {3}))",
        "parallel(line({0}, {3}), line({1}, {2}))",
    ],
    r"(\w+) = foot\((\w+), (.*)\)": ["{0} on {2}", "perpendicular(line({0}, {1}), {2})"],
    r"(\w+) = circumcenter\((\w+), (\w+), (\w+)\)": ["|{0}{1}| = |{0}{2}|", "|{0}{1}| = |{0}{3}|"],
    r"(\w+) = orthocenter\((\w+), (\w+), (\w+)\)": [
        "perpendicular(line({0}, {1}), line({2}, {3}))",
        "perpendicular(line({0}, {2}), line({1}, {3}))",
    ],
    r"(\w+) = (?:in|ex)center\((\w+), (\w+), (\w+)\)": [
        "angle({2}, {1}, {0}) = angle({0}, {1}, {3})",
        "angle({1}, {2}, {0}) = angle({0}, {2}, {3})",
    ],
    r"(\w+) = rotate\(([A-Q]), (\w+), ([-\d.]+)\)": [
        "dist({0}, {2}) = dist({1}, {2})",
        "angle({1}, {2}, {0}) = {3}",
    ],
    r"(\w+) = invert\((\w+), circle\((\w+), ([A-Q])\)\)": [
        "collinear({0}, {1}, {2})",
        "dist({2}, {0})*dist({2}, {1}) = dist({2}, {3})^2",
    ],
}


def stated(construction: str, random: Random) -> str:
    """With some constructed points free, and hypotheses in place of their steps."""
    steps, assumed = [], []
    for line in construction.split("\n"):
        found = next(filter(None, (re.fullmatch(step, line) for step in _STATED)), None)
        if found and found[1][0].isupper() and (not assumed or random.random() < 0.6):
            steps.append(f"free {found[1]}")
            assumed += [f"assume {x.format(*found.groups())}" for x in _STATED[found.re.pattern]]
        else:
            steps.append(line)
    return "\n".join(steps + assumed)


def shuffled(text: str, random: Random) -> str:
    """With the hypotheses, and the points of each `free`, in another order."""
    lines = text.strip().split("\n")
    assumed = [line for line in lines if line.startswith("assume ")]
    steps = [line for line in lines[:-1] if line not in assumed]
    for place, line in enumerate(steps):
        if line.startswith("free "):
            names = re.findall(r"[\w']+", line)[1:]
            steps[place] = f"free {', '.join(random.sample(names, len(names)))}"
    return "\n".join([*steps, *random.sample(assumed, len(assumed)), lines[-1], ""])


def renamed(text: str, random: Random) -> str:
    """Unchanged if names are run together in it, or are too many."""
    text = re.sub(r"\|([A-Q])([A-Q])\|", r"dist(\1, \2)", text)
    old = sorted(set(_POINT.findall(text)))
    if re.search(r"[A-Z][\w']|[R-Z]", text) or len(old) > len(_NEW_NAMES):
        return text
    new = dict(zip(old, random.sample(_NEW_NAMES, len(old)), strict=True))
    return _POINT.sub(lambda name: new[name[0]], text)
