"""A figure: named values, on which expressions are evaluated, one branch at a time."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from . import affine, arithmetic, circles, euclidean, order, projective  # noqa: F401  (they fill the table)
from .errors import CannotEvaluate, Undefined
from .numeric import mp
from .objects import Either, OneOfTwo, Point
from .syntax import Call, Literal, Node
from .table import PROJECTIVE, look_up

MAX_BRANCHES = 1024

_Result = TypeVar("_Result")


@dataclass
class Branch:
    """Replays a list of two-way choices, and takes the first way beyond its end."""

    ways: list[int]
    used: int = 0

    def choose(self) -> int:
        if self.used == len(self.ways):
            self.ways.append(0)
        self.used += 1
        return self.ways[self.used - 1]


def each_branch(attempt: Callable[[Branch], _Result]) -> Iterator[_Result | Undefined]:
    """The result of `attempt` for each list of choices, or the reason why it has none."""
    ways: list[int] = []
    for _ in range(MAX_BRANCHES):
        try:
            yield attempt(Branch(ways))
        except Undefined as reason:
            yield reason
        while ways and ways[-1] == 1:
            ways.pop()
        if not ways:
            return
        ways[-1] = 1
    raise CannotEvaluate(f"the figure has more than {MAX_BRANCHES} branches")


# For each two-valued intersection, the named points that are one of its values in general.
Coincidences = dict[tuple[int, Node], set[str]]


@dataclass
class Figure:
    """`position` is the step under evaluation: only names from before it count as named.

    With `general` set, the figure may be a special one, in which an accidental coincidence must
    not change what "the other point" means. Without it, coincidences are recorded in `found`.
    """

    is_projective: bool
    dimension: int
    positions: dict[str, int]
    branch: Branch
    general: Coincidences | None = None
    values: dict[str, Any] = field(default_factory=dict)
    found: Coincidences = field(default_factory=dict)
    chosen: dict[Hashable, int] = field(default_factory=dict)
    position: int = 0

    def evaluate(self, node: Node) -> Any:
        value = self.evaluate_all(node)
        return self.pick(node, value) if isinstance(value, list) else value

    def evaluate_all(self, node: Node) -> Any:
        """Like `evaluate`, but an intersection gives the list of all its points."""
        if isinstance(node, str):
            return self.values[node]
        if isinstance(node, Literal):
            return mp.mpf(node.digits)
        word = look_up(node.word)
        of_rank = any(getattr(argument, "word", "") == "rank" for argument in node.arguments)
        if self.is_projective and word.space != PROJECTIVE and not of_rank:
            raise CannotEvaluate(f"{word.name} has no meaning in a projective space")
        value = self.apply(node, [self.evaluate(argument) for argument in node.arguments])
        if isinstance(value, Either):
            key = (value.tag, node.arguments) if value.tag else id(node)
            value = self._choose(key, value.values)
        if isinstance(value, projective.IfProjective):
            return self.is_projective
        return self.normalized(value) if isinstance(value, Point) else value

    def apply(self, node: Call, values: list[Any]) -> Any:
        return look_up(node.word).apply(values)

    def holds(self, claim: Node) -> bool:
        value = self.evaluate(claim)
        if not isinstance(value, bool):
            raise CannotEvaluate("expected a claim")
        return value

    def normalized(self, point: Point) -> Point:
        return point if self.is_projective else point.finite()

    def pick(self, key: Node, points: list[Point]) -> Point:
        """The only point, or the one that has no name yet, or else this branch's."""
        # The point beyond the ends is looked at too, so that its name is recorded.
        both = points.both if isinstance(points, OneOfTwo) else []
        named = [point for point in both if self._is_named(key, point)]
        if any(point is points[0] for point in named):
            raise Undefined("the loci have no real point in common")
        if len(points) == 2:
            points = [point for point in points if not self._is_named(key, point)] or points
        return self.normalized(self._choose(key, points))

    def _choose(self, key: Hashable, values: Sequence[Any]) -> Any:
        if len(values) == 2 and key not in self.chosen:
            self.chosen[key] = self.branch.choose()
        return values[self.chosen[key] if len(values) == 2 else 0]

    def _is_named(self, key: Node, point: Point) -> bool:
        names = {
            name
            for name, value in self.values.items()
            if self.positions[name] < self.position
            and isinstance(value, Point)
            and value.coincides(point)
        }
        if self.general is not None:
            return not names.isdisjoint(self.general.get((self.position, key), ()))
        self.found.setdefault((self.position, key), set()).update(names)
        return bool(names)
