"""How time grows with the length of a construction. In each, the goal rests on every point."""

from collections.abc import Iterator
from math import log

from benchmarks.rows import Row
from benchmarks.theorems import milliseconds

SIZES = (25, 50, 100, 200)


def hexagons(points: int) -> str:
    """A zigzag of parallels to the sides of a triangle closes after six steps (Thomsen)."""
    steps = (points - 4) // 6 * 6
    lines = ["free A, B, C", "semifree P0 on BC"]
    for i in range(steps):
        along, onto = (("AC", "AB"), ("BC", "AC"), ("AB", "BC"))[i % 3]
        lines.append(f"P{i + 1} = parallel_line(P{i}, {along}) & {onto}")
    return "\n".join([*lines, f"prove P{steps} = P0"])


def harmonic_swaps(points: int) -> str:
    """The harmonic conjugate, constructed by a quadrangle an even number of times."""
    rounds = (points - 5) // 6 * 2
    lines = ["free A, B, U", "semifree V on AU", "semifree P0 on AB"]
    for i in range(rounds):
        lines += [
            f"X{i} = line(P{i}, V) & BU",
            f"Y{i} = line(A, X{i}) & BV",
            f"P{i + 1} = line(U, Y{i}) & AB",
        ]
    return "\n".join([*lines, f"prove collinear(P0, P{rounds}, U)"])


def reflections(points: int) -> str:
    """Reflections in lines through one point keep the distance from it."""
    lines = ["free O, A, P0", "B = rotate(A, O, 30)"]
    lines += [f"P{i + 1} = reflect(P{i}, O{'AB'[i % 2]})" for i in range(points - 4)]
    return "\n".join([*lines, f"prove dist(O, P{points - 4}) = dist(O, P0)"])


def midpoints(points: int) -> str:
    """Each point is the midpoint of the two before it."""
    lines = ["free P0, P1", *(f"P{i + 2} = midpoint(P{i}, P{i + 1})" for i in range(points - 2))]
    return "\n".join([*lines, f"prove collinear(P0, P1, P{points - 1})"])


def run() -> Iterator[Row]:
    for name, text in (
        ("harmonic conjugates", harmonic_swaps),
        ("midpoints", midpoints),
        ("parallels", hexagons),
        ("reflections", reflections),
    ):
        times = [milliseconds(text(size), 3) for size in SIZES]
        exponent = log(times[-1] / times[0], SIZES[-1] / SIZES[0])
        measured = f"{', '.join(f'{time:.0f}' for time in times)} ms (exponent {exponent:.1f})"
        yield Row(f"Chains of {name}, {', '.join(map(str, SIZES))} points", measured)
