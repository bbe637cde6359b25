"""A synthetic proof as numbered steps, each a fact with its reason."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gtp.checker.synthetic import Step, SyntheticTrace
from gtp.checker.verdict import Verdict
from gtp.compile.logic import is_coincidence
from gtp.compile.synthetic.forms import is_fact
from gtp.compile.synthetic.givens import points_of
from gtp.compile.synthetic.rules import rule_named
from gtp.explain.exact import approximate
from gtp.explain.proofs.synthetic.outline import Outline, is_merger
from gtp.explain.proofs.synthetic.reasons import Reasons
from gtp.explain.proofs.synthetic.wording import listed, once
from gtp.formats.spelling import definition, english, geo, named_points
from gtp.language.theorem import Term
from gtp.result import Link, Options, ProofLine, ProofSection, Result, Status
from gtp.vocabulary import OTHER_INTERSECTION

_DIRECTED = "∡ABC is the angle that turns the line BA to the line BC, modulo 180°"
_DRAWN = "Where it says “in the figure”, the proof covers only the drawn case"
_ALWAYS = "What it sees “in the figure” is proved for every figure, by signs"
_SECOND_PROOF = (
    "This proof is checked too, for points in general position; "
    "`--backend coordinate` shows the one that the verdict rests on"
)


def with_proof(result: Result, trace: SyntheticTrace, options: Options) -> Result:
    if result.status is Status.PARTIAL and not result.counterexample:
        result = replace(result, message=_drawn_case(trace))
    return replace(result, proof=(_section(trace, result.status),)) if options.proofs else result


def beside_coordinates(verdict: Verdict) -> ProofSection:
    """For a result whose verdict and conditions come from coordinates."""
    assert verdict.proof and isinstance(verdict.proof.trace, SyntheticTrace)
    return _section(verdict.proof.trace, verdict.status, _SECOND_PROOF)


def _drawn_case(trace: SyntheticTrace) -> str:
    theorem = trace.plan.theorem
    places = {theorem.names[p]: approximate(trace.witness, p) for p in theorem.points}
    figure = ", ".join(
        f"{n} ≈ ({x / w + 0.0:.3g}, {y / w + 0.0:.3g})" for n, (x, y, w) in places.items()
    )
    return f"the proof covers only the case that is drawn, that of the figure {figure}"


def _section(trace: SyntheticTrace, status: Status, *more: str) -> ProofSection:
    outline = Outline(trace)
    names, reasons = outline.wording.names, Reasons(outline)
    before = _names_before(trace)
    lines = [_introduction(name, point, before[point]) for name, point in trace.added.items()]
    lines += [*(_line(reasons, steps) for steps in outline.lines), *_conclusion(reasons)]
    remarks = [_DIRECTED] * ("∡" in repr(lines))
    figure = [f"{name} = {geo(point, before[point])}" for name, point in trace.added.items()]
    if trace.cases and status is Status.PARTIAL:
        remarks.append(_DRAWN)
        figure += [f"assume {geo(c, names)}" for c in trace.cases if c.word.name == "less"]
    elif trace.cases:
        remarks.append(_ALWAYS)
    return ProofSection("Proof", tuple(lines), ". ".join((*remarks, *more)), tuple(figure))


def _names_before(trace: SyntheticTrace) -> dict[Term, dict[Term, str]]:
    names, found = dict(trace.plan.theorem.names), {}
    for name, point in trace.added.items():
        found[point], names = names, {**names, point: name}
    return found


def _introduction(name: str, point: Term, names: dict[Term, str]) -> ProofLine:
    meaning = definition(point, names)
    if point.word in OTHER_INTERSECTION:
        first, second, known = (english(arg, names) for arg in point.args)
        meaning = f"the point other than {known} where {first} meets {second}"
    return ProofLine("", f"Let {name} be {meaning}", points=(name, *named_points(point, names)))


def _line(reasons: Reasons, steps: Sequence[Step]) -> ProofLine:
    outline, wording, step = reasons.outline, reasons.wording, steps[0]
    claims, terms = [each.claim for each in steps], outline.trace.plan.terms
    if is_merger(step):
        merged = dict.fromkeys(point for claim in claims for point in claim.args)
        claims = [terms.apply(step.claim.word.name, *merged)]
    text = listed(once(map(wording.text, claims)))
    if step.rule and not is_fact((rule := rule_named(step.rule)).conclusions[0]):
        claims += rule.instances(rule.conclusions[:1], terms, step.points)
        text = f"{wording.text(claims[-1])}, so {text}"
    chase = outline.taken_in.get(step, step)
    rows = outline.chains[chase] if chase in outline.chains and not outline.is_short(chase) else []
    chain = (
        Link(
            "= " * bool(row.step) + " = ".join(form.text for form in row.forms),
            reasons.of_link(row),
            _title(row.step) if row.step and row.step in outline.folded else "",
            once(mark for form in row.forms for mark in form.marks),
        )
        for row in rows
    )
    return ProofLine(
        str(outline.numbers[step]),
        text,
        rules=(_title(step),) * bool(step.rule),
        points=once(wording.names[p] for c in claims for p in (*points_of(c), *step.points)),
        reason=reasons.of_step(step),
        uses=tuple(map(str, outline.cited((*step.uses, *step.lines)))),
        chain=tuple(chain),
        marks=once(mark for claim in claims for mark in wording.marks(claim)),
    )


def _title(step: Step) -> str:
    return step.rule.removesuffix(", mirrored")


def _conclusion(reasons: Reasons) -> Iterator[ProofLine]:
    """The goal in its own words, unless the last step has them."""
    outline, names = reasons.outline, reasons.wording.names
    trace, goal = outline.trace, outline.trace.plan.goal.term
    first, *others = trace.goals
    is_said = is_fact(goal) and first.claim.word is goal.word and first in outline.numbers
    if is_said and not (others or trace.signed):
        return
    text = english(goal, names)
    if is_coincidence(goal) and not is_coincidence(first.claim):
        point, made = sorted(goal.args, key=trace.plan.theorem.names.__contains__, reverse=True)
        text = f"{english(point, names)} is {definition(made, names)}"
    telling = [s for s in trace.goals if not s.source or s.claim.word.name != "collinear"]
    is_given = first.source and not others and is_fact(goal)
    since = reasons.of_step(first) if is_given else f"since {reasons.facts(telling or trace.goals)}"
    yield ProofLine(
        str(len(outline.lines) + 1),
        text,
        points=named_points(goal, names),
        reason=since + ", with the points placed as in the figure" * trace.signed,
        uses=tuple(map(str, outline.cited(trace.goals))),
    )
