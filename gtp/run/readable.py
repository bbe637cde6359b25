"""Under `auto`, a proof by coordinates is shown to a person as a synthetic one, if one is near."""

from contextlib import suppress
from dataclasses import replace

from gtp import checker
from gtp.backends import Task
from gtp.checker.asked import Asked
from gtp.errors import GaveUp, Refused
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.result import Options, Result
from gtp.vocabulary.word import Undefined


def with_synthetic_proof(result: Result, options: Options) -> Result:
    """The verdict, its conditions and its certificate stay as they are."""
    algebraic, goal = result.certificate, result.goal_index
    if not (algebraic and result.source) or goal is None:
        return result
    if algebraic.get("proof", {}).get("method") in (None, "angles"):
        return result  # a chase of ordinary angles reads well as it is
    theorem = read_theorem(Passage(result.source, 1))
    if not theorem.space.affine or theorem.space.dimension != 2:
        return result
    if result.answer:
        if len(result.answer.values or ()) != 1:
            return result
        asked = Asked(theorem, theorem.goals[goal])
        theorem, goal = asked.posing(asked.alternative(algebraic["answer"]["values"][0])), 0
    from gtp.backends.synthetic import quick_proofs
    from gtp.explain.proofs.synthetic import beside_coordinates

    with suppress(GaveUp, Undefined):
        for certificate in quick_proofs(Task(theorem, goal, False, options.seed), algebraic):
            with suppress(Refused):
                section = beside_coordinates(checker.check(theorem, goal, certificate))
                return replace(result, proof=(section, *(result.proof if options.verbose else ())))
    return result
