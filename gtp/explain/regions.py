"""Says in geometric words where the goal of a `partial` holds."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice

from gtp.checker.verdict import Verdict
from gtp.compile.figure import Figure
from gtp.compile.plan import Plan
from gtp.explain.components import has, marks
from gtp.explain.exact import approximate
from gtp.formats.spelling import english, geo
from gtp.language.elaborate import read_claim
from gtp.language.theorem import Term, walk
from gtp.sampling.properties import Properties
from gtp.sampling.samples import Trial, sampled_figures
from gtp.vocabulary.operators import AND
from gtp.vocabulary.order import LESS

_FIGURES = 48
_FOR_EQUATIONS = 8  # figures
_CONVINCING = 7  # figures of the rarer outcome

Positions = dict[str, complex]


def branch_in_words(verdict: Verdict, seed: int | None, is_exact: bool) -> str:
    if region := _proved_region(verdict, is_exact):
        return region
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
    region = _region(verdict, trials) if seed is not None else None
    return (
        f"{region or 'the goal holds on some branches of the figure and fails on others'}. {proved}"
    )


def components_in_words(verdict: Verdict, seed: int | None, is_exact: bool) -> str:
    lead = "the hypotheses allow several kinds of figure, and the goal is proved for one of them"
    if region := _proved_region(verdict, is_exact):
        return f"{lead}. {region[0].upper()}{region[1:]}"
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
    if not all(found) and (region := _region(verdict, chain(first, trials))):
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


def _region(verdict: Verdict, trials: Iterable[Trial]) -> str | None:
    plan = verdict.plan
    if not plan.affine or plan.dimension != 2:
        return None
    seen = list(islice(trials, _FIGURES))
    if min(sum(trial.holds is holds for trial in seen) for holds in (True, False)) < _CONVINCING:
        return None
    found, lead = Properties(plan, seen, approximate), f"in {len(seen)} sampled figures"
    for where, claims in (("just where", found.exact()), ("wherever", found.sufficient())):
        for text in claims:
            words = _in_words(plan, read_claim(plan.theorem, text))
            return f"{lead}, the goal holds {where} {words}; that much is not proved"
    return None


def _proved_region(verdict: Verdict, is_exact: bool) -> str | None:
    if not (claim := verdict.proved_if):
        return None
    words = _in_words(verdict.plan, claim)
    line = f"add `assume {geo(claim, verdict.plan.names)}`"
    if is_exact:
        sampled = f"in the sampled figures, the goal holds just where {words}"
        return f"{sampled}. To have it proved there, {line}"
    return f"the goal is proved where {words}. To say so, {line}"


def _in_words(plan: Plan, claim: Term) -> str:
    """The sign of a product of two areas compares senses of turn."""
    if claim.word is AND:
        return " and ".join(_in_words(plan, part) for part in claim.args)
    sides = claim.args if claim.word is LESS else ()
    areas = [term for term in walk(sides, lambda t: t.args * bool(t.word.operator)) if term.args]
    triangles = ["".join(plan.names[p] for p in t.args) for t in areas if t.word.name == "area"]
    if not triangles or len(areas) != 2 * len(triangles) - 1 or len(triangles) > 2:
        return english(claim, plan.names)
    is_positive = sides[0].value == 0
    if len(triangles) == 1:
        return f"{triangles[0]} runs {'counter-' * is_positive}clockwise"
    return f"{' and '.join(triangles)} turn {'the same way' if is_positive else 'opposite ways'}"
