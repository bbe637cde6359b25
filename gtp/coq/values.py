"""Computes each term of a statement in coordinates, with the proof that it has that value.

In a frame, a fact has the form `M = move g (Point ...)`, for the motion g that takes (0, 0) and a
point of the x axis to the first two free points. Each word is proved to commute with g.
"""

from collections.abc import Callable, Mapping
from functools import cache, reduce
from random import Random
from typing import NamedTuple

from gmpy2 import mpq

from gtp.coq.nonzero import Nonzero, Unproved
from gtp.coq.polynomials import Fraction, Polynomial, Variables, common_denominator
from gtp.coq.syntax import Expr, call, is_operator, parse, parts, show
from gtp.coq.tactics import Script
from gtp.coq.words import MOVERS, Library, Record, Value

_FUNCTIONS = {"+": "Rplus", "-": "Rminus", "*": "Rmult", "/": "Rdiv"}
_MOVED = {"Point": "move", "Line": "move_line", "Circle": "move_circle"}


class NotInvariant(Exception):
    """A word refers to the axes, so the figure cannot be moved into a frame."""


class Computed(NamedTuple):
    value: Value
    proof: str


class Values:
    def __init__(
        self,
        library: Library,
        ring: Variables,
        script: Script,
        definitions: Mapping[str, tuple[Expr, str]],
        learn: Callable[[], bool],
    ) -> None:
        self.library, self.ring, self.script = library, ring, script
        self.definitions = definitions
        self.nonzero = Nonzero(ring, script, learn)
        self.motion: str | None = None
        self.found: dict[Expr, Computed] = {}
        self._busy: set[Expr] = set()
        self._divides = cache(self._has_division)
        self._commutes = cache(self._commutes_with_motions)

    def literal(self, value: Value) -> str:
        if not isinstance(value, Record):
            return self.ring.fraction(value)
        return f"({' '.join((value.constructor, *map(self.literal, value.fields)))})"

    def mover(self, value: Value) -> str | None:
        moves = self.motion and isinstance(value, Record) and value.constructor in _MOVED
        return f"{_MOVED[value.constructor]} {self.motion}" if moves else None

    def placed(self, value: Value) -> str:
        mover = self.mover(value)
        return f"{mover} {self.literal(value)}" if mover else self.literal(value)

    def within(self, value: Value, proof: str) -> str:
        """An equation of coordinates, as one of what they stand for."""
        mover = self.mover(value)
        return f"(f_equal ({mover}) {proof})" if mover else proof

    def fractions(self, *values: Value, divisor: Polynomial | None = None) -> str:
        belows = [x.below for value in values for x in _numbers(value)]
        return self.nonzero.fractions(*belows, *([] if divisor is None else [divisor]))

    def bind(self, e: Expr, computed: Computed) -> None:
        value = computed.value
        if isinstance(value, Record) and value.constructor == "Line":
            self.note_vector(*value.fields[:2])
        elif isinstance(value, Record) and value.constructor == "Point":
            for other in self.points():
                self.note_vector(*(a - b for a, b in zip(value.fields, other.fields, strict=True)))
        self.found[e] = computed

    def points(self) -> list[Record]:
        values = (computed.value for computed in self.found.values())
        return [v for v in values if isinstance(v, Record) and v.constructor == "Point"]

    def note_vector(self, x: Fraction, y: Fraction) -> None:
        below = common_denominator([x, y])
        u, v = (z.above * (below / z.below) for z in (x, y))
        if u and v and len(u) + len(v) < 400:
            pair = (u / u.gcd(v), v / u.gcd(v))
            self.nonzero.vectors += [pair] * (pair not in self.nonzero.vectors)

    def of(self, e: Expr) -> Computed:
        if e not in self.found:
            if e in self._busy:
                raise Unproved  # a condition speaks of the point that is to be defined
            self._busy.add(e)
            try:
                self.bind(e, self._compute(e))
            finally:
                self._busy.remove(e)
        return self.found[e]

    def _stated(self, e: Expr, value: Value, tactic: str) -> Computed:
        return Computed(value, self.script.fact("E", f"{e} = {self.placed(value)}", tactic))

    def _compute(self, e: Expr) -> Computed:
        if _is_constant(e):
            return Computed(self.library.evaluate(e, {}, self.ring.unit), f"(eq_refl {show(e, 0)})")
        if e.head in self.definitions:
            definition, equation = self.definitions[e.head]
            value, proof = self.of(definition)
            return Computed(value, f"(eq_trans {equation} {proof})")
        if is_operator(e):
            return self._arithmetic(e)
        if not self.library.signature(e.head):
            raise Unproved  # a point that has no coordinates yet
        if e.head == "intersect":
            return self._intersection(e)
        if self._divides(e.head) and (body := self.library.unfolded(e)):
            value, proof = self.of(body)
            return self._stated(e, value, f"exact {proof}")
        return self._word(e)

    def _arithmetic(self, e: Expr) -> Computed:
        inputs: list[Value] = []
        if e.head == "/" and not _is_constant(e.args[1]):
            above, below = self._raw(e.args[0], inputs), self.of(e.args[1])
            self.nonzero.proof(below.value.above)
            value, proof = above.value / below.value, congruence("Rdiv", [above, below])
            finish = self.fractions(*inputs, below.value, value, divisor=below.value.above)
        else:
            value, proof = self._raw(e, inputs)
            finish = self.fractions(*inputs, value)
        return self._stated(e, value, f"apply (eq_trans {proof}); {finish}")

    def _raw(self, e: Expr, inputs: list[Value]) -> Computed:
        """With a proof whose right side is not yet in lowest terms."""
        if not is_operator(e) or _is_constant(e) or (e.head == "/" and not _is_constant(e.args[1])):
            inputs.append(self.of(e).value)
            return self.of(e)
        if e.head == "^":
            value, proof = self._raw(e.args[0], inputs)
            exponent = e.args[1].head
            return Computed(value ** int(exponent), f"(f_equal (fun a => a ^ {exponent}) {proof})")
        args = [self._raw(arg, inputs) for arg in e.args]
        value = self.library.apply(e.head, [arg.value for arg in args], self.ring.unit)
        return Computed(value, congruence(_FUNCTIONS[e.head] if args[1:] else "Ropp", args))

    def _intersection(self, e: Expr) -> Computed:
        first, second, skew = (*map(self.of, e.args), self.of(call("skew", *e.args)))
        proofs = [self.nonzero.proof(p) for p in (skew.value.above, skew.value.below)]
        finish = self.fractions(first.value, second.value, skew.value, divisor=skew.value.above)
        tactic = f"apply (nonzero_factor 1 (nonzero_quotient {' '.join(proofs)})); {finish}"
        crossing = self.script.fact("N", f"{self.literal(skew.value)} <> 0", tactic)
        value = self.library.apply(e.head, [first.value, second.value], self.ring.unit)
        lemma = "intersect_moved" if self.motion else "intersect_still"
        proof = f"({lemma} {first.proof} {second.proof} {skew.proof} {crossing})"
        return self._stated(
            e, value, f"refine (eq_trans {proof} {self.within(value, '_')}); {finish}"
        )

    def _word(self, e: Expr) -> Computed:
        signature = self.library.signatures[e.head]
        if self.motion and not self._commutes(e.head):
            raise NotInvariant
        args = []
        for arg, kind in zip(e.args, signature.parameters.values(), strict=True):
            is_lifted = kind == "vector" and self.of(arg).value.constructor == "Point"
            args.append(self.of(call("lift", arg) if is_lifted else arg))
        value = self.library.apply(e.head, [arg.value for arg in args], self.ring.unit)
        rest = self.within(value, "_")
        if self.motion:
            rest = f"(eq_trans ({e.head}_moved {self.motion}{' _' * len(args)}) {rest})"
        finish = self.fractions(*(arg.value for arg in args), value)
        return self._stated(
            e, value, f"refine (eq_trans {congruence(e.head, args)} {rest}); {finish}"
        )

    def _has_division(self, word: str) -> bool:
        signature = self.library.signature(word)
        inner = parts(parse(signature.body)) if signature and signature.body else ()
        return any(
            not _is_constant(e.args[1]) if e.head == "/" else e.args and self._divides(e.head)
            for e in inner
        )

    def _commutes_with_motions(self, word: str) -> bool:
        """Tried at one point. Coq has the last word."""
        library, random, one = self.library, Random(0), mpq(1)
        motion = Record("Motion", (mpq(7), mpq(-11), mpq(3, 5), mpq(4, 5)))
        parameters, gives = library.signatures[word][:2]

        def sample(kind: str) -> Value:
            for name, made in library.signatures.items():
                if made.gives == kind != "R" and not made.body and made.field is None:
                    return Record(name, tuple(map(sample, made.parameters.values())))
            return mpq(random.randrange(1, 10**6))

        def moved(value: Value, kind: str) -> Value:
            return library.apply(MOVERS[kind], [motion, value], one) if kind in MOVERS else value

        if "vector" in (gives, *parameters.values()):
            return False
        args = [sample(kind) for kind in parameters.values()]
        after = library.apply(word, list(map(moved, args, parameters.values())), one)
        return bool(after == moved(library.apply(word, args, one), gives))


def congruence(function: str, args: list[Computed]) -> str:
    return reduce(lambda f, arg: f"(also {f} {arg.proof})", args, f"(eq_refl {function})")


def _is_constant(e: Expr) -> bool:
    return all(is_operator(part) or part.head.isdigit() for part in parts(e))


def _numbers(value: Value) -> list[Fraction]:
    return (
        [x for field in value.fields for x in _numbers(field)]
        if isinstance(value, Record)
        else [value]
    )
