"""What a method of proof is asked to establish, and what the checker returns."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gtp.compile.conditions import Denial, Restate
from gtp.compile.figure import Figure
from gtp.compile.instance import Instance
from gtp.compile.known import Known
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.theorem import Statement, Term
from gtp.record import Record
from gtp.result import Status


class Claimed(Record, eq=False):
    """A claim of `degenerate` has no goals, no conditions and no witness."""

    plan: Plan
    status: Status
    proof: dict[str, Any]
    restate: Restate  # not trusted
    strict: bool = False
    conditions: Sequence[Term] = ()  # atoms that the certificate denies
    witness: Instance | None = None  # a real figure in which every condition must hold
    goals: Sequence[Term] = ()  # the parts of the goal that are not their own conditions
    counterexample: Instance | None = None  # of a claim of `partial`


class Failure(NamedTuple):
    """Why a construction has no figure."""

    term: Term  # the step or assumption at fault
    claim: Term | None = None  # the requirement that it never meets; None if loci never meet
    claims: Sequence[Term] = ()  # all that a contradiction rests on, if that is known


@dataclass(eq=False, repr=False)
class Proof:
    """What replaying one method established."""

    denials: list[Denial]  # its conditions, in the order of the construction
    trace: object  # the method's own record, for the report
    avoided: dict[Term, Term] = field(default_factory=dict)
    failure: Failure | None = None
    by_coordinates: bool = False
    branches: Sequence[Figure] = ()  # generic figures, if the witness does not stand for them all
    knows_branches: bool = True  # False if they are those of a more general construction
    has_equations: bool = True  # among the cases that it rules out
    is_examined: bool = True  # that its conditions remove degenerate components only
    side_claims: Sequence[Term] = ()  # the equations that steps need, as far as it proves them


class Answered(NamedTuple):
    """What was established of the answer to a question, beside the verdict on its claim."""

    statement: Statement  # the question
    claim: Term
    written: dict[str, Any]  # as the certificate has it
    figures: tuple[Instance, ...]  # one for each value


class Equality(NamedTuple):
    """Under the conditions, a weak inequality is an equation only in these cases."""

    cases: Sequence[Term]
    conditions: Sequence[Denial]
    is_attained: bool  # all over each case


class Verdict(Record, eq=False):
    """What a certificate established."""

    status: Status
    plan: Plan
    conditions: tuple[Denial, ...] = ()
    proof: Proof | None = None
    witness: Instance | None = None
    counterexample: Instance | None = None
    answer: Answered | None = None
    proved_if: Term | None = None  # a further hypothesis
    equality: Equality | None = None
    equations: tuple[Term, ...] = ()  # further conditions, without which the goal has no value
    may_except: bool = False  # that the exception of the goal's word removes a component

    @property
    def is_examined(self) -> bool:
        return not self.may_except and (not self.proof or self.proof.is_examined)


def require_own_conditions(plan: Plan, denials: Sequence[Denial]) -> None:
    """A contradiction may rest only on conditions that the theorem itself makes."""
    known = Known(plan, (denial.atom for denial in denials if denial.origin == "construction"))
    if not all(known.deduce(denial.atom) for denial in denials):
        raise Refused("the contradiction rests on conditions that the theorem does not make")
