"""`gtp prove`: theorems in, verdicts out."""

import os
import sys
from contextlib import ExitStack, closing
from typing import Any, NamedTuple, TextIO

import click
from click.core import ParameterSource

from gtp.cli.documents import DOCUMENTS, write_document
from gtp.cli.options import ask_option, from_option, jobs_option, limit_options
from gtp.cli.session import Session
from gtp.cli.streams import Failure, for_people, for_programs
from gtp.errors import GaveUp
from gtp.report.entry import Collected, Report
from gtp.report.listing import BatchReport, FullReport
from gtp.report.styled import Page
from gtp.result import Options
from gtp.run import interrupts
from gtp.run.inputs import Source, Theorems, find_sources
from gtp.run.limits import Limits
from gtp.run.output import atomic, growing, is_stream, same_file
from gtp.run.work import Orders

_BUILT_IN = ("auto", "bracket", "grassmann", "coordinate")
_BY_SUFFIX = {f".{format}": format for format in ("json", "jsonl", "html")}
_BY_SUFFIX |= {".xml": "junit", ".tex": "latex", ".v": "coq"}
_FILE = click.Path(dir_okay=False, readable=False, allow_dash=True)


class _Request(NamedTuple):
    paths: tuple[str, ...]
    backend: str
    strict: bool
    seed: int
    input_format: str | None
    ask: tuple[str, ...]
    format: str
    output: str | None
    certificate: str | None
    proofs: bool
    verbose: bool
    timeout: float
    memory: int
    jobs: int | None
    resume: bool
    cluster: str | None


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option(
    "--backend",
    metavar="NAME",
    default="auto",
    help="auto (the default), bracket, grassmann, coordinate, synthetic, groebner, a plug-in, "
    "or all to compare them.",
)
@click.option("--strict", is_flag=True, help="Allow only the conditions that the theorem assumes.")
@click.option("--seed", metavar="N", default=0, help="Seed of every random choice.  [default: 0]")
@from_option
@ask_option
@click.option(
    "--format",
    type=click.Choice(("text", "json", "jsonl", "junit", *DOCUMENTS), case_sensitive=False),
    default="text",
    help="The report's format.  [default: text]",
)
@click.option("--output", "-o", type=_FILE, help="Write the report to FILE.")
@click.option("--certificate", type=_FILE, help="Save the certificates, for `gtp check`.")
@click.option("--proofs", is_flag=True, help="Include the proofs in a batch, JSON or JUnit.")
@click.option("--verbose", "-v", is_flag=True, help="As --proofs, with long polynomials in full.")
@limit_options("each goal")
@jobs_option
@click.option("--resume", is_flag=True, help="Skip the goals that the jsonl output already holds.")
@click.option("--cluster", metavar="ADDRESS", help="Run on the Dask scheduler at ADDRESS.")
def prove(**arguments: Any) -> None:
    """Prove or refute the theorems in files, folders, or - for standard input.

    \b
    Exit status: 0 if every verdict is the expected one; 1 if one is not;
    2 for a mistake in the input; 3 for an unexpected unknown or timeout.
    """
    output = None if arguments["output"] == "-" else arguments["output"]
    proofs = arguments["proofs"] or arguments["verbose"]
    request = _Request(**{**arguments, "output": output, "proofs": proofs})
    backends = _backends(request.backend.lower())
    sources = find_sources(request.paths, request.input_format, request.ask)
    _check_outputs(request, sources)
    settings = (request.strict, request.seed, request.verbose)
    options = tuple(Options(b, *settings, readable=request.format != "coq") for b in backends)
    with interrupts.held_back():
        inputs = Theorems(sources, options, request.input_format, request.ask)
        status = _run(request, Session(inputs, request.jobs, request.cluster), backends)
    _mention_format(output)
    sys.exit(status)


def _mention_format(output: str | None) -> None:
    """`-o page.html` alone writes text, which is seldom what was meant."""
    source = click.get_current_context().get_parameter_source("format")
    suffix = os.path.splitext(output or "")[1].lower()
    if source is ParameterSource.DEFAULT and (format := _BY_SUFFIX.get(suffix)):
        click.echo(f"The report is plain text. For {suffix}, add --format {format}.", err=True)


