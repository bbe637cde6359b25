"""Scenes as TikZ pictures."""

from collections.abc import Iterator, Sequence

from gtp.drawing.outline import Role
from gtp.drawing.scene import FREEDOMS, PENS, Dot, Scene, Stroke, key_entries
from gtp.report.latex import characters, formulas

_COLOURS = {pen.colour: f"gtp{role.name.lower()}" for role, pen in PENS.items()}
_WIDTH, _HEIGHT = 440, 400  # points that the pictures may take together
_UNIT = 0.6  # points to a pixel, at which the labels have the size of the text

MACROS = "\n".join(
    [
        *(
            rf"\definecolor{{{name}}}{{HTML}}{{{colour.upper()}}}"
            for colour, name in _COLOURS.items()
        ),
        r"\tikzset{figure/.style={line cap=round, line join=round},",
        r"  failing/.style={dash pattern=on 3.6pt off 3pt}}",
    ]
)


def figure_lines(scenes: Sequence[Scene]) -> Iterator[str]:
    """The scenes side by side, each over its caption, and the key."""
    share = 0.98 / len(scenes)
    yield r"\begin{center}"
    for scene in scenes:
        size = scene.box.size
        yield rf"\begin{{minipage}}[b]{{{share:.2f}\linewidth}}\centering"
        yield from _picture(scene, min(_UNIT, share * _WIDTH / size.real, _HEIGHT / size.imag))
        yield rf"\par\small {characters.text(scene.caption)}\end{{minipage}}\hfil"
    yield r"\par\nopagebreak\smallskip\small " + r"\qquad ".join(map(_key, key_entries(scenes)))
    yield r"\end{center}"


def _at(z: complex) -> str:
    return f"({z.real:.2f},{z.imag:.2f})"


def _opening(unit: float, more: str = "") -> str:
    return rf"\begin{{tikzpicture}}[figure, x={unit:.4f}pt, y={unit:.4f}pt{more}]"


def _picture(scene: Scene, unit: float) -> Iterator[str]:
    box = scene.box
    yield _opening(unit)
    yield rf"\useasboundingbox {_at(complex(*box[:2]))} rectangle {_at(complex(*box[2:]))};"
    for patch in scene.patches:
        colour, corners = _COLOURS[PENS[patch.role].colour], " -- ".join(map(_at, patch.corners))
        yield rf"\filldraw[{colour}, very thin, fill opacity={patch.opacity}] {corners} -- cycle;"
    yield from (_stroke(stroke, unit) for stroke in scene.strokes)
    yield from (_dot(dot, unit) for dot in scene.dots)
    for label in scene.labels:
        options = f"{_COLOURS[label.colour]}, anchor=base, scale={label.font_size * unit / 10:.2f}"
        text = " = ".join(map(formulas.name, label.names))
        if label.is_value:
            text = "".join(map(characters.math, label.names[0]))
        yield rf"\node[{options}] at {_at(label.baseline)} {{${text}$}};"
    yield r"\end{tikzpicture}"


def _stroke(stroke: Stroke, unit: float) -> str:
    colour, width = stroke.pen
    options = f"{_COLOURS[colour]}, line width={width * unit:.2f}pt" + ", failing" * stroke.dashed
    circle = f" circle[radius={stroke.radius:.2f}]" if stroke.radius else ""
    return rf"\draw[{options}] {' -- '.join(map(_at, stroke.points))}{circle};"


def _dot(dot: Dot, unit: float) -> str:
    colour, radius = _COLOURS[dot.colour], f"radius={dot.radius:.2f}"
    fill = colour if dot.freedom == "free" else "white"
    options = f"{colour}, fill={fill}, line width={1.2 * unit:.2f}pt"
    shape = rf"\draw[{options}] {_at(dot.place)} circle[{radius}];"
    if dot.freedom == "semifree":
        top = _at(dot.place + 1j * dot.radius)
        shape += rf" \fill[{colour}] {top} arc[start angle=90, end angle=270, {radius}];"
    return shape


def _key(entry: str) -> str:
    sign = _stroke(Stroke((0, 17), Role.GOAL, dashed=entry != "goal"), _UNIT)
    if entry in FREEDOMS:
        sign = _dot(Dot(0, (entry,), entry, False), _UNIT)
    return rf"{_opening(_UNIT, ', baseline=-0.6ex')}{sign}\end{{tikzpicture}}~{entry}"
