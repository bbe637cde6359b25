"""Everything that the campaign does to the theorems of one construction."""

import json
import signal
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from random import Random

import gtp
from gtp import Certificate, Result, Status
from gtp.result import VERDICTS
from soundness.evaluator import CannotEvaluate
from soundness.forgery import forged
from soundness.generator import family, neighbour
from soundness.oracle import Oracle
from soundness.promises import Finding, findings

_BACKENDS = ("bracket", "grassmann", "coordinate")
_STRICT_SHARE = 0.12


class OutOfTime(BaseException):
    """No Exception, which the prover would take for the fault of a back end."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """In processor time, so that a busy machine finds the same."""

    def expire(*_: object) -> None:
        raise OutOfTime

    before = signal.signal(signal.SIGPROF, expire)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


@dataclass
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    checks: Counter[str] = field(default_factory=Counter)
    findings: list[Finding] = field(default_factory=list)


def examined(seed: str, seconds: float) -> Tally:
    examination = _Examination(seed, seconds)
    for goal in examination.family.goals:
        examination.examine(goal)
    return examination.tally


def _text(construction: str, goal: str) -> str:
    return f"{construction}\nprove {goal}\n"


class _Examination:
    def __init__(self, seed: str, seconds: float) -> None:
        self.name = seed
        self.random = Random(seed)
        self.seconds = seconds
        self.family = family(self.random)
        self.oracle = self.family.oracle
        self.tally = Tally()
        self.seed = self.random.randrange(100)

    def examine(self, goal: str) -> None:
        self.random.seed(f"{self.name} {goal}")  # so that a timeout changes no later theorem
        strict = self.random.random() < _STRICT_SHARE
        text = _text(self.oracle.text, goal)
        options = f"--seed {self.seed}{' --strict' * strict}"
        result = self._prove(text, "auto", strict)
        if result.status is Status.ERROR:
            self.tally.checks["texts that are no theorem"] += 1
            return
        self.tally.verdicts[str(result.status)] += 1
        self._note(findings(self.oracle, goal, result, strict), text, options)
        if result.status not in VERDICTS:
            return
        self._note(self._other_backend(goal, result, strict), text, options)
        if result.status is Status.PROVED and not strict:
            self._note(self._pasted(goal, result), text, options)
        assert result.certificate
        if self.random.random() < 0.25:
            self._note(self._rechecked(result), text, options)
        for certificate, construction, own_goal in self._mutants(goal, result.certificate):
            found = self._mutant(certificate, construction, own_goal)
            self._note(found, _text(construction, own_goal), "a mutated certificate")

    def _note(self, found: Iterable[Finding], text: str, how: str) -> None:
        self.tally.findings += [replace(x, text=f"# {how}\n{x.text or text}") for x in found]

    def _prove(self, text: str, backend: str, strict: bool) -> Result:
        try:
            with time_limit(self.seconds):
                return gtp.prove(text, backend=backend, strict=strict, seed=self.seed)[0]
        except (OutOfTime, MemoryError):
            return Result(Status.TIMEOUT)

    def _other_backend(self, goal: str, result: Result, strict: bool) -> Iterator[Finding]:
        """All back ends share one search for counterexamples, so proofs are compared most."""
        if result.status is not Status.PROVED and self.random.random() < 0.85:
            return
        name = self.random.choice([name for name in _BACKENDS if name != result.backend])
        name = name if result.backend == "coordinate" else self.random.choice((name, "coordinate"))
        other = self._prove(_text(self.oracle.text, goal), name, strict)
        if other.status in VERDICTS and name != result.backend:
            self.tally.checks["verdicts of a second back end"] += 1
            if other.status is not result.status:
                yield Finding("the back ends disagree", f"{result.status}; {name}: {other.status}")
            yield from _from(name, findings(self.oracle, goal, other, strict))
        elif "back end failed" in (other.message or ""):
            yield Finding("an internal exception", other.message or "", wrong=False)

    def _pasted(self, goal: str, result: Result) -> Iterator[Finding]:
        assumed = "".join(f"\nassume {condition.claim}" for condition in result.conditions)
        text = _text(self.oracle.text + assumed, goal)
        again = self._prove(text, "auto", strict=True)
        self.tally.checks["strict runs with the conditions pasted in"] += 1
        if "back end failed" in (again.message or ""):
            yield Finding("an internal exception", again.message or "", False, text)
        elif again.status is not Status.PROVED:
            wrong = again.status not in (Status.UNKNOWN, Status.TIMEOUT)
            kind = f"{again.status} under strict with its conditions pasted in"
            yield Finding(kind, f"{result.backend}; {again.message}", wrong, text)

    def _rechecked(self, result: Result) -> Iterator[Finding]:
        self.tally.checks["certificates checked from their text"] += 1
        try:
            again = gtp.check(json.loads(json.dumps(result.certificate)))
        except gtp.Refused as refusal:
            yield Finding("a genuine certificate is refused", str(refusal))
        else:
            if (again.status, again.conditions) != (result.status, result.conditions):
                yield Finding("a certificate checks to another result", str(again.conditions))

    def _mutants(self, goal: str, real: Certificate) -> Iterator[tuple[Certificate, str, str]]:
        own, names = self.oracle.text, self.oracle.theorem.names
        yield forged(real, self.random, names), own, goal
        if real["status"] == "disproved" and self.random.random() < 0.5:
            return
        if self.random.random() < 0.5:
            own = neighbour(self.family.writer, own)
        else:
            others = [neighbour(self.family.writer, goal), *self.family.goals]
            goal = self.random.choice([x for x in others if x != goal] or [f"not ({goal})"])
        grafted = {**real, "theorem": _text(own, goal)}
        yield (
            forged(grafted, self.random, names) if self.random.random() < 0.3 else grafted,
            own,
            goal,
        )

    def _mutant(self, certificate: Certificate, construction: str, goal: str) -> Iterator[Finding]:
        """One that is accepted has to keep the promise of its verdict, like any other."""
        self.tally.checks["mutated certificates"] += 1
        shown = str({name: part for name, part in certificate.items() if name != "theorem"})
        try:
            with time_limit(self.seconds):
                result = gtp.check(certificate)
        except gtp.Refused:
            self.tally.checks["mutated certificates refused"] += 1
        except (OutOfTime, MemoryError):
            yield Finding("a check timed out", shown, wrong=False)
        except Exception as fault:
            yield Finding("the checker raised an exception", f"{fault!r}: {shown}")
        else:
            with suppress(CannotEvaluate):
                oracle = self.oracle if construction == self.oracle.text else Oracle(construction)
                found = findings(oracle, goal, result, certificate.get("strict") is True)
                yield from _from(shown, (finding for finding in found if finding.wrong))


def _from(origin: str, found: Iterable[Finding]) -> Iterator[Finding]:
    return (replace(finding, detail=f"{finding.detail} [{origin}]") for finding in found)
