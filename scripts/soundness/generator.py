"""Random constructions, each with goals that hold in it and goals that fail."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

from gtp.vocabulary.word import Kind, Level
from soundness.discovery import guesses, inequalities, question
from soundness.evaluator import CannotEvaluate
from soundness.evaluator.objects import Point
from soundness.oracle import Oracle, Outcome
from soundness.variations import stated
from soundness.writer import EUCLIDEAN, SPACES, Space, Writer

_TRUE_GOALS = 3  # of one construction, at most
_TRIES = 100
_STATED_SHARE = 0.25
_LONGEST_SHIPPED = 14  # lines
_NAME = re.compile(r"[^\W\d_][\w']*")


@dataclass(frozen=True)
class Family:
    oracle: Oracle
    writer: Writer
    goals: list[str]


def family(random: Random) -> Family:
    """Most constructions that have no figure are drawn again, and most undefined goals."""
    for _ in range(_TRIES):
        with suppress(CannotEvaluate):
            writer, lines, goals = (_shipped if random.random() < 0.1 else invented)(random)
            oracle = Oracle("\n".join(lines))
            if _is_usual(oracle) or writer.chance(0.3 if oracle.theorem.assumptions else 0.08):
                goals = _goals(writer, oracle, goals)
                if writer.chance(_STATED_SHARE) and oracle.figures:
                    oracle = Oracle(stated(oracle.text, random), oracle)
                return Family(oracle, writer, goals)
    raise RuntimeError("no construction could be evaluated")


def _is_usual(oracle: Oracle) -> bool:
    """Whether it has a figure, in which no intersection finds both of its points named."""
    found = oracle.figures[0].figure.found.values() if oracle.figures else None
    return found is not None and all(len(names) < 2 for names in found)


def invented(random: Random) -> tuple[Writer, list[str], list[str]]:
    (space,) = random.choices(list(SPACES), list(SPACES.values()))
    writer = Writer(random, space)
    count = random.choice((2, 3, 3, 3, 4, 5) if space is EUCLIDEAN else (3, 4, 4, 5))
    lines = [space.header]
    if writer.chance(0.2):
        lines.append(f"scalar {writer.new_name(Kind.NUMBER)}")
    if space is EUCLIDEAN and writer.chance(0.15):
        for _ in range(count := count - 1):
            x, y = writer.coefficient(), writer.coefficient()
            lines.append(f"{writer.new_name(Kind.POINT)} = point({x}, {y})")
        count = 1
    lines.append(f"free {', '.join(writer.new_name(Kind.POINT) for _ in range(count))}")
    lines += [_step(writer) for _ in range(random.randint(1, 3 if space is EUCLIDEAN else 4))]
    if writer.chance(0.25):
        lines += [f"assume {_assumption(writer)}" for _ in range(random.choice((1, 1, 2)))]
    return writer, lines, []


def _step(writer: Writer) -> str:
    if writer.chance(0.3):
        locus = writer.locus()
        return f"semifree {writer.new_name(Kind.POINT)} on {locus}"
    if writer.kinds(Kind.CIRCLE) and writer.chance(0.12):
        loci = f"{writer.expression(Kind.LINE)} & {writer.expression(Kind.CIRCLE)}"
        names = (writer.new_name(Kind.POINT) for _ in range(writer.random.choice((1, 1, 2))))
        return f"{', '.join(names)} = {loci}"
    if writer.chance(0.08):
        return f"free {writer.new_name(Kind.POINT)}"
    others = writer.kinds(Kind.LINE, Kind.PLANE, Kind.CIRCLE, Kind.CONIC)
    kind = writer.random.choice(others) if writer.chance(0.2) else Kind.POINT
    value = writer.call(kind)
    return f"{writer.new_name(kind)} = {value}"


def _assumption(writer: Writer) -> str:
    a, b, c, d = writer.points(4)
    usual = [f"collinear({a}, {b}, {c})", f"{a} != {b}", f"distinct({a}, {b}, {c})"]
    if writer.space.level is Level.PROJECTIVE and (writer.space.dimension or 2) > 2:
        five = ", ".join(writer.points(5))
        usual += [f"rank({a}, {b}, {c}, {d}) = {k}" for k in (3, 4)] + [f"rank({five}) <= 3"]
        usual.append(f"rank({a}, {b}, {c}) = 3 and rank({five}) = {writer.random.choice('34')}")
    if writer.space.level > Level.PROJECTIVE:
        usual += [f"parallel(line({a}, {b}), line({c}, {d}))", f"between({a}, {b}, {c})"]
    if writer.space.level is Level.EUCLIDEAN:
        usual += [f"dist({a}, {b}) = dist({c}, {d})", f"dist({a}, {b}) = {writer.coefficient()}"]
        usual += [f"acute({a}, {b}, {c})", f"dist({a}, {b}) < dist({c}, {d})"]
        usual += [f"same_side({a}, {d}, line({b}, {c}))", f"convex({a}, {b}, {c}, {d})"]
        usual.append(f"measure({a}, {b}, {c}) = {writer.random.choice((30, 45, 60, 90, 120))}")
    for scalar in writer.names[Kind.NUMBER]:
        usual += [f"{scalar} = {writer.number()}", f"{scalar}^2 = {writer.random.choice('234')}"]
    claim = writer.random.choice(usual) if writer.chance(0.5) else writer.atom()
    if writer.chance(0.25):
        return f"{claim} or {writer.random.choice((*usual, writer.atom()))}"
    return f"not {claim}" if writer.chance(0.2) else claim


@cache
def _shipped_theorems() -> list[list[str]]:
    texts = (path.read_text("utf-8") for path in sorted(_shipped_folder().rglob("*.geo")))
    plain = (text for text in texts if "\ndefine " not in text)
    blocks = (block for text in plain for block in re.split(r"(?m)^theorem .*", text))
    lines = ([x.partition("#")[0].strip() for x in block.split("\n")] for block in blocks)
    kept = ([x for x in own if x and not x.startswith("expect")] for own in lines)
    return [
        own for own in kept if 2 < len(own) <= _LONGEST_SHIPPED and "\nprove " in "\n".join(own)
    ]


def _shipped_folder() -> Path:
    return Path(__file__).parents[2] / "theorems"


def _shipped(random: Random) -> tuple[Writer, list[str], list[str]]:
    """A classical theorem, which is deeper than any random one, made special or bent."""
    lines = random.choice(_shipped_theorems())
    goals = [line.removeprefix("prove ") for line in lines if line.startswith("prove ")]
    whole = Oracle("\n".join(lines))
    if not whole.figures:
        raise CannotEvaluate("it has no figure to vary")
    dimension = whole.theorem.dimension or (None if len(whole.dimensions) > 1 else 2)
    level = Level[(whole.theorem.space or ("euclidean", "projective")[whole.is_projective]).upper()]
    header = f"space {level.name.lower()} {dimension if level < 2 and dimension else ''}".strip()
    writer = Writer(random, Space(header, level, dimension))
    values = whole.figures[0].figure.values
    writer.names[Kind.POINT] = [name for name in values if isinstance(values[name], Point)]
    lines = [
        header,
        *(line for line in lines if not line.startswith(("prove ", "space ", "find ", "near "))),
    ]
    if writer.chance(0.4):
        lines.append(f"assume {_assumption(writer)}")
    elif writer.chance(0.6):
        lines = neighbour(writer, "\n".join(lines)).split("\n")
    return writer, lines, goals[:2]


def neighbour(writer: Writer, text: str) -> str:
    """The text with one use of a point changed to a point that is known by then."""
    points, seen, uses = writer.names[Kind.POINT], [], []
    for match in _NAME.finditer(text):
        if match[0] in seen or (match[0] in points and "\n" not in text):
            uses.append((match, seen[:-1] if "\n" in text else points))
        elif match[0] in points:
            seen = [*seen, match[0]]
    if not uses:
        return text
    match, known = writer.random.choice(uses)
    return text[: match.start()] + writer.random.choice(known or [match[0]]) + text[match.end() :]


def _goals(writer: Writer, oracle: Oracle, given: list[str]) -> list[str]:
    if not oracle.figures:
        return [writer.atom()]

    def outcomes(claim: str) -> set[Outcome]:
        try:
            return oracle.figures[0].outcomes(oracle.claim(claim))
        except CannotEvaluate:
            return set()

    drawn = {claim: outcomes(claim) for claim in [writer.atom() for _ in range(7)]}
    true = [*given, *guesses(writer, oracle.figures[0].figure)][:2]
    true += [claim for claim, own in drawn.items() if True in own]
    false = [neighbour(writer, claim) for claim in true[:1] if writer.chance(0.5)]
    false += [c for c, own in drawn.items() if own == {False} or (own and writer.chance(0.05))]
    goals = [*true[:_TRUE_GOALS], *false[:2]]
    if both := true[:2] + false[:2]:
        goals.append(compound(writer, both) if writer.chance(0.45) else (true + false)[-1])
    goals += re.findall(r"(?m)^assume .* or (.*)", oracle.text)[:1]  # it fails in the other case
    if true and writer.chance(0.5) and _fails_somewhere(oracle, true[0]):
        goals.append(f"not {true[0]}")
    for special in oracle.in_standard_position()[:1] if writer.chance(0.25) else ():
        unit = [f"dist({', '.join(writer.names[Kind.POINT][:2])}) = 1"] * (
            writer.space is EUCLIDEAN
        )
        seeming = [x for x in (*guesses(writer, special.figure), *unit) if outcomes(x) == {False}]
        goals += writer.random.sample(seeming, min(len(seeming), 1))
    if writer.chance(0.2):
        goals.append(f"{_assumption(writer)} iff {_assumption(writer)}")
    if writer.space.level > Level.PROJECTIVE and writer.chance(0.3):
        figures = [special.figure for special in oracle.figures + oracle.sampled(2, 4)]
        goals += inequalities(writer, figures[:6])
    if writer.space.level > Level.PROJECTIVE and writer.chance(0.4):
        goals.append(question(writer, oracle.figures[0].figure))
    return list(dict.fromkeys(goals))


def _fails_somewhere(oracle: Oracle, goal: str) -> bool:
    with suppress(CannotEvaluate):
        figures = oracle.figures + oracle.sampled(2, 3)
        return any(False in figure.outcomes(oracle.claim(goal)) for figure in figures)
    return False


def compound(writer: Writer, claims: list[str]) -> str:
    f, g = writer.random.choices(claims, k=2)
    if writer.chance(0.3):
        g = neighbour(writer, f)
    forms = ("not {}", "not {}", "{} and {}", "{} or {}", "{} iff {}", "not {} or {}")
    return writer.random.choice((*forms, "{} and not {}", "not ({} and {})")).format(f, g)
