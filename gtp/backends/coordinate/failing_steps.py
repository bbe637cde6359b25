"""Certificates that a step of the construction fails on every branch."""

from collections.abc import Iterator

from gtp.backends.certificates import certificate, frame_data
from gtp.backends.coordinate.framing import frames
from gtp.compile.plan import Plan
from gtp.result import Certificate, Status


def failing_steps(plan: Plan) -> Iterator[Certificate]:
    for frame in frames(plan, plan.order)[:2]:
        for signed in (False, True)[: 1 + bool(plan.rooted)]:
            proof = {"method": "coordinates", "frame": frame_data(plan, frame), "signed": signed}
            yield certificate(Status.DEGENERATE, plan, proof={**proof, "terms": 2_500})
