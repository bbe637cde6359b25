"""Results as one web page that needs no other file and no network."""

import re
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256
from importlib.resources import files

from gtp.formats.chores import Performer, perform_here
from gtp.formats.diagnostics import one_line
from gtp.report.article import Article, articles
from gtp.report.html.markup import escaped
from gtp.report.html.theorem import badge, theorem_article
from gtp.report.summary import counted
from gtp.result import Result, Status


def page(results: Sequence[Result], seed: int = 0, perform: Performer = perform_here) -> str:
    written = list(articles(results, seed, perform))
    titles = {article.title for article in written}
    title = titles.pop() if len(titles) == 1 else counted(len(written), "result")
    style, script = _asset("page.css"), _asset("page.js")
    # The browser itself then refuses any request, and any script but ours.
    digest = b64encode(sha256(script.encode()).digest()).decode()
    policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    policy += f"; script-src 'sha256-{digest}'"
    indexed = len(written) != 1
    lines = [
        "<!DOCTYPE html>",
        '<html lang="en">',
        '<head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<title>{escaped(title)}</title><link rel="icon" href="data:,">',
        f"<style>{style}</style></head>",
        "<body>",
        *(_index(title, written) if indexed else ()),
        "<main>",
        *(theorem_article(article, i, indexed) for i, article in enumerate(written, 1)),
        f"</main><script>{script}</script></body></html>\n",
    ]
    return "\n".join(lines)


def fragment(results: Sequence[Result], perform: Performer) -> str:
    """For a notebook's cell: with no script, and with a style that reaches nothing around it."""
    style = re.sub(r"(?m)^( *)(:root|body) \{", r"\1& {", _asset("page.css"))
    style += "& { margin: 0; padding: 0 1rem 1rem; } .figures { position: static; }"
    written = [theorem_article(each, 0, False) for each in articles(results, 0, perform)]
    body = "\n".join(written).replace(' id="result-0"', "")
    # The last two classes keep MathJax from reading a title as TeX.
    classes = "gtp-results tex2jax_ignore mathjax_ignore"
    return f'<style>.gtp-results {{{style}}}</style><div class="{classes}">{body}</div>'


def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text("utf-8")


def _index(title: str, written: Sequence[Article]) -> Iterator[str]:
    counts = Counter(article.result.status for article in written)
    filters = {"all": len(written)} | {s.value: counts[s] for s in Status if counts[s]}
    if unexpected := sum(not article.result.as_expected for article in written):
        filters["unexpected"] = unexpected
    yield f'<nav id="index" aria-label="Index"><h1>{escaped(title)}</h1>'
    yield '<div class="filters" hidden>'  # until the script shows that it runs
    for name, count in filters.items():
        pressed = str(name == "all").lower()
        yield (
            f'<button type="button" data-filter="{name}" aria-pressed="{pressed}">'
            f"{name} <span>{count:,}</span></button>"
        )
    yield '<input type="search" placeholder="Search" aria-label="Search the index"></div><ol>'
    for number, article in enumerate(written, 1):
        result = article.result
        tags = result.status + " unexpected" * (not result.as_expected)
        detail, backend = (
            one_line(result.goal or result.message or ""),
            one_line(result.backend or ""),
        )
        yield (
            f'<li data-status="{tags}"><a href="#result-{number}">{badge(result)} '
            f'<span class="subject">{escaped(article.title)} <code>{escaped(detail)}</code></span>'
            f" <small>{escaped(backend)}</small></a></li>"
        )
    yield '</ol><p class="empty" hidden>No result matches.</p></nav>'
