"""`gtp gb`: the Gröbner engines, on polynomials from a file."""

import os
from functools import partial
from typing import Any, BinaryIO

import click

from gtp.algebra import free
from gtp.algebra.exterior.ideal import KINDS, SIDES
from gtp.algebra.orders import ADMISSIBLE, require_admissible
from gtp.cli.calculation import calculate, read
from gtp.cli.gb_answer import Question, answer
from gtp.cli.options import limit_options, text_or_json_option
from gtp.run.limits import Limits


def _choice(*names: str) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option("--algebra", type=_choice("exterior", "commutative", "free"), required=True)
@click.option(
    "--vars",
    "variables",
    metavar="NAMES",
    help="As a,b,c or e1..e12, the greatest first.  [default: the file's, in natural order]",
)
@click.option(
    "--params", metavar="NAMES", help="Names that count as coefficients: work over Q(NAMES)."
)
@click.option("--order", metavar=f"[{'|'.join(ADMISSIBLE)}]", default="deglex", show_default=True)
@click.option("--side", type=_choice(*SIDES), help="[default: left; two-sided in the free algebra]")
@click.option("--kind", type=_choice(*KINDS), default="reduced", show_default=True)
@click.option(
    "--degree",
    metavar="N",
    type=click.IntRange(0),
    help="In the free algebra, leave out overlaps above this degree.  [default: 10 or more]",
)
@click.option("--reduce", metavar="POLYNOMIAL", help="Give its remainder by the basis.")
@click.option("--quotients", is_flag=True, help="Also write it in terms of the basis.")
@click.option("--cofactors", is_flag=True, help="Also write it in terms of the generators.")
@click.option("--radical", is_flag=True, help="Also ask whether a power of it is in the ideal.")
@text_or_json_option
@limit_options("the work")
def gb(file: BinaryIO, timeout: float, memory: int, **options: Any) -> None:
    """Compute a Gröbner basis of the polynomials in FILE: one a line, or a list [f, g].

    FILE may be - for standard input. Write products with *, and powers with ^. The exterior
    algebra also reads a^b, e13, e1we3 and Id.

    \b
    Example:  echo "a + b*c" | gtp gb - --algebra exterior --reduce "a*b"
    Exit status: 0; 2 for faulty input; 3 if a limit ended the work.
    """
    options["order"] = options["order"].lower().replace("[", "").replace("]", "")
    for name in ("variables", "params", "reduce"):
        options[name] = None if options[name] is None else os.fsencode(options[name])
    question = Question(getattr(file, "name", "<stdin>"), b"", **options)
    if conflict := _conflict(question):
        raise click.UsageError(conflict)
    work = partial(answer, question._replace(data=read(file)))
    calculate(work, Limits(timeout, memory), question.format == "json")


def _conflict(q: Question) -> str | None:
    try:
        (free.descending if q.algebra == "free" else require_admissible)(q.order)
    except ValueError as reason:
        return str(reason)
    conflicts = {
        "--quotients, --cofactors and --radical ask about the polynomial of --reduce": (
            q.reduce is None and (q.quotients or q.cofactors or q.radical)
        ),
        f"--kind {q.kind} exists only in the exterior algebra": (
            q.kind in ("glb", "glib") and q.algebra != "exterior"
        ),
        "a GLB is one-sided: choose --side left or right, or --kind glib": (
            (q.kind, q.side) == ("glb", "two-sided")
        ),
        "a GLB does not decide membership, which --radical needs: choose --kind glib": (
            q.kind == "glb" and q.radical
        ),
        "--degree is for the free algebra: in the others a basis is always finite": (
            q.degree is not None and q.algebra != "free"
        ),
        "the free algebra has --quotients, but neither --cofactors nor --radical": (
            q.algebra == "free" and (q.cofactors or q.radical)
        ),
    }
    return next((message for message, applies in conflicts.items() if applies), None)
