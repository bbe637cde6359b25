"""A bracket proof as Li and Wu print it: a line for each eliminated point."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from operator import itemgetter

from gtp.algebra.printing import show_brackets
from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Polynomial
from gtp.checker.brackets import BracketTrace
from gtp.checker.chains import Chain
from gtp.compile.brackets.elimination import Line
from gtp.compile.brackets.factored import unsigned
from gtp.compile.brackets.model import SYMBOLS, BracketModel
from gtp.formats.spelling import english
from gtp.language.theorem import Term
from gtp.result import Options, ProofLine, ProofSection, Result

_MOST_SHOWN = 12  # terms of a line, or rules of a step
_CONCLUSION = (
    "each claim holds only where a cancelled factor or its last line is zero. The goal follows "
    "whichever of these vanish, among those that the conditions allow"
)


def with_proof(result: Result, trace: BracketTrace, options: Options) -> Result:
    lengths = [len(p) for _, c in trace.chains for p in (c.start, *(x.rest for x in c.lines))]
    result = replace(result, max_terms=max([1, *lengths]))
    if not options.proofs:
        return result
    writer = _Writer(trace.model, options.verbose)
    sections = []
    for atom, group in groupby(trace.chains, key=itemgetter(0)):
        written = list(dict.fromkeys(writer.section(atom, chain) for _, chain in group))
        written = [section for section in written if not section.remark] or written[:1]
        for number, section in enumerate(written, 1):
            part = f" (equation {number} of {len(written)})" * (len(written) > 1)
            sections.append(replace(section, heading=section.heading + part))
    if not all(chain.is_zero for _, chain in trace.chains):
        sections.append(ProofSection("Conclusion", (), _CONCLUSION))
    legend = writer.legend()
    proof = (*([ProofSection("Points of the proof", legend)] if legend else []), *sections)
    return replace(result, proof=proof)


class _Writer:
    def __init__(self, model: BracketModel, verbose: bool) -> None:
        self.model = model
        self.verbose = verbose
        numbers = [*range(len(model.points)), *range(SYMBOLS, SYMBOLS + len(model.symbols))]
        self.names = {number: model.name(number) for number in numbers}
        self.seen: set[int] = set()

    def show(self, p: Polynomial) -> str:
        if len(p) > _MOST_SHOWN and not self.verbose:
            return f"(a bracket polynomial of {len(p):,} terms)"
        self.seen |= b.points_of(p)
        return show_brackets(p, self.names)

    def section(self, atom: Term | None, chain: Chain) -> ProofSection:
        claim = english(atom, self.model.plan.names) if atom else "the flats meet"
        lines = [ProofLine("goal", self.show(chain.start), points=self._named(chain.start))]
        lines += map(self._line, chain.lines)
        lines += self._ending(chain)
        if chain.is_zero:
            remark = "" if chain.start else "the points are dependent by construction"
            return ProofSection(f"Proof that {claim}", tuple(lines), remark)
        return ProofSection(f"When {claim}", tuple(lines))

    def _line(self, line: Line) -> ProofLine:
        assert line.point is not None
        point = self.model.points[line.point]
        scale = "" if line.scale == b.ONE else self.show(line.scale)
        rules = [f"{scale}{self.show({(x,): 1})} = {self.show(p)}" for x, p in line.rules.items()]
        if len(rules) > _MOST_SHOWN and not self.verbose:
            rules = [f"{len(rules)} expansions"]
        if line.contracted:
            rules.append("contraction")
        cancelled = ""
        if line.cofactor or (line.rest and (line.cancelled or abs(line.number) > 1)):
            cancelled = self.show(line.cofactor or {line.cancelled: abs(line.number)})
        if len(point.flats) == 1 and not scale:
            parts = (
                f"{w}({point.name}) {self.names[x]}"
                for w, x in zip("λμν", point.flats[0], strict=False)
            )
            rules.insert(0, f"{point.name} = {' + '.join(parts)}")
        around = {line.point, *(x for flat in point.flats for x in flat)}
        points = tuple(self.names[x] for x in sorted(around) if self.model.points[x].term)
        return ProofLine(point.name, self.show(line.rest), tuple(rules), cancelled, points)

    def _ending(self, chain: Chain) -> Iterator[ProofLine]:
        points = self._named(chain.rest)
        if chain.ending == "conic":
            yield ProofLine("conic", "0", (f"{', '.join(points)} being on one conic",), "", points)
        elif chain.ending == "straighten":
            yield ProofLine("straighten", "0", ("the Grassmann-Plücker relations",), "", points)
        elif chain.ending == "factors" and chain.factors != [(unsigned(chain.rest), 1)]:
            texts = [self.show(p) if len(p) == 1 else f"({self.show(p)})" for p, _ in chain.factors]
            powers = (
                t if k == 1 else f"{t}^{k}" for t, (_, k) in zip(texts, chain.factors, strict=True)
            )
            yield ProofLine("factor", "±" + "".join(powers), (), "", points)

    def _named(self, p: Polynomial) -> tuple[str, ...]:
        own = (x for x in sorted(b.points_of(p)) if x < SYMBOLS and self.model.points[x].term)
        return tuple(self.names[x] for x in own)

    def legend(self) -> tuple[ProofLine, ...]:
        """The points in the lines that the theorem gives no name."""
        lines: list[ProofLine] = []
        for number, point in reversed(list(enumerate(self.model.points))):
            if number in self.seen and point.term not in self.model.plan.names:
                self.seen.update(x for flat in point.flats for x in flat)
                flats = ("".join(self.names[x] for x in flat) for flat in point.flats)
                lines.append(ProofLine(point.name, " ∩ ".join(flats) or "any point"))
        return tuple(reversed(lines))
