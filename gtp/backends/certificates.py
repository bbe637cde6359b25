"""Writes the parts of certificates that all back ends share."""

from typing import Any

from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample
from gtp.result import Certificate, Status


def certificate(status: Status, plan: Plan, **parts: Any) -> Certificate:
    """Samples are written out, and empty parts left out."""
    written = {
        name: _sample(plan, part) if isinstance(part, Sample) else part
        for name, part in {"absorbed": [list(pair) for pair in plan.absorbed], **parts}.items()
        if part
    }
    return {"status": str(status), **written}


def frame_data(plan: Plan, frame: Frame) -> dict[str, Any]:
    return {"kind": frame.kind, "points": [plan.names[point] for point in frame.points]}


def _sample(plan: Plan, sample: Sample) -> dict[str, Any]:
    theta = sample.theta
    parts = {
        "dimension": sample.dimension,
        "frame": sample.frame.points and frame_data(plan, sample.frame),
        "numbers": {label: list(map(_number, xs)) for label, xs in sample.numbers.items()},
        "points": {label: list(map(_number, xs)) for label, xs in sample.points.items()},
        "picks": dict(sample.picks),
        "theta": theta and {"polynomial": list(map(str, theta.polynomial)), "index": theta.index},
    }
    return {name: part for name, part in parts.items() if part}


def _number(number: Number) -> str | list[str]:
    return list(map(str, number)) if isinstance(number, tuple) else str(number)
