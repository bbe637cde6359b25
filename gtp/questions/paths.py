"""Paths of figures that run into a simple place, or off to infinity, as e tends to 0."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from gmpy2 import mpfr, mpq

from gtp.algebra.printing import signed_sum
from gtp.compile.instance import Instance
from gtp.questions.figures import Parameter
from gtp.questions.pinning import Pinning
from gtp.result import Certificate

Series = dict[int, mpq]  # the coefficients of powers of e

_LARGE = 200
_ON_THE_WAY = mpq(1, 2**12)
_SLOPES = list(map(mpq, (1, -1, 1, -1, 2, -2, "1/2", "-1/2", 3, -3)))
_PLACES = list(map(mpq, (0, 0, 1, 1, -1, "1/2", 2)))


@dataclass
class Path:
    pinning: Pinning
    start: Instance
    series: dict[Parameter, Series]

    def at(self, e: mpq) -> Instance | None:
        places = {p: sum(c * e**k for k, c in own.items()) for p, own in self.series.items()}
        return self.pinning.figures.placed(self.start, places)

    def written(self) -> Certificate:
        texts = {parameter: _text(own) for parameter, own in self.series.items()}
        return self.pinning.written_with(self.at(_ON_THE_WAY) or self.start, texts)


def paths(pinning: Pinning, near: Instance) -> Iterator[Path]:
    """Some end near that figure, and others anywhere. The later ones are less simple."""
    random, values = pinning.figures.random, pinning.figures.values(near)
    loose = {p: mpfr(values[p]) for p in pinning.loose(near)}
    for attempt in count() if loose else [0]:
        series: dict[Parameter, Series] = {}
        reach = random.choice((0.5, 0.1, 0.02, 0.002))
        for parameter, x in loose.items():
            power, slope = random.choice((1, 1, 1, 2)), random.choice(_SLOPES[: 2 + attempt // 8])
            if attempt % 3 == 2:
                x = mpfr(random.choice([*_PLACES, 2 * _LARGE]))
            if abs(x) > _LARGE:
                series[parameter] = {-power: slope}
            else:
                series[parameter] = {0: _simple(x, reach), power: slope * (random.random() < 0.8)}
        yield Path(pinning, near, series)


def _simple(x: mpfr, reach: float) -> mpq:
    fractions = (mpq(round(float(x) * below), below) for below in count(1))
    return next(near for near in fractions if abs(near - x) <= reach * max(1, x * x / 9))


def _text(series: Series) -> str:
    powers = {-2: "(1/e^2)", -1: "(1/e)", 0: "", 1: "e", 2: "e^2"}
    return signed_sum((c, powers[k]) for k, c in series.items() if c)
