"""A theorem as Coq states it: one hypothesis for each line of the source and for each condition."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations

from gtp.checker.verdict import Verdict
from gtp.compile.logic import conjuncts, denied, has_order, is_closed
from gtp.coq.names import Names, comment
from gtp.coq.spelling import Spelling, Unstated
from gtp.coq.syntax import Expr, call
from gtp.coq.words import Library
from gtp.formats.spelling import geo
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind


@dataclass(frozen=True)
class Hypothesis:
    name: str
    claim: Expr
    remark: str
    term: Term  # the claim; of a definition, what it defines
    defines: bool = False
    about: Term | None = None  # the point that it puts on a locus


class Statement(Spelling):
    """A `loose` point is any point on its loci, as under `--strict`, and has no formula."""

    def __init__(
        self, verdict: Verdict, library: Library, loose: Callable[[Term], bool], strict: bool
    ) -> None:
        super().__init__(verdict, library)
        self.verdict = verdict
        theorem = self.plan.theorem
        self.names = Names(list(theorem.names.values()))
        self.hypotheses: list[Hypothesis] = []
        self.proper: dict[Term, str] = {}  # the hypotheses that coordinates are not all zero
        self.left_out: list[str] = []
        claims = [*(a.term for a in theorem.assumptions), self.plan.goal.term]
        for term in walk([*theorem.names, *claims, *(c.atom for c in verdict.conditions)]):
            if term in theorem.names or loose(term):
                self._introduce(term, loose(term))
        for assumption in theorem.assumptions:
            for claim in self._conjuncts(assumption.term):
                if has_order(claim):
                    self.left_out.append(f"the order in `assume {assumption.text}`")
                else:
                    self._assume(claim, f"assume {geo(claim, theorem.names)}")
        for condition in verdict.conditions:
            claim = self.plan.terms.apply("not", condition.atom)
            self._assume(claim, f"a condition of the {condition.origin}")
        self.left_out += [f"`{geo(claim, theorem.names)}`" for claim in verdict.equations]
        if library.geometry == "Projective" and not is_closed(self.plan.goal.term):
            self._assume_points()
        goal = self.expr(self.plan.goal.term)
        self.goal = _equations_alone(goal) if strict else goal

    def _conjuncts(self, assumed: Term) -> Iterator[Term]:
        apply = self.plan.terms.apply
        for claim in conjuncts(assumed):
            if claim.word.name == "distinct":
                yield from (
                    apply("not", apply("equal", *two)) for two in combinations(claim.args, 2)
                )
            else:
                yield claim

    def _introduce(self, term: Term, loose: bool) -> None:
        theorem = self.plan.theorem
        given = theorem.names.get(term)
        name = Expr(self.names.of[given] if given else self.names.numbered("X"))
        remark = theorem.source_line(term.line).partition("#")[0].strip()
        try:
            self.type_of(term)
            claims = list(self._construction(term, name, loose))
        except Unstated as reason:
            self.unstated[term] = reason
            self.left_out.append(f"`{remark}`")
            return
        self.variables[term] = name.head
        self.left_out += [f"the order in `{remark}`"] * bool(term.within)
        for claim, source in claims:
            defines = source is term
            label = self.names.numbered("H")
            about = None if defines else term
            self.hypotheses.append(Hypothesis(label, claim, remark, source, defines, about))

    def _construction(self, term: Term, name: Expr, loose: bool) -> Iterator[tuple[Expr, Term]]:
        if term.word is SEMIFREE or loose:
            for locus in self.plan.terms.loci_of(term) if loose else term.args:
                claim = self.plan.terms.apply("on", term, locus)
                yield call(self.head(claim), name, self.expr(locus)), claim
        elif term.word not in (FREE, SCALAR):
            yield call("=", name, self.definition(term)), term

    def _assume(self, claim: Term, remark: str) -> None:
        """What cannot be stated is left out, which only makes the theorem stronger."""
        try:
            stated = self.expr(claim)
        except Unstated:
            self.left_out.append(f"`{geo(claim, self.plan.theorem.names)}`")
        else:
            self.hypotheses.append(Hypothesis(self.names.numbered("H"), stated, remark, claim))

    def _assume_points(self) -> None:
        """The zero vector satisfies every assumed incidence, and would spoil a negated goal."""
        for term in self.plan.overrides:
            if term.kind is Kind.POINT and term in self.variables:
                name = self.variables[term]
                claim, label = call("~", call("is_zero", Expr(name))), self.names.numbered("H")
                self.proper[term] = label
                self.hypotheses.append(
                    Hypothesis(label, claim, "it is a point", term, defines=False)
                )

    def denials(self) -> Iterator[tuple[Term, Hypothesis]]:
        for hypothesis in self.hypotheses:
            if hypothesis.term.kind is Kind.CLAIM and (atom := denied(hypothesis.term)):
                yield atom, hypothesis

    def binders(self) -> str:
        groups: list[tuple[str, list[str]]] = []
        for term, name in self.variables.items():
            if not groups or groups[-1][0] != self.type_of(term):
                groups.append((self.type_of(term), []))
            groups[-1][1].append(name)
        text = " ".join(f"({' '.join(names)} : {kind})" for kind, names in groups)
        return text if "R" in self.names.taken else text.replace("Rdefinitions.R", "R")

    def text(self, name: str) -> str:
        lines = [f"Theorem {name} :", *[f"  forall {self.binders()},"] * bool(self.variables)]
        rows = [(f"  {_premise(h.claim)} ->", h.remark) for h in self.hypotheses]
        goal = self.plan.goal.text or geo(self.plan.goal.term, self.plan.theorem.names)
        rows.append((f"  {_premise(self.goal)}.", f"prove {goal}"))
        width = min(60, max(len(code) for code, _ in rows))
        lines += [f"{code:{width}}  {comment(remark)}" for code, remark in rows]
        return "\n".join(lines)

    def intros(self) -> str:
        return (
            " ".join(("intros", *self.variables.values(), *(h.name for h in self.hypotheses))) + "."
        )


def _equations_alone(claim: Expr) -> Expr:
    """Under `--strict`, a goal does not exclude the case in which its circle is a line."""
    head = claim.head.replace("concyclic", "on_circle_or_line")
    head = head.replace("tangent_circles", "tangent_or_equal")
    return Expr(head, tuple(map(_equations_alone, claim.args))) if claim.args else claim


def _premise(claim: Expr) -> str:
    return f"({claim})" if claim.head == "<->" else str(claim)
