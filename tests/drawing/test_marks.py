"""The small signs of a picture."""

import pytest
from support import prove_one, read

from gtp.drawing import scenes_of


@pytest.mark.parametrize(("degrees", "squares"), [(90, 1), (60, 0)])
def test_an_assumed_right_angle_is_marked(degrees, squares):
    text = f"free A, B, C; assume angle(A, C, B) = {degrees}; prove midpoint(A, B) on AB"
    (scene,) = scenes_of(prove_one(text), read(text), effort=0.1)
    assert sum(stroke.is_mark for stroke in scene.strokes) == squares
