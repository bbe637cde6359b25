"""Not trusted. Pictures: the choice of a figure, its scene, and that scene as SVG.

Floats are enough here, since nothing that is checked rests on a picture.

May import: trusted folders, formats, sampling, explain.
"""

from gtp.drawing.choice import choices
from gtp.drawing.painting import paint
from gtp.drawing.scene import Scene
from gtp.language.theorem import Theorem
from gtp.result import Result


def scenes_of(result: Result, theorem: Theorem, seed: int = 0, effort: float = 1) -> list[Scene]:
    """One scene, or two to stand side by side. Raises GaveUp with the reason if there is none.

    The time that the search takes is proportional to `effort`.
    """
    return [paint(choice) for choice in choices(result, theorem, seed, effort)]
