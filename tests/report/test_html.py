"""The HTML page, as text and in Chromium."""

import re

import pytest
from support import ROOT, chromium, run_gtp

import gtp
from gtp.report import article
from gtp.report.html import page
from gtp.report.html.markup import typeset
from gtp.result import Result, Status

TITLE = "[red]<b>& </title><script>document.body.remove()</script> $\\%_{"
BATCH = f"""theorem "{TITLE}"
free Ω, α_1, Ж'
M = midpoint(Ω, α_1)
prove collinear(Ω, M, α_1)
prove collinear(Ω, M, Ж')
theorem "Long"
free A, B, C
semifree P on circumcircle(A, B, C)
prove concyclic(A, B, C, P) and 1{"0" * 90}*dist2(A, B) = 1{"0" * 90}*dist2(B, A)
theorem "Broken"
free A, B
prove colinear(A, B, <i>)
theorem "Degenerate"
free A, B
P = AB & AB
prove P = A
expect degenerate
"""
LIT = "[...document.querySelectorAll('.point.lit')].map((point) => point.dataset.names).sort()"


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    done = run_gtp("prove", "theorems/pappus.geo", "--format", "html", "-o", folder / "pappus.html")
    assert done.returncode == 0, done.stderr
    (folder / "batch.html").write_text(page(gtp.prove(BATCH)), "utf-8")
    return folder


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def visit(browser, files):
    """Opens a page, which must ask for nothing else and log no error."""
    tabs, events = [], []

    def opened(name, width=1280, **settings):
        tab, address = (
            browser.new_page(viewport={"width": width, "height": 720}, **settings),
            (files / name).as_uri(),
        )
        tab.on("request", lambda request: request.url == address or events.append(request.url))
        tab.on("console", lambda message: events.append(message.text))
        tab.on("pageerror", events.append)
        tab.goto(address)
        tabs.append(tab)
        return tab

    yield opened
    for tab in tabs:
        tab.close()
    assert events == []


def test_the_page_has_the_statement_figure_verdict_conditions_and_proof(visit):
    tab = visit("pappus.html")
    statement = tab.locator(".statement li").all_inner_texts()
    assert statement[0] == "Let A, B, A′, B′ be free points."
    assert statement[3] == "Let P be the intersection of AB′ and A′B."
    assert statement[-1] == "Then, under the conditions below, P, Q, R are collinear."
    assert tab.locator(".status").inner_text() == "proved"
    assert tab.locator("figure svg .point").count() == 9
    result = gtp.prove((ROOT / "theorems/pappus.geo").read_text("utf-8"))[0]
    assert tab.locator(".list li").all_inner_texts() == [
        c.text.replace("'", "′") for c in result.conditions
    ]
    assert tab.locator(".step").count() == sum(len(section.lines) for section in result.proof)


def test_pointing_at_a_step_highlights_its_points(visit):
    tab = visit("pappus.html")
    width = "getComputedStyle(document.querySelector('.point[data-names=R] circle')).strokeWidth"
    plain = tab.evaluate(width)
    tab.locator(".step").nth(1).hover()  # R is eliminated, which lies on BC' and B'C
    assert tab.evaluate(LIT) == ["B", "B'", "C", "C'", "R"]
    assert tab.evaluate(width) != plain
    tab.locator("h1").hover()
    assert tab.evaluate(LIT) == []
    tab.locator(".step").first.focus()
    assert tab.evaluate(LIT) == ["P", "Q", "R"]


def test_on_a_phone_the_figure_stays_in_view_of_a_touched_step(visit):
    tab = visit("pappus.html", 360, has_touch=True)
    step = tab.locator(".step").nth(1)
    step.tap()
    assert "R" in tab.evaluate(LIT)
    figure = tab.locator("figure").bounding_box()
    assert 0 <= figure["y"] < figure["y"] + figure["height"] <= step.bounding_box()["y"]


