"""A checked answer as data for the reports, and whether it is the expected one."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from gtp.checker.asked import Asked
from gtp.checker.verdict import Answered, Verdict
from gtp.compile.figure import Figure
from gtp.compile.instance import Instance
from gtp.compile.numbers.integers import Irrational
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.explain.exact import example_of
from gtp.formats.spelling import Names, english, geo
from gtp.language.theorem import Term, walk
from gtp.result import Answer, Options, Result, Status, Value
from gtp.sampling.floats import Floats, precision
from gtp.sampling.values import value
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind, Undefined

_LONGEST = 120  # characters of an equation that is shown as it is


def with_answer(result: Result, verdict: Verdict, options: Options) -> Result:
    found = verdict.answer
    assert found
    asked = Asked(verdict.plan.theorem, found.statement)
    subject = subject_text(asked)
    if asked.question.kind == "range":
        return replace(result, answer=_range(asked, found, subject, options))
    pairs = list(zip(found.written["values"], found.figures, strict=True))
    if asked.question.kind == "locus":
        texts = [text for text, _ in pairs]
        answer = _locus(asked, texts, subject)
    else:
        values = tuple(_value(asked, written) for written, _ in pairs)
        texts = [
            _equation(subject, each, written)
            for each, (written, _) in zip(values, pairs, strict=True)
        ]
        values = tuple(sorted(values, key=lambda each: each.decimal or 0))
        answer = Answer(_listed(subject, texts, values), values, instead_of=_missed(asked, found))
    if verdict.status is Status.PARTIAL:
        answer = replace(answer, text=f"{answer.text}, on one branch")
    if verdict.status is Status.DISPROVED:
        text, message = _undetermined(asked, found, subject, values)
        answer, result = Answer(text), replace(result, message=message)
    shown = [example_of(figure, options.verbose) for _, figure in pairs if len(pairs) > 1]
    return replace(result, answer=replace(answer, figures=tuple(zip(texts, shown, strict=False))))


def _range(asked: Asked, found: Answered, subject: str, options: Options) -> Answer:
    least, greatest = ends = [
        replace(_value(asked, end["value"]), attained="figure" in end) if "value" in end else None
        for end in (found.written["least"], found.written["greatest"])
    ]
    signs = [f" {'≤' if end and end.attained else '<'} " for end in ends]
    if least and least == greatest:
        return Answer(f"{subject} = {_with_decimal(least)} in every figure", range=(least, least))
    if least and greatest:
        text = f"{_exact(least)}{signs[0]}{subject}{signs[1]}{_exact(greatest)}"
    elif least:
        text = f"{subject} {'≥' if least.attained else '>'} {_exact(least)}, with no upper bound"
    elif greatest:
        text = f"{subject}{signs[1]}{_exact(greatest)}, with no lower bound"
    else:
        text = f"{subject} has no lower and no upper bound"
    if decimals := [own for end in ends if end and "≈" in (own := _with_decimal(end))]:
        text += f" ({', '.join(decimals)})"
    taken = (f"{subject} = {_exact(end)}" for end in ends if end and end.attained)
    shown = (example_of(figure, options.verbose) for figure in found.figures)
    return Answer(text, range=(least, greatest), figures=tuple(zip(taken, shown, strict=True)))


def _equation(subject: str, each: Value, written: object) -> str:
    return _exact(each) if isinstance(written, dict) else f"{subject} = {_exact(each)}"


def _listed(subject: str, equations: list[str], values: Sequence[Value]) -> str:
    if any(each.decimal is None for each in values):
        return " or ".join(equations)
    return f"{subject} = {' or '.join(map(_with_decimal, values))}"


def subject_text(asked: Asked) -> str:
    """As the question has it."""
    text = asked.statement.text[len("find") :].strip()
    if asked.question.kind in ("range", "locus"):
        return text.split(None, 1)[1][len("of") :].strip()
    return text[: text.lower().rindex("in ")].strip() if asked.given else text


def _undetermined(
    asked: Asked, found: Answered, subject: str, values: Sequence[Value]
) -> tuple[str, str]:
    difference = "it is {} in one figure and {} in another".format(*map(_exact, values))
    if not asked.given:
        return f"{subject} is not determined", f"{difference}. Is a hypothesis missing?"
    given = map("{} = {}".format, asked.given, found.written["given"])
    text = f"{subject} is not determined by {', '.join(asked.given)}"
    return text, f"where {' and '.join(given)}, {difference}"


def _locus(asked: Asked, texts: list[str], subject: str) -> Answer:
    names, mover, places = asked.theorem.names, asked.mover, []
    for text in texts:
        claim = asked.alternative(text)
        if claim.args[0] is not asked.subject:
            places.append(
                f"on the curve {_abridged(claim, names) if len(text) > _LONGEST else text}"
            )
        else:
            verb = "on" if claim.word.name == "on" else "at"
            places.append(f"{verb} {_in_words(claim.args[1], names)}")
    moving = f", as {geo(mover, names)} moves" if mover and mover is not asked.subject else ""
    return Answer(f"{subject} stays {' or '.join(places)}{moving}", locus=" or ".join(texts))


def _abridged(equation: Term, names: Names) -> str:
    """With a letter for each quantity that it is a polynomial in."""

    def summands(term: Term) -> tuple[Term, ...]:
        return term.args if term.word.operator and term.word.name != "quotient" else ()

    parts = (t for t in walk([equation], summands) if not summands(t) and t.value is None)
    letters = (letter for letter in "uvpqstmnkhgf" if letter not in names.values())
    short = dict(zip((t for t in parts if t not in names), letters, strict=False))
    legend = ", ".join(f"{letter} = {geo(term, names)}" for term, letter in short.items())
    return f"{geo(equation, {**names, **short})}, where {legend}"


def _in_words(curve: Term, names: Names) -> str:
    noun = curve.kind.name.lower()
    if curve in names and curve.kind is not Kind.POINT:
        return f"the {noun} {names[curve]}"
    if (
        curve.word.name == "circle"
        and " the " in f" {english(curve.args[1], names)}"
        and curve.args[1].kind is Kind.NUMBER
    ):
        center, radius = curve.args
        return f"the circle about {english(center, names)} with radius {geo(radius, names)}"
    if curve.word.name not in ("line", "circumcircle", "conic"):
        return english(curve, names)
    if all(point in names for point in curve.args):
        return f"the {noun} {''.join(names[point] for point in curve.args)}"
    phrases = [english(point, names) for point in curve.args]
    *first, last = phrases if len(str(phrases)) < 150 else (geo(p, names) for p in curve.args)
    return f"the {noun} through {', '.join(first)} and {last}"


def _relation(coefficients: list[str], subject: str) -> str:
    base = f"({subject})" if any(sign in subject for sign in "+-*/^") else subject
    terms = []
    for k, c in reversed(list(enumerate(coefficients))):
        factor = f"({c})" if _is_sum(c) else c
        power = [f"{base}^{k}" if k > 1 else base] * (k > 0)
        terms += ["*".join([factor] * (c != "1" or not k) + power)] * (c != "0")
    return " + ".join(terms).replace("+ -", "- ") + " = 0"


def _is_sum(text: str) -> bool:
    signs = (i for i, c in enumerate(text) if c in "+-" and i)
    return any(text.count("(", 0, i) == text.count(")", 0, i) for i in signs)


def _value(asked: Asked, written: Any) -> Value:
    if isinstance(written, dict):
        return Value(_relation(written["relation"], subject_text(asked)), None)
    decimals = _decimals(asked, asked.read(written, asked.given))
    exact = tuple(written) if isinstance(written, list) else written
    return Value(exact, decimals[0] if decimals and len(decimals) == 1 else decimals)


def _decimals(asked: Asked, term: Term) -> tuple[float, ...] | None:
    """Of a constant."""
    if any(part.word in (FREE, SEMIFREE, SCALAR) for part in walk([term])):
        return None
    plan = Plan(asked.theorem, asked.statement)
    with precision(), suppress(Undefined):
        numbers = value(Figure(plan, Floats(plan, 2), Sample()), term)
        turned = (x % 180 if asked.subject.kind is Kind.ANGLE else x for x in numbers)
        return tuple(0.0 if abs(x) < 1e-120 else float(x) for x in turned)
    return None


def _exact(each: Value) -> str:
    return each.exact if isinstance(each.exact, str) else f"({', '.join(each.exact)})"


def _with_decimal(each: Value) -> str:
    exact = _exact(each)
    if each.decimal is None or not exact.strip("-0123456789(), "):
        return exact
    decimals = each.decimal if isinstance(each.decimal, tuple) else (each.decimal,)
    short = [f"{x:.6g}" for x in decimals]
    sign = "=" if tuple(map(float, short)) == decimals else "≈"
    return f"{exact} {sign} " + ("({})" if len(short) > 1 else "{}").format(", ".join(short))


def _missed(asked: Asked, found: Answered) -> str | None:
    """The expected values, unless they are just those that were found."""
    expected = asked.question.expected
    table = [
        [_agree(asked, figure, written, other) for other in expected]
        for written, figure in zip(found.written["values"], found.figures, strict=True)
    ]
    if not expected or (all(map(any, table)) and all(map(any, zip(*table, strict=True)))):
        return None
    return " or ".join(geo(term, asked.theorem.names) for term in expected)


def _agree(asked: Asked, figure: Instance, written: object, second: Term) -> bool:
    first = None if isinstance(written, dict) else asked.read(written, asked.given)
    if first and (one := _decimals(asked, first)) and (other := _decimals(asked, second)):
        return one == other
    with suppress(Undefined, Irrational):
        return figure.holds(asked.apply("equal", asked.subject, second))
    return False
