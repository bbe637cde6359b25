"""The formats that make one document of all results, and so are written at the end."""

from typing import TextIO

from gtp.cli.session import Session
from gtp.result import Result
from gtp.run.limits import Limits

DOCUMENTS = ("html", "latex", "coq")


def write_document(
    format: str, results: list[Result], out: TextIO, session: Session, limits: Limits, seed: int
) -> bool:
    """Whether it holds every proof. Raises `GaveUp` if it could hold none."""
    if format == "coq":
        from gtp.coq import script

        def leave_out(reason: str) -> None:
            session.complain(reason)
            left_out.append(reason)

        left_out: list[str] = []
        out.write(script(results, session.performer("export", limits), leave_out))
        return not left_out
    if format == "html":
        from gtp.report.html import page as document
    else:
        from gtp.report.latex import document
    out.write(document(results, seed, session.performer("figure", limits)))
    return True
