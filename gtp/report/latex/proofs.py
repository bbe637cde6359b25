"""Proofs in LaTeX. An elimination is laid out as Li and Wu print it."""

import re
from collections.abc import Collection, Iterator, Sequence
from textwrap import wrap

from gtp.report.latex.formulas import typeset
from gtp.report.text import sentence, telling_rules
from gtp.result import ProofLine, ProofSection

MACROS = r"""% A step of an elimination: the rules, the point that goes, and what is left.
\newcolumntype{P}[1]{>{\raggedright\arraybackslash\lineskip=2pt \lineskiplimit=2pt}p{#1\linewidth}}
\newenvironment{elimination}[2]
  {\setlength{\extrarowheight}{5pt}\setlength{\LTpre}{2pt}\setlength{\LTpost}{4pt}%
   \begin{longtable}[l]{@{}>{\small}P{#1}|c@{\ }P{#2}@{}}}
  {\end{longtable}}
\newcommand{\eliminating}[1]{$\overset{\text{\makebox[0pt]{#1}}}{=}$}
% A labelled line of any other proof, and the reason for it.
\newcommand{\step}[2]{\par\smallskip{\raggedright\hangindent=4.5em\noindent
  \sbox0{#1\quad}\ifdim\wd0<3em \makebox[3em][l]{#1}\else\usebox0\fi #2\par}}
\newcommand{\reason}[1]{\nopagebreak{\raggedright\leftskip=4.5em\small\noindent #1\par}}
% A row of a chain of equalities, and the reason for it.
\newcommand{\link}[2]{\par\noindent\hspace*{4.5em}\parbox[t]{0.42\linewidth}{\raggedright\strut#1\strut}%
  \hfill\parbox[t]{\dimexpr0.56\linewidth-4.5em}{\raggedright\small#2\strut}\par}"""

_CHARACTER = 0.01  # the share of a line that one character of a rule takes
_LONGEST_ROW = 900  # characters. A row of a table cannot run over a page.
_LONGEST_PARAGRAPH = 4_000  # TeX holds a whole paragraph in its memory


def heading(text: str, names: Collection[str]) -> str:
    return rf"\subsection*{{{typeset(text, names)}}}"


def section_lines(section: ProofSection, names: Collection[str]) -> Iterator[str]:
    lines = section.lines
    yield heading(section.heading, names)
    sizes = (len(x.formula + x.cancelled) + sum(len(r) + 40 for r in x.rules) for x in lines)
    if lines and lines[0].label == "goal" and max(sizes) <= _LONGEST_ROW:
        share = _share_of_rules(lines)
        yield rf"\begin{{elimination}}{{{share:.2f}}}{{{0.92 - share:.2f}}}"
        yield rf"\emph{{Rules}} & & {typeset(lines[0].formula, names)} \\"
        yield from (_row(line, names) for line in lines[1:])
        yield r"\end{elimination}"
    else:
        for line in lines:
            yield from (_synthetic_step if line.is_prose else _step)(line, names)
    if section.remark:
        yield rf"\par\smallskip {typeset(sentence(section.remark), names)}\par"


def _share_of_rules(lines: Sequence[ProofLine]) -> float:
    rules = max((len(rule) for line in lines for rule in telling_rules(line)), default=0)
    return min(max(rules * _CHARACTER, 0.2), 0.46)


def _row(line: ProofLine, names: Collection[str]) -> str:
    rules = r"\newline ".join(typeset(rule, names) for rule in telling_rules(line))
    rest = typeset(line.formula, names)
    if line.cancelled:
        factor = "" if line.formula == "1" else _as_factor(line.formula)
        rest = _underlined(line.cancelled, names) + typeset(factor, names)
    label = typeset(line.label, names)
    if line.label not in names and line.label.isalpha() and len(line.label) > 3:
        rules, label = rules or label, ""  # a last step, which eliminates no point
    return rf"{rules} & \eliminating{{{label}}} & {rest} \\"


def _as_factor(formula: str) -> str:
    return formula if re.fullmatch(r"(\[[^]]*\](\^\d+)?)+", formula) else f"({formula})"


def _underlined(factor: str, names: Collection[str]) -> str:
    """Piece by piece, since an underlined box cannot be broken."""
    pieces = re.split(r"(?<=[]\d])(?=\[)|(?= [-+] )", _as_factor(factor))
    return "".join(rf"\underline{{{typeset(piece, names)}}}\penalty900 " for piece in pieces)


def _step(line: ProofLine, names: Collection[str]) -> Iterator[str]:
    for i, part in enumerate(_paragraphs(line.formula, names)):
        yield rf"\step{{{'' if i else typeset(line.label, names)}}}{{{part}}}"
    reasons = [("" if i else r"\emph{by} ", rule) for i, rule in enumerate(telling_rules(line))]
    for word, text in [*reasons, (r"\emph{cancel} ", line.cancelled)]:
        for i, part in enumerate(_paragraphs(text, names)):
            yield rf"\reason{{{'' if i else word}{part}}}"


def _rule_name(name: str) -> str:
    return rf" {{\small\itshape[{typeset(name, ())}]}}" if name else ""


def _synthetic_step(line: ProofLine, names: Collection[str]) -> Iterator[str]:
    rule = "".join(map(_rule_name, line.rules))
    yield rf"\step{{{line.label}}}{{{typeset(line.prose, names)}{rule}}}"
    for link in line.chain:
        formula = typeset(link.formula, names).replace("$=", "${}=", 1)
        lead = "" if link.formula.startswith("=") else r"$\phantom{{}={}}$"
        yield rf"\link{{{lead}{formula}}}{{{typeset(link.reason, names)}{_rule_name(link.rule)}}}"


def _paragraphs(text: str, names: Collection[str]) -> Iterator[str]:
    return (typeset(part, names) for part in wrap(text, _LONGEST_PARAGRAPH, break_on_hyphens=False))
