"""Derives one claim about a few points from others, where both are equations in coordinates.

It links the words of the statement to brackets: `collinear A B C` to `[B A C] = 0`, and so on.
"""

from collections.abc import Iterator, Mapping, Sequence

from gtp.coq.polynomials import Fraction, Polynomial, Variables, in_ideal
from gtp.coq.syntax import Expr, parts
from gtp.coq.tactics import combination, nonzero_integer
from gtp.coq.words import Library, NotAlgebraic, Record, Value

Known = tuple[Expr, str]  # a claim and its proof
_SYNONYMS = ("line", "intersect", "meet", "same_point", "same_line", "collinear", "on", "det")
_FIELDS = {"Point": ("x_of", "y_of"), "Vector": ("v1", "v2", "v3")}


class Bridge:
    def __init__(self, library: Library) -> None:
        self.library = library
        self.constructors: dict[str, str] = {}  # of each variable that is a point
        self.inlined: dict[str, Known] = {}  # unnamed points: their values, and the equations

    def alike(self, first: Expr, second: Expr) -> bool:
        """Whether they differ only by words that stand for others, as `line` for `cross`."""
        return self._plain(first) == self._plain(second)

    def _plain(self, e: Expr) -> Expr:
        while e.head in _SYNONYMS and self.library.geometry == "Projective":
            e = self.library.unfolded(e) or e
        return Expr(e.head, tuple(map(self._plain, e.args)))

    def tactic(self, given: Sequence[Known], goal: Expr) -> str | None:
        for claim, proof in given:
            if self.alike(claim, goal):
                return f"exact {proof}"
        # A point that only one side names is replaced by what it is made of.
        claims = [*(claim for claim, _ in given), goal]
        shared = {*_leaves(claims[:-1])} & {*_leaves([goal])}
        own = [e.head for e in _leaves(claims) if e not in shared]
        inlined = {name: known for name, known in reversed(self.inlined.items()) if name in own}
        leaves = _leaves([*claims, *(value for value, _ in inlined.values())])
        ring = Variables(3 * len(leaves))
        scope = {e.head: self._point(e.head, ring) for e in leaves if e.head in self.constructors}
        for name, (value, _) in reversed(inlined.items()):
            scope[name] = self.library.evaluate(value, scope, ring.unit)
        try:
            facts = [
                (self._difference(equation, scope, ring), f"(difference {proof})")
                for known in given
                for equation, proof in self._equations(*known)
            ]
            rewrite = "".join(f"rewrite ?{proof}; " for _, proof in inlined.values())
            return self._conjunction(goal, facts, scope, ring, f"{rewrite}coordinates")
        except NotAlgebraic:
            return None

    def _point(self, name: str, ring: Variables) -> Record:
        constructor = self.constructors[name]
        return Record(constructor, tuple(ring.new(f"{f} {name}") for f in _FIELDS[constructor]))

    def _shape(self, claim: Expr) -> Expr:
        while claim.head not in ("=", "/\\"):
            if not (body := self.library.unfolded(claim)):
                raise NotAlgebraic(claim.head)
            claim = body
        return claim

    def _equations(self, claim: Expr, proof: str) -> Iterator[Known]:
        claim = self._shape(claim)
        if claim.head == "=":
            yield claim, proof
        else:
            for side, part in enumerate(claim.args, 1):
                yield from self._equations(part, f"(proj{side} {proof})")

    def _difference(
        self, equation: Expr, scope: Mapping[str, Value], ring: Variables
    ) -> Polynomial:
        difference: Fraction = self.library.evaluate(equation, scope, ring.unit)[0]
        if not difference.below.is_one():
            raise NotAlgebraic("/")
        return difference.above

    def _conjunction(
        self,
        goal: Expr,
        facts: list[tuple[Polynomial, str]],
        scope: Mapping[str, Value],
        ring: Variables,
        finish: str,
    ) -> str:
        goal = self._shape(goal)
        if goal.head == "/\\":
            first, second = (self._conjunction(g, facts, scope, ring, finish) for g in goal.args)
            return f"apply conj; [{first} | {second}]"
        wanted = self._difference(goal, scope, ring)
        facts = [(p, proof) for p, proof in facts if p]
        for power, start in ((1, ""), (2, "apply by_square; ")):
            if power * len(wanted) > 1_000:
                continue
            if found := in_ideal(wanted**power, [p for p, _ in facts], work=100_000):
                multiplier, cofactors = found
                pairs = zip(cofactors, facts, strict=True)
                terms = [(ring.expanded(c), proof) for c, (_, proof) in pairs if c]
                whole = nonzero_integer(int(multiplier.leading_coefficient()))
                return start + combination(terms, whole) + finish
        raise NotAlgebraic(goal.head)


def _leaves(claims: Sequence[Expr]) -> list[Expr]:
    return list(dict.fromkeys(e for claim in claims for e in parts(claim) if not e.args))
