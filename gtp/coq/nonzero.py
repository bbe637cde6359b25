"""Which polynomials the conditions keep from vanishing, and which equations they contradict."""

from collections.abc import Callable, Iterator, Sequence
from math import prod
from random import Random

from flint import fmpz_mat

from gtp.algebra.budget import SECOND
from gtp.coq.polynomials import Polynomial, Variables, factors, in_ideal, sum_text
from gtp.coq.tactics import Script, conjunction, nonzero_integer, nonzero_product, zero_sum
from gtp.errors import GaveUp

Fact = tuple[Polynomial, str]  # with the proof that it is zero, or that it is not
_MOST_PRODUCT = 300  # terms


class Unproved(GaveUp):
    def __init__(self) -> None:
        super().__init__("the proof divides by something that Coq is not shown to be nonzero")


class Nonzero:
    """`learn` reads one more condition, if there is one that it can read."""

    def __init__(self, ring: Variables, script: Script, learn: Callable[[], bool]) -> None:
        self.ring, self.script, self.learn = ring, script, learn
        self.known: dict[str, Fact] = {}  # irreducible
        self.vectors: list[tuple[Polynomial, Polynomial]] = []  # whose lengths may be divisors
        self._failed: set[tuple[str, int, int]] = set()

    def record(self, p: Polynomial, proof: str) -> None:
        for f, _ in factors(p)[1] if p else ():
            if str(f) not in self.known:
                tactic = f"apply (nonzero_factor ({self.ring.factored(p / f)}) {proof}); ring"
                fact = self.script.fact("N", f"{self.ring.expanded(f)} <> 0", tactic)
                self.known[str(f)] = f, fact

    def known_part(self, p: Polynomial) -> Polynomial:
        content, found = factors(p)
        return prod((f**k for f, k in found if str(f) in self.known), start=self.ring.one * content)

    def proof(self, p: Polynomial) -> str:
        """That a product which equals p is not zero. Raises Unproved."""
        if not p:
            raise Unproved
        content, found = factors(p)
        proofs = [(self._irreducible(f), k) for f, k in found]
        powers = (proof if k == 1 else f"(nonzero_power {k} {proof})" for proof, k in proofs)
        return nonzero_product([nonzero_integer(content), *powers])

    def attempt(self, p: Polynomial) -> str | None:
        try:
            return self.proof(p)
        except Unproved:
            return None

    def fractions(self, *divisors: Polynomial) -> str:
        """The tactic for an identity with these denominators."""
        proofs = (self._irreducible(f) for p in divisors for f, _ in factors(p)[1])
        known = conjunction(list(dict.fromkeys(proofs)))
        return f"fractions {known}"

    def _irreducible(self, f: Polynomial) -> str:
        while str(f) not in self.known and self.learn():
            continue
        state = (str(f), len(self.known), len(self.vectors))
        if str(f) not in self.known and state not in self._failed:
            self._failed.add(state)
            self._derive(f)
        if str(f) not in self.known:
            raise Unproved
        return self.known[str(f)][1]

    def _derive(self, f: Polynomial) -> None:
        if self._as_positive(f):
            return
        for u, v in self.vectors:
            if not (u * u + v * v) % f and self._as_length(u, v):
                return
        name = self.script.names.numbered("Z")
        if tactic := self.refutation([(f, name)], [], work=SECOND // 30):
            fact = self.script.fact("N", f"{self.ring.expanded(f)} <> 0", f"intro {name}; {tactic}")
            self.known[str(f)] = f, fact

    def _as_length(self, u: Polynomial, v: Polynomial) -> bool:
        first, second = (self.script.names.numbered("Z") for _ in range(2))
        tactic = self.refutation([(u, first), (v, second)], [], work=SECOND // 30)
        if tactic:
            claim = f"~ ({self.ring.expanded(u)} = 0 /\\ {self.ring.expanded(v)} = 0)"
            fact = self.script.fact("N", claim, f"intros [{first} {second}]; {tactic}")
            self.record(u * u + v * v, f"(nonzero_squares {fact})")
        return bool(tactic)

    def _as_positive(self, f: Polynomial) -> bool:
        """A multiple of it is a sum of squares, one of which cannot vanish."""
        for multiple, roots in self._sums_of_squares(f):
            for weight, root in roots:
                if self.known_part(root) == root:
                    others = (
                        (c, [f"({self.ring.expanded(m)}) ^ 2"]) for c, m in roots if m != root
                    )
                    parts = f"{weight} {self.proof(root)} ({sum_text(others)}) ltac:(nonnegative)"
                    self.record(multiple, f"(nonzero_positive {parts})")
                    return True
        return False

    def _sums_of_squares(
        self, f: Polynomial
    ) -> Iterator[tuple[Polynomial, list[tuple[int, Polynomial]]]]:
        """Squares of monomials, and perhaps one that is completed: 4af = f'² + (4af - f'²)."""
        context = self.ring.context
        ways: list[tuple[Polynomial, list[Polynomial]]] = [(f, [])]
        for place in (i for i, degree in enumerate(f.degrees()) if degree == 2):
            slope = f.derivative(place)
            if (bend := slope.derivative(place)).is_constant():
                ways.append((2 * bend * f, [slope]))
        for multiple, completed in ways:
            rest = [*(multiple - sum((p * p for p in completed), 0 * f)).terms()]
            if all(c > 0 and not any(k % 2 for k in e) for e, c in rest):
                roots = [(int(c), context.term(1, [k // 2 for k in e])) for e, c in rest]
                yield multiple, [*roots, *((1, p) for p in completed)]

    def contradiction(self, zeros: list[Fact], pool: list[Fact], unequal: list[Fact]) -> str | None:
        """As `refutation`, where an equation or a sum of squares may itself be known to fail."""
        sums = [[(self.ring.one, fact)] for fact in zeros] + [[(f[0], f) for f in zeros]]
        for terms in filter(None, sums):
            if proof := self.attempt(sum((c * p for c, (p, _) in terms), 0 * self.ring.one)):
                total = zero_sum((self.ring.factored(c), own) for c, (_, own) in terms)
                return f"apply (by_contradiction {total} {proof}); ring"
        return self.refutation(zeros + pool, unequal)

    def refutation(
        self, equations: Sequence[Fact], unequal: Sequence[Fact], work: int = SECOND
    ) -> str | None:
        """The tactic that proves False: a combination of the equations cannot vanish."""
        given, one = [p for p, _ in equations], self.ring.one
        wanted = prod((p for p, _ in unequal), start=one)
        for power, extra, parameters in self._attempts(given, bool(unequal)):
            if len(wanted) ** power * len(extra) > 200_000:
                continue
            found = in_ideal(wanted**power * extra, given, parameters, work)
            if found and (factor := self._divisor(found[0] * extra, bool(parameters))):
                pairs = zip(found[1], equations, strict=True)
                total = zero_sum((self.ring.factored(c), proof) for c, (_, proof) in pairs if c)
                product = nonzero_product([factor, *[proof for _, proof in unequal] * power])
                return f"apply (by_contradiction {total} {product}); ring"
        return None

    def _divisor(self, p: Polynomial, may_be_new: bool) -> str | None:
        return self.attempt(p) if may_be_new or self.known_part(p) == p else None

    def _attempts(
        self, given: list[Polynomial], has_target: bool
    ) -> Iterator[tuple[int, Polynomial, list[int]]]:
        """A power of the target, a nonzero factor, and the variables that may be divided by."""
        one = self.ring.one
        used = {i for p in given for i, d in enumerate(p.degrees()) if d > 0}
        near = [f for f, _ in self.known.values() if any(f.degrees()[i] > 0 for i in used)]
        near.sort(key=len)
        if has_target:
            yield 1, one, _independent(given)
        yield 1, one, []
        yield from ((1, f, []) for f in near)
        product = one
        for f in near:
            product *= f if len(product) * len(f) <= _MOST_PRODUCT else one
        for power in (1, 2):
            yield power, product**power, []
            if has_target:
                yield power, product, _independent(given)


def _independent(equations: list[Polynomial]) -> list[int]:
    """The variables that stay free when the equations determine the latest ones."""
    size, random = equations[0].context().nvars() if equations else 0, Random(0)
    at = [random.randrange(10**6) for _ in range(size)]
    columns: list[list[int]] = []
    free = []
    for place in reversed(range(size)):
        column = [int(p.derivative(place)(*at)) for p in equations]
        if fmpz_mat([*columns, column]).rank() > len(columns):
            columns.append(column)
        else:
            free.append(place)
    return sorted(free)
