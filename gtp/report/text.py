"""One result for a person to read: the verdict, what it rests on, and the proof."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from gtp.formats.diagnostics import describe, one_line, width_of
from gtp.report import examples
from gtp.report.entry import expectation, place
from gtp.report.styled import Line, clipped, hanging, padded, plain
from gtp.result import Example, ProofLine, ProofSection, Result, Status

COLOURS = {
    Status.PROVED: "green",
    Status.DISPROVED: "red",
    Status.PARTIAL: "cyan",
    Status.DEGENERATE: "magenta",
    Status.UNKNOWN: "yellow",
    Status.TIMEOUT: "yellow",
    Status.ERROR: "red",
}
_INDENT: Line = [("  ", "")]
_WORD_FIRST = re.compile(r"[a-z]{2,}( |$)|a [a-z]{2}")
_NAME_FIRST = re.compile(r"(?!(it|this|there) )\w+ (is|and|lies) ")  # as in "a is the point of"
_SHORT_FORMULA = re.compile(r"\S{1,12} [=∥⊥∼≅] \S{1,12}( \(\d+\))?|\w \(\d+\)")
_GLUE = "␣"
_WIDEST_LABEL = 16
_LEAST_REASON = 30  # columns beside a chain
_LONGEST_SINGLE_COLUMN = 6


def duration(seconds: float) -> str:
    if seconds < 0.9995:
        return f"{seconds * 1000:.{1 if seconds < 0.00995 else 0}f} ms"
    return f"{seconds:.1f} s" if seconds < 600 else f"{seconds / 60:.0f} min"


def subject(result: Result) -> str:
    return one_line(": ".join(part for part in (result.theorem, result.goal) if part))


def result_lines(result: Result, width: int) -> Iterator[Line]:
    if result.diagnostic:
        yield from mistake_lines(result)
        return
    yield from _verdict(result, width)
    yield from detail_lines(result, width)


def detail_lines(result: Result, width: int) -> Iterator[Line]:
    sections = [_proof_section(section, width) for section in result.proof]
    parts = _answer(result, width), _remarks(result, width), _conditions(result, width)
    figures = [_example(*headed, width) for headed in examples.examples(result)]
    for part in (*parts, *figures, *sections):
        if lines := list(part):
            yield from [[], *lines]


def plain_text(result: Result) -> str:
    return "\n".join("".join(text for text, _ in plain(line)) for line in result_lines(result, 80))


def mistake_lines(result: Result) -> Iterator[Line]:
    if not result.diagnostic:
        yield [(f"{place(result)}: ", "bold"), (f"error: {result.message}", "")]
        return
    first, *others = describe(result.diagnostic, result.file or "").split("\n")
    where, _, cause = first.partition("error: ")
    yield [(where, "bold"), ("error: ", "bold red"), (cause, "bold")]
    yield from ([(line, "bold red" if line.strip() == "^" else "")] for line in others)


def _verdict(result: Result, width: int) -> Iterator[Line]:
    lead = [(result.status, f"bold {COLOURS[result.status]}"), ("  ", "")]
    title = subject(result) or place(result)
    margin = [(" " * (len(result.status) + 2), "")]
    if width_of(f"{result.status}  {title}") > width and result.theorem and result.goal:
        yield from hanging(lead, f"{result.theorem}:", "bold", width)
        lead, title = margin, result.goal
    yield from hanging(lead, title, "bold", width)
    facts = [result.backend and f"{clipped(result.backend, 30)} back end"]
    facts += ["checked" if result.checked else None, duration(result.seconds)]
    rows = [place(result), ", ".join(fact for fact in facts if fact)]
    together = ", ".join(filter(None, rows))
    fits = width_of(f"{result.status}  {together}") <= width
    yield from ([*margin, (row, "dim")] for row in ([together] if fits else rows))
    if not result.as_expected and result.goal:
        yield [*margin, (f"expected: {expectation(result)}", "yellow")]
    elif result.status not in (Status.PROVED, Status.PARTIAL) and result.goal:
        yield [*margin, ("as expected", "dim")]


def sentence(text: str) -> str:
    """Ends the text with a full stop. Its first word gets a capital unless it may be a name."""
    if _WORD_FIRST.match(text) and not _NAME_FIRST.match(text):
        text = text[0].upper() + text[1:]
    return text if text.endswith((".", "?", "!", ":")) else text + "."


def _answer(result: Result, width: int) -> Iterator[Line]:
    if result.answer:
        yield from hanging([("Answer", "bold"), ("  ", "")], result.answer.text, "bold cyan", width)


def headline(result: Result) -> str:
    """The subject, with the answer in place of a question."""
    return subject(replace(result, goal=result.answer.text) if result.answer else result)


def _remarks(result: Result, width: int) -> Iterator[Line]:
    """A line to paste is not wrapped."""
    pasted = f"assume {result.proved_if}"
    for text in examples.remarks(result):
        lead, line, _ = text.partition(f" `{pasted}`")
        yield from hanging([], sentence(lead + " this line:" * bool(line)), "", width)
        yield from [[("  ", ""), (pasted, "bold")]] * bool(line)


def _conditions(result: Result, width: int) -> Iterator[Line]:
    for heading, texts in examples.condition_lists(result).items():
        yield [(heading, "bold"), ("" if texts else ": none", "")]
        yield from _in_columns(texts, width)


def _in_columns(texts: list[str], width: int) -> Iterator[Line]:
    """A long list of short texts stands in two columns, read downwards."""
    column = max(map(width_of, texts), default=0) + 3
    if len(texts) <= _LONGEST_SINGLE_COLUMN or 2 * column - 1 > width:
        for text in texts:
            yield from hanging(_INDENT, text, "", width, extra=2)
        return
    half = (len(texts) + 1) // 2
    for left, right in zip_longest(texts[:half], texts[half:]):
        yield [*_INDENT, (padded(left, column) + right if right else left, "")]


def _example(heading: str, example: Example, width: int) -> Iterator[Line]:
    yield from hanging([], heading, "bold", width)
    rows, name_width = list(examples.values(example)), max(map(width_of, example.exact), default=0)
    aligned = _aligned([row[2] for row in rows], width - name_width - 5)
    for (name, sign, _, exactly), value in zip(rows, aligned, strict=True):
        lead = [*_INDENT, (padded(name, name_width), "bold cyan"), (f" {sign} ", "")]
        yield from hanging(lead, value + exactly, "", width, extra=1)
    for line in examples.legend(example):
        yield from hanging(_INDENT, sentence(line), "", width, extra=2)


def _aligned(values: Sequence[Sequence[str]], room: int) -> list[str]:
    """Short coordinates stand in columns."""
    points = [value for value in values if len(value) > 1]
    count = max(map(len, points), default=0)
    widths = [max(len(point[i]) for point in points if i < len(point)) for i in range(count)]
    if max(widths, default=0) > 12 or sum(widths) + 2 * count >= room:
        widths = [0] * count
    return [
        value[0] if len(value) == 1 else f"({', '.join(map(str.rjust, value, widths))})"
        for value in values
    ]


def _proof_section(section: ProofSection, width: int) -> Iterator[Line]:
    yield from hanging([], section.heading, "bold", width)
    widths = [width_of(line.label) for line in section.lines]
    label_width = max((each for each in widths if each <= _WIDEST_LABEL), default=0)
    for line in section.lines:
        yield from _proof_line(line, label_width, width)
    if section.remark:
        yield from hanging(_INDENT, sentence(section.remark), "", width)


def telling_rules(line: ProofLine) -> tuple[str, ...]:
    """Without a rule that gives the whole line, which would only repeat it."""
    repeats = len(line.rules) == 1 and line.rules[0].endswith(f"] = {line.formula}")
    return () if repeats else line.rules


def _proof_line(line: ProofLine, label_width: int, width: int) -> Iterator[Line]:
    gap = "  " if label_width else ""
    margin = [(" " * (2 + label_width) + gap, "")]
    lead = [*_INDENT, (padded(line.label, label_width), "bold cyan"), (gap, "")]
    if width_of(line.label) > label_width:
        yield from hanging(_INDENT, line.label, "bold cyan", width)
        lead = margin
    if line.is_prose:
        yield from _synthetic_step(line, lead, margin, width)
        return
    yield from hanging(lead, line.formula, "", width, formula=True, extra=2)
    reasons = [("" if i else "by", rule) for i, rule in enumerate(telling_rules(line))]
    for word, formula in [*reasons, *[("cancel", line.cancelled)] * bool(line.cancelled)]:
        lead = [*margin, (f"  {word:>6} ", "dim italic")]
        yield from hanging(lead, formula, "dim", width, formula=True, extra=2)


def _synthetic_step(line: ProofLine, lead: Line, margin: Line, width: int) -> Iterator[Line]:
    """The reasons of a chain stand in a column beside it, or where there is no room, below."""
    rule = "".join(f"  [{name}]" for name in line.rules)
    # A short formula stays on one line, and with the number of its step.
    glued = _SHORT_FORMULA.sub(lambda found: found[0].replace(" ", _GLUE), line.prose)
    for row in hanging(lead, glued + rule, "", width):
        yield [(text.replace(_GLUE, " "), style) for text, style in row]
    indent, links = [*margin, ("  ", "")], list(line.chain)
    texts = ["  " * (not i) + link.formula for i, link in enumerate(links)]
    room = width - sum(width_of(text) for text, _ in indent) - _LEAST_REASON
    column = max((width_of(text) + 3 for text in texts if width_of(text) + 3 <= room), default=4)
    for text, link in zip(texts, links, strict=True):
        beside = text if width_of(text) + 3 <= column else ""
        if not (beside and link.reason):
            own = [*indent, ("  " * text.startswith(" "), "")]
            yield from hanging(own, link.formula, "", width, formula=True)
        if link.reason:
            reason = link.reason + f"  [{link.rule}]" * bool(link.rule)
            yield from hanging([*indent, (padded(beside, column), "")], reason, "dim", width)
