"""Answers the question of a `gtp gb` command line, as JSON and as text."""

import json
from typing import Any, NamedTuple

from gmpy2 import mpq

from gtp.algebra import free
from gtp.algebra.algebras import Algebra, Exterior, Free, Polynomial, Product
from gtp.algebra.exterior import ideal as exterior_ideal
from gtp.arithmetic import exterior
from gtp.cli.calculation import Answer, reading, text_of
from gtp.errors import Diagnostic, InputError
from gtp.formats.algebra import variables
from gtp.formats.algebra.polynomials import read_polynomials

LEAST_DEGREE_BOUND = 10
NO_PROOF = "This is no proof that it vanishes wherever the generators do."
_KINDS = {"glb": "GLB", "glib": "GLIB", "minimal": "Minimal basis", "reduced": "Reduced basis"}


class Question(NamedTuple):
    file: str
    data: bytes
    algebra: str
    variables: bytes | None
    order: str
    side: str | None
    kind: str
    degree: int | None
    reduce: bytes | None
    quotients: bool
    cofactors: bool
    radical: bool
    format: str
    params: bytes | None = None


def answer(question: Question) -> Answer:
    session = _Session(question)
    session.find_basis()
    if question.reduce is not None:
        session.reduce()
    if question.format == "json":
        return Answer(json.dumps(session.fields, ensure_ascii=False))
    return Answer("\n".join(session.lines))


def _algebra(question: Question, names: list[str], parameters: list[str]) -> Algebra:
    kind: type[Algebra] = Exterior if question.algebra == "exterior" else Free
    if question.algebra == "commutative":
        from gtp.algebra.commutative.rational import Commutative

        kind = Commutative
    return kind(names, question.order, question.side or "", parameters)


def _read(question: Question) -> tuple[Algebra, list[Polynomial], Polynomial]:
    with reading("--reduce"):
        goal = "0" if question.reduce is None else text_of(question.reduce)
    with reading("--vars"):
        listed = question.variables
        names = [] if listed is None else variables.declared(text_of(listed))
    with reading("--params"):
        parameters = [] if question.params is None else variables.declared(text_of(question.params))
        if both := [name for name in parameters if name in names]:
            raise InputError(Diagnostic(f"`{both[0]}` is also in --vars"))
    with reading(question.file):
        text, is_exterior = text_of(question.data), question.algebra == "exterior"
        names = names or variables.inferred(f"{text}\n{goal}", is_exterior, parameters)
        algebra = _algebra(question, names, parameters)
        generators = read_polynomials(text, algebra)
    with reading("--reduce"):
        goals = read_polynomials(goal, algebra)
        if len(goals) > 1:
            raise InputError(Diagnostic("give one polynomial, on one line"))
    return algebra, generators, goals[0]


class _Session:
    """Each part of the answer goes to both `fields` and `lines`."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.algebra: Any
        self.algebra, self.generators, self.goal = _read(question)
        self.basis: list[Polynomial] = []
        self.fields: dict[str, object] = {}
        self.lines: list[str] = []
        self.doubt = ""  # why a nonzero remainder would not show that the goal is no member

    def find_basis(self) -> None:
        algebra, kind, notes = self.algebra, self.question.kind, []
        if isinstance(algebra, Exterior):
            size = len(algebra.names)
            self.basis = exterior_ideal.groebner(
                self.generators, size, algebra.order, algebra.side, kind
            )
            self.doubt = "a GLB does not decide membership" if kind == "glb" else ""
        elif isinstance(algebra, Free):
            notes = self._find_free_basis()
        else:
            self.basis = algebra.groebner(self.generators)
        shown = [algebra.show(g) for g in self.basis]
        self.fields = {"basis": shown, "remainder": None, **self.fields}
        self.lines += [f"# {self._title()}", *notes, *(shown or ["0"])]

    def _find_free_basis(self) -> list[str]:
        algebra, generators = self.algebra, self.generators
        top, goal = max(map(algebra.degree, generators)), algebra.degree(self.goal)
        bound = self.question.degree
        if bound is None:
            bound = max(LEAST_DEGREE_BOUND, 2 * top, goal, len(algebra.names) + 1)
        self.basis, complete = free.groebner(generators, bound, algebra.order, algebra.side)
        self.fields = {"complete": complete, "degree": bound}
        if complete:
            return ["# It is complete."]
        if goal > bound or any(len(set(map(len, p))) > 1 for p in generators):
            self.doubt = "the basis is incomplete"
        return [f"# It is incomplete: overlaps above degree {bound} give more. See --degree."]

    def _title(self) -> str:
        algebra, count = self.algebra, len(self.basis)
        ideal = "ideal" if algebra.name == "commutative" else f"{algebra.side} ideal"
        names = algebra.names[::-1] if "inv" in algebra.order else algebra.names
        order = f"{algebra.order} with {' > '.join(names)}" if len(names) > 1 else algebra.order
        kind = _KINDS[self.question.kind] if count else "Basis"
        size = f"{count} element{'s' * (count != 1)}"
        field = f" over Q({', '.join(algebra.parameters)})" if algebra.parameters else ""
        return f"{kind} of the {ideal} in the {algebra.name} algebra{field}, {order}: {size}"

    def reduce(self) -> None:
        algebra, goal = self.algebra, self.goal
        quotients, remainder = algebra.divide(goal, self.basis)
        self.fields["remainder"] = algebra.show(remainder)
        verdict = "It is not in the ideal." if remainder else "It is in the ideal."
        if remainder and self.doubt:
            verdict = f"It may still be in the ideal: {self.doubt}."
        self.lines += ["", f"Remainder of {algebra.show(goal)}: {algebra.show(remainder)}", verdict]
        if self.question.quotients:
            self._combination("quotients", "basis", quotients, self.basis, remainder)
        if self.question.cofactors:
            member = exterior.add(goal, exterior.scale(-1, remainder))
            products = algebra.cofactors(member, self.generators)
            self._combination("cofactors", "generators", products, self.generators, remainder)
        if self.question.radical:
            self._radical()

    def _combination(
        self,
        field: str,
        source: str,
        products: list[Product],
        of: list[Polynomial],
        rest: Polynomial,
    ) -> None:
        show, unit = self.algebra.show, {self.algebra.one: mpq(1)}
        self.fields[field] = [
            {"left": show(left), "index": index, "right": show(right)}
            for left, index, right in products
        ]
        summands = [
            " * ".join([f"({show(p)})" for p in (left, of[index], right) if p != unit] or ["1"])
            for left, index, right in products
        ]
        summands += [f"({show(rest)})"] if rest else []
        self.lines += ["", f"In terms of the {source}:", show(self.goal)]
        self.lines += [f"  {'+' if i else '='} {text}" for i, text in enumerate(summands or ["0"])]

    def _radical(self) -> None:
        algebra, power = self.algebra, None
        if isinstance(algebra, Exterior):
            power = exterior_ideal.radical_exponent(
                self.goal, self.basis, algebra.order, algebra.side
            )
            member, proof = power is not None, power == 1
            found = f"Its power {power} is in the ideal" if member else "No nonzero power is in it"
            note = f"{found}. {NO_PROOF}" if member and not proof else f"{found}."
        else:
            member = proof = algebra.in_radical(self.goal, self.basis)
            note = "It vanishes at every" if member else "It does not vanish at every"
            note += " complex zero of the generators"
            note += ", for general values of the parameters." if algebra.parameters else "."
        self.fields["radical"] = {"member": member, "power": power, "proof": proof}
        self.lines += ["", f"It is {'' if member else 'not '}in the radical. {note}"]
