"""The conditions of a verdict as a report lists them: first those that are needed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from gtp.checker.conditions import is_harmless
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import Denial
from gtp.compile.logic import is_closed, polarities
from gtp.conditions.grouping import Line, MayAdd, alone, grouped, joins_named
from gtp.explain.exact import exact_number, example_of
from gtp.formats.spelling import english, geo
from gtp.language.theorem import walk
from gtp.result import Condition, Options, Result, Status
from gtp.vocabulary.operators import OR
from gtp.vocabulary.word import Kind

if TYPE_CHECKING:
    from gtp.checker.needed import Breach

_FEW = 3  # lines
_MOST_FIGURES = 2  # for one line, without `--verbose`


def with_conditions(result: Result, verdict: Verdict, options: Options, search: bool) -> Result:
    """The certificate keeps just the figures that show a condition to be needed."""
    certificate = result.certificate or {}
    wanted, found = _suspects(verdict, options) if search else [], []
    if wanted or "needed" in certificate:
        from gtp.conditions.needed import breaches

        found = breaches(verdict, certificate, wanted, options.seed)
    tried = []
    for lines in _layouts(verdict, found, options.verbose):
        tried.append(lines)
        if len(lines) <= _FEW:
            break
    lines = min(tried, key=len)
    shown: list[list[Breach]] = [[] for _ in lines]
    for breach in found:
        places = [i for i, line in enumerate(lines) if any(map(breach.figure.holds, line.atoms))]
        if len(places) == 1 and (options.verbose or len(shown[places[0]]) < _MOST_FIGURES):
            shown[places[0]].append(breach)
    conditions = [
        replace(
            line.condition,
            examples=tuple(
                (_in_words(b, verdict), example_of(b.figure, options.verbose)) for b in own
            ),
        )
        for line, own in zip(lines, shown, strict=True)
    ]
    names = verdict.plan.names
    conditions += [
        Condition(geo(x, names), "construction", english(x, names)) for x in verdict.equations
    ]
    if found or "needed" in certificate:
        # One that is not shown still decides the layout, which a check has to repeat.
        kept = [b.described for b in found if len(b.broken) == 1 or any(b in x for x in shown)]
        result = replace(result, certificate={**certificate, "needed": kept})
    conditions.sort(key=lambda condition: "" if condition.needed else condition.origin)
    return replace(result, conditions=tuple(conditions))


def _layouts(verdict: Verdict, found: Sequence["Breach"], verbose: bool) -> Iterator[list[Line]]:
    """From the most exact to the shortest."""
    plan, denials = verdict.plan, verdict.conditions
    needed = [breach for breach in found if len(breach.broken) == 1]
    first = [denial for denial in denials if any(denial in breach.broken for breach in needed)]
    lines, rest = [alone(plan, d) for d in first], [d for d in denials if d not in first]
    yield [*lines, *grouped(plan, rest)]
    if not verbose:
        yield [*lines, *grouped(plan, rest, _may_add(verdict, needed))]
    if needed and not verbose:
        others = [b for b in needed if not joins_named(plan, b.broken[0].atom)]
        yield grouped(plan, denials, _may_add(verdict, others))


def _may_add(verdict: Verdict, spared: Sequence["Breach"]) -> MayAdd:
    """A further condition might be all that a denial says, or rule out a case or a side."""
    plan, proof = verdict.plan, verdict.proof
    is_open = any(-1 in signs for signs in polarities(plan.goal.term).values())
    is_open |= any(claim.word is OR for claim in plan.hypotheses)
    if is_open or not (proof and proof.knows_branches and verdict.witness):
        return lambda _: False
    figures = [verdict.witness, *proof.branches, *(breach.figure for breach in spared)]
    return partial(is_harmless, plan, figures=figures)


def _in_words(breach: "Breach", verdict: Verdict) -> str:
    """What is said of constructed points is also said of the free ones, if that is plain."""
    from gtp.explain.components import has, marks

    figure, atom, witness = breach.figure, breach.broken[0].atom, verdict.witness
    plan, claims = figure.plan, [atom]
    if witness and any(term.args for term in walk([atom]) if term.kind is Kind.POINT):
        own = (c for c in marks(figure, plan.free_points) if has(figure, c) and not has(witness, c))
        claims += islice(own, 1)
    parts = [english(claim, plan.names) for claim in claims]
    question = verdict.answer and verdict.answer.statement.question
    if question and question.kind != "locus" and question.subject.kind is Kind.NUMBER:
        parts += [
            f"{english(question.subject, plan.names)} = {exact_number(figure, question.subject)}"
        ]
    return ", and ".join(parts)


def _suspects(verdict: Verdict, options: Options) -> list[Denial]:
    """Where every step is defined, an equation that was proved of a construction holds by
    continuity, but for the exception of its word. Such a search waits for `--verbose`."""
    plan = verdict.plan
    if verdict.status is not Status.PROVED:
        return []
    if is_closed(plan.goal.term) and not (plan.absorbed or plan.unabsorbed or options.verbose):
        return []
    return [denial for denial in verdict.conditions if denial.origin == "proof"]
