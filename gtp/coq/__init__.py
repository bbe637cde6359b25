"""Not trusted. Proofs as a Coq file that needs only the standard library. See docs/coq.md.

May import: trusted folders, algebra, formats, backends.
"""

from collections.abc import Sequence
from contextlib import suppress

from gtp.coq.names import Names, comment, theorem_name
from gtp.coq.theorems import Exported, export
from gtp.errors import GaveUp
from gtp.formats.spelling import reason_for
from gtp.result import VERDICTS, Result, Status

_HEADER = """\
(* Written by gtp, for Coq 8.16. Check it with `coqc FILE.v`. *)
Require Import Reals Lra Psatz.
Require Qreals.
Local Open Scope R_scope.
Local Set Primitive Projections."""


def script(results: Sequence[Result]) -> str:
    """Every proved goal as a theorem. Raises GaveUp if there is none, or if one would be lost."""
    goals: dict[object, list[Result]] = {}  # with `--backend all`, a goal has several results
    for result in results:
        goals.setdefault((result.file, result.line, result.source, result.goal_index), []).append(
            result
        )
    names = Names([])
    groups: dict[tuple[str, int | None], list[Exported]] = {}
    others, refusals = [], []
    for own in goals.values():
        proved = [result for result in own if result.status is Status.PROVED]
        if not proved:
            status = next((r.status for r in own if r.status in VERDICTS), own[0].status)
            others.append(f"{_label(own[0])} is {'faulty' if status is Status.ERROR else status}")
            continue
        try:
            found = _first(proved, names.unused(theorem_name(proved[0].theorem or "")))
            groups.setdefault((found.library.geometry, found.library.dimension), []).append(found)
        except GaveUp as reason:
            refusals.append(f"{_label(proved[0])} cannot be exported to Coq: {reason_for(reason)}.")
    if refusals:
        raise GaveUp("\n".join(refusals))
    if not groups:
        raise GaveUp("; ".join(["there is no proof to export to Coq", *others[:3]]))
    remarks = "\n".join(comment(f"Not exported: {other}.") for other in others)
    parts = [_geometry(group, alone=len(groups) == 1) for group in groups.values()]
    return "\n\n".join(filter(None, (_HEADER, remarks, *parts))) + "\n"


def _first(proved: list[Result], name: str) -> Exported:
    for result in proved[:-1]:
        with suppress(GaveUp):
            return export(result, name)
    return export(proved[-1], name)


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
