"""A proof by signs: the coordinates, and for each way that the goal might fail, why it cannot."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from math import prod

from flint import ctx

from gtp.arithmetic.cells import Cells, Constraint
from gtp.arithmetic.factoring import factored
from gtp.arithmetic.reals import Point
from gtp.arithmetic.signs import Contradiction, Signs
from gtp.arithmetic.tower import Element
from gtp.checker.order import LemmaTrace, OrderTrace
from gtp.checker.real import Refutation, Sum
from gtp.compile.coordinates.charts import ChartedFigure
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.logic import atoms
from gtp.explain.proofs.coordinates import frame_remark, parameter_names, point_lines, root_lines
from gtp.explain.proofs.polynomials import Printer
from gtp.explain.proofs.statements import points_in
from gtp.formats.spelling import english, geo
from gtp.language.theorem import Term, walk
from gtp.result import Options, ProofLine, ProofSection, Result
from gtp.vocabulary.order import ALONG, OUTSIDE, SIDE

_MOST_CASES = 3
_MOST_CELLS = 8
_MOST_KNOWN = 8
_LARGEST_NORM = 120  # terms
_RELATIONS = {(1,): ">", (-1,): "<", (0,): "=", (0, 1): "≥", (-1, 0): "≤", (-1, 1): "≠"}


def with_proof(result: Result, trace: OrderTrace | LemmaTrace, options: Options) -> Result:
    if isinstance(trace, LemmaTrace):
        return replace(result, proof=tuple(_by_lemmas(trace, options)))
    return replace(result, proof=tuple(_by_signs(trace, options)))


def _by_lemmas(trace: LemmaTrace, options: Options) -> Iterator[ProofSection]:
    lines = tuple(
        ProofLine(
            str(number), geo(plan.goal.term, plan.names), points=points_in(plan, plan.goal.term)
        )
        for number, (_, plan, _) in enumerate(trace.lemmas, 1)
    )
    more = "; --verbose proves each, and the first is proved here" * (not options.verbose)
    yield ProofSection("Lemmas", lines, f"they add up to the goal{more}")
    for number, (_, _, own) in enumerate(trace.lemmas[: None if options.verbose else 1], 1):
        for section in _by_signs(own, options):
            yield replace(section, heading=f"Lemma {number}: {section.heading.lower()}")


def _by_signs(trace: OrderTrace, options: Options) -> list[ProofSection]:
    if not trace.branches:
        return []
    first = _Writer(trace.branches[0][0], options.verbose)
    cases = [(figure, one) for figure, own in trace.branches for one in own]
    sections = [section for section in [first.coordinates()] if section.lines]
    if not cases:
        remark = "with these signs, either a hypothesis fails outright or the goal holds outright"
        remark += f", on each of the {len(trace.branches)} branches" * (len(trace.branches) > 1)
        sections.append(ProofSection("Signs", tuple(first.known()), remark))
    # A figure and its mirror image read alike, but for what is given.
    distinct: dict[tuple[ProofLine, ...], ProofSection] = {}
    for figure, one in cases:
        writer = _Writer(figure, options.verbose)
        lines = tuple(writer.lines(one))
        section = ProofSection("Signs", (*writer.known(), *lines), _conclusion(one))
        distinct.setdefault(lines, section)
        if len(distinct) > _MOST_CASES and not options.verbose:
            break
    shown = [*distinct.values()][: None if options.verbose else _MOST_CASES]
    for number, section in enumerate(shown, 1):
        sections.append(replace(section, heading=f"Case {number}") if len(shown) > 1 else section)
    if left := len(cases) - len(shown):
        more = "one more case goes" if left == 1 else f"{left} more cases go"
        more += " alike" + "; --verbose shows them" * (len(distinct) > len(shown))
        sections[-1] = replace(sections[-1], remark=f"{sections[-1].remark} ({more})")
    return sections


def _conclusion(refutation: Refutation) -> str:
    if refutation.cells:
        which = "cell, of any dimension," if refutation.cells.whole else "open cell"
        return f"no sign changes within a cell, and in each {which} a sign is wrong"
    if refutation.case.equations and refutation.conditions:
        return "under the conditions no factor of the equation is zero"
    return "these signs cannot hold together"


class _Writer:
    def __init__(self, figure: ChartedFigure, verbose: bool) -> None:
        self.figure, self.leaf, self.plan = figure, Leaf(figure), figure.plan
        names, self.frame = parameter_names(figure), figure.sample.frame
        if self.frame.kind == "sides":
            own = [str(u) for u, _ in figure.parameters[self.frame.points[0]]]
            if not self.plan.theorem.scope.keys() & {*"xyz"}:
                names |= dict(zip(own, "xyz", strict=True))
            self.tangents = [names[u] for u in own]
        self.printer = Printer(verbose, names)

    def coordinates(self) -> ProofSection:
        chosen, built = point_lines(self.figure, self.printer)
        lines = (*root_lines(self.figure, self.printer), *chosen, *built)
        if self.frame.kind != "sides":
            return ProofSection("Coordinates", lines, frame_remark(self.figure))
        (a, b, c), (x, y, z) = (self.plan.names[p] for p in self.frame.points[:3]), self.tangents
        sides = f"|{b}{c}| = {y} + {z}, |{c}{a}| = {z} + {x} and |{a}{b}| = {x} + {y}"
        return ProofSection(
            "Coordinates", lines, f"every triangle has {sides}, with {x}, {y}, {z} > 0"
        )

    def known(self) -> Iterator[ProofLine]:
        """What the lengths, the hypotheses and the choice of the branch make positive."""
        signs, given = Signs(self.leaf.tower), []
        with suppress(Contradiction):
            for x in self.leaf.own_signs.positives:
                if signs.sign(x) != 1:
                    given.append(self._unsettled(x, signs))
                    signs.assume_all([x])
        if given:
            shown = given if self.printer.verbose else given[:_MOST_KNOWN]
            yield ProofLine("given", ", ".join(shown) + ", ..." * (shown != given))

    def _unsettled(self, x: Element, signs: Signs) -> str:
        """That x is positive, said of its factors whose signs are open."""
        number, factors = factored(x)
        odd = [(f, signs.sign(f)) for f, exponent in factors if exponent % 2]
        sign = prod(own or 1 for _, own in odd) * (1 if number > 0 else -1)
        rest = [f for f, own in odd if not own]
        if not rest and (rest := [f for f, _ in odd if len(f) > 1] or [f for f, _ in odd]):
            sign *= prod(signs.sign(f) or 1 for f in rest)
        rest = rest or [f for f, _ in factors for _ in range(2)]
        return f"{self._product(rest) if rest else 1} {'>' if sign > 0 else '<'} 0"

    def _product(self, factors: Iterable[Element]) -> str:
        factors = list(factors)
        if len(factors) == 1:
            return self.printer.text(factors[0])
        powers = {self.printer.factor(f): factors.count(f) for f in factors if not f.is_one()}
        return "*".join(text + f"^{k}" * (k > 1) for text, k in powers.items()) or "1"

    def lines(self, refutation: Refutation) -> Iterator[ProofLine]:
        leaf, case, printer = self.leaf, refutation.case, self.printer
        gaps = [(atom, leaf.gap(atom)) for atom in case.inequalities]
        gaps = [(atom, gap) for atom, gap in gaps if gap not in leaf.own_signs.positives]
        zeros = [(atom, x) for atom in case.equations for x in leaf.zeros(atom)]
        for atom, x in gaps:
            yield self._supposed(atom)
            yield ProofLine("then", self._unsettled(x, self._plain_signs()))
        for atom, x in zeros:
            yield self._supposed(atom)
            yield ProofLine("then", f"{printer.product(x)} = 0")
        for atom in (atom for atom in atoms(self.plan.goal.term) if atom in case.denied):
            yield self._supposed(self.plan.terms.apply("not", atom))
        if refutation.cells:
            yield from self._table(refutation.cells)
            return
        for _, x in (*gaps, *zeros):
            yield from self._norms(x)
        yield from map(self._sum, refutation.sums)

    def _plain_signs(self) -> Signs:
        """Those of single variables."""
        signs = Signs(self.leaf.tower)
        with suppress(Contradiction):
            for x in self.leaf.own_signs.positives:
                if all(len(f) == 1 or k % 2 == 0 or signs.termwise(f) for f, k in factored(x)[1]):
                    signs.assume_all([x])
        return signs

    def _supposed(self, claim: Term) -> ProofLine:
        is_written = not any(term.word in (ALONG, SIDE, OUTSIDE) for term in walk([claim]))
        words = (geo if is_written else english)(claim, self.plan.names)
        return ProofLine("suppose", words, points=points_in(self.plan, claim))

    def _norms(self, x: Element) -> Iterator[ProofLine]:
        """A sum with a root changes its sign only where its norm does."""
        tower = self.leaf.tower
        for factor, _ in factored(x)[1]:
            root = tower.top_root(factor)
            is_sum = 1 < len(factor) <= _LARGEST_NORM and not self.leaf.own_signs.termwise(factor)
            if root and root.radicand is not None and is_sum:
                b, a = divmod(factor, root.variable)
                norm, printer = tower.relative_norm(factor, root), self.printer
                squares = f"({printer.text(a)})^2 - ({printer.text(b * root.variable)})^2"
                yield ProofLine("square", f"{squares} = {printer.product(norm)}")
                yield from self._norms(norm)
            elif is_sum and not root:
                yield from islice(self._definite(factor), 1)

    def _definite(self, x: Element) -> Iterator[ProofLine]:
        signs, printer = self._plain_signs(), self.printer
        for place in (place for place, degree in enumerate(x.degrees()) if degree == 2):
            discriminant, lead = x.discriminant(place), x.derivative(place).derivative(place)
            if discriminant and signs.sign(discriminant) == -1 and (sign := signs.sign(lead)):
                name = printer.text(x.context().gen(place))
                reason = f"its discriminant in {name}, which is {printer.product(discriminant)}"
                yield ProofLine(
                    "but", f"{printer.text(x)} {_RELATIONS[*sorted((0, sign))]} 0", (reason,)
                )

    def _sum(self, terms: Sum) -> ProofLine:
        total = self.leaf.tower.reduce(sum(prod(term) for term in terms))
        formula = f"{self.printer.text(total)} = {' + '.join(map(self._product, terms))}"
        return ProofLine("but", f"{formula} ≥ 0")

    def _table(self, cells: Cells) -> Iterator[ProofLine]:
        labels: dict[Constraint, str] = {}
        for _, missed in cells.rows:
            if missed not in labels:
                labels[missed] = f"s{len(labels) + 1}"
                relation = _RELATIONS.get(tuple(sorted(missed.signs)))
                text = self._product(missed.factors)
                yield ProofLine(
                    labels[missed], f"{text} {relation} 0" if relation else f"{text} is real"
                )
        shown = cells.rows if self.printer.verbose else cells.rows[:_MOST_CELLS]
        for number, (point, missed) in enumerate(shown, 1):
            yield ProofLine(f"cell {number}", f"{self._point(point)}: {labels[missed]} fails")
        if more := len(cells.rows) - len(shown):
            yield ProofLine("cells", f"{more:,} more, in each of which one of these fails")

    def _point(self, point: Point) -> str:
        tower, parts = self.leaf.tower, []
        for place, number in sorted(point.numbers.items()):
            with ctx.workprec(64):
                value = (
                    f"= {number.low}" if number.is_rational else f"≈ {float(number.enclose()):.4g}"
                )
            parts.append(f"{self.printer.text(tower.context.gen(place))} {value}")
        for root, sign in point.square_roots.values():
            parts.append(f"{self.printer.text(root.variable)} {_RELATIONS[sign,]} 0")
        return ", ".join(parts) or "everywhere"
