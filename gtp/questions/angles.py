"""`find` of an angle or an unknown, where a chase of angles gives its values without any figure."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from gtp.backends.angles import is_about_angles
from gtp.backends.certificates import certificate
from gtp.checker import check
from gtp.checker.asked import Asked
from gtp.compile.plan import Plan
from gtp.conditions import checked
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Theorem
from gtp.questions import Settled
from gtp.result import Certificate, Options, Status

if TYPE_CHECKING:
    from gtp.backends.angles.chaser import Chaser

_FIGURES = 8


def chased(theorem: Theorem, goal: int, options: Options) -> Settled | None:
    asked = Asked(theorem, theorem.goals[goal])
    if options.strict or options.backend not in ("auto", "coordinate"):
        return None
    if asked.question.kind != "value" or not is_about_angles(theorem, asked.statement.term):
        return None
    from gtp.backends.angles.chaser import chasers

    with suppress(GaveUp):
        for chaser in chasers(Plan(theorem, asked.statement), options.seed):
            for proposed in _answers(asked, chaser):
                with suppress(Refused):
                    return Settled(proposed, checked(theorem, goal, proposed))
    return None


def _answers(asked: Asked, chaser: "Chaser") -> Iterator[Certificate]:
    values, node = chaser.values(asked.subject)
    if node and values:
        answer: Certificate = {"values": list(map(str, values))}
        if len(values) > 1 and asked.theorem.near:
            return
        if len(values) > 1:
            answer["figures"] = [_figure(asked, chaser, value) for value in answer["values"]]
        yield from ({**x, "answer": answer} for x in chaser.proofs(node, asked.claim(answer)))
    elif node:
        yield from chaser.contradictions()


def _figure(asked: Asked, chaser: "Chaser", value: str) -> Certificate:
    claim = asked.alternative(value)
    denying = asked.posing(asked.apply("not", claim))
    written = partial(certificate, Status.DISPROVED, Plan(denying, denying.goals[0]))
    for sample in islice(chaser.figures(claim), _FIGURES):
        with suppress(Refused):
            check(denying, 0, shown := written(counterexample=sample))
            return shown
    raise GaveUp(f"no figure was found in which the value is {value}")
