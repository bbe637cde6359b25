"""Replays one chain of bracket eliminations. The certificate gives only the choices."""

from dataclasses import dataclass, field, replace

from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Bracket, Polynomial
from gtp.checker import data
from gtp.compile.brackets import elimination
from gtp.compile.brackets.elimination import Line, is_conic_equation, is_identity
from gtp.compile.brackets.model import BracketModel
from gtp.errors import Refused


@dataclass
class Chain:
    """The start, times the lines' multipliers, is their cancelled factors times the end."""

    start: Polynomial
    lines: list[Line] = field(default_factory=list)
    ending: str = ""  # "straighten", "conic" or "factors", where one follows the last line
    conic: tuple[int, ...] = ()
    factors: list[tuple[Polynomial, int]] = field(default_factory=list)
    zero_only: bool = False  # a step can show that the start is zero, but not that it is not

    @property
    def rest(self) -> Polynomial:
        return self.lines[-1].rest if self.lines else self.start

    @property
    def is_zero(self) -> bool:
        return not self.rest or self.ending in ("straighten", "conic")


def replay_chain(model: BracketModel, start: Polynomial, listed: object) -> Chain:
    chain = Chain(elimination.without_zeros(model, start))
    factoring = data.field(listed, "factoring", bool, False)
    for step in data.entries(listed, "steps", dict):
        if not chain.rest:
            raise Refused("a step follows the end of the proof")
        line = _step(model, chain, step, factoring)
        kept = tuple(point_number(model, name) for name in data.entries(step, "keep", str))
        chain.lines.append(_keeping(line, kept) if kept else line)
        chain.zero_only |= bool(kept)
    chain.ending = data.field(listed, "ending", str, "")
    if chain.ending == "conic":
        chain.conic = tuple(
            point_number(model, name) for name in data.entries(listed, "conic", str)
        )
        if not is_conic_equation(model, chain.rest, chain.conic):
            raise Refused("the last line is not the equation of a conic of the construction")
    elif chain.ending == "straighten":
        if not is_identity(chain.rest):
            raise Refused("the last line does not straighten to zero")
    elif chain.ending == "factors":
        _check_factors(model, chain, listed)
    elif chain.ending:
        raise Refused("the proof ends in an unknown way")
    return chain


def point_number(model: BracketModel, name: object) -> int:
    for number, point in enumerate(model.points):
        if point.name == name:
            return number
    raise Refused("a step names a point that the goal does not rest on")


def _step(model: BracketModel, chain: Chain, step: object, factoring: bool) -> Line:
    number = point_number(model, data.field(step, "point", str))
    point, held = model.points[number], elimination.brackets_with(chain.rest, number)
    via = [point_number(model, name) for name in data.entries(step, "via", str)]
    if not held or not point.flats:
        raise Refused(f"{point.name} cannot be eliminated here")
    if len(point.flats) == 2:
        choices = data.entries(step, "expansions", int)
        if via or len(choices) != len(held) or not {*choices} <= {*elimination.expansions(model)}:
            raise Refused(f"the expansions of {point.name} do not fit")
        pairs = zip(held, choices, strict=True)
        rules = {x: elimination.meet_rule(model, number, x, choice) for x, choice in pairs}
    else:
        basis = (*point.flats[0], *via)
        if via and not len(basis) == len(set(basis)) == model.rank:
            raise Refused(f"the auxiliary points for {point.name} do not fit")
        rules = {x: elimination.semifree_rule(model, number, x, via) for x in held}
    chain.zero_only |= point.on_conic or (len(point.flats) == 1 and not via)
    return elimination.eliminate(model, chain.rest, number, rules, via, factoring)


def _keeping(line: Line, kept: Bracket) -> Line:
    """Goes on with one cancelled factor alone, where that is the one which vanishes."""
    if kept not in line.cancelled:
        raise Refused("a factor is kept that the line does not have")
    others = b.multiply(line.rest, {b.without(line.cancelled, [kept]): line.number})
    return replace(line, rest={(kept,): 1}, number=1, cancelled=(), cofactor=others)


def _check_factors(model: BracketModel, chain: Chain, listed: object) -> None:
    product = b.scale(b.ONE, data.integer(data.field(listed, "number", str)))
    for entry in data.entries(listed, "factors", list):
        factor, exponent = data.pair(entry, "a factor")
        if not data.index(exponent, 64, "an exponent"):
            raise Refused("a factor has the exponent 0")
        chain.factors.append((read_polynomial(model, factor), exponent))
        product = b.multiply(product, *[chain.factors[-1][0]] * exponent)
    if not product or not is_identity(b.subtract(chain.rest, product)):
        raise Refused("the factors do not multiply to the last line")


def read_polynomial(model: BracketModel, listed: object) -> Polynomial:
    terms = []
    for term in data.typed(listed, list, "a polynomial"):
        coefficient, monomial = data.pair(term, "a term")
        factors = [
            data.typed(x, list, "a bracket") for x in data.typed(monomial, list, "a product")
        ]
        if any(len(factor) != model.rank for factor in factors):
            raise Refused("a bracket has the wrong size")
        product = (b.bracket(*(point_number(model, name) for name in x)) for x in factors)
        terms.append(b.scale(b.multiply(*product), data.integer(coefficient)))
    total = b.add(*terms)
    if len({tuple(sorted(x for factor in monomial for x in factor)) for monomial in total}) != 1:
        raise Refused("a polynomial is not homogeneous in each point")
    return total
