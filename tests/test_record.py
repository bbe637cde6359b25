"""A record behaves as the frozen dataclass that it stands for."""

import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest

from gtp.record import Record


class Ours(Record):
    x: int
    y: str = "y"
    z: tuple = field(default=(), repr=False)


@dataclass(frozen=True)
class Theirs:
    x: int
    y: str = "y"
    z: tuple = field(default=(), repr=False)


@pytest.mark.parametrize("kind", [Ours, Theirs])
def test_it_is_a_frozen_value(kind):
    one = kind(1, z=(2,))
    assert one == kind(x=1, y="y", z=(2,)) == replace(kind(0, "y", (2,)), x=1)
    assert one not in (kind(1), (1, "y", (2,)), (Ours if kind is Theirs else Theirs)(1, z=(2,)))
    assert hash(one) == hash((1, "y", (2,)))
    assert repr(one) == f"{kind.__name__}(x=1, y='y')"
    assert asdict(one) == {"x": 1, "y": "y", "z": (2,)}
    assert pickle.loads(pickle.dumps(one)) == one
    assert kind.__match_args__ == ("x", "y", "z")
    with pytest.raises(FrozenInstanceError):
        one.x = 2
    with pytest.raises(FrozenInstanceError):
        del one.x


@pytest.mark.parametrize("kind", [Ours, Theirs])
@pytest.mark.parametrize(
    ("values", "named"), [((), {}), ((1, "y", (), 4), {}), ((1,), {"x": 1}), ((), {"w": 1})]
)
def test_wrong_arguments_are_refused(kind, values, named):
    with pytest.raises(TypeError):
        kind(*values, **named)


def test_without_eq_it_equals_only_itself():
    class Thing(Record, eq=False):
        parts: list

    assert len({Thing([]), Thing([])}) == 2
