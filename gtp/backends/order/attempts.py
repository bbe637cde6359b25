"""Proofs by signs to put to the checker: in each frame, with ever more room and work."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from gtp.arithmetic.cells import MOST_WORK
from gtp.backends.certificates import frame_data
from gtp.backends.order.framing import order_frames
from gtp.backends.order.sums import sums_for
from gtp.checker.order import Problem, read_frame
from gtp.checker.real import Unrefuted
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused, TooLarge
from gtp.language.theorem import Term
from gtp.vocabulary.word import Undefined

Proof = dict[str, Any]


class Effort(NamedTuple):
    terms: int  # of a coordinate
    work: int  # on cells


EFFORTS = (
    Effort(60, 150_000),
    Effort(600, 150_000),
    Effort(4_000, 1_500_000),
    Effort(20_000, MOST_WORK),
)
QUICK = 2  # of them


def written_frame(plan: Plan, frame: Frame) -> Proof:
    described = frame_data(plan, frame)
    return {"sides": described["points"]} if frame.kind == "sides" else {"frame": described}


class Attempts:
    def __init__(self, problem: Problem, hints: Mapping[Term, Term]) -> None:
        self.problem, self.hints = problem, hints
        self.frames = order_frames(problem.plan, problem.claims)
        self.obstruction: str | None = None  # why a figure has no polynomials
        self._found: dict[Frame, list[list[list[str]]]] = {}
        self._tried: set[tuple[Frame, int]] = set()

    def proofs(self, effort: Effort) -> Iterator[Proof]:
        for frame in [frame for frame in self.frames if (frame, effort.work) not in self._tried]:
            try:
                if frame not in self._found:
                    self._found[frame] = self._sums(frame, effort.terms)
            except (TooLarge, Refused):
                continue
            except GaveUp as reason:
                self.obstruction = str(reason)
                continue
            self._tried.add((frame, effort.work))
            proof = {"method": "order", **effort._asdict(), "sums": self._found[frame]}
            yield proof | written_frame(self.problem.plan, frame)

    def _sums(self, frame: Frame, terms: int) -> list[list[list[str]]]:
        found, problem = [], self.problem
        for figure, is_defined in problem.figures(frame, self.hints, terms):
            with suppress(Undefined):
                leaf = Leaf(figure)
                for case in leaf.cases(problem.claims, problem.special) if is_defined else ():
                    for own in sums_for(leaf, case):
                        written = [[str(factor) for factor in term] for term in own]
                        found += [written] * (written not in found)
        return found

    def replay(self, proof: Proof) -> None:
        """Raises as the checker would."""
        problem, frame = self.problem, read_frame(self.problem.plan, proof)
        for figure, is_defined in problem.figures(frame, self.hints, proof["terms"]):
            refutations = problem.refuted_on(figure, proof) if is_defined else None
            if any(one.case.equations for one in refutations or ()):
                problem.reaching(frame)

    def obstacle(self, proof: Proof) -> Unrefuted | None:
        """Why the checker refused it. More work would not help, so its frame is given up."""
        self.frames.remove(read_frame(self.problem.plan, proof))
        try:
            self.replay(proof)
        except Unrefuted as found:
            return found
        except (GaveUp, Refused):
            pass
        return None
