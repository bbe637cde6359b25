"""A proof by cases: the order in which the hypotheses place the points, and where that leads."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from gtp.checker.cases import CaseTrace
from gtp.checker.moves import claims_of
from gtp.compile.cases.case import Case
from gtp.compile.cases.ways import has_roots
from gtp.compile.logic import atoms, is_atom
from gtp.compile.plan import Plan
from gtp.explain.proofs.coordinates import root_lines
from gtp.explain.proofs.counting import counting_section
from gtp.explain.proofs.polynomials import Printer
from gtp.explain.proofs.statements import points_in
from gtp.formats.spelling import english
from gtp.language.theorem import Term, walk
from gtp.result import Options, ProofLine, ProofSection, Result
from gtp.vocabulary.word import Kind, Level, Undefined

_MOST_SHOWN = 2  # cases, unless the report is verbose
_MAPS = {
    Level.PROJECTIVE: "a collineation",
    Level.AFFINE: "an affine map",
    Level.EUCLIDEAN: "a rigid motion",
}


def with_proof(result: Result, trace: CaseTrace, options: Options) -> Result:
    leaves = sorted(trace.leaves, key=lambda leaf: -leaf.dimension)
    shown = leaves if options.verbose else leaves[:_MOST_SHOWN]
    parts = {claims_of(case, move, ())[0] for case, move, _ in trace.steps if move[0] == "part"}
    sections = [
        section
        for number, leaf in enumerate(shown, 1)
        for section in _case(leaf, f"Case {number}: " * (len(leaves) > 1), parts, options.verbose)
    ]
    sections += [counting_section(x, move) for x, move, _ in trace.steps if move[0] == "ranks"]
    if remark := _other_cases(trace, len(leaves) - len(shown)):
        lines = () if shown else tuple(_suppositions(trace))
        sections.append(ProofSection("Other cases" if shown else "Proof", lines, remark))
    return replace(result, proof=tuple(sections))


def _suppositions(trace: CaseTrace) -> Iterator[ProofLine]:
    """Where no case has a figure, that is because the goal was taken to fail."""
    failures = (
        " and ".join(_as_stated(case.plan, claim) for claim in case.way.premises)
        for case, _, _ in trace.steps
    )
    if words := ", or ".join(filter(None, dict.fromkeys(failures))):
        yield ProofLine("suppose", f"that the goal fails: {words}")


def _case(leaf: Case, lead: str, parts: set[Term], verbose: bool) -> Iterator[ProofSection]:
    printer, names = Printer(verbose, _variable_names(leaf)), leaf.plan.names
    frame = ", ".join(names[point] for point in leaf.frame if point in names)
    remarks = [f"{_MAPS[leaf.plan.theorem.space.level]} puts {frame} in these places"] * bool(frame)
    if not {*leaf.way.equations, *leaf.way.inequalities} <= {*leaf.taken} | {*leaf.way.easier}:
        remarks.append("the other hypotheses are not needed here")
    heading = f"{lead}coordinates that meet the hypotheses"
    lines = (*_points(leaf, printer, parts), *_roots(leaf, printer))
    yield ProofSection(heading[0].upper() + heading[1:], lines, "; ".join(remarks))
    if goals := tuple(_goals(leaf, printer)):
        yield ProofSection(f"{lead}the goal" if lead else "The goal", goals)


def _variable_names(leaf: Case) -> dict[str, str]:
    tower, scope = leaf.ring.tower, leaf.plan.theorem.scope
    fresh = {c: iter([x for i in range(1, 400) if (x := f"{c}{i}") not in scope]) for c in "urμ"}
    names = {}
    for place, owner in leaf.owners.items():
        variable = tower.context.gen(place)
        is_scalar = owner in leaf.plan.names and leaf.values[owner] == (variable, 1)
        names[str(variable)] = leaf.plan.names[owner] if is_scalar else next(fresh["u"])
    for place, name in tower.names.items():
        names[str(tower.context.gen(place))] = name or next(fresh["μ"])
    return names | {str(root.variable): next(fresh["r"]) for root in tower.roots}


def _points(leaf: Case, printer: Printer, parts: set[Term]) -> Iterator[ProofLine]:
    """Each hypothesis stands with the last point that it speaks of."""
    plan, ring = leaf.plan, leaf.ring
    placed = [term for term in leaf.values if term in leaf.sizes]
    reasons: dict[Term, list[str]] = {}
    assumed = parts.union(leaf.way.equations)
    for atom in dict.fromkeys(claim for claim in leaf.taken if claim in assumed):
        under = set(walk([atom]))
        if last := next((term for term in reversed(placed) if term in under), None):
            reasons.setdefault(last, []).append(f"the hypothesis that {_as_stated(plan, atom)}")
    built = [point for point in plan.theorem.points if point in leaf.values and point not in placed]
    for term in (term for term in (*placed, *built) if term in plan.names):
        vector = [ring.reduce(x) for x in leaf.values[term]]
        is_point, name = term.kind is Kind.POINT, plan.names[term]
        text = printer.point(vector, plan.affine) if is_point else printer.quotient(*vector)
        if text != name:
            yield ProofLine(name, text, tuple(reasons.get(term, ())), "", points_in(plan, term))


def _as_stated(plan: Plan, atom: Term) -> str:
    """Lengths are compared by their squares, but the user wrote the lengths."""
    return english(_stated(plan, atom), plan.names)


def _stated(plan: Plan, atom: Term) -> Term:
    return next((t for t in plan.order if t.kind is Kind.CLAIM and t.meaning is atom), atom)


def _roots(leaf: Case, printer: Printer) -> Iterator[ProofLine]:
    yield from root_lines(leaf, printer)
    for equation in leaf.pending:
        yield ProofLine("h", f"{printer.text(equation)} = 0", ("the last hypothesis",))


def _goals(leaf: Case, printer: Printer) -> Iterator[ProofLine]:
    plan, ring = leaf.plan, leaf.ring
    for atom in (atom for goal in leaf.way.goals for atom in atoms(goal) if is_atom(atom)):
        try:
            if not leaf.values.keys() >= {*atom.args} or not leaf.implies(atom):
                continue
        except Undefined:
            continue
        if not leaf.vanishes(atom):
            reason = "dividing its polynomial by h, with no remainder"
        elif atom.word.name == "equal" and atom.args[0].kind is Kind.NUMBER:
            written = _stated(plan, atom).args[0]
            is_squared = written is not atom.args[0] and has_roots(written)
            value = leaf.value(atom.args[0] if is_squared else written)
            side = printer.quotient(*map(ring.reduce, value))
            reason = f"substitution: {'the squares of ' * is_squared}both sides are {side}"
        else:
            reason = "substitution: all terms of its equation cancel"
        yield ProofLine("g", _as_stated(plan, atom), (reason,), "", points_in(plan, atom))


def _other_cases(trace: CaseTrace, unshown: int) -> str:
    parts = Counter({"the goal holds in the same way": unshown})
    for case, move, _ in (step for step in trace.steps if not step[2] and step[1][0] != "ranks"):
        if move[0] == "own":
            parts[f"{english(case.way.denied[move[1]], case.plan.names)}, which is ruled out"] += 1
        else:
            parts["a condition fails" if move[0] == "deny" else "there is no real figure"] += 1
    return "; ".join(f"in {n} case{'s' * (n > 1)} {text}" for text, n in parts.items() if n)
