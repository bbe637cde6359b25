"""Tells the reader of a disproof under which further hypothesis the goal is proved."""

from dataclasses import replace

from gtp.compile.logic import is_coincidence
from gtp.formats.spelling import english, geo
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Term, Theorem
from gtp.questions.offers import hypotheses_for
from gtp.result import Options, Result, Status
from gtp.run.goal import prove_goal

_MOST = 3


def with_offer(result: Result, options: Options) -> Result:
    if not result.source or result.goal_index is None or not result.message:
        return result
    theorem, proved = read_theorem(Passage(result.source, 1)), []
    for claim in hypotheses_for(theorem, result.goal_index, options.seed)[:_MOST]:
        more = read_theorem(Passage(f"{theorem.text}\nassume {geo(claim, theorem.names)}", 1))
        if prove_goal(more, result.goal_index, Options(proofs=False)).status is Status.PROVED:
            proved.append(_in_words(claim, theorem))
    if not proved:
        return result
    first, stop, rest = result.message.partition(". ")
    return replace(
        result, message=f"{first}; it holds when {', or when '.join(proved)}{stop}{rest}"
    )


def _in_words(claim: Term, theorem: Theorem) -> str:
    if is_coincidence(claim):
        return " is ".join(english(point, theorem.names) for point in claim.args)
    return english(claim, theorem.names)
