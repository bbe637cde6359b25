"""Results as a LaTeX document. It needs pdflatex, TikZ and the standard packages only."""

from collections.abc import Iterator, Sequence
from textwrap import fill

from gtp.formats.chores import Performer, perform_here
from gtp.formats.diagnostics import describe
from gtp.report.article import Article, articles
from gtp.report.latex import characters, formulas, proofs, tikz
from gtp.report.latex.formulas import typeset
from gtp.result import Result

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath, amssymb, array, graphicx, longtable, multicol, tikz}
\setlength{\parindent}{0pt}
\setlength{\emergencystretch}{4em}
\raggedbottom
\raggedcolumns
\makeatletter
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-2.4ex plus -1ex}{0.6ex}%
  {\normalfont\normalsize\bfseries\boldmath\raggedright}}
\makeatother"""
_LONGEST_SINGLE_COLUMN = 4
_WIDEST_IN_COLUMNS = 48  # characters


def document(results: Sequence[Result], seed: int = 0, perform: Performer = perform_here) -> str:
    written = list(articles(results, seed, perform))
    body = [*_index(written)] if len(written) > 2 else []
    for article in written:
        body += [r"\clearpage"] * bool(body)
        body += _article(article, numbered=len(written) > 2)
    lines = [_PREAMBLE, characters.MACROS, formulas.MACROS, proofs.MACROS, tikz.MACROS]
    lines += [
        "",
        r"\begin{document}",
        *map(_folded, body or ["No results."]),
        r"\end{document}",
        "",
    ]
    return "\n".join(lines)


def _folded(line: str) -> str:
    return fill(line, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)


def _index(written: Sequence[Article]) -> Iterator[str]:
    """By the numbers of the sections, which unlike pages are known in one run of TeX."""
    yield r"\section*{Results}"
    for number, article in enumerate(written, 1):
        status = rf"\makebox[6em][l]{{{article.result.status}}}"
        goal = rf"\texttt{{\small {characters.text(article.result.goal or '')}}}"
        yield (
            rf"{{\raggedright\hangindent=9em\makebox[3em][l]{{{number}}}{status}"
            rf"{characters.text(article.title)}\quad {goal}\par}}"
        )


def _article(article: Article, numbered: bool) -> Iterator[str]:
    result, names = article.result, article.names
    title = characters.text(article.title)
    yield (
        rf"\section[]{{\raggedright {title}}}"
        if numbered
        else rf"\section*{{\raggedright {title}}}"
    )
    facts = characters.text(", ".join(article.facts))
    yield rf"{{\raggedright\textbf{{{result.status.title()}.}} {{\small {facts}}}\par}}\medskip"
    yield from _statement(article)
    yield from (rf"\smallskip {typeset(remark, names)}\par" for remark in article.remarks)
    if article.scenes:
        yield from tikz.figure_lines(article.scenes)
    for heading, texts in article.conditions.items():
        yield proofs.heading(heading, names)
        yield from _list(texts or ["None."], article)
    for heading, equations in article.examples:
        yield proofs.heading(heading, names)
        yield from _list([equation.text for equation in equations], article)
    for section in result.proof:
        yield from proofs.section_lines(section, names)


def _statement(article: Article) -> Iterator[str]:
    result = article.result
    if result.diagnostic:
        first, *others = describe(result.diagnostic, result.file or "").split("\n")
        yield rf"{characters.text(first)}\par"
        for line in others:
            spaced = "~".join(map(characters.text, line.split(" ")))
            yield rf"{{\raggedright\small\ttfamily\mbox{{}}{spaced}\par}}"
    elif article.statement:
        *given, goal = (typeset(text, article.names) for text, _ in article.statement)
        yield from given
        yield rf"\par\smallskip{{\bfseries\boldmath {goal}\par}}"
    elif result.goal:
        yield rf"\texttt{{{characters.text(result.goal)}}}\par"


def _list(texts: Sequence[str], article: Article) -> Iterator[str]:
    in_columns = len(texts) > _LONGEST_SINGLE_COLUMN and max(map(len, texts)) <= _WIDEST_IN_COLUMNS
    yield r"{\raggedright\setlength{\multicolsep}{0pt}" + r"\begin{multicols}{2}" * in_columns
    yield from (rf"\hangindent=2em {typeset(text, article.names)}\par" for text in texts)
    yield r"\end{multicols}" * in_columns + "}"
