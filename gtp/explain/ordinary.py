"""What a theorem with numerical directed angles would come to if they were ordinary ones.

At school `angle(A, B, C) = 70` says nothing of a sense of turn. Whoever means it so is told.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice

from gmpy2 import mpq

from gtp.backends.angles.chaser import chasers
from gtp.compile.instance import Instance
from gtp.compile.linear import linear_form, term_of
from gtp.compile.logic import atoms, claim_parts
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.explain.exact import approximate, decimal_number
from gtp.explain.hints import DIRECTED
from gtp.formats.spelling import english, geo
from gtp.language.elaborate import elaborator_of
from gtp.language.theorem import Term, Theorem, walk
from gtp.result import Result, Status
from gtp.sampling.samples import sampled_figures
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind, Undefined

_FIGURES = 3


def with_warning(result: Result, theorem: Theorem, goal: int, seed: int) -> Result:
    """The warning stands first, and in place of weaker hints."""
    with suppress(GaveUp, Undefined):
        if warning := Reading(theorem, goal).warning(result, seed):
            rest = (result.message or "").partition(f". {DIRECTED}")[0]
            return replace(result, message=warning, notes=(*filter(None, [rest]), *result.notes))
    return result


class Reading:
    def __init__(self, theorem: Theorem, goal: int) -> None:
        self.terms, self.names = elaborator_of(theorem), theorem.names
        self.goal = theorem.goals[goal]
        self.statements = [*theorem.assumptions, self.goal]
        found = dict.fromkeys(atom for each in self.statements for atom in atoms(each.term))
        self.equations = [atom for atom in found if _has_corners(atom)]
        self.ordinary = {atom: self._equation(atom) for atom in self.equations}
        *assumed, asked = (replace(s, term=self._read(s.term)) for s in self.statements)
        self.plan = Plan(replace(theorem, assumptions=tuple(assumed), goals=(asked,)), asked)

    def _equation(self, atom: Term) -> Term:
        return self.terms.apply("equal", *map(self._measured, atom.args))

    def _measured(self, angle: Term) -> Term:
        form: dict[Term | int, mpq] = {}
        for key, c in linear_form(angle).items():
            if key.word is DEGREES:
                form[1] = form.get(1, 0) + c * key.args[0].value
            else:
                form[self.terms.apply("measure", *key.args)] = c
        return term_of(form, self.terms)

    def _read(self, claim: Term) -> Term:
        return self._with(claim, self.ordinary)

    def _with(self, root: Term, replaced: Mapping[Term, Term]) -> Term:
        new = dict(replaced)
        for part in walk(
            [root], lambda term: term.args if term.word.operator else claim_parts(term)
        ):
            if part not in new and any(arg in new for arg in part.args):
                new[part] = self.terms.intern(part.word, *(new.get(x, x) for x in part.args))
        return new.get(root, root)

    def warning(self, result: Result, seed: int) -> str | None:
        if not self.equations or not (figures := list(islice(self._figures(seed), _FIGURES))):
            return None
        if not (outcome := self._other_outcome(result, figures)):
            return None
        ordinary = self._listed(self.ordinary)
        sentences = [DIRECTED, *self._parallels(result)]
        sentences.append(f"With ordinary angles, as at school, {outcome}")
        sentences.append(f"For those, write {ordinary}")
        if turned := self._turned(figures[0]):
            sentences[-1] += f"; or keep the angles directed, and write {self._listed(turned)}"
        return ". ".join(sentences)

    def _figures(self, seed: int) -> Iterator[Instance]:
        """Exact ones, in which the hypotheses hold of ordinary angles."""
        plan = self.plan
        if plan.unabsorbed:
            samples = (sample for chaser in chasers(plan, seed) for sample in chaser.figures())
        else:
            samples = (trial.sample for trial in sampled_figures(plan, seed, 30))
        for sample in islice(samples, 2 * _FIGURES):
            with suppress(Undefined):
                yield exact_figure(plan, sample, [plan.goal.term])

    def _other_outcome(self, result: Result, figures: list[Instance]) -> str | None:
        goal = self.plan.goal.term
        if self.goal.question:
            return self._other_value(result, figures[0], goal.args[0])
        failing = next((figure for figure in figures if not figure.holds(goal)), None)
        if not failing:
            return None if result.status is Status.PROVED else "the goal holds in the figures tried"
        if result.status not in (Status.PROVED, Status.DEGENERATE):
            return None
        measures = [term for term in walk([goal]) if term.word.name == "measure"][:3]
        values = " and ".join(self._value(failing, measure) for measure in measures)
        return "the goal fails" + f" in a figure where {values}" * bool(values)

    def _other_value(self, result: Result, figure: Instance, subject: Term) -> str | None:
        if subject.kind is not Kind.NUMBER or not (result.answer or result.status == "degenerate"):
            return None
        found = [value.decimal for value in (result.answer and result.answer.values) or ()]
        own = decimal_number(figure, subject)
        is_given = any(isinstance(x, float) and abs(x - own) < 1e-9 for x in found)
        is_other = not is_given and result.status in (Status.PROVED, Status.DEGENERATE)
        return f"there is a figure where {self._value(figure, subject)}" if is_other else None

    def _value(self, figure: Instance, term: Term) -> str:
        value, unit = decimal_number(figure, term), "°" * (term.word.name == "measure")
        sign = "=" if abs(float(f"{value:.6g}") - value) < 1e-11 else "≈"
        return f"{english(term, self.names)} {sign} {value:.6g}{unit}"

    def _turned(self, figure: Instance) -> dict[Term, Term]:
        """The equations whose angles have to be named in reverse, to turn like the first."""
        angles = [x for atom in self.equations for x in walk([atom]) if x.word.name == "angle"]
        senses = {x: self._sense(figure, x) for x in angles}
        apply, first = self.terms.apply, senses[angles[0]]
        new = {x: apply("angle", *x.args[::-1]) for x in angles if senses[x] * first < 0}
        turned = {atom: self._with(atom, new) for atom in self.equations}
        return {atom: other for atom, other in turned.items() if other is not atom}

    def _sense(self, figure: Instance, angle: Term) -> float:
        (a, b, c) = (
            complex(x / z, y / z) for x, y, z in (approximate(figure, p) for p in angle.args)
        )
        return ((c - b) / (a - b)).imag

    def _listed(self, equations: Mapping[Term, Term]) -> str:
        texts = [_with_signs(geo(term, self.names)) for term in equations.values()]
        if self.goal.question and self.goal.term in equations:
            texts[-1] = f"find {texts[-1].partition(' = ')[0]}"
        return ", ".join(f"`{text}`" for text in texts[:8]) + ", ..." * (len(texts) > 8)

    def _parallels(self, result: Result) -> Iterator[str]:
        """Two lines that are turned alike from a third."""
        turns = []
        for atom in self.equations if result.status is Status.DEGENERATE else ():
            angle, degrees = sorted(atom.args, key=lambda side: side.word is DEGREES)
            if atom not in atoms(self.goal.term) and angle.word.name == "angle":
                (a, b, c), size = angle.args, degrees.args[0].value or 0
                if degrees.word is DEGREES:
                    turns += [({a, b}, size % 180, (b, c)), ({b, c}, -size % 180, (b, a))]
        for (base, size, one), (other_base, other_size, other) in combinations(turns, 2):
            if (base, size) == (other_base, other_size):
                first, second = (
                    english(self.terms.apply("line", *x), self.names) for x in (one, other)
                )
                yield f"As written, {first} and {second} are parallel"
                return


def _has_corners(atom: Term) -> bool:
    """Whether it equates angles that are each named by three points, or are numbers."""
    if atom.args[0].kind is not Kind.ANGLE:
        return False
    keys = [key for side in atom.args for key in linear_form(side)]
    return all(
        key.word is DEGREES or (key.word.name, len(key.args)) == ("angle", 3) for key in keys
    )


def _with_signs(text: str) -> str:
    return re.sub(r"\bmeasure\(([A-Z][\d']*), ([A-Z][\d']*), ([A-Z][\d']*)\)", r"∠\1\2\3", text)


def with_possible_sizes(result: Result, theorem: Theorem, goal: int, seed: int) -> Result:
    """For an angle that has the stated size only as the writer drew it."""
    statement = theorem.goals[goal]
    if statement.question or statement.term.word.name != "equal":
        return result
    subject, size = sorted(statement.term.args, key=lambda side: side.value is not None)
    with suppress(GaveUp):
        values, _ = next(chasers(Plan(theorem, statement), seed)).values(subject)
        if len(values) > 1 and size.value in values:
            sizes = " or ".join(f"{float(value):.10g}" for value in values)
            note = (
                f"the hypotheses leave {english(subject, theorem.names)} = {sizes}. Say how the "
                "points lie, with `between`, `inside`, `convex`, `same_side` or `opposite_sides`"
            )
            return replace(result, notes=(note, *result.notes))
    return result
