"""Figures: the choice of an instance, its scene, and that scene as SVG or TikZ.

Floats are enough here, since nothing that is checked rests on a picture.
"""

from gtp.report.figure.choice import choices
from gtp.report.figure.painting import paint
from gtp.report.figure.scene import Scene
from gtp.result import Result
from gtp.theorem import Theorem


def scenes_of(result: Result, theorem: Theorem, seed: int = 0, effort: float = 1) -> list[Scene]:
    """One scene, or two to stand side by side. Raises GaveUp with the reason if there is none.

    The time that the search takes is proportional to `effort`.
    """
    return [paint(choice) for choice in choices(result, theorem, seed, effort)]
