"""Theorems as a book has them: free points and hypotheses, in any order and under any names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path
from random import Random

from flint import nmod_mat

from gtp.formats.problems import problems, read_problem
from gtp.formats.spelling import geo
from gtp.vocabulary.word import Kind

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "alphageometry"
THEOREMS = Path(__file__).resolve().parents[1] / "theorems"
SETS = ("jgex_ag_231.txt", "imo_ag_30.txt")
PRIME = 2**61 - 1

_NAMES = [letter + digit for digit in ("", "1") for letter in "ABCDEFGHJKLMNOPQRSTUVWXYZ"]
_PREDICATES = {
    "coll": "collinear({all})",
    "cyclic": "concyclic({all})",
    "cong": "dist({0}, {1}) = dist({2}, {3})",
    "para": "parallel(line({0}, {1}), line({2}, {3}))",
    "perp": "perpendicular(line({0}, {1}), line({2}, {3}))",
    "eqangle": "angle(line({0}, {1}), line({2}, {3})) = angle(line({4}, {5}), line({6}, {7}))",
    "eqratio": "dist({0}, {1})*dist({6}, {7}) = dist({2}, {3})*dist({4}, {5})",
    "midp": "{0} = midpoint({1}, {2})",
    "rconst": "{5}*dist({0}, {1}) = {4}*dist({2}, {3})",
    "s_angle": "angle(line({1}, {0}), line({1}, {2})) = {3}",
    "simtri": "similar({all})",
    "contri": "congruent({all})",
}


@dataclass(frozen=True)
class Stated:
    """In its claims each point is written <so>."""

    title: str
    points: Sequence[str]
    hypotheses: Sequence[str]
    goal: str
    header: str = ""

    def text(self, random: Random) -> str:
        new = random.sample(_NAMES[: max(25, len(self.points))], len(self.points))
        names = dict(zip(self.points, new, strict=True))
        lines = [
            f'theorem "{self.title}"',
            self.header,
            f"free {', '.join(random.sample(new, len(new)))}",
            *(f"assume {x}" for x in random.sample(self.hypotheses, len(self.hypotheses))),
            f"prove {self.goal}\n",
        ]
        return re.sub(r"<([\w']+)>", lambda found: names[found[1]], "\n".join(filter(None, lines)))

    def neighbour(self, random: Random) -> "Stated":
        """With a new free point in one place of the goal."""
        places = list(re.finditer(r"<[\w']+>", self.goal))
        start, end = random.choice(places).span()
        goal = f"{self.goal[:start]}<other>{self.goal[end:]}"
        return replace(self, points=[*self.points, "other"], goal=goal)


def _claim(name: str, *args: str) -> str:
    marked = [x if re.fullmatch(r"-?\d+", x) else f"<{x}>" for x in args]
    return _PREDICATES[name].format(*marked, all=", ".join(marked))


def alphageometry() -> Iterator[Stated]:
    """Each of the 261 problems, by the predicates that `defs.txt` gives its constructions."""
    lines = (DATA / "defs.txt").read_text().split("\n")
    table = {
        head.split()[0]: (head.split()[1:], re.split("[;,]", re.sub(r"[^;]*:", "", premises)))
        for head, premises in zip(lines[::6], lines[3::6], strict=False)
        if head
    }
    for name in SETS:
        lines = (DATA / name).read_text().strip().split("\n")
        for title, statement in zip(lines[::2], lines[1::2], strict=True):
            clauses, goal = re.sub(r"@\S+", "", statement).split("?")
            points, hypotheses = [], []
            for clause in clauses.split(";"):
                new, constructions = clause.split("=")
                points += new.split()
                for word, *args in map(str.split, constructions.split(",")):
                    parameters, premises = table[word]
                    given = args if len(args) == len(parameters) else [*new.split(), *args]
                    values = dict(zip(parameters, given, strict=True))
                    for predicate, *own in filter(None, map(str.split, premises)):
                        hypotheses.append(_claim(predicate, *(values.get(x, x) for x in own)))
            yield Stated(title.rpartition("/")[2], points, hypotheses, _claim(*goal.split()))


def shipped() -> Iterator[Stated]:
    """The true equations of `theorems/`. A point is on its loci, or else equals its formula."""
    for path in sorted(THEOREMS.rglob("*.geo")):
        for problem in problems(path.read_text()):
            theorem = read_problem(problem, path.stem)
            goal, points = theorem.goals[0], theorem.points
            scalars = [name for term, name in theorem.names.items() if term.word.name == "scalar"]
            if goal.question or goal.expected != ("proved",) or not points:
                continue
            names = {t: name for t, name in theorem.names.items() if name in scalars}
            names |= {point: f"<{theorem.names[point]}>" for point in points}
            hypotheses = [geo(assumption.term, names) for assumption in theorem.assumptions]
            for point in (point for point in points if point.args):
                others = {term: name for term, name in names.items() if term is not point}
                loci = [x for x in point.within or point.args if x.kind is not Kind.POINT]
                if point.word.name in ("semifree", "intersect", "any_intersection"):
                    hypotheses += [f"{names[point]} on {geo(x, others)}" for x in loci]
                else:
                    hypotheses.append(f"{names[point]} = {geo(point, others)}")
            header = re.findall(r"(?m)^space .*", theorem.text)
            header += [f"scalar {', '.join(scalars)}"] * bool(scalars)
            labels = [theorem.names[point] for point in points]
            claim = geo(goal.term, names)
            yield Stated(theorem.title, labels, hypotheses, claim, "\n".join(header))


def _rank(vectors: Sequence[Sequence[int]]) -> int:
    return int(nmod_mat([list(vector) for vector in vectors], PRIME).rank())


def _dependence(points: Sequence[int]) -> str:
    word = "collinear" if len(points) == 3 else "coplanar"
    return f"{word}({', '.join(f'<{point}>' for point in points)})"


def incidence(random: Random, dimension: int) -> tuple[Stated, Stated]:
    """A theorem found by evaluation modulo a prime, and a false claim about the same figure."""
    for _ in range(5_000):
        points, given = _configuration(random, dimension)
        sizes = (3,) if dimension == 2 else (3, 4)
        lines = [set(flat) for flat in given if len(flat) == 3]
        true, false = [], []
        for own in (x for size in sizes for x in combinations(range(len(points)), size)):
            is_dependent = _rank([points[i] for i in own]) < len(own)
            if not is_dependent:
                false.append(own)
            elif not _is_stated({*own}, lines if len(own) == 3 else list(map(set, given)), points):
                true.append(own)
        if true:
            title, header = f"incidence in dimension {dimension}", f"space projective {dimension}"
            labels, claims = list(map(str, range(len(points)))), list(map(_dependence, given))
            first, second = (_dependence(random.choice(goals)) for goals in (true, false))
            theorem = Stated(title, labels, claims, first, header)
            return theorem, replace(theorem, goal=second)
    raise ValueError("no theorem was found")


def _is_stated(own: set[int], flats: list[set[int]], points: list[list[int]]) -> bool:
    """Whether the stated flats inside the span of these points connect them."""
    vectors = [points[i] for i in own]
    if len(own) == 4 and any(_rank(three) < 3 for three in combinations(vectors, 3)):
        return True
    for start in combinations(own, len(own) - 1):
        reached = set(start)
        for flat in flats * 4:
            reached |= flat if len(flat & reached) >= len(flat) - 1 else set()
        if own <= reached:
            return True
    return False


def _configuration(random: Random, dimension: int) -> tuple[list[list[int]], list[tuple[int, ...]]]:
    """Free points, points on their lines, and the points in which lines meet lines or planes."""
    size = dimension + 1 + random.randint(dimension == 2, 1)
    points = [[random.randrange(PRIME) for _ in range(dimension + 1)] for _ in range(size)]
    given: list[tuple[int, ...]] = []

    def add(a: int, b: int, s: int, t: int, *flats: Sequence[int]) -> None:
        point = [(s * x + t * y) % PRIME for x, y in zip(points[a], points[b], strict=True)]
        if all(_rank([point, other]) == 2 for other in points):
            given.extend((*flat, len(points)) for flat in ((a, b), *flats))
            points.append(point)

    for _ in range(random.randint(1, dimension + 1)):
        add(*random.sample(range(size), 2), 1, random.randrange(PRIME))
    wanted = len(points) + random.randint(3, 6)
    for _ in range(400):
        a, b, *flat = random.sample(range(len(points)), random.choice((4, 4, 4 + (dimension > 2))))
        vectors = [points[i] for i in (a, b, *flat)]
        if len(points) < wanted and _rank(vectors) == len(flat) + 1 == _rank(vectors[2:]) + 1:
            kernel, _ = nmod_mat(vectors, PRIME).transpose().nullspace()
            add(a, b, int(kernel[0, 0]), int(kernel[1, 0]), flat)
    return points, given
