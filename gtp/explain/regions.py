"""Says in geometric words on which branches a goal holds, from the signs in sampled figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice, permutations, product
from operator import mul, sub

from gtp.checker.verdict import Verdict
from gtp.compile.figure import Figure
from gtp.explain.components import has, marks
from gtp.explain.exact import approximate
from gtp.formats.spelling import english
from gtp.language.theorem import Term
from gtp.sampling.samples import Trial, sampled_figures

_FIGURES = 48
_FOR_EQUATIONS = 8  # figures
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
    trials = sampled_figures(plan, seed or 0, 2 * _FIGURES)
    region = _region(verdict, points, trials) if seed is not None else None
    return (
        f"{region or 'the goal holds on some branches of the figure and fails on others'}. {proved}"
    )


def components_in_words(verdict: Verdict, seed: int | None) -> str:
    lead = "the hypotheses allow several kinds of figure, and the goal is proved for one of them"
    if seed is None:
        return lead
    from gtp.backends.specimens import typical_figures

    plan, holding, failing = verdict.plan, verdict.witness, verdict.counterexample
    assert holding and failing
    in_goal = set(plan.under([plan.goal.term]))
    points = sorted(plan.theorem.points, key=lambda point: point not in in_goal)
    is_built = not plan.unabsorbed and not plan.ordering
    trials = sampled_figures(plan, seed, 2 * _FIGURES) if is_built else typical_figures(plan)
    first = list(islice(trials, _FOR_EQUATIONS))
    found = [
        _mark(Trial(figure, figure is holding), first, points) for figure in (holding, failing)
    ]
    if not all(found) and (region := _region(verdict, points, chain(first, trials))):
        return f"{lead}. I{region[1:]}"
    parts = [f"{verb} {text}" for verb, text in zip(("holds", "fails"), found, strict=True) if text]
    sampled = f". In {len(first)} sampled figures, the goal {', and '.join(parts)}"
    return lead + sampled * bool(parts)


def _mark(shown: Trial, trials: Sequence[Trial], points: Sequence[Term]) -> str | None:
    """An equation of the figure that others with its outcome share, and none with the opposite."""
    alike = [trial.figure for trial in trials if trial.holds == shown.holds]
    unlike = [trial.figure for trial in trials if trial.holds != shown.holds]
    best, most = None, 1
    for claim in marks(shown.figure, points) if unlike else ():
        if not any(has(figure, claim) for figure in unlike) and has(shown.figure, claim):
            count = sum(has(figure, claim) for figure in alike)
            text = english(claim, shown.figure.plan.names)
            if count == len(alike) > 1:
                return f"just where {text}"
            best, most = (f"wherever {text}", count) if count > most else (best, most)
    return best


def _positions(figure: Figure, points: Sequence[Term]) -> Positions:
    values = {figure.plan.names[point]: approximate(figure, point) for point in points}
    return {name: complex(x / z, y / z) if z else 0j for name, (x, y, z) in values.items()}


def _region(verdict: Verdict, points: list[Term], trials: Iterator[Trial]) -> str | None:
    plan = verdict.plan
    assert verdict.witness
    assert verdict.counterexample
    if not plan.affine or plan.dimension != 2:
        return None
    chosen = _most_telling(verdict, points)
    figures = [(_positions(verdict.witness, chosen), True)]
    for batch in range(2):
        figures += [(_positions(t.figure, chosen), t.holds) for t in islice(trials, _FIGURES // 2)]
        holds = sum(holds << i for i, (_, holds) in enumerate(figures))
        everything = (1 << len(figures)) - 1
        lead = f"in {len(figures)} sampled figures, the goal holds"
        rarer = min(holds.bit_count(), len(figures) - holds.bit_count())
        if rarer < 2:
            return None
        properties = []
        is_enough = batch or rarer >= _CONVINCING
        for found in _properties([xs for xs, _ in figures]) if is_enough else ():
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
    for mask, positive, negative in _measures(figures, everything):
        if mask is not None and mask not in seen:
            seen |= {mask, everything ^ mask}
            yield _Property(mask, positive)
            yield _Property(everything ^ mask, negative)


def _positive(values: list[float]) -> int | None:
    """The mask of the figures with a positive value; None for what is always zero."""
    if abs(values[0]) < _FLAT and abs(values[-1]) < _FLAT:
        return None
    return int("".join(["1" if value > 0 else "0" for value in reversed(values)]), 2)


def _measures(figures: list[Positions], everything: int) -> Iterator[tuple[int | None, str, str]]:
    names = list(figures[0])
    rays = {(a, b): [f[b] - f[a] for f in figures] for a, b in permutations(names, 2)}

    def corner(a: str, b: str, c: str) -> list[complex]:
        return list(map(mul, map(complex.conjugate, rays[b, a]), rays[b, c]))

    left: dict[tuple[str, str, str], int] = {}  # where the three run counter-clockwise
    for a, b, c in combinations(names, 3):
        if (mask := _positive([z.imag for z in corner(b, a, c)])) is not None:
            left |= dict.fromkeys(((a, b, c), (b, c, a), (c, a, b)), mask)
            left |= dict.fromkeys(((c, b, a), (b, a, c), (a, c, b)), everything ^ mask)
    corners = [(a, b, c) for a, c in combinations(names, 2) for b in names if b not in (a, c)]
    for a, b, c in (three for three in corners if three not in left):
        mask, between = _positive([-z.real for z in corner(a, b, c)]), f"between {a} and {c}"
        yield mask, f"{b} is {between}", f"{b} is not {between}"
    for a, b in combinations(names, 2):
        for p, q in combinations([p for p in names if (a, b, p) in left], 2):
            mask, lead = left[a, b, p] ^ left[a, b, q], f"{p} and {q} are on"
            yield mask, f"{lead} opposite sides of {a}{b}", f"{lead} the same side of {a}{b}"
    triangles = [three for three in combinations(names, 3) if three in left]
    for a, b, c in triangles:
        yield left[a, b, c], f"{a}, {b}, {c} run counter-clockwise", f"{a}, {b}, {c} run clockwise"
    for (a, b, c), p in product(triangles, names):
        if all(three in left for three in ((a, b, p), (b, c, p), (c, a, p))):
            mask = (left[a, b, p] ^ left[b, c, p]) | (left[b, c, p] ^ left[c, a, p])
            yield mask, f"{p} is outside {a}{b}{c}", f"{p} is inside {a}{b}{c}"
    for a, b, c in (three for three in corners if three in left):
        mask = _positive([z.real for z in corner(a, b, c)])
        yield mask, f"∠{a}{b}{c} is acute", f"∠{a}{b}{c} is obtuse"
    lengths = {ends: list(map(abs, ray)) for ends, ray in rays.items()}
    for a, b, c in corners:
        mask = _positive(list(map(sub, lengths[b, c], lengths[b, a])))
        yield mask, f"{b} is nearer to {a} than to {c}", f"{b} is nearer to {c} than to {a}"
