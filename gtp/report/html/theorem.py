"""One result as an article of the page."""

from collections.abc import Iterator, Sequence

from gtp.drawing.svg import key, svg
from gtp.formats.diagnostics import describe
from gtp.formats.typeset import runs
from gtp.report.article import Article, Sentence
from gtp.report.html.markup import escaped, formula, typeset
from gtp.report.text import sentence, telling_rules
from gtp.result import ProofLine, ProofSection, Result


def badge(result: Result) -> str:
    return f'<span class="status {result.status}">{result.status}</span>'


def theorem_article(article: Article, number: int, indexed: bool) -> str:
    return "\n".join(_Writer(article, 2 if indexed else 1).parts(number))


def _pointing(points: Sequence[str], marks: Sequence[str] = ()) -> str:
    shapes = f' data-marks="{escaped(",".join(marks))}"' if marks else ""
    return f' data-points="{escaped(" ".join(points))}"{shapes}' if points else ""


def _rule(name: str) -> str:
    return f' <span class="rule">{escaped(name)}</span>' if name else ""


class _Writer:
    def __init__(self, article: Article, level: int) -> None:
        self.article, self.result, self.level = article, article.result, level

    def parts(self, number: int) -> Iterator[str]:
        yield (
            f'<article id="result-{number}"'
            + ' class="illustrated"' * bool(self.article.scenes)
            + ">"
        )
        yield from self._header()
        yield "<div>"
        yield from self._statement()
        yield from (f"<p>{self._set(remark)}</p>" for remark in self.article.remarks)
        yield "</div>"
        yield from self._figure()
        yield "<div>"
        yield from self._conditions()
        yield from self._counterexample()
        for section in self.result.proof:
            yield from self._section(section)
        if source := self.result.source:
            text = escaped(source.strip("\n"))
            yield f"<details><summary>Source</summary><pre>{text}</pre></details>"
        yield "</div></article>"

    def _set(self, text: str) -> str:
        return typeset(text, self.article.names)

    def _heading(self, text: str) -> str:
        return f'<h{self.level + 1} class="part">{self._set(text)}</h{self.level + 1}>'

    def _header(self) -> Iterator[str]:
        back = '<span class="back"> · <a href="#index">index</a></span>' * (self.level > 1)
        title = f'<h{self.level} class="title">{escaped(self.article.title)}</h{self.level}>'
        facts = " · ".join(map(escaped, self.article.facts))
        yield f'<header>{title}<p class="facts">{badge(self.result)} {facts}{back}</p></header>'

    def _statement(self) -> Iterator[str]:
        result = self.result
        if result.diagnostic:
            mistake = describe(result.diagnostic, result.file or "")
            yield f"<pre>{escaped(mistake)}</pre>"
        elif self.article.statement:
            yield f'<ul class="statement">{self._items(self.article.statement)}</ul>'
        elif result.goal:
            yield f"<p><code>{escaped(result.goal)}</code></p>"

    def _items(self, sentences: Sequence[Sentence]) -> str:
        return "".join(
            f"<li{_pointing(points)}>{self._set(text)}</li>" for text, points in sentences
        )

    def _figure(self) -> Iterator[str]:
        if scenes := self.article.scenes:
            yield '<div class="figures"><div class="panels">'
            for scene in scenes:
                caption = f"<figcaption>{escaped(scene.caption)}</figcaption>" * bool(scene.caption)
                picture = svg([scene], scene.caption or self.article.title, captions=False)
                yield f"<figure>{picture}{caption}</figure>"
            yield f"</div>{key(scenes)}</div>"

    def _conditions(self) -> Iterator[str]:
        for heading, texts in self.article.conditions.items():
            items = self._items([Sentence(text, self._names_in(text)) for text in texts])
            yield self._heading(heading)
            yield f'<ul class="list">{items}</ul>' if texts else '<p class="none">None.</p>'

    def _names_in(self, text: str) -> tuple[str, ...]:
        names = self.article.names
        found = (run.text for run in runs(text, names) if run.kind == "name")
        return tuple(dict.fromkeys(name for name in found if name in names))

    def _counterexample(self) -> Iterator[str]:
        for heading, equations in self.article.examples:
            wide = " wide" * any(len(text) > 40 for text, _ in equations)
            yield f'{self._heading(heading)}<ul class="list{wide}">{self._items(equations)}</ul>'

    def _section(self, section: ProofSection) -> Iterator[str]:
        yield self._heading(section.heading)
        if section.lines:
            yield '<ol class="proof">'
            for line in section.lines:
                yield self._synthetic_step(line) if line.is_prose else self._step(line)
            yield "</ol>"
        if section.remark:
            yield f"<p>{self._set(sentence(section.remark))}</p>"

    def _step(self, line: ProofLine) -> str:
        reasons = [("" if i else "by", rule) for i, rule in enumerate(telling_rules(line))]
        reasons += [("cancel", line.cancelled)] if line.cancelled else []
        why = "".join(f"<i>{word}</i><span>{self._set(text)}</span>" for word, text in reasons)
        points = line.points or self._names_in(line.formula)
        return (
            f'<li class="step" tabindex="0"{_pointing(points)}>'
            f'<span class="tag">{self._set(line.label)}</span>'
            f'<div><div class="formula">{formula(line.formula, self.article.names)}</div>'
            + f'<div class="why">{why}</div>' * bool(why)
            + "</div></li>"
        )

    def _synthetic_step(self, line: ProofLine) -> str:
        rule = "".join(map(_rule, line.rules))
        rows = ""
        for link in line.chain:
            points = dict.fromkeys(name for mark in link.marks for name in mark.split()[1:])
            rows += (
                f"<li{_pointing(list(points), link.marks)}><span>{self._set(link.formula)}</span>"
                f"<small>{self._set(link.reason)}{_rule(link.rule)}</small></li>"
            )
        return (
            f'<li class="step" tabindex="0"{_pointing(line.points, line.marks)}>'
            f'<span class="tag">{line.label}</span><div>{self._set(line.prose)}{rule}'
            + f'<ul class="chain">{rows}</ul>' * bool(rows)
            + "</div></li>"
        )
