"""`gtp check`: verifies saved certificates."""

import sys

import click

from gtp.cli.options import jobs_option, limit_options, text_or_json_option
from gtp.cli.session import Session
from gtp.cli.streams import for_people
from gtp.report.entry import Report
from gtp.report.json_report import JsonReport
from gtp.report.listing import CheckReport
from gtp.report.styled import Page
from gtp.report.summary import Tally
from gtp.result import Status
from gtp.run import interrupts
from gtp.run.certificates import Certificates
from gtp.run.inputs import source_at
from gtp.run.limits import Limits
from gtp.run.work import Orders


@click.command()
@click.argument("paths", metavar="CERTIFICATE...", nargs=-1, required=True)
@text_or_json_option
@limit_options("each certificate")
@jobs_option
def check(
    paths: tuple[str, ...], format: str, timeout: float, memory: int, jobs: int | None
) -> None:
    """Verify the proofs and counterexamples that `gtp prove --certificate` saved, with no search.

    \b
    Exit status: 0 if everything verified; 1 if a certificate does not;
    2 for a file that cannot be read; 3 if a limit ended a check.
    """
    with interrupts.held_back():
        session = Session(Certificates([source_at(path) for path in paths]), jobs)
        out = for_people(sys.stdout)
        report: Report = JsonReport(out, proofs=False)
        if format == "text":
            report = CheckReport(Page(out), session.tally)
        session.run(Orders(Limits(timeout, memory), session.single, False), [report])
    sys.exit(session.stopped or _exit_status(session.tally))


def _exit_status(tally: Tally) -> int:
    """A certificate that is refused gives `unknown`: it establishes nothing."""
    by_status = {Status.ERROR: 2, Status.UNKNOWN: 1, Status.TIMEOUT: 3}
    return next((code for status, code in by_status.items() if tally.counts[status]), 0)
