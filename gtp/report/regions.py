"""Says in geometric words on which branches a goal holds, from the signs in sampled figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from operator import mul

from gtp.checker.verdict import Verdict
from gtp.compile.figure import Figure
from gtp.report.exact import approximate
from gtp.report.sampling import sampled_figures
from gtp.theorem import Term

_FIGURES = 48
_MOST_POINTS = 9
_MOST_PAIRED = 250
_CONVINCING = 7  # figures of the rarer outcome
_FLAT = 1e-9

Positions = dict[str, complex]


@dataclass(frozen=True)
class _Property:
    """`mask` has a bit for each figure that has it."""

    mask: int
    text: str


def branch_in_words(verdict: Verdict, seed: int | None) -> str:
    plan, witness = verdict.plan, verdict.witness
    assert witness
    under = set(plan.under([plan.goal.term]))
    points = [point for point in plan.theorem.points if point in under]
    place = ", ".join(
        f"{name} ≈ ({z.real + 0.0:.3g}, {z.imag + 0.0:.3g})"
        for name, z in _positions(witness, points).items()
    )
    proved = f"It is proved on the branch of the figure {place}"
    if not verdict.counterexample:
        return (
            f"no figure was found in which the goal fails, but not every branch is proved. {proved}"
        )
    region = _region(verdict, points, seed) if seed is not None else None
    return (
        f"{region or 'the goal holds on some branches of the figure and fails on others'}. {proved}"
    )


def _positions(figure: Figure, points: Sequence[Term]) -> Positions:
    values = {figure.plan.names[point]: approximate(figure, point) for point in points}
    return {name: complex(x / z, y / z) if z else 0j for name, (x, y, z) in values.items()}


def _region(verdict: Verdict, points: list[Term], seed: int) -> str | None:
    plan = verdict.plan
    assert verdict.witness
    assert verdict.counterexample
    if not plan.affine or plan.dimension != 2:
        return None
    chosen, trials = _most_telling(verdict, points), sampled_figures(plan, seed, 4 * _FIGURES)
    figures = [(_positions(verdict.witness, chosen), True)]
    for batch in range(2):
        figures += [(_positions(t.figure, chosen), t.holds) for t in islice(trials, _FIGURES // 2)]
        holds = sum(holds << i for i, (_, holds) in enumerate(figures))
        everything = (1 << len(figures)) - 1
        lead = f"in {len(figures)} sampled figures, the goal holds"
        rarer = min(holds.bit_count(), len(figures) - holds.bit_count())
        properties = []
        for found in (
            _properties([xs for xs, _ in figures]) if rarer >= (2 if batch else _CONVINCING) else ()
        ):
            if found.mask == holds:
                return f"{lead} just where {found.text}"
            properties.append(found)
    if exact := _pair(properties, holds, everything):
        return f"{lead} just where {exact}"
    sufficient = [p for p in properties if p.mask and not p.mask & ~holds]
    best = max(sufficient, key=lambda p: p.mask.bit_count(), default=None)
    return f"{lead} wherever {best.text}" if best and best.mask.bit_count() >= 10 else None


def _most_telling(verdict: Verdict, points: list[Term]) -> list[Term]:
    """The points at which the figure branches and those that they are made from, first."""
    plan = verdict.plan
    near = set(plan.rooted)
    for _ in range(2):
        near |= {part for term in near for part in term.args}
    first = [point for point in points if point in near or plan.overrides.get(point) in near]
    kept = [*first, *(point for point in points if point not in first)][:_MOST_POINTS]
    return [point for point in points if point in kept]


def _pair(properties: list[_Property], holds: int, everything: int) -> str | None:
    if min(holds.bit_count(), (everything ^ holds).bit_count()) < 2 * _CONVINCING:
        return None  # too few figures to tell a pair of properties from chance
    needed = [p for p in properties if p.mask & holds == holds][:_MOST_PAIRED]
    for p, q in combinations(needed, 2):
        if p.mask & q.mask == holds:
            return f"{p.text} and {q.text}"
    enough = [p for p in properties if not p.mask & ~holds][:_MOST_PAIRED]
    for p, q in combinations(enough, 2):
        if p.mask | q.mask == holds:
            return f"{p.text} or {q.text}"
    by_mask = {p.mask: p for p in properties}
    for p in properties:
        if other := by_mask.get(p.mask ^ holds ^ everything):
            return f"both or neither are true: {p.text}; {other.text}"
    return None


def _properties(figures: list[Positions]) -> Iterator[_Property]:
    """Those that differ between the figures, each with its opposite, the plainest first."""
    everything = (1 << len(figures)) - 1
    seen = {0, everything}
    for values, positive, negative in _measures(figures):
        mask = sum([1 << i for i, value in enumerate(values) if value > 0])
        if mask not in seen and min(map(abs, values)) > _FLAT**2:
            seen |= {mask, everything ^ mask}
            yield _Property(mask, positive)
            yield _Property(everything ^ mask, negative)


def _measures(figures: list[Positions]) -> Iterator[tuple[list[float], str, str]]:
    names = list(figures[0])
    corners = {}
    for b in names:
        rays = {a: [f[a] - f[b] for f in figures] for a in names if a != b}
        for a, c in combinations(rays, 2):
            corners[a, b, c] = list(map(mul, map(complex.conjugate, rays[a]), rays[c]))
            corners[c, b, a] = list(map(complex.conjugate, corners[a, b, c]))
    flat = {key for key, zs in corners.items() if all(abs(z.imag) <= _FLAT * abs(z) for z in zs)}
    triples = [(a, b, c) for a, b, c in corners if names.index(a) < names.index(c)]
    for a, b, c in (triple for triple in triples if triple in flat):
        between = f"between {a} and {c}"
        yield [-z.real for z in corners[a, b, c]], f"{b} is {between}", f"{b} is not {between}"
    for a, b in combinations(names, 2):
        off = [p for p in names if p not in (a, b) and (a, b, p) not in flat]
        heights = {p: [z.imag for z in corners[a, b, p]] for p in off}
        for p, q in combinations(off, 2):
            sides = list(map(mul, heights[p], heights[q]))
            lead = f"{p} and {q} are on"
            yield sides, f"{lead} the same side of {a}{b}", f"{lead} opposite sides of {a}{b}"
    for a, b, c in (triple for triple in combinations(names, 3) if triple not in flat):
        turn = f"{a}, {b}, {c} run"
        yield [-z.imag for z in corners[a, b, c]], f"{turn} counter-clockwise", f"{turn} clockwise"
    for a, b, c in (triple for triple in combinations(names, 3) if triple not in flat):
        for p in (p for p in names if p not in (a, b, c)):
            turns = zip(*(corners[x, p, y] for x, y in ((a, b), (b, c), (c, a))), strict=True)
            if not any((x, p, y) in flat for x, y in ((a, b), (b, c), (c, a))):
                inside = [min(u.imag * v.imag, v.imag * w.imag) for u, v, w in turns]
                yield inside, f"{p} is inside {a}{b}{c}", f"{p} is outside {a}{b}{c}"
    for a, b, c in (triple for triple in triples if triple not in flat):
        cosines = [z.real if abs(z.real) > _FLAT * abs(z) else 0 for z in corners[a, b, c]]
        yield cosines, f"∠{a}{b}{c} is acute", f"∠{a}{b}{c} is obtuse"
    for a, b, c in triples:
        gaps = [abs(f[c] - f[b]) - abs(f[a] - f[b]) for f in figures]
        gaps = [gap if abs(gap) > _FLAT else 0 for gap in gaps]
        yield gaps, f"{b} is nearer to {a} than to {c}", f"{b} is nearer to {c} than to {a}"
