"""A bracket proof: from the words of the goal to its polynomials, and back."""

from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Polynomial
from gtp.checker.brackets import BracketTrace
from gtp.checker.chains import Chain
from gtp.compile.brackets.elimination import without_zeros
from gtp.compile.brackets.factored import Factored, follows, unsigned
from gtp.compile.brackets.model import Ratio
from gtp.compile.logic import atoms, denied
from gtp.coq.chains import Chains
from gtp.coq.incidence import Incidences
from gtp.coq.statement import Statement
from gtp.coq.syntax import Expr, call, parse, zero
from gtp.coq.tactics import combination, nonzero_integer, nonzero_product
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import SCALAR
from gtp.vocabulary.word import Kind

_FALSE = Factored([], exact=True)


def proof(statement: Statement, trace: BracketTrace) -> str:
    return _Goal(statement, trace).proof()


class _Goal:
    def __init__(self, statement: Statement, trace: BracketTrace) -> None:
        self.statement, self.model, self.listed = statement, trace.model, trace.chains
        self.facts = Incidences(statement, trace.model)
        self.chains = Chains(self.facts)
        self.script, self.bridge = self.facts.script, self.facts.bridge
        self.zeros: dict[str, str] = {}
        self.outcomes: dict[Term, Factored | bool | None] = {}  # what Coq is shown of each atom
        self.excluded: list[Polynomial] = []  # the factors that it has been shown to be nonzero

    def proof(self) -> str:
        known, shown = [], []
        for atom in atoms(self.statement.plan.goal.term):
            chains = self._chains(atom)
            if atom in self.model.polynomials and all(c and c.is_zero for _, c in chains):
                shown.append(self._sufficient(atom))
                self.outcomes[atom] = True
            else:
                known += self._open(atom, chains)
        if not follows([self.statement.plan.goal.term], self.outcomes, self.excluded):
            raise GaveUp("the listed conditions are not shown to exclude each factor of the goal")
        goal = self.statement.goal
        if len(shown) == 1 and goal.head not in ("~", "/\\", "\\/", "<->"):
            self.script.add(f"exact {shown[0]}.")
        else:
            self.script.add(f"clear - {' '.join(dict.fromkeys(shown + known))}; by_logic.")
        return self.facts.finish()

    def _chains(self, atom: Term) -> list[tuple[Polynomial, Chain | None]]:
        return [(p, self._chain(atom, p)) for p in self.model.polynomials.get(atom, [])]

    def _chain(self, atom: Term, p: Polynomial) -> Chain | None:
        start = without_zeros(self.model, p)
        return next((c for own, c in self.listed if own is atom and c.start == start), None)

    def _zero(self, p: Polynomial) -> str:
        """The fact that a polynomial of the goal or of a side claim is zero."""
        text = self.facts.text(p)
        if text not in self.zeros:
            starts = [(atom, q) for atom, q in self.model.starts() if q == p and atom]
            chain = self._chain(*starts[0]) if starts else self.chains.search(p)
            assert chain
            self.zeros[text] = self.chains.zero(p, chain)
        return self.zeros[text]

    def _equation(self, p: Polynomial) -> Expr:
        return zero(parse(self.facts.text(p)))

    def _linked(self, given: list[tuple[Expr, str]], goal: Expr) -> str:
        if tactic := self.bridge.tactic(given, goal):
            return tactic
        raise GaveUp(f"`{goal}` is not linked to its brackets")

    def _sufficient(self, atom: Term) -> str:
        tactic = self._sufficient_tactic(atom)
        return self.script.fact("C", self.statement.expr(atom), tactic)

    def _sufficient_tactic(self, atom: Term, proofs: list[str] | None = None) -> str:
        """Proves the atom from the facts that its polynomials are zero."""
        polynomials, claim = self.model.polynomials[atom], self.statement.expr(atom)
        proofs = proofs or [self._zero(p) for p in polynomials]
        given = [(self._equation(p), z) for p, z in zip(polynomials, proofs, strict=True) if p]
        if numeric := self._numeric(atom):
            equation = f"apply (proj2 {numeric}), {proofs[-1]}"
            if atom.word.name != "harmonic":
                return equation
            collinear = self._linked(given[:-1], call("collinear_4", *claim.args))
            return f"apply conj; [{collinear} | {equation}]"
        if claim.head == "same_point" and given:
            pair = tuple(self.model.numbers[point] for point in atom.args)
            bracket = parse(self.facts.bracket((*pair, *self.model.auxiliary)))
            on_it = self._linked(given, zero(bracket))
            coincide = f"({self.facts.avoids(pair)} (ltac:({on_it}) : {bracket} = 0))"
            name = self.statement.names.numbered("Z")
            given = [(parse(f"is_zero (cross {self.facts.listed(*pair)})"), name)]
            return f"pose proof {coincide} as {name}; {self._linked(given, claim)}"
        return self._linked(given, claim)

    def _open(self, atom: Term, chains: list[tuple[Polynomial, Chain | None]]) -> list[str]:
        """What is known of an atom that is not always true."""
        claim, fact = self.statement.expr(atom), self.script.fact
        self.outcomes[atom] = _FALSE
        if denial := next((h for a, h in self.statement.denials() if a is atom), None):
            return [denial.name]
        factored = [(p, c) for p, c in chains if c and not c.is_zero and not c.zero_only]
        if not factored:
            if found := self.facts.given.try_denial(claim):
                return [found]
            self.outcomes[atom] = None
            return [self._decidable(claim)]
        p, chain = factored[0]
        together, factors = self.chains.factored(p, chain)
        equation, given = self._equation(p), self.statement.names.numbered("H")
        if numeric := self._numeric(atom):
            necessary = f"apply (proj1 {numeric}), {given}"
        else:
            necessary = self._linked([(claim, given)], equation)
        known = [fact("C", f"{claim} -> {equation}", f"intro {given}; {necessary}")]
        exact = len(chains) == 1 and bool(self.model.is_exact(atom) or numeric)
        self.outcomes[atom] = Factored(list(map(unsigned, factors)), exact)
        if exact:
            sufficient = self._sufficient_tactic(atom, [given])
            known.append(fact("C", f"{equation} -> {claim}", f"intro {given}; {sufficient}"))
        if not denied(self.statement.plan.goal.term):
            known.append(self._decidable(claim))
        return [*known, *self._cases(together, equation, factors)]

    def _decidable(self, claim: Expr) -> str:
        return self.script.fact("C", call("\\/", claim, call("~", claim)), "decidable")

    def _cases(self, together: str, equation: Expr, factors: list[Polynomial]) -> list[str]:
        """Each factor gets one sign, so that `by_logic` knows it again in another atom."""
        texts = [self.facts.text(unsigned(f)) for f in factors]
        cases = " \\/ ".join(f"{text} = 0" for text in texts)
        sign = nonzero_integer((-1) ** sum(f != unsigned(f) for f in factors))
        merge = "".join(["rewrite <- product_zero; "] * (len(factors) - 1))
        tactic = f"{merge}apply (iff_trans {together}), (zero_together (whole 1) {sign}); ring"
        known = [self.script.fact("F", f"{equation} <-> {cases}", tactic)]
        for f in map(unsigned, factors):
            if found := self._nonzero(f):
                known.append(found)
                self.excluded.append(f)
        return known

    def _nonzero(self, p: Polynomial) -> str | None:
        monomial = next(iter(p))
        if len(p) == 1 and len(monomial) == 1 and len(monomial[0]) > 1 and p[monomial] == 1:
            return self.facts.nonzero(monomial[0])
        if p == b.ONE:
            return self.script.fact("N", "1 <> 0", "lra")
        return self.facts.given.try_denial(self._equation(p))

    def _numeric(self, atom: Term) -> str | None:
        """For an equation of numbers, the fact that it holds just if its polynomial is zero."""
        terms, sides = self.statement.plan.terms, atom.args
        if atom.word.name == "harmonic":
            sides = (terms.apply("cross_ratio", *sides), terms.constant(-1))
        elif atom.word.name != "equal" or sides[0].kind is not Kind.NUMBER:
            return None
        (first, _), (second, _) = map(self._fraction, sides)
        equation = self._equation(self.model.polynomials[atom][-1])
        claim = f"{call('=', *map(self.statement.expr, sides))} <-> {equation}"
        return self.script.fact("F", claim, f"apply (fraction_equal {first} {second}); ring")

    def _fraction(self, term: Term) -> tuple[str, Ratio]:
        """The fact that a number is the quotient which the model takes for it."""
        name, e = term.word.name, self.statement.expr(term)
        finish, ratio = "ring", self.model._number(term)
        if term.value is not None:
            tactic = "split; lra"
        else:
            if term.word is SCALAR or name == "bracket":
                source, finish = f"fraction_whole ({e})", "coordinates"
            elif name == "cross_ratio":
                source, finish = self._cross_ratio(term), "coordinates"
            else:
                source = self._operation(term)
            tactic = f"apply (fraction_as ({source})); {finish}"
        above, below = map(self.facts.text, ratio)
        return self.script.fact("Q", f"fraction ({e}) ({above}) ({below})", tactic), ratio

    def _operation(self, term: Term) -> str:
        name = term.word.name
        if name == "power":
            return f"fraction_power {term.args[1].value} {self._fraction(term.args[0])[0]}"
        facts, ratios = zip(*map(self._fraction, term.args), strict=True)
        alike = name in ("add", "subtract") and ratios[0][1] == ratios[1][1]
        divisor = (
            [self._divisor(term.args[1], facts[1], ratios[1][0])] if name == "quotient" else []
        )
        return " ".join((f"fraction_{name}{'_alike' * alike}", *facts, *divisor))

    def _divisor(self, term: Term, fraction: str, above: Polynomial) -> str:
        terms = self.statement.plan.terms
        for atom, denial in self.statement.denials():
            if atom is terms.apply("equal", term, terms.constant(0)):
                return f"(fraction_nonzero {fraction} {denial.name})"
        number, common, rest = b.split_common(above)
        factors: list[Polynomial] = [{(x,): 1} for x in common]
        proofs = [self._nonzero(p) for p in (*factors, rest)]
        if rest == {(): -1}:
            number, proofs[-1] = -number, "(whole 1)"
        if None in proofs:
            raise GaveUp("no listed condition keeps a divisor from vanishing")
        product = nonzero_product([nonzero_integer(number), *filter(None, proofs)])
        claim = f"{self.facts.text(above)} <> 0"
        return self.script.fact("N", claim, f"apply (nonzero_factor 1 {product}); ring")

    def _cross_ratio(self, term: Term) -> str:
        first, second, c, d = (self.model.numbers[point] for point in term.args)
        facts, needed = self.facts, []
        for points in ((first, second, c), (first, second, d)):
            p = b.bracket(*points)
            parts = (
                [(str(next(iter(p.values()))), self._zero(b.bracket(*sorted(points))))] if p else []
            )
            claim = f"{facts.bracket(points)} = 0"
            needed.append(self.script.fact("Z", claim, combination(parts) + "coordinates"))
        for pair in ((second, c), (first, d)):
            found = facts.nonzero((*pair, *self.model.auxiliary))
            if not found:
                raise GaveUp("no listed condition defines a cross ratio")
            needed.append(found)
        return f"cross_ratio_fraction {' '.join(needed)}"
