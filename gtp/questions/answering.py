"""From a question to its checked answer."""

from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Theorem
from gtp.questions import Settle, Settled
from gtp.questions.angles import chased
from gtp.questions.formulas import find_formula
from gtp.questions.inquiry import Inquiry
from gtp.questions.loci import find_locus
from gtp.questions.numbers.relations import long_floats
from gtp.questions.ranges import find_range
from gtp.questions.values import find_values
from gtp.result import Options, Status
from gtp.vocabulary.word import Undefined

_FINDERS = {"value": find_values, "formula": find_formula, "range": find_range, "locus": find_locus}
_FIGURES = 6
_GUESSES = 3


def answer(theorem: Theorem, goal: int, options: Options, settle: Settle) -> Settled:
    """Raises GaveUp with the reason if there is none."""
    if by_angles := chased(theorem, goal, options):
        return by_angles
    # The figures decide what is guessed, so they are not those of `--seed`.
    for seed in range(_GUESSES):
        try:
            with long_floats():
                return _guessed(Inquiry(theorem, goal, seed, settle))
        except Refused as refusal:
            reason = f"the checker refused the answer: {refusal}"
    raise GaveUp(reason)


def _guessed(inquiry: Inquiry) -> Settled:
    kind = inquiry.asked.question.kind
    figures = inquiry.figures.some(_FIGURES) if kind == "value" else inquiry.figures.usual(_FIGURES)
    if not figures:
        settled = inquiry.settle(inquiry.asked.statement.term)
        if settled.verdict.status is Status.DEGENERATE:
            return settled
        witness = settled.verdict.witness
        if not (figure := witness and inquiry.figures.like(witness)):
            raise GaveUp("no figure was found to read an answer from")
        figures = [figure]
    try:
        return _FINDERS[kind](inquiry, figures)
    except Undefined:
        raise GaveUp("the quantity has no value in the figures nearby") from None
