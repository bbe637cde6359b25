"""Not trusted. Proofs as a Coq file that needs only the standard library. See docs/coq.md.

May import: trusted folders, algebra, formats, backends, conditions.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from gtp.coq.names import Names, comment, theorem_name
from gtp.coq.theorems import Exported, export
from gtp.errors import GaveUp
from gtp.formats.chores import Performer, perform_here
from gtp.result import VERDICTS, Result, Status

_HEADER = """\
(* Written by gtp, for Coq 8.16. Check it with `coqc FILE.v`. *)
Require Import Reals Lra Psatz.
Require Qreals.
Local Open Scope R_scope.
Local Set Primitive Projections."""


def script(
    results: Sequence[Result],
    perform: Performer = perform_here,
    left_out: Callable[[str], object] = lambda sentence: None,
) -> str:
    """Every proved goal that Coq can take, as a theorem. Raises GaveUp if there is none.

    A comment names each other goal, and `left_out` is told of those that are proved.
    """
    goals: dict[object, list[Result]] = {}  # with `--backend all`, a goal has several results
    for result in results:
        goals.setdefault((result.file, result.line, result.source, result.goal_index), []).append(
            result
        )
    proofs, others = [], []
    for own in goals.values():
        if proved := [result for result in own if result.status is Status.PROVED]:
            proofs.append(proved)
        else:
            status = next((r.status for r in own if r.status in VERDICTS), own[0].status)
            others.append(f"{_label(own[0])} is {'faulty' if status is Status.ERROR else status}")
    names = Names([])
    chores = [partial(_first, p, names.unused(theorem_name(p[0].theorem or ""))) for p in proofs]
    groups: dict[tuple[str, int | None], list[Exported]] = {}
    refusals = []
    for proved, found in zip(proofs, perform(chores), strict=True):
        if isinstance(found, GaveUp):
            refusals.append(f"{_label(proved[0])} cannot be exported to Coq: {found}")
        else:
            groups.setdefault((found.library.geometry, found.library.dimension), []).append(found)
    if refusals and not groups:
        raise GaveUp(". ".join(refusals) + ".")
    if not groups:
        raise GaveUp("; ".join(["there is no proof to export to Coq", *others[:3]]))
    for refusal in refusals:
        left_out(f"{refusal}.")
    remarks = "\n".join(comment(f"Not exported: {other}.") for other in (*refusals, *others))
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
