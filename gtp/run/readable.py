"""Under `auto`, a proof by coordinates is shown to a person as a synthetic one, if one is near."""

from contextlib import suppress
from dataclasses import replace

from gtp import checker
from gtp.backends import Task
from gtp.errors import GaveUp, Refused
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.result import Options, Result, Status


def with_synthetic_proof(result: Result, options: Options) -> Result:
    """The verdict, its conditions and its certificate stay as they are."""
    if not result.source or result.goal_index is None or result.answer:
        return result
    if result.certificate and result.certificate["proof"]["method"] == "angles":
        return result  # a chase of ordinary angles reads well as it is
    theorem = read_theorem(Passage(result.source, 1))
    if not theorem.space.affine or theorem.space.dimension != 2:
        return result
    from gtp.backends.synthetic import quick_proofs
    from gtp.explain.proofs.synthetic import beside_coordinates

    task = Task(theorem, result.goal_index, False, options.seed)
    with suppress(GaveUp):
        for certificate in quick_proofs(task, result.status is Status.PROVED):
            with suppress(Refused):
                section = beside_coordinates(checker.check(theorem, task.goal, certificate))
                return replace(result, proof=(section, *(result.proof if options.verbose else ())))
    return result
