"""Which figures illustrate a result."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations

from gtp import checker
from gtp.compile.figure import Figure
from gtp.compile.plan import Plan
from gtp.drawing.answers import traced, with_locus
from gtp.drawing.legibility import Legibility, scale_of
from gtp.drawing.movable import NO_FIGURE, Places, Values, in_floats, places_in
from gtp.drawing.outline import Outline
from gtp.drawing.search import FigureSearch, best_view
from gtp.drawing.shapes import Shapes, plain_view
from gtp.errors import GaveUp
from gtp.language.theorem import Term, Theorem
from gtp.result import Answer, Certificate, Result, Status
from gtp.sampling.floats import precision
from gtp.sampling.survey import Survey
from gtp.vocabulary.word import Kind

MOST_POINTS = 120
_MOST_PANELS = 4
_CRAMPED = 4  # a cost at which a counterexample is worth a map
_LEGIBLE = 9  # pixels between two points, before the picture is enlarged


@dataclass(frozen=True)
class Choice:
    shapes: Shapes
    figure: Figure
    caption: str
    traces: Sequence[list[complex]] = ()  # curves that only an equation gives

    def holds(self, claim: Term) -> bool:
        with precision(), suppress(*NO_FIGURE):
            return self.figure.holds(claim)
        return False


def choices(result: Result, theorem: Theorem, seed: int, effort: float) -> list[Choice]:
    """Raises GaveUp with the reason if there is nothing to draw."""
    if result.status is Status.DEGENERATE:
        raise GaveUp("the construction is degenerate, so it has no figure")
    if not 0 < len(theorem.points) <= MOST_POINTS:
        raise GaveUp(f"a figure needs from 1 to {MOST_POINTS} named points")
    found = list(_Chooser(result, theorem, seed, effort).choices())
    if not found:
        raise GaveUp("no real figure was found that meets the hypotheses")
    return found


class _Chooser:
    def __init__(self, result: Result, theorem: Theorem, seed: int, effort: float) -> None:
        self.result, self.theorem, self.seed, self.effort = result, theorem, seed, effort
        self.goal = result.goal_index or 0
        self.proved = theorem  # while `self.theorem` may be given a locus to show

    def choices(self) -> Iterator[Choice]:
        status, certificate = self.result.status, self.result.certificate or {}
        if self.result.answer and certificate:
            yield from self._answers(self.result.answer, certificate)
            return
        if status is not Status.DISPROVED:
            holds = True if status in (Status.PROVED, Status.PARTIAL) else None
            yield from self._spread(holds, "The goal holds" if status is Status.PARTIAL else "")
        if status is Status.PROVED and self.theorem.assumptions:
            yield from self._needed(certificate)
        if status in (Status.DISPROVED, Status.PARTIAL) and "counterexample" in certificate:
            verdict = checker.check(self.theorem, self.goal, {**certificate, "status": "disproved"})
            assert verdict.counterexample
            lead = "Counterexample" if status is Status.DISPROVED else "The goal fails"
            exact = self._fixed(verdict.counterexample, lead, reported=True)
            if exact and _closest(exact.shapes) >= _LEGIBLE:
                yield exact
                return
            caption = f"{'A clearer' if exact else 'A'} figure in which the goal fails"
            clearer = list(self._spread(False, lead if status is Status.PARTIAL else caption))
            yield from [exact] if exact and (status is Status.DISPROVED or not clearer) else ()
            yield from clearer

    def _needed(self, certificate: Certificate) -> Iterator[Choice]:
        """The first counterexample that a condition rules out, if it is no mere line of points."""
        for described in certificate.get("needed", [])[:1]:
            disproof = {"status": "disproved", "counterexample": described}
            figure = checker.check(self.theorem, self.goal, disproof).counterexample
            assert figure
            triples = combinations(self.theorem.points, 3)
            if not all(figure.holds(figure.plan.terms.apply("collinear", *x)) for x in triples):
                lead = "Without a needed condition, the goal fails"
                yield from filter(None, [self._fixed(figure, lead, reported=True)])

    def _answers(self, answer: Answer, certificate: Certificate) -> Iterator[Choice]:
        """A figure for each value, or one with the locus."""
        theorem, statement = self.theorem, self.theorem.goals[self.goal]
        if answer.locus:
            self.theorem, equations = with_locus(theorem, self.goal, answer.locus)
            for choice in self._spread(True, ""):
                shown = choice.figure, choice.shapes, statement.term.args[0]
                yield replace(choice, traces=[c for x in equations for c in traced(*shown, x)])
        elif answer.figures and (found := checker.check(theorem, self.goal, certificate).answer):
            for (text, _), figure in zip(
                answer.figures[:_MOST_PANELS], found.figures, strict=False
            ):
                drawn = self._fixed(figure, f"where {text}", plan=Plan(theorem, statement))
                yield from filter(None, [drawn])
        else:
            yield from self._spread(True, "")

    def _spread(self, holds: bool | None, caption: str) -> Iterator[Choice]:
        survey = Survey(self.theorem, self.goal, self.seed)
        plan = survey.plan
        legibility = Legibility(Outline(plan))
        spatial = any(t.kind is Kind.PLANE for t in plan.order) or legibility.outline.planes
        dimension = self.theorem.space.dimension or (3 if spatial else 2)
        search = FigureSearch(legibility, dimension, holds, self.seed)

        def chosen(starts: Sequence[Places], pin: bool = False) -> Choice | None:
            if not (starts and (figure := search.best(starts, self.effort, pin))):
                return None
            values = _values(figure, legibility.outline)
            shapes = Shapes(legibility.outline, values, search.view, legibility.base)
            return Choice(shapes, figure, _captioned(caption, _projection(dimension)))

        near = {t: [*map(float, at)] for t, at in self.theorem.near.items() if len(at) == dimension}
        choice = chosen([near], pin=True) if near else None
        if choice and _closest(choice.shapes) < _LEGIBLE:
            choice = chosen([near]) or choice
        # Random starts seldom meet equations and order at once.
        is_rare = bool(plan.ordering and search.settler.equations)
        choice = choice or (None if is_rare else chosen([{}]))
        known = [] if choice else self._known(survey, holds)
        starts = [places_in(each) for each in known if each.ring.dimension == dimension]
        if choice := choice or chosen([*starts, *[{}] * 3 * is_rare]):
            yield choice
        elif fixed := [choice for each in known if (choice := self._fixed(each, caption))]:
            yield min(fixed, key=lambda c: Legibility(c.shapes.outline).illegibility(c.shapes))

    def _known(self, survey: Survey, holds: bool | None) -> list[Figure]:
        """Figures that random starts do not give: the proof's witness, or the survey's."""
        if holds and self.result.certificate:
            verdict = checker.check(self.proved, self.goal, self.result.certificate)
            figures = [verdict.witness, *(verdict.answer.figures if verdict.answer else ())]
            if any(figures):
                return list(filter(None, figures))
        trials = [*survey.holding, *survey.failing] if survey.has_figures else []
        return [trial.figure for trial in trials if holds in (trial.holds, None)]

    def _fixed(
        self, figure: Figure, caption: str, reported: bool = False, plan: Plan | None = None
    ) -> Choice | None:
        """A figure as it is, or under a map that keeps the theorem if that is much clearer."""
        legibility, dimension = Legibility(Outline(plan or figure.plan)), figure.ring.dimension
        outline = legibility.outline
        values, remark, shapes = _values(figure, outline), _projection(dimension), None
        with suppress(*NO_FIGURE):
            view = plain_view(dimension) if dimension != 2 else None
            shapes = Shapes(outline, values, view, () if reported else legibility.base)
        cost = legibility.illegibility(shapes) if shapes else float("inf")
        if dimension > 2 or (outline.may_mirror and cost > _CRAMPED):
            best = best_view(legibility, values, figure.plan, dimension, self.effort)
            if best and best.cost < cost / 1.5:
                shapes = Shapes(outline, values, best.state)
                kind = "an affine" if figure.plan.affine else "a projective"
                remark = remark or (f"after {kind} map" if reported else "")
        return Choice(shapes, figure, _captioned(caption, remark)) if shapes else None


def _values(figure: Figure, outline: Outline) -> Values:
    planes = [e.term for e in outline.planes if e.term and figure.ring.dimension > 2]
    return in_floats(figure, [*outline.terms, *planes])


def _projection(dimension: int) -> str:
    return "" if dimension <= 2 else f"projected from dimension {dimension}"


def _captioned(caption: str, remark: str) -> str:
    text = ", ".join(filter(None, (caption, remark)))
    return text[:1].upper() + text[1:]


def _closest(shapes: Shapes) -> float:
    gaps = (abs(p - q) for p, q in combinations(shapes.points[: shapes.outline.stated], 2))
    return min((gap for gap in gaps if gap > shapes.close), default=shapes.size) * scale_of(shapes)
