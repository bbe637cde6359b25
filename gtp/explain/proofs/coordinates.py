"""A proof by coordinates: the parameters, the triangular basis, and the goal reduced by it."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from itertools import count

from gtp.checker.coordinates import CoordinateTrace
from gtp.compile.coordinates.generic import GenericFigure
from gtp.compile.logic import atoms
from gtp.compile.numbers.towers import TowerNumbers
from gtp.explain.proofs.comparison import compared
from gtp.explain.proofs.polynomials import Printer
from gtp.explain.proofs.statements import Statements, points_in
from gtp.formats.spelling import definition, english
from gtp.language.theorem import Term, walk
from gtp.result import Options, ProofLine, ProofSection, Result
from gtp.vocabulary.operators import FREE, SCALAR
from gtp.vocabulary.word import Kind

_FRAMES = {
    "isometry": "the statement is invariant under rigid motions, which put {} in these places",
    "similarity": "the statement is invariant under similarities, which put {} in these places",
    "affine": "the statement is invariant under affine maps, which put {} in these places",
    "projective": "the statement is invariant under collineations, which put {} in these places",
    "circle": "the statement is invariant under similarities, which put {} on the unit circle",
    "halves": "up to similarity, the triangle {} is given by the tangents of two half angles",
    "thirds": "up to similarity, the triangle {} is given by the tangents of thirds of two angles",
}


def with_proof(result: Result, trace: CoordinateTrace, options: Options) -> Result:
    figure, printer = trace.figure, Printer(options.verbose, parameter_names(trace.figure))
    if not trace.goals:
        remark = "the denied claim fails in a real figure, so its polynomial is not zero"
        return replace(result, proof=(ProofSection("Proof", (), remark),))
    names = _with_nameless(trace)
    chosen, built = point_lines(figure, printer, names)
    statements = Statements(figure, printer)
    basis = (*root_lines(figure, printer), *built)
    remarks = _loose_remark(trace), frame_remark(figure)
    sections = (
        ProofSection("Coordinates", chosen, "; ".join(filter(None, remarks))),
        ProofSection("Hypothesis polynomials", tuple(statements.hypotheses())),
        ProofSection("Triangular basis over Q(u), solved for each point", basis),
        ProofSection("Reduction", tuple(_reduction(trace, statements, names)), _branches(trace)),
    )
    return replace(result, proof=tuple(section for section in sections if section.lines))


def parameter_names(figure: GenericFigure) -> dict[str, str]:
    """A scalar keeps its name, and no other variable takes a name of the theorem."""
    assert isinstance(figure.ring, TowerNumbers)
    plan, names = figure.plan, {}
    fresh = {letter: _unused(letter, plan.theorem.scope) for letter in "urμ"}
    for term, parameters in figure.parameters.items():
        for u, _ in parameters:
            names[str(u)] = plan.names[term] if term.word is SCALAR else next(fresh["u"])
    tower = figure.ring.tower
    for place, name in tower.names.items():
        names[str(tower.context.gen(place))] = name or next(fresh["μ"])
    return names | {str(root.variable): next(fresh["r"]) for root in tower.roots}


def _unused(letter: str, taken: Container[str]) -> Iterator[str]:
    return (name for i in count(1) if (name := f"{letter}{i}") not in taken)


def frame_remark(figure: GenericFigure) -> str:
    frame = figure.sample.frame
    names = [figure.plan.names[point] for point in frame.points]
    return _FRAMES[frame.kind].format(", ".join(names)) if names else ""


def _loose_remark(trace: CoordinateTrace) -> str:
    names = trace.figure.plan.theorem.names
    places = [
        f"{names[point]} anywhere" + (f" on {english(locus, names)}" if locus else "")
        for point, locus in sorted(trace.loose.items(), key=lambda pair: pair[0].index)
    ]
    return f"the goal holds with {', and '.join(places)}" if places else ""


def _with_nameless(trace: CoordinateTrace) -> dict[Term, str]:
    """The points that the goal rests on are X1, X2, ..., unless the theorem names them."""
    plan = trace.figure.plan
    under = sorted(walk(trace.goals, lambda term: term.args), key=plan.place)
    nameless = [t for t in under if t.kind is Kind.POINT and t not in plan.names]
    return {
        **plan.theorem.names,
        **dict(zip(nameless, _unused("X", plan.theorem.scope), strict=False)),
    }


def point_lines(
    figure: GenericFigure, printer: Printer, names: Mapping[Term, str] | None = None
) -> tuple[tuple[ProofLine, ...], tuple[ProofLine, ...]]:
    plan = figure.plan
    chosen: list[ProofLine] = []
    built: list[ProofLine] = []
    names = names or plan.theorem.names
    for term in sorted(names, key=plan.place):
        if term in figure.values and (term.kind is Kind.POINT or term in plan.overrides):
            vector = [figure.ring.reduce(x) for x in figure.values[term]]
            is_point = term.kind is Kind.POINT
            text = printer.point(vector, plan.affine) if is_point else printer.quotient(*vector)
            is_free = plan.overrides.get(term, term).word is FREE
            meaning = (
                [] if term in plan.names else [f"{names[term]} being {definition(term, names)}"]
            )
            line = ProofLine(names[term], text, tuple(meaning), points=points_in(plan, term))
            (chosen if is_free else built).append(line)
    return tuple(chosen), tuple(built)


def root_lines(figure: GenericFigure, printer: Printer) -> Iterator[ProofLine]:
    assert isinstance(figure.ring, TowerNumbers)
    for root in figure.ring.tower.roots:
        name = printer.text(root.variable)
        if root.radicand is None:
            yield ProofLine(name, f"{printer.text(root.relation)} = 0")
        else:
            yield ProofLine(name, f"{name}^2 = {printer.text(root.radicand)}")


def _reduction(
    trace: CoordinateTrace, statements: Statements, names: Mapping[Term, str]
) -> Iterator[ProofLine]:
    """Each part of the goal as two sides that come out equal, or else by its polynomials."""
    figure, plan = trace.figure, trace.figure.plan
    stated: list[tuple[Term, str]] = []
    for atom in (atom for goal in trace.goals for atom in atoms(goal) if figure.holds(atom)):
        sides = compared(figure, atom, statements.printer, names)
        texts = [sides] if sides else [f"{text} → 0" for text in statements.goal(atom)]
        stated += [(atom, text) for text in texts]
    for number, (atom, text) in enumerate(stated, 1):
        label = "g" if len(stated) == 1 else f"g{number}"
        reason = f"these coordinates, so {english(atom, names)}"
        yield ProofLine(label, text, (reason,), "", points_in(plan, atom))


def _branches(trace: CoordinateTrace) -> str:
    ring = trace.figure.ring
    assert isinstance(ring, TowerNumbers)
    remark = "the goal holds for all values of the parameters"
    if any(root.enclose is None for root in ring.tower.roots):
        remark += ", whichever value each root takes"
    if trace.branches > 1:
        remark += f". The same holds on each of the {trace.branches} branches of signs"
    return remark
