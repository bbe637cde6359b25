"""Scenes as SVG. Styles are attributes and places are absolute, which every program reads."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from gtp.drawing.labels import text_width
from gtp.drawing.scene import (
    ACCENT,
    FONT_SIZE,
    FREEDOMS,
    INK,
    PAPER,
    PENS,
    Dot,
    Label,
    Scene,
    Stroke,
    key_entries,
)
from gtp.formats.diagnostics import printable
from gtp.formats.typeset import name_parts

_FONTS = "'Latin Modern Roman','STIX Two Text',Cambria,'Times New Roman',Times,serif"
_SMALL = 13
_ROW = 22  # the height of a caption, and of the key
_GUTTER = 24


def svg(scenes: Sequence[Scene], title: str, captions: bool = True) -> str:
    """The scenes side by side. With `captions`, those and a key stand below them."""
    widths = [max(s.box.size.real, captions * _small_width(s.caption) + 16) for s in scenes]
    height = max(scene.box.size.imag for scene in scenes)
    entries = key_entries(scenes) if captions else []
    inner = sum(widths) + _GUTTER * (len(scenes) - 1)
    width = max(inner, sum(map(_entry_width, entries)) + 16)
    body: list[str] = []
    left = (width - inner) / 2
    for scene, own in zip(scenes, widths, strict=True):
        body += _Panel(complex(left + own / 2, height / 2), scene.box.middle).elements(scene)
        if captions and scene.caption:
            body.append(_small_text(complex(left + own / 2, height + 14), scene.caption, "middle"))
        left += own + _GUTTER
    height += _ROW * (captions and any(scene.caption for scene in scenes))
    body += _key(entries, complex(width / 2, height + 10))
    width, height = round(width), round(height + (_ROW + 4) * captions)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" font-family="{_FONTS}" '
            f'font-size="{FONT_SIZE}" stroke-linecap="round" stroke-linejoin="round">',
            f"<title>{_escaped(title)}</title>",
            f'<rect width="{width}" height="{height}" fill="#{PAPER}"/>',
            *body,
            "</svg>\n",
        ]
    )


def key(scenes: Sequence[Scene]) -> str:
    """The key alone, for a page that sets the captions itself."""
    entries = key_entries(scenes)
    width = round(sum(map(_entry_width, entries)))
    return (
        f'<svg class="key" width="{width}" height="{_ROW}" viewBox="0 0 {width} {_ROW}" '
        f'font-family="{_FONTS}">{"".join(_key(entries, complex(width / 2, _ROW / 2)))}</svg>'
    )


def _escaped(text: str) -> str:
    return escape(printable(text))


def _number(x: float) -> str:
    return f"{round(x, 2) + 0.0:g}"


def _pair(z: complex) -> str:
    return f"{_number(z.real)},{_number(z.imag)}"


def _at(z: complex, x: str = "x", y: str = "y") -> str:
    return f'{x}="{_number(z.real)}" {y}="{_number(z.imag)}"'


class _Panel:
    def __init__(self, middle: complex, scene_middle: complex) -> None:
        self.shift = middle - scene_middle.conjugate()

    def place(self, z: complex) -> complex:
        return z.conjugate() + self.shift

    def elements(self, scene: Scene) -> Iterator[str]:
        yield '<g class="figure">'
        for patch in scene.patches:
            corners = " ".join(_pair(self.place(z)) for z in patch.corners)
            colour = PENS[patch.role].colour
            fill = f'fill="#{colour}" fill-opacity="{patch.opacity}"'
            edge = f'stroke="#{colour}" stroke-width="0.5"'
            yield f'<polygon class="plane" points="{corners}" {fill} {edge}/>'
        yield from map(self._stroke, scene.strokes)
        for dot in scene.dots:
            classes = f"point {dot.freedom}" + " goal" * dot.in_goal
            shape = _dot_shape(dot, self.place(dot.place))
            yield f'<g class="{classes}"{_naming(dot.names)}>{shape}</g>'
        yield from map(self._label, scene.labels)
        yield "</g>"

    def _stroke(self, stroke: Stroke) -> str:
        colour, width = stroke.pen
        classes = stroke.role.name.lower() + " mark" * stroke.is_mark
        style = f'class="{classes}" fill="none" stroke="#{colour}" stroke-width="{width:g}"'
        style += ' stroke-dasharray="6 5"' * stroke.dashed
        points = [self.place(z) for z in stroke.points]
        if stroke.radius:
            return f'<circle {_at(points[0], "cx", "cy")} r="{_number(stroke.radius)}" {style}/>'
        if len(points) == 2:
            return f"<line {_at(points[0], 'x1', 'y1')} {_at(points[1], 'x2', 'y2')} {style}/>"
        return f'<polyline points="{" ".join(map(_pair, points))}" {style}/>'

    def _label(self, label: Label) -> str:
        naming = _naming(label.names) if label.of_point else ""
        style = f'text-anchor="middle" font-style="italic" fill="#{label.colour}"'
        style += f' font-size="{label.font_size}"' * label.is_value
        text = _value(*label.names) if label.is_value else _lettering(label.names)
        return (
            f'<text class="label"{naming} {_at(self.place(label.baseline))} {style}>{text}</text>'
        )


def _naming(names: Sequence[str]) -> str:
    return f' data-names="{_escaped(" ".join(names))}"' if names else ""


def _value(text: str) -> str:
    """Only its letters are in italics."""
    runs = ((is_name, _escaped("".join(run))) for is_name, run in groupby(text, str.isalpha))
    return "".join(
        s if is_name else f'<tspan font-style="normal">{s}</tspan>' for is_name, s in runs
    )


def _lettering(names: Sequence[str]) -> str:
    text, lowered = "", False
    for i, (stem, index, primes) in enumerate(map(name_parts, names)):
        lead = _escaped(" = " * (i > 0) + stem)
        text += f'<tspan dy="-3.5">{lead}</tspan>' if lowered else lead
        text += f'<tspan dx="1.5" font-style="normal">{"′" * primes}</tspan>' if primes else ""
        if lowered := bool(index):
            upright = ' font-style="normal"' * index.isdigit()
            text += f'<tspan dy="3.5" font-size="12"{upright}>{_escaped(index)}</tspan>'
    return text


def _dot_shape(dot: Dot, place: complex) -> str:
    """Full, half full or empty, which also tells them apart in black and white."""
    fill, r = dot.colour if dot.freedom == "free" else PAPER, _number(dot.radius)
    paint = f'fill="#{fill}" stroke="#{dot.colour}" stroke-width="1.2"'
    shape = f'<circle {_at(place, "cx", "cy")} r="{r}" {paint}/>'
    if dot.freedom == "semifree":
        top, bottom = _pair(place - 1j * dot.radius), _pair(place + 1j * dot.radius)
        shape += f'<path d="M{top}A{r},{r} 0 0 0 {bottom}Z" fill="#{dot.colour}"/>'
    return shape


def _small_width(text: str) -> float:
    return _SMALL * text_width(text)


def _small_text(place: complex, text: str, anchor: str = "start") -> str:
    style = f'font-size="{_SMALL}" text-anchor="{anchor}" fill="#{INK}"'
    return f"<text {_at(place)} {style}>{_escaped(text)}</text>"


def _entry_width(entry: str) -> float:
    return _small_width(entry) + (24 if entry in FREEDOMS else 38)


def _key(entries: Sequence[str], middle: complex) -> Iterator[str]:
    place = middle - sum(map(_entry_width, entries)) / 2 + 8
    for entry in entries:
        if entry in FREEDOMS:
            sign, indent = _dot_shape(Dot(0, (entry,), entry, False), place), 9
        else:
            dashes = ' stroke-dasharray="6 5"' * (entry != "goal")
            pen = f'stroke="#{ACCENT}" stroke-width="2"{dashes}'
            sign, indent = f'<path d="M{_pair(place)}h17" {pen}/>', 23
        yield f'<g class="key">{sign}{_small_text(place + indent + 4j, entry)}</g>'
        place += _entry_width(entry)
