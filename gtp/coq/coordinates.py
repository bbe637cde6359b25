"""A proof by coordinates in the Cartesian plane.

The checker looks at the generic figure and argues by continuity. Here every figure is reached:
each point gets rational coordinates in parameters, and each divisor is shown not to vanish.
"""

from contextlib import suppress

from gtp.coq.claims import Case, Claims, Formula, equations, together
from gtp.coq.nonzero import Fact, Unproved
from gtp.coq.placing import Placing
from gtp.coq.polynomials import TooLarge, Variables
from gtp.coq.statement import Hypothesis, Statement
from gtp.coq.syntax import Expr, call
from gtp.coq.tactics import Script
from gtp.coq.values import Computed, NotInvariant, Values
from gtp.coq.words import Record
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.vocabulary.word import Kind


def proof(statement: Statement) -> str:
    taken = set(statement.names.taken)
    try:
        return _Figure(statement).proof(framed=True)
    except NotInvariant:
        statement.names.taken = taken
        return _Figure(statement).proof(framed=False)


class _Figure:
    def __init__(self, statement: Statement) -> None:
        self.statement, self.plan, self.names = statement, statement.plan, statement.names
        self.script = Script(self.names)
        self.script.add(statement.intros())
        defining = [h for h in statement.hypotheses if h.defines]
        definitions = {h.claim.args[0].head: (h.claim.args[1], h.name) for h in defining}
        self.chosen = [t for t, name in statement.variables.items() if name not in definitions]
        self.chosen.sort(key=lambda term: self.plan.position.get(term, len(self.plan.position)))
        self.ring = Variables(6 * len(self.chosen))
        self.values = Values(statement.library, self.ring, self.script, definitions, self._learn)
        self.claims, self.nonzero = Claims(self.values), self.values.nonzero
        self.conditions = self._conditions()
        self.read: set[int] = set()
        self.reading = len(self.conditions)  # a condition may rest on those before it

    def _conditions(self) -> list[tuple[Expr, str]]:
        found = []
        for atom, hypothesis in self.statement.denials():
            found.append((atom.args, hypothesis.claim, hypothesis.name))
            if hypothesis.claim.args[0].head == "collinear":
                sides = f"(triangle_sides {hypothesis.name})"
                proofs = (
                    f"(proj1 {sides})",
                    f"(proj1 (proj2 {sides}))",
                    f"(proj2 (proj2 {sides}))",
                )
                for (i, j), own in zip(((0, 1), (0, 2), (1, 2)), proofs, strict=True):
                    pair = atom.args[i], atom.args[j]
                    found.append(
                        (pair, call("~", call("same_point", *map(self.statement.expr, pair))), own)
                    )
        position = self.plan.position
        found.sort(
            key=lambda x: max(position.get(t, 0) for t in walk(x[0]) if t.kind is not Kind.CLAIM)
        )
        return [(claim, own) for _, claim, own in found]

    def _learn(self) -> bool:
        outer = self.reading
        for place in (place for place in range(outer) if place not in self.read):
            self.reading = place
            try:
                with suppress(Unproved, TooLarge):
                    self.claims.learn(*self.claims.given(*self.conditions[place]))
                    self.read.add(place)
                    return True
            finally:
                self.reading = outer
        return False

    def proof(self, framed: bool) -> str:
        free = [term for term in self.chosen if not self._constraints(term)]
        corners = [term for term in free if term.kind is Kind.POINT][:2]
        if framed and len(corners) == 2:
            self._frame(corners)
        for term in dict.fromkeys((*free, *self.chosen)):
            if self.statement.expr(term) not in self.values.found:
                self._place(term)
        self._conclude()
        return self.script.text()

    def _frame(self, corners: list[Term]) -> None:
        motion, length = self.names.fresh("g"), self.names.fresh("r")
        points, facts = (
            [*map(self.statement.expr, corners)],
            [self.names.numbered("E") for _ in corners],
        )
        self.script.obtain(f"frame {points[0]} {points[1]}", motion, length, *facts)
        self.values.motion, nought = motion, self.ring.unit * 0
        for point, x, fact in zip(points, (nought, self.ring.new(length)), facts, strict=True):
            self.values.bind(point, Computed(Record("Point", (x, nought)), fact))

    def _constraints(self, term: Term) -> list[Hypothesis]:
        """Its own loci, and the assumptions that the proof turned into its construction."""
        plan, name = self.plan, self.plan.theorem.names.get(term)
        absorbed = [plan.hypotheses[number] for number, own in plan.absorbed if own == name]

        def holds(hypothesis: Hypothesis, claim: Term) -> bool:
            whole = hypothesis.term
            return whole.word is claim.word and {*claim.args} <= {*whole.args}

        stated = [h for h in self.statement.hypotheses if not h.defines]
        found = [h for h in stated if h.about is term or any(holds(h, c) for c in absorbed)]
        return found if term.kind is Kind.POINT else []

    def _place(self, term: Term) -> None:
        e, values = self.statement.expr(term), self.values
        if term.kind is Kind.NUMBER:
            values.bind(e, Computed(self.ring.new(e.head), f"(eq_refl {e})"))
            return
        constraints = self._constraints(term)
        for hypothesis in constraints:
            for part in hypothesis.claim.args:
                with suppress(Unproved):
                    values.of(part)
        names = [self.names.fresh(f"{axis}{e}") for axis in "xy"] + [self.names.numbered("E")]
        self.script.obtain(
            f"any_moved {values.motion} {e}" if values.motion else f"any_point {e}", *names
        )
        unknown = Computed(Record("Point", tuple(map(self.ring.new, names[:2]))), names[2])
        before = dict(values.found), [*self.nonzero.vectors], {*self.read}
        values.bind(e, unknown)
        found: list[Fact] = []
        for hypothesis in constraints:
            with suppress(Unproved):
                found += equations(*self.claims.given(hypothesis.claim, hypothesis.name))
        placing = Placing(values, unknown.value)
        if solved := placing.solve(found):
            kept = {k: fact for k, fact in self.nonzero.known.items() if placing.is_fixed(fact[0])}
            values.found, self.nonzero.vectors, self.read = before
            self.nonzero.known = kept
            equation = f"(eq_trans {unknown.proof} {values.within(solved.value, solved.proof)})"
            values.bind(e, Computed(solved.value, equation))

    def _conclude(self) -> None:
        goal, equivalence = self.claims.formula(self.statement.goal)
        cases = [case for case in goal.cases(False) if not _is_absurd(case)]
        facts, pool = [], []
        if cases:
            while self._learn():
                continue
            choices = []
            for formula, own in self._assumed():
                pool += equations(formula, own)
                if formula.connective in ("\\/", "<->") or _denies_more(formula):
                    facts.append(self.script.fact("F", self._text(formula), f"exact {own}"))
                    choices.append(formula.cases(True))
            cases = [case for case in together([cases, *choices]) if not _is_absurd(case)]
        facts += [self._refuted(case, pool) for case in cases]
        for text in dict.fromkeys(self.claims.text(p) for case in cases for p, _ in case):
            facts.append(self.script.fact("F", f"{text} = 0 \\/ {text} <> 0", "apply Req_dec"))
        cleared = f"clear - {' '.join(facts)}" if facts else "clear"
        self.script.add(f"apply (proj2 {equivalence}); {cleared}; by_logic.")

    def _assumed(self) -> list[tuple[Formula, str]]:
        denials = [hypothesis for _, hypothesis in self.statement.denials()]
        found: list[tuple[Formula, str]] = []
        for hypothesis in self.statement.hypotheses:
            if not hypothesis.defines and hypothesis not in denials:
                with suppress(Unproved):
                    formula, own = self.claims.given(hypothesis.claim, hypothesis.name)
                    self.claims.learn(formula, own)
                    found += formula.conjuncts(own)
        return found

    def _text(self, formula: Formula) -> str:
        if formula.polynomial is not None:
            return f"{self.claims.text(formula.polynomial)} = 0"
        inner = [f"({self._text(part)})" for part in formula.parts]
        return f" {formula.connective} ".join(inner) if inner[1:] else f"~ {inner[0]}"

    def _refuted(self, case: Case, pool: list[Fact]) -> str:
        named = [(p, is_zero, self.names.numbered("Z" if is_zero else "N")) for p, is_zero in case]
        zeros = [(p, name) for p, is_zero, name in named if is_zero and p]
        others = [(p, name) for p, is_zero, name in named if not is_zero]
        tactic = self.nonzero.contradiction(zeros, pool, others)
        if not tactic:
            raise GaveUp("no combination of the hypotheses was found that Coq could check")
        claim = " -> ".join(f"{self.claims.text(p)} {'=' if z else '<>'} 0" for p, z in case)
        intros = " ".join(name for _, _, name in named)
        return self.script.fact("F", f"{claim} -> False", f"intros {intros}; {tactic}")


def _is_absurd(case: Case) -> bool:
    return any(not is_zero and (not p or (p, True) in case) for p, is_zero in case)


def _denies_more(formula: Formula) -> bool:
    """Whether it denies something other than a conjunction of equations."""
    inner = formula.parts[0].conjuncts("") if formula.connective == "~" else ()
    return any(part.polynomial is None for part, _ in inner)
