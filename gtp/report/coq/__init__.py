"""Proofs as a Coq file that needs only the standard library. See docs/coq.md."""

from collections.abc import Sequence

from gtp.errors import GaveUp
from gtp.report.coq.names import Names, comment, theorem_name
from gtp.report.coq.theorems import Exported, export
from gtp.result import Result, Status

_HEADER = """\
(* Written by gtp, for Coq 8.16. Check it with `coqc FILE.v`. *)
Require Import Reals Lra Psatz.
Require Qreals.
Local Open Scope R_scope.
Local Set Primitive Projections."""


def script(results: Sequence[Result]) -> str:
    """Every proved goal as a theorem. Raises GaveUp if there is none, or if one would be lost."""
    proved = [result for result in results if result.status is Status.PROVED]
    others = [f"{_label(r)} is {r.status}" for r in results if r.status is not Status.PROVED]
    if not proved:
        raise GaveUp(
            f"there is no proof to export to Coq{': ' * bool(others)}{'; '.join(others[:3])}"
        )
    names = Names([])
    groups: dict[tuple[str, int | None], list[Exported]] = {}
    refusals = []
    for result in proved:
        try:
            found = export(result, names.unused(theorem_name(result.theorem or "")))
        except GaveUp as reason:
            refusals.append(f"{_label(result)} cannot be exported to Coq: {reason}")
        else:
            groups.setdefault((found.library.geometry, found.library.dimension), []).append(found)
    if refusals:
        raise GaveUp("\n".join(refusals))
    remarks = "\n".join(comment(f"Not exported: {other}.") for other in others)
    parts = [_geometry(group, alone=len(groups) == 1) for group in groups.values()]
    return "\n\n".join(filter(None, (_HEADER, remarks, *parts))) + "\n"


def _label(result: Result) -> str:
    goal = f"`{result.goal}`" if result.goal else "a goal"
    return f"{goal} of {result.theorem or result.file or 'the input'}"


def _geometry(theorems: list[Exported], alone: bool) -> str:
    """What a reader must trust comes first: the definitions that the statements use."""
    library = theorems[0].library
    done: dict[str, None] = {}
    words = library.needed("\n".join(theorem.statement for theorem in theorems), done)
    lemmas = library.needed("\n".join(theorem.text for theorem in theorems), done)
    parts = [
        "(** * The words of the statements *)",
        *words,
        "(** * Lemmas and tactics. Coq checks what they do, so a reader may skip them. *)",
        *lemmas,
        "(** * Theorems *)",
        *(theorem.text for theorem in theorems),
    ]
    module = f"{library.geometry}{library.dimension or '' if library.geometry == 'Affine' else ''}"
    return "\n\n".join(parts if alone else (f"Module {module}.", *parts, f"End {module}."))
