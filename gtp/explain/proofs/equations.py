"""A proof from equations: the hypotheses, the basis elements that it uses, and the reduction."""

from collections.abc import Iterator
from dataclasses import replace

from gtp.checker.equations import Derived, EquationTrace, Refutation
from gtp.compile.equations.polynomials import Equation
from gtp.compile.equations.system import System
from gtp.explain.proofs.polynomials import Printer
from gtp.explain.proofs.statements import points_in
from gtp.formats.spelling import english
from gtp.result import Options, ProofLine, ProofSection, Result
from gtp.vocabulary.word import Kind

_MOST_STEPS = 12


def with_proof(result: Result, trace: EquationTrace, options: Options) -> Result:
    system, figure = trace.system, trace.system.figure
    printer = Printer.of(figure.ring, options.verbose)
    points = tuple(
        ProofLine(
            name,
            printer.point([figure.ring.reduce(x) for x in figure.values[term]], True),
            points=(name,),
        )
        for term, name in system.plan.theorem.names.items()
        if term.kind is Kind.POINT and term in figure.values
    )
    moved = "the statement is invariant under rigid motions" if figure.sample.frame.points else ""
    sections = [ProofSection("Coordinates", points, moved)]
    for number, refutation in enumerate(trace.refutations, 1):
        case = f"Case {number}: " if len(trace.refutations) > 1 else ""
        sections += _case(system, refutation, printer, case)
    if not trace.refutations:
        sections.append(ProofSection("Reduction", (), "the goal's polynomials are zero in these"))
    return replace(result, proof=tuple(sections))


def _case(system: System, proof: Refutation, printer: Printer, case: str) -> Iterator[ProofSection]:
    used = {number for step in proof.steps for number, _ in step.terms}
    given = [(f"h{i + 1}", equation) for i, equation in enumerate(proof.given) if i in used]
    targets = [("g" + str(i) * (i > 1), t) for i, t in enumerate(proof.case.targets, 1)]
    lines = [
        _stated(system, label, equation, printer, proof) for label, equation in (*given, *targets)
    ]
    goal = "; suppose that g is not" if targets else ""
    yield ProofSection(f"{case}Polynomials", tuple(lines), f"each h is zero{goal}")
    labels = [f"h{i + 1}" for i in range(len(proof.given))]
    labels += [f"b{i + 1}" for i in range(len(proof.steps))]
    steps = [
        _step(label, step, labels, printer)
        for label, step in zip(labels[len(proof.given) :], proof.steps, strict=True)
    ]
    steps[-1] = replace(steps[-1], formula=_as_product(proof, targets, printer))
    if len(steps) > _MOST_STEPS and not printer.verbose:
        steps[_MOST_STEPS - 1 : -1] = [ProofLine("…", f"({len(steps) - _MOST_STEPS} more steps)")]
    remark = f"so {labels[-1]} is zero, although none of its factors is: a contradiction"
    yield ProofSection(f"{case}Gröbner basis and reduction", tuple(steps), remark)


def _as_product(proof: Refutation, targets: list[tuple[str, Equation]], printer: Printer) -> str:
    rest, labels = proof.steps[-1].polynomial, []
    for label, target in targets:
        quotient, remainder = divmod(rest, target.polynomial)
        if not remainder:
            rest = quotient
            labels.append(label)
        elif not target.polynomial % rest:
            divisor = printer.product(target.polynomial / rest)
            sign = "-" * divisor.startswith("-")
            return f"{sign}{label}/({divisor.removeprefix('-')})"
    return "*".join([printer.product(rest), *labels]).removeprefix("1*").replace("-1*g", "-g")


def _stated(
    system: System, label: str, equation: Equation, printer: Printer, proof: Refutation
) -> ProofLine:
    plan, source = system.plan, equation.source
    reason = (
        "a definition"
        if any(equation is own for own in proof.case.equations)
        else "a nonzero having an inverse"
    )
    if source:
        reason = f"the equation of: {english(source, plan.names)}"
    points = points_in(plan, source) if source else ()
    return ProofLine(label, printer.text(equation.polynomial), (reason,), "", points)


def _step(label: str, step: Derived, labels: list[str], printer: Printer) -> ProofLine:
    products = (
        labels[i] if c.is_one() else f"{printer.factor(c)}*{labels[i]}" for i, c in step.terms
    )
    left = label if step.divisor.is_one() else f"{printer.factor(step.divisor)}*{label}"
    rule = f"{left} = {' + '.join(products)}".replace("+ -", "- ")
    return ProofLine(label, printer.text(step.polynomial), (rule,))
