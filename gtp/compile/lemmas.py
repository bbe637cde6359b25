"""An inequality as a sum of simpler ones, which are linear in the same quantities."""

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination
from gtp.compile.linear import linear_form, term_of
from gtp.compile.plan import Plan
from gtp.language.theorem import Statement, Term


def gap_form(plan: Plan, inequality: Term) -> Form:
    """Its greater side less the smaller, with each length and product of two under one name."""

    def plain(quantity: Term | int) -> Form:
        if isinstance(quantity, Term) and quantity.word.name == "perimeter" and quantity.meaning:
            return gap_form(plan, quantity.meaning)
        if isinstance(quantity, Term) and _is_length(quantity):
            quantity = size_of(plan, *quantity.args)
        if isinstance(quantity, Term) and quantity.word.name == "multiply":
            first, second = (gap_form(plan, factor).items() for factor in quantity.args)
            if all(isinstance(x, Term) and _is_length(x) for x, _ in (*first, *second)):
                pairs = ((a * b, x.args + y.args) for x, a in first for y, b in second)
                return combination(*((c, {size_of(plan, *ends): mpq(1)}) for c, ends in pairs))
        return {quantity: mpq(1)}

    return combination(*((c, plain(quantity)) for quantity, c in linear_form(inequality).items()))


def _is_length(term: Term) -> bool:
    return term.word.name == "dist" and not term.meaning


def size_of(plan: Plan, *points: Term) -> Term:
    """The distance of two points, the area of three, or the product of two distances."""
    apply = plan.terms.apply
    if len(points) == 4:
        lengths = size_of(plan, *points[:2]), size_of(plan, *points[2:])
        return apply("multiply", *sorted(lengths, key=lambda x: [end.index for end in x.args]))
    ordered = sorted(points, key=lambda point: point.index)
    return apply("dist", *ordered) if len(points) == 2 else apply("abs", apply("area", *ordered))


def lemma_plan(plan: Plan, form: Form, is_strict: bool) -> Plan:
    """With the goal that the form is positive, or not negative."""
    sides = ({key: sign * c for key, c in form.items() if sign * c > 0} for sign in (-1, 1))
    claim = plan.terms.apply(
        "less" if is_strict else "at_most", *(term_of(x, plan.terms) for x in sides)
    )
    return Plan(plan.theorem, Statement(claim, "", plan.goal.line), plan.absorbed)
