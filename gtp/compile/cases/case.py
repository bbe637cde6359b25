"""One case: its coordinates, the equations still to be solved, and what is known not to vanish."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from itertools import count

from gtp.arithmetic.factoring import factored, fingerprint
from gtp.arithmetic.linear import dot
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.arithmetic.substitution import is_number, variables
from gtp.arithmetic.tower import Element, common_divisor
from gtp.compile.cases.numbers import CaseNumbers, Transfer
from gtp.compile.cases.ways import Way, is_unknown
from gtp.compile.coordinates.generic import Branch, GenericFigure
from gtp.compile.logic import is_coincidence
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.vocabulary.affine import step
from gtp.vocabulary.word import Fraction, Kind, Undefined, Value, Vector

_LARGEST_NORM = 50  # terms of an element with roots whose norm is worth taking
_EQUATION_ROOM = 8  # times the terms of a coordinate

Images = Callable[["Case", Transfer], Mapping[int, Fraction]]


class Void(Undefined):
    """The case covers no figure. `atom` is the denied one that holds all over it, if any."""

    def __init__(self, atom: Term | None = None) -> None:
        self.atom = atom


class Case(GenericFigure):
    """The k-th point of the `frame` has k coordinates, and then zeros: a rigid motion does that."""

    ring: CaseNumbers

    def __init__(self, plan: Plan, way: Way, frame: Sequence[Term], terms: int | None) -> None:
        if (frame or not plan.affine) and any(term.word.absolute for term in plan.order):
            raise Refused("the statement is not invariant under the choice of coordinates")
        unknowns = [term for term in plan.order if is_unknown(plan, term)]
        if len({p for p in frame if p.kind is Kind.POINT and p in unknowns}) < len(frame):
            raise Refused("the coordinates do not fix different points")
        self.frame = frame
        self.sizes = {term: 1 if term.kind is Kind.NUMBER else plan.dimension for term in unknowns}
        self.sizes |= {p: k for k, p in enumerate(frame[: plan.dimension])}
        ring = CaseNumbers(plan, Branch([]), sum(self.sizes.values()), terms)
        super().__init__(plan, ring, Sample(plan.dimension), {})
        self.way = way
        self.owners: dict[int, Term] = {}  # of the parameters, by their places
        self.pending: tuple[Element, ...] = ()  # each is zero
        self.nonzero_elements: dict[int, Element] = {}  # by their fingerprints
        self.facts: list[tuple[Term, Vector]] = []  # of denied atoms: not all are zero
        self.positives: list[Element] = []  # of assumed inequalities
        self.boundary: tuple[Element, ...] = ()  # off their zeros, a figure has real neighbours
        self.holds_goal = False
        self.taken: tuple[Term, ...] = ()  # the claims used so far
        self.blurred: set[Term] = set()  # their values may be zero multiples in some figures

    @property
    def dimension(self) -> int:
        unplaced = (size for term, size in self.sizes.items() if term not in self.values)
        return len(self.owners) + sum(unplaced)

    def missing_parts(self, term: Term) -> list[Term]:
        return [] if term in self.sizes else super().missing_parts(term)

    def compute(self, term: Term) -> Value:
        ring, plan, tower = self.ring, self.plan, self.ring.tower
        if term in self.sizes:
            unused = (place for place in count(tower.capacity) if place not in self.owners)
            places = [next(unused) for _ in range(self.sizes[term])]
            self.owners.update(dict.fromkeys(places, term))
            zeros = (0 * tower.one,) * (plan.dimension - len(places)) * (term.kind is Kind.POINT)
            return (*map(tower.context.gen, places), *zeros, tower.one)
        before = len(ring.divisors)
        value = super().compute(term)
        chooses = term.word.in_space and term.word.uses_ring and plan.dimension != 2
        if chooses or len(ring.divisors) > before or not self.blurred.isdisjoint(plan.parts(term)):
            self.blurred.add(term)
        elif term.kind in (Kind.POINT, Kind.NUMBER):
            self.learn(ring.reduce(value[-1]))
        return value

    def note_radicand(self, inner: Term) -> None:
        self.add_boundary(self.value(inner)[0])
        super().note_radicand(inner)

    def equations_of(self, atom: Term) -> list[Element]:
        """Those that do not hold yet. A measure that is out by half turns gives the equation 1."""
        ring = self.ring
        left = [ring.algebraic(x) for x in self.value(atom) if not ring.is_zero(x)]
        return [ring.tower.one if ring.is_zero(x) else x for x in left]

    def deny(self, atom: Term) -> None:
        if self.vanishes(atom):
            raise Void(atom)
        fact = [x for x in self.value(atom) if x]
        if atom in self.blurred or any(map(self.ring.has_measures, fact)):
            return
        if is_coincidence(atom):
            fact = [*map(self.ring.reduce, step(*map(self.value, atom.args)))]
            self.learn(self.ring.reduce(dot(tuple(fact), tuple(fact))))
        self.learn(common_divisor(fact))
        self.facts.append((atom, tuple(fact)))

    def assume(self, inequality: Term) -> None:
        ring, (above, below) = self.ring, self.value(inequality)
        if ring.has_measures(above) or ring.tower.has_value(above * below) or ring.is_zero(above):
            if ring.sign(above) * ring.sign(below) <= 0:
                raise Void
        elif inequality not in self.blurred:
            self.learn(above)
            self.note_positive(ring.reduce(above * below))

    def note_positive(self, x: Element) -> None:
        assert self.ring.signs
        self.positives = [*self.positives, x]
        self.ring.signs.assume_positive(x)

    def add_boundary(self, x: Element) -> None:
        self.ring.require_small([x := self.ring.reduce(x)], _EQUATION_ROOM)
        if x and x not in self.boundary and not self.is_nonzero(x):
            self.boundary, self.ring.is_open = (*self.boundary, x), False

    def learn(self, x: Element) -> None:
        if not is_number(x):
            self.nonzero_elements[fingerprint(x)] = x

    def open_factors(self, x: Element) -> list[Element]:
        """The irreducible factors that may vanish, in an order that FLINT has no part in."""
        factors = [f for f, _ in factored(x)[1] if not self._cannot_vanish(f)]
        if len(set(map(len, factors))) == len(factors):
            return sorted(factors, key=len)
        return sorted(factors, key=lambda f: (len(f), f.degrees(), f.monoms(), f.coeffs()))

    def is_nonzero(self, x: Element) -> bool:
        return bool(x) and all(self._cannot_vanish(f) for f, _ in factored(x)[1])

    def _cannot_vanish(self, f: Element) -> bool:
        tower = self.ring.tower
        if tower.has_value(f):
            return bool(tower.sign(f))
        value = fingerprint(f) or 1
        if any(not own % value and not x % f for own, x in self.nonzero_elements.items()):
            return True
        if is_sum_of_even_powers(f) and not any(f.monomial(len(f) - 1)):
            return True
        root = tower.top_root(f)
        if not root or root.radicand is None or len(f) > _LARGEST_NORM:
            return False
        return self.is_nonzero(tower.relative_norm(f, root))

    def makes_zero(self, x: Element) -> bool:
        """Whether a pending equation divides it."""
        tower = self.ring.tower
        if not x or any(not x % p.primitive()[1] for p in self.pending):
            return True
        rooted = (p for p in self.pending if tower.top_root(p) and len(p) <= _LARGEST_NORM)
        return any(self.is_nonzero(tower.rationalized([x, p], 1)[1]) for p in rooted)

    def implies(self, atom: Term) -> bool:
        """Whether it holds in each figure: all over the case, or by a pending equation."""
        if (holds := self.vanishes(atom)) or not self.pending:
            return holds
        values = self.value(atom)
        is_plain = atom not in self.blurred and not any(map(self.ring.has_measures, values))
        return is_plain and all(map(self.makes_zero, values))

    def with_equations(self, equations: Iterable[Element]) -> "Case":
        """Itself, with other pending equations. Raises Void if they cannot hold."""
        self.pending = tuple(x for x in equations if not self.ring.is_zero(x))
        self.ring.require_small(self.pending, _EQUATION_ROOM)
        if any(map(self.is_nonzero, self.pending)):
            raise Void
        plain = len(self.pending) == 1 and not self.ring.tower.top_root(self.pending[0])
        for atom, fact in self.facts if self.pending and not plain else ():
            if all(map(self.makes_zero, fact)):
                raise Void(atom)
        return self

    def copy(self) -> "Case":
        """It shares the numbers, so it may take no root."""
        new = object.__new__(Case)
        vars(new).update(vars(self))
        new.owners, new.values, new.blurred = dict(self.owners), dict(self.values), {*self.blurred}
        new.nonzero_elements, new.facts = {**self.nonzero_elements}, [*self.facts]
        return new

    def fork(
        self,
        branch: Branch,
        changed: Iterable[int] = (),
        images: Images | None = None,
        whole: bool = False,
    ) -> "Case":
        """A copy with numbers of its own, in which `images` gives the changed variables values.

        The signs of lengths that change are chosen anew, unless the `whole` branch is to be kept.
        """
        new, old = self.copy(), self.ring
        new.ring = ring = CaseNumbers(self.plan, branch, old.tower.parameter_count, old.most_terms)
        new.values = {}
        transfer = Transfer(old, ring, changed)
        transfer.is_nonzero = new.is_nonzero
        kept = {own: x for own, x in self.nonzero_elements.items() if transfer.keeps(x)}
        new.nonzero_elements = {} if transfer.images else {**kept}
        for x in kept.values() if transfer.images else ():
            new.learn(transfer.exactly(x))
        new.boundary = ()
        transfer.images.update(images(new, transfer) if images else {})
        for term, value in self.values.items():
            if term in self.sizes:
                carried = transfer.carried(value)
                new.values[term] = value if carried == value else new.weighted(carried)
        new._keep_values(self, transfer)
        new.pending = tuple(transfer.carried([x])[0] for x in self.pending)
        new._carry_knowledge(self, transfer, kept)
        assert old.signs
        new._carry_signs(
            old.signs.positives if whole else [x for x in self.positives if transfer.reaches(x)],
            transfer,
        )
        for x in self.boundary:
            new.add_boundary(transfer.carried([x])[0])
        new.face_forward()
        return new

    def face_forward(self) -> None:
        """The second point of the frame is not left of the first."""
        second = self.frame[1] if len(self.frame) > 1 and self.plan.dimension > 1 else None
        if second in self.values:
            x = self.ring.reduce(self.values[second][0] * self.values[second][-1])
            if self.ring.tower.has_value(x) and self.ring.sign(x) < 0:
                raise Void
            if not self.ring.tower.has_value(x) and x not in self.positives and self.is_nonzero(x):
                self.note_positive(x)

    def _keep_values(self, old: "Case", transfer: Transfer) -> None:
        """Those that nothing has changed. A root is taken anew, for its sign may have."""
        same = {term for term, value in self.values.items() if value is old.values[term]}
        for term, value in old.values.items():
            is_kept = not term.word.roots and same.issuperset(self.plan.parts(term))
            if is_kept and term not in self.sizes:
                self.values[term] = value
                same.add(term)

    def _carry_knowledge(self, old: "Case", transfer: Transfer, kept: Container[int]) -> None:
        self.facts, is_zero = [], self.ring.is_zero
        for atom, fact in old.facts:
            if transfer.reaches(*fact):
                self.facts.append((atom, carried := transfer.carried(fact)))
                if carried != fact and all(map(is_zero, carried)):
                    raise Void(atom)
        for own, x in old.nonzero_elements.items():
            if own not in kept and transfer.reaches(x):
                (x,) = transfer.carried([x])
                if is_zero(x):
                    raise Void
                self.learn(x)

    def _carry_signs(self, positives: Sequence[Element], transfer: Transfer) -> None:
        self.positives = []
        for x in positives:
            above, below = transfer.carried([x, self.ring.tower.one])
            if self.ring.tower.has_value(y := self.ring.reduce(above * below)):
                if self.ring.sign(y) <= 0:
                    raise Void
            else:
                self.note_positive(y)

    def reach(self, *elements: Element) -> set[int]:
        """The variables that they rest on, also through roots."""
        used = variables(*elements)
        for root in reversed(self.ring.tower.roots):
            used |= variables(root.relation) if root.place in used else set()
        return used
