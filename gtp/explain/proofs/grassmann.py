"""A Grassmann proof: the goal as the sum of cofactor ^ hypothesis."""

from dataclasses import replace

from gtp.algebra.printing import show_exterior
from gtp.arithmetic.exterior import Polynomial
from gtp.checker.grassmann import GrassmannTrace
from gtp.compile.grassmann.model import GrassmannModel, Statement
from gtp.compile.plan import Plan
from gtp.explain.proofs.statements import points_in
from gtp.formats.spelling import definition, english, geo
from gtp.language.theorem import Term
from gtp.result import Options, ProofLine, ProofSection, Result
from gtp.vocabulary.word import Kind

_MOST_SHOWN = 24  # terms


def with_proof(result: Result, trace: GrassmannTrace, options: Options) -> Result:
    model = trace.model
    used = sorted({number for identity in trace.identities for number, _ in identity})
    labels = {number: f"h{i}" for i, number in enumerate(used, 1)}
    hypotheses = [_stated(model, labels[n], model.hypotheses[n], options.verbose) for n in used]
    lines = []
    for i, (goal, identity) in enumerate(zip(model.goals, trace.identities, strict=True), 1):
        label = "g" if len(model.goals) == 1 else f"g{i}"
        products = [
            _product(model, cofactor, labels[n], options.verbose) for n, cofactor in identity
        ]
        formula = " + ".join(products).replace("+ -", "- ") or "0"
        lines += [
            _stated(model, label, goal, options.verbose),
            ProofLine("", f"{label} = {formula}"),
        ]
    k, uses_area = model.plan.theorem.space.dimension, _uses_area(model)
    if any(
        goal.polynomial and not terms
        for goal, terms in zip(model.goals, trace.identities, strict=True)
    ):
        scope = f"in dimension {k}, a product of more than {k} vectors is zero (the ideal Sp_{k})"
    elif uses_area:
        scope = "this identity needs no condition; an area is the bivector that spans it"
    else:
        scope = "this identity holds in every dimension, with no nondegeneracy condition"
    sections = [ProofSection("Hypotheses, each equal to zero", tuple(hypotheses))] * bool(used)
    sections.append(ProofSection("The goal as a combination of them", tuple(lines)))
    return replace(result, proof=tuple(sections), message=scope)


def _uses_area(model: GrassmannModel) -> bool:
    return any(term.word.name == "area" for term in model.plan.order)


def _shown(model: GrassmannModel, p: Polynomial, verbose: bool) -> str:
    if len(p) > _MOST_SHOWN and not verbose:
        return f"({len(p):,} terms)"
    return show_exterior(p, point_names(model.plan, model.points))


def _product(model: GrassmannModel, cofactor: Polynomial, label: str, verbose: bool) -> str:
    text = _shown(model, cofactor, verbose)
    if set(cofactor) == {0}:
        return {"1": label, "-1": f"-{label}"}.get(text, f"{text}*{label}")
    return f"({text}) ^ {label}" if 1 < len(cofactor) <= _MOST_SHOWN else f"{text} ^ {label}"


def _stated(model: GrassmannModel, label: str, statement: Statement, verbose: bool) -> ProofLine:
    plan, source = model.plan, statement.source
    reason = f"the equation of: {english(source, plan.names)}"
    if source.kind is Kind.POINT:
        reason = f"{point_names(plan, [source])[0]} being {definition(source, plan.names)}"
    formula = _shown(model, statement.polynomial, verbose)
    return ProofLine(label, formula, (reason,), "", points_in(plan, source))


def point_names(plan: Plan, points: list[Term]) -> list[str]:
    return [plan.names.get(point) or f"({geo(point, plan.names)})" for point in points]
