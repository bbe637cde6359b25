"""Proofs in LaTeX. An elimination is laid out as Li and Wu print it."""

import re
from collections.abc import Collection, Iterator
from textwrap import wrap

from gtp.report.article import telling_rules
from gtp.report.latex.formulas import typeset
from gtp.report.text import sentence
from gtp.result import ProofLine, ProofSection

MACROS = r"""% A step of an elimination: the rules, the point that goes, and what is left.
\newcolumntype{P}[1]{>{\raggedright\arraybackslash}p{#1\linewidth}}
\newenvironment{elimination}
  {\setlength{\extrarowheight}{5pt}\setlength{\LTpre}{2pt}\setlength{\LTpost}{4pt}%
   \begin{longtable}[l]{@{}>{\small}P{0.38}|c@{\ }P{0.5}@{}}}
  {\end{longtable}}
\newcommand{\eliminating}[1]{$\overset{\text{#1}}{=}$}
% A labelled line of any other proof, and the reason for it.
\newcommand{\step}[2]{\par\smallskip{\raggedright\hangindent=4.5em\noindent
  \sbox0{#1\quad}\ifdim\wd0<3em \makebox[3em][l]{#1}\else\usebox0\fi #2\par}}
\newcommand{\reason}[1]{{\raggedright\leftskip=4.5em\small\noindent #1\par}}"""

_LONGEST_ROW = 900  # characters. A row of a table cannot run over a page.
_LONGEST_PARAGRAPH = 4_000  # TeX holds a whole paragraph in its memory


def heading(text: str, names: Collection[str]) -> str:
    return rf"\subsection*{{{typeset(text, names)}}}"


def section_lines(section: ProofSection, names: Collection[str]) -> Iterator[str]:
    lines = section.lines
    yield heading(section.heading, names)
    sizes = (len(x.formula + x.cancelled) + sum(len(r) + 40 for r in x.rules) for x in lines)
    if lines and lines[0].label == "goal" and max(sizes) <= _LONGEST_ROW:
        yield r"\begin{elimination}"
        yield rf"\emph{{Rules}} & & {typeset(lines[0].formula, names)} \\"
        yield from (_row(line, names) for line in lines[1:])
        yield r"\end{elimination}"
    else:
        for line in lines:
            yield from _step(line, names)
    if section.remark:
        yield rf"\par\smallskip {typeset(sentence(section.remark), names)}\par"


def _row(line: ProofLine, names: Collection[str]) -> str:
    rules = r"\newline ".join(typeset(rule, names) for rule in telling_rules(line))
    rest = typeset(line.formula, names)
    if line.cancelled:
        rest = _underlined(line.cancelled, names) + typeset(_as_factor(line.formula), names)
    return rf"{rules} & \eliminating{{{typeset(line.label, names)}}} & {rest} \\"


def _as_factor(formula: str) -> str:
    return formula if re.fullmatch(r"(\[[^]]*\](\^\d+)?)+", formula) else f"({formula})"


def _underlined(factor: str, names: Collection[str]) -> str:
    """Piece by piece, since an underlined box cannot be broken."""
    pieces = re.split(r"(?<=[]\d])(?=\[)|(?= [-+] )", _as_factor(factor))
    return "".join(rf"\underline{{{typeset(piece, names)}}}\allowbreak " for piece in pieces)


def _step(line: ProofLine, names: Collection[str]) -> Iterator[str]:
    for i, part in enumerate(_paragraphs(line.formula, names)):
        yield rf"\step{{{'' if i else typeset(line.label, names)}}}{{{part}}}"
    reasons = [("" if i else r"\emph{by} ", rule) for i, rule in enumerate(telling_rules(line))]
    for word, text in [*reasons, (r"\emph{cancel} ", line.cancelled)]:
        for i, part in enumerate(_paragraphs(text, names)):
            yield rf"\reason{{{'' if i else word}{part}}}"


def _paragraphs(text: str, names: Collection[str]) -> Iterator[str]:
    return (typeset(part, names) for part in wrap(text, _LONGEST_PARAGRAPH, break_on_hyphens=False))