@pytest.mark.parametrize("name", ["pappus.html", "batch.html"])
@pytest.mark.parametrize("width", [320, 1280])
def test_nothing_is_wider_than_the_window(visit, name, width):
    assert visit(name, width).evaluate("document.documentElement.scrollWidth") <= width


def test_the_index_filters_by_status_and_by_words_and_leads_to_the_theorem(visit):
    tab = visit("batch.html")
    shown = tab.locator("#index li:visible .status")
    assert shown.all_inner_texts() == ["proved", "disproved", "proved", "error", "degenerate"]
    tab.click("[data-filter=proved]")
    assert shown.all_inner_texts() == ["proved", "proved"]
    assert tab.locator("article:visible").count() == 2
    tab.click("[data-filter=unexpected]")
    assert shown.all_inner_texts() == ["disproved", "error"]
    tab.click("[data-filter=all]")
    tab.fill("input", "LONG")
    tab.click("#index li:visible a")
    assert tab.locator("article:target .title").inner_text() == "Long"
    tab.fill("input", "no such thing")
    assert tab.locator(".empty").is_visible()


def test_markup_in_titles_and_mistakes_stays_text(visit):
    tab = visit("batch.html")
    assert tab.locator(".title").first.text_content() == TITLE
    assert tab.locator("b").count() == 0
    assert tab.locator("script").count() == 1
    assert "<i>" in tab.locator("#result-4 pre").inner_text()
    assert tab.locator("#result-1 .label").all_text_contents() == ["Ω", "α1", "Ж′", "M"]


def test_in_print_each_result_starts_a_page_and_the_controls_are_gone(visit):
    tab = visit("batch.html")
    tab.emulate_media(media="print")
    assert not tab.locator(".filters").is_visible()
    assert tab.locator("figure").first.is_visible()
    assert len(re.findall(rb"/Type\s*/Page\b", tab.pdf())) >= 6


def test_without_scripts_everything_is_there(visit):
    tab = visit("batch.html", java_script_enabled=False)
    assert tab.locator("article:visible").count() == 5
    assert not tab.locator(".filters").is_visible()


def test_the_page_refers_to_nothing_outside(files):
    text = (files / "batch.html").read_text("utf-8")
    assert all(x.startswith(("#", "data:")) for x in re.findall(r'(?:href|src)="([^"]*)', text))
    assert not re.search(r"url\(|@import", text)
    assert "No figure: the construction is degenerate" in text


def test_results_without_a_verdict_or_a_text():
    source = "free A, B\nprove collinear(A, B, midpoint(A, B))"
    late = Result(Status.TIMEOUT, goal="g", message="time ran out", source=source, goal_index=0)
    text = page([late, Result(Status.UNKNOWN, "lost.geo", message="the worker died")])
    assert text.count("<figure>") == 1
    assert "The claim is that" in text
    assert "The worker died." in text
    assert "0 results" in page([])


def test_a_fault_in_drawing_costs_only_the_figure(monkeypatch):
    monkeypatch.setattr(article, "scenes_of", lambda *_, **__: 1 / 0)
    text = page(gtp.prove("free A, B\nprove collinear(A, B, midpoint(A, B))"))
    assert "ZeroDivisionError" in text
    assert 'class="step"' in text


@pytest.mark.parametrize(
    ("text", "names", "expected"),
    [
        (
            "AB' - u12^2",
            "A B'",
            "<var>A</var><var>B</var>′ − <var>u</var><sub>12</sub><sup>2</sup>",
        ),
        ("a point on ab", "a b o n", "a point on <var>a</var><var>b</var>"),
        ("a is on b", "a b i s", "<var>a</var> is on <var>b</var>"),
        ("A^B", "A B", "<var>A</var>∧<var>B</var>"),
        ("counter-clockwise", "", "counter-clockwise"),
        ("x - 2*y*3", "", "<var>x</var> − 2\u202f<var>y</var>·3"),
        ("`a<b`", "a b", "<code>a&lt;b</code>"),
    ],
)
def test_mathematics_is_found_in_plain_text(text, names, expected):
    assert typeset(text, names.split()) == expected
