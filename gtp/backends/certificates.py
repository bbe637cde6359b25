"""Writes the parts of certificates that all back ends share."""

from typing import Any

from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.compile.sample import Constant, Number, Polynomial, Sample, Surd
from gtp.result import Certificate, Status


def certificate(status: Status, plan: Plan, **parts: Any) -> Certificate:
    """Samples are written out, and empty parts left out."""
    written = {
        name: sample_data(plan, part) if isinstance(part, Sample) else part
        for name, part in {"absorbed": [list(pair) for pair in plan.absorbed], **parts}.items()
        if part
    }
    return {"status": str(status), **written}


def frame_data(plan: Plan, frame: Frame) -> dict[str, Any]:
    return {"kind": frame.kind, "points": [plan.names[point] for point in frame.points]}


def sample_data(plan: Plan, sample: Sample) -> dict[str, Any]:
    theta = sample.theta
    parts = {
        "dimension": sample.dimension,
        "frame": sample.frame.points and frame_data(plan, sample.frame),
        "numbers": {label: list(map(_number, xs)) for label, xs in sample.numbers.items()},
        "points": {label: list(map(_number, xs)) for label, xs in sample.points.items()},
        "constants": list(map(_constant, sample.constants)),
        "picks": dict(sample.picks),
        "theta": theta and {"polynomial": list(map(str, theta.polynomial)), "index": theta.index},
    }
    return {name: part for name, part in parts.items() if part}


def _constant(constant: Constant) -> dict[str, Any]:
    if constant.lower:
        return {"root": list(map(_polynomial, constant.lower)), "index": constant.index}
    return {"pi": True} if constant.share is None else {"tangent": str(constant.share)}


def _polynomial(p: Polynomial) -> list[list[str | int]]:
    return [[str(c), *exponents] for c, exponents in p]


def _number(number: Number) -> object:
    if isinstance(number, Surd):
        return {"above": _polynomial(number.above), "below": _polynomial(number.below)}
    return list(map(str, number)) if isinstance(number, tuple) else str(number)