def _backends(name: str) -> tuple[str, ...]:
    if name in _BUILT_IN:
        return (name,)
    from gtp.run.backends import backend_names

    names = backend_names()
    if name == "all":
        return tuple(each for each in names if each != "groebner")
    if matching := tuple(each for each in names if each.lower() == name):
        return matching[:1]
    choices = ", ".join(("auto", *names, "all"))
    raise click.BadParameter(f"{name!r} is not one of {choices}.", param_hint="--backend")


def _check_outputs(request: _Request, sources: list[Source]) -> None:
    output, certificate = request.output, request.certificate
    if "" in (output, certificate, request.cluster):
        raise click.UsageError("--output, --certificate and --cluster need a value.")
    if request.resume and (request.format != "jsonl" or not output or is_stream(output)):
        raise click.UsageError("--resume needs --format jsonl and --output FILE.")
    if request.resume and certificate:
        raise click.UsageError("--resume would leave the skipped goals out of --certificate.")
    if certificate == "-" and not output:
        raise click.UsageError("--certificate - needs --output FILE for the report.")
    files = [path for path in (output, certificate) if path and path != "-" and not is_stream(path)]
    if len({os.path.realpath(path) for path in files}) < len(files):
        raise click.UsageError("--output and --certificate name the same file.")
    for path in files:
        if same_file(path, (source.path for source in sources)):
            raise Failure(f"{path} is one of the inputs, and will not be overwritten")


def _run(request: _Request, session: Session, backends: tuple[str, ...]) -> int:
    document, text = request.format in DOCUMENTS, request.format == "text"
    orders = Orders(
        Limits(request.timeout, request.memory),
        proofs=request.proofs or document or (text and session.single),
        certificates=document or bool(request.certificate),
        keys=request.format == "jsonl",
    )
    whole, results = True, Collected()
    try:
        with ExitStack() as files:
            out = _report_stream(request, files)
            if request.resume:
                _skip_what_is_held(request.output or "", session, files)
            with ExitStack() as saved:  # before any figure is drawn
                reports = (
                    [_certificate_file(request.certificate, saved)] if request.certificate else []
                )
                reports.append(results if document else _report(request, out, session, backends))
                session.run(orders, reports, len(backends))
            if document:
                whole = write_document(
                    request.format, results, out, session, orders.limits, request.seed
                )
    except GaveUp as reason:
        if not document:
            raise
        session.complain(f"No {request.format} output: {reason}")
        whole = False
    status = session.stopped or session.tally.exit_status()
    if not whole and not status:
        return 3
    if _wants_summary(request, session):
        session.errors.write(session.tally.lines(session.errors.width, bool(session.stopped)))
    return status


def _wants_summary(request: _Request, session: Session) -> bool:
    """Whether standard error should tell a person, or a CI log, what the report does not."""
    if request.output:
        return True
    if request.format == "text":
        return session.single and bool(session.stopped)
    failed = request.format in DOCUMENTS and session.tally.exit_status()
    return bool(session.stopped or failed) or (not session.single and sys.stderr.isatty())


def _certificate_file(path: str, files: ExitStack) -> Report:
    from gtp.report.json_report import CertificateFile

    return CertificateFile(sys.stdout if path == "-" else files.enter_context(atomic(path)))


def _skip_what_is_held(path: str, session: Session, files: ExitStack) -> None:
    from gtp.run.resume import Held

    held = files.enter_context(closing(Held(path)))
    session.tasks = held.without(session.tasks, session.tally.add_earlier)


def _report_stream(request: _Request, files: ExitStack) -> TextIO:
    if not request.output:
        return (for_people if request.format == "text" else for_programs)(sys.stdout)
    if request.format == "jsonl":  # each line is kept as it comes, for --resume
        return files.enter_context(growing(request.output, keep=request.resume))
    return files.enter_context(atomic(request.output))


def _report(request: _Request, out: TextIO, session: Session, backends: tuple[str, ...]) -> Report:
    if request.format == "text":
        page = Page(out)
        if session.single:
            return FullReport(page, page if request.output else session.errors, None)
        if request.proofs:
            return FullReport(page, page, session.tally)
        return BatchReport(page, session.tally, backends)
    if request.format == "junit":
        from gtp.report.junit import JUnitReport

        return JUnitReport(out, request.proofs)
    from gtp.report.json_report import JsonLinesReport, JsonReport

    return (JsonReport if request.format == "json" else JsonLinesReport)(out, request.proofs)
