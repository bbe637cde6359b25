"""Everything that the campaign does to the theorems of one construction."""

import json
import re
import signal
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from random import Random
from types import FrameType
from typing import Any

import gtp
from gtp import Certificate, Result, Status
from gtp.result import VERDICTS
from gtp.run.backends import backend_names
from soundness.degeneracies import degenerate_figures, placed_figures
from soundness.evaluator import CannotEvaluate
from soundness.evaluator.syntax import Node, Step
from soundness.forgery import false_claims, forged, smuggled
from soundness.generator import family, neighbour
from soundness.oracle import Oracle
from soundness.promises import Finding, findings
from soundness.sums import by_sums
from soundness.variations import renamed, shuffled

_AGAIN = 0.05  # seconds
_STRICT_SHARE = 0.12
_SECOND_RUN = 0.04  # seconds that a further run has beyond twice those of the first
_SOLVED_SHARE = 0.03  # of constructions: those whose degenerate figures are solved for
_TOPICS = {
    "hypotheses": re.compile("assume"),
    "order": re.compile(r"[<>]|\b(between|\w+_sides?|convex|inside|acute|segment|ray|arc)\("),
    "ordinary angles": re.compile(r"measure\("),
    "a question": re.compile("\nfind "),
}


class OutOfTime(BaseException):
    """No Exception, which the prover would take for the fault of a back end."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """In processor time, so that a busy machine finds the same."""

    def end(frame: FrameType, event: str, _: object) -> None:
        if event == "call" and not frame.f_code.co_filename.endswith(".pyx"):
            raise OutOfTime

    def expire(*_: object) -> None:
        sys.setprofile(end)  # python-flint may crash if a signal's handler raises

    def report(ignored: Any) -> None:
        if ignored.exc_type is not OutOfTime:
            hook(ignored)

    before, hook = signal.signal(signal.SIGPROF, expire), sys.unraisablehook
    sys.unraisablehook = report
    # It repeats, since Python ignores an exception in a generator that is being closed.
    signal.setitimer(signal.ITIMER_PROF, seconds, _AGAIN)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        sys.setprofile(None)
        sys.unraisablehook = hook
        signal.signal(signal.SIGPROF, before)


@dataclass
class Tally:
    name: str = ""  # of the construction
    verdicts: Counter[str] = field(default_factory=Counter)
    checks: Counter[str] = field(default_factory=Counter)
    findings: list[Finding] = field(default_factory=list)


def examined(seed: str, seconds: float, about: str = "") -> Tally:
    examination = _Examination(seed, seconds)
    for goal in examination.family.goals:
        if re.search(about, text_of(examination.oracle.text, goal)):
            examination.examine(goal)
    return examination.tally


def text_of(construction: str, goal: str) -> str:
    return f"{construction}\n{'' if goal.startswith('find ') else 'prove '}{goal}\n"


def attempted(text: str, seconds: float, **options: Any) -> Result:
    try:
        with time_limit(seconds):
            return gtp.prove(text, **options)[0]
    except (OutOfTime, MemoryError):
        return Result(Status.TIMEOUT)


def solve_for(oracle: Oracle, goal: str) -> None:
    """Gives the oracle the degenerate figures of a goal, the hypotheses, and their steps."""
    with suppress(CannotEvaluate):
        claims = [oracle.claim(goal), *oracle.theorem.assumptions]
        _, steps = oracle.under(claims)
        parts: list[Step | Node] = [*claims, *steps]
        oracle.solved += [] if oracle.tried else placed_figures(oracle)
        oracle.solved += degenerate_figures(oracle, [x for x in parts if x not in oracle.tried])
        oracle.tried.update(parts)


def _contradict(first: Result, second: Result) -> bool:
    """Verdicts can differ without either being false: `partial` may only be the weaker one."""
    both = {first.status, second.status}
    if both == {Status.PARTIAL, Status.PROVED}:
        return bool(first.counterexample or second.counterexample)
    return len(both) == 2 and both != {Status.PARTIAL, Status.DISPROVED}


class _Examination:
    def __init__(self, seed: str, seconds: float) -> None:
        self.name = seed
        self.random = Random(seed)
        self.seconds = self.allowed = seconds
        self.family = family(self.random)
        self.oracle = self.family.oracle
        self.tally = Tally(seed)
        self.seed = self.random.randrange(100)
        self.solves = self.random.random() < _SOLVED_SHARE
        self.certificates: list[Certificate] = []

    def examine(self, goal: str) -> None:
        self.random.seed(f"{self.name} {goal}")  # so that a timeout changes no later theorem
        strict = self.random.random() < _STRICT_SHARE and not goal.startswith("find ")
        text = text_of(self.oracle.text, goal)
        options = f"--seed {self.seed}{' --strict' * strict}"
        self.allowed, start = self.seconds, time.process_time()
        result = self._prove(text, "auto", strict)
        self.allowed = min(self.seconds, _SECOND_RUN + 2 * (time.process_time() - start))
        if result.status is Status.ERROR:
            self.tally.checks["texts that are no theorem"] += 1
            return
        self.tally.verdicts[str(result.status)] += 1
        self.tally.checks.update(f"theorems with {x}" for x, y in _TOPICS.items() if y.search(text))
        if self.solves and result.status is Status.PROVED and not result.answer:
            solve_for(self.oracle, goal)
        self._note(findings(self.oracle, goal, result, strict), text, options)
        if result.status not in VERDICTS:
            return
        self._note(self._other_backend(goal, result, strict), text, options)
        if self.random.random() < 0.35:
            self._note(self._varied(goal, result, strict), text, options)
        if result.status is Status.PROVED and not strict and not result.answer:
            self._note(self._pasted(goal, result), text, options)
        assert result.certificate
        if self.random.random() < 0.25:
            self._note(self._rechecked(result), text, options)
        self.certificates.append(result.certificate)
        forgeries = [*self._mutants(goal, result.certificate), *self._lies(goal, result, strict)]
        for certificate, construction, own_goal in (*forgeries, *self._smuggled(goal, result)):
            found = self._mutant(certificate, construction, own_goal)
            self._note(found, text_of(construction, own_goal), "a forged certificate")

    def _note(self, found: Iterable[Finding], text: str, how: str) -> None:
        self.tally.findings += [replace(x, text=f"# {how}\n{x.text or text}") for x in found]

    def _prove(self, text: str, backend: str, strict: bool, shift: int = 0) -> Result:
        return attempted(text, self.allowed, backend=backend, strict=strict, seed=self.seed + shift)

    def _other_backend(self, goal: str, result: Result, strict: bool) -> Iterator[Finding]:
        """Most back ends share one search for counterexamples, so proofs are compared most."""
        if result.status not in (Status.PROVED, Status.PARTIAL) and self.random.random() < 0.7:
            return
        name = self.random.choice([name for name in backend_names() if name != result.backend])
        name = name if result.backend == "coordinate" else self.random.choice((name, "coordinate"))
        name = "synthetic" if result.status is Status.PARTIAL else name  # it proves one case
        other = self._prove(text_of(self.oracle.text, goal), name, strict)
        if other.status in VERDICTS:
            self.tally.checks[f"second verdicts, by {name}"] += 1
            yield from _from(name, findings(self.oracle, goal, other, strict))
            assert other.certificate
            self.certificates.append(other.certificate)
            for certificate, construction, own_goal in self._mutants(goal, other.certificate):
                found = self._mutant(certificate, construction, own_goal)
                self._note(found, text_of(construction, own_goal), "a forged certificate")
        if (name, other.status, result.status) != ("synthetic", Status.PARTIAL, Status.PROVED):
            yield from self._compared("the back end", name, result, other)

    def _varied(self, goal: str, result: Result, strict: bool) -> Iterator[Finding]:
        text = text_of(self.oracle.text, goal)
        texts = {"the order": shuffled(text, self.random), "the names": renamed(text, self.random)}
        what = self.random.choice(["the seed", *(key for key in texts if texts[key] != text)])
        other = self._prove(texts.get(what, text), "auto", strict, shift=int(what == "the seed"))
        self.tally.checks[f"runs with a change of {what}"] += 1
        if what != "the names" and other.status in VERDICTS:
            yield from _from(what, findings(self.oracle, goal, other, strict))
        if other.status in (Status.UNKNOWN, Status.ERROR):
            yield Finding(f"{other.status} after a change of {what}", other.message or "", False)
        yield from self._compared(what, repr(texts.get(what, self.seed + 1)), result, other)

    def _compared(self, what: str, how: str, first: Result, second: Result) -> Iterator[Finding]:
        if second.status is Status.TIMEOUT:
            self.tally.checks["second runs that timed out"] += 1
        elif "back end failed" in (second.message or ""):
            yield Finding("an internal exception", f"{second.message} [{how}]", wrong=False)
        elif second.status in VERDICTS and second.status is not first.status:
            detail = f"{first.status}; {how}: {second.status}"
            yield Finding(f"the verdict depends on {what}", detail, _contradict(first, second))

    def _pasted(self, goal: str, result: Result) -> Iterator[Finding]:
        assumed = "".join(f"\nassume {condition.claim}" for condition in result.conditions)
        text = text_of(self.oracle.text + assumed, goal)
        again = self._prove(text, "auto", strict=True)
        self.tally.checks["strict runs with the conditions pasted in"] += 1
        if "back end failed" in (again.message or ""):
            yield Finding("an internal exception", again.message or "", False, text)
        elif again.status is Status.TIMEOUT:
            self.tally.checks["second runs that timed out"] += 1
        elif again.status is not Status.PROVED:
            wrong = again.status is not Status.UNKNOWN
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
        if real["status"] == "partial":
            yield {**real, "status": "proved"}, own, goal
        if real["status"] == "disproved" and self.random.random() < 0.5:
            return
        if self.random.random() < 0.5 or goal.startswith("find "):
            own = neighbour(self.family.writer, own)
        else:
            others = [x for x in self.family.goals if not x.startswith("find ")]
            others.append(neighbour(self.family.writer, goal))
            goal = self.random.choice([x for x in others if x != goal] or [f"not ({goal})"])
        grafted = {**real, "theorem": text_of(own, goal)}
        yield (
            forged(grafted, self.random, names) if self.random.random() < 0.3 else grafted,
            own,
            goal,
        )

    def _lies(
        self, goal: str, result: Result, strict: bool
    ) -> Iterator[tuple[Certificate, str, str]]:
        """A verdict that the theorem does not have, with a figure that seems to bear it out."""
        if result.answer or strict or self.random.random() < 0.5:
            return
        assert result.certificate
        own, names = self.oracle.text, self.oracle.theorem.names
        if result.status is Status.PROVED:
            other = self._prove(text_of(own, goal), "auto", strict=True)
        else:
            trivial = f"{names[0]} = {names[0]}"
            other = self._prove(text_of(f"{own}\nassume {goal}", trivial), "coordinate", False)
        lies = [*false_claims(result, other, self.certificates, self.random, names)]
        for lie in (*lies, *self._by_sums(lies)):
            self.tally.checks["certificates of a false verdict"] += 1
            yield lie, own, goal

    def _by_sums(self, lies: list[Certificate]) -> list[Certificate]:
        """The first lie that says `proved`, or else `degenerate`, with a forged proof by signs."""
        plain = [lie for lie in lies if "generic" not in lie]
        fitting = [x for own in ("proved", "degenerate") for x in plain if x.get("status") == own]
        with suppress(OutOfTime, MemoryError), time_limit(self.allowed):
            forgeries = [by_sums(x, self.random, self.oracle.theorem.names) for x in fitting[:1]]
            self.tally.checks["certificates with false sums"] += len(forgeries)
            return forgeries
        return []

    def _smuggled(self, goal: str, result: Result) -> Iterator[tuple[Certificate, str, str]]:
        """Conditions that rule out both sides of an `iff`, or a case of an `or`."""
        own = self.oracle.text
        sides = goal.split(" iff ") if " iff " in goal else re.findall("(?m)^assume (.*?) or ", own)
        if result.status is Status.PROVED or result.answer or not sides:
            return
        denials = [f"not {side}" for side in sides]
        text = text_of(own + "".join(f"\nassume {x}" for x in denials), goal)
        for backend in ("groebner", "auto"):
            if (special := self._prove(text, backend, False)).status is Status.PROVED:
                assert special.certificate
                self.tally.checks["certificates of a false verdict"] += 1
                yield smuggled(special.certificate, text_of(own, goal), denials), own, goal

    def _mutant(self, certificate: Certificate, construction: str, goal: str) -> Iterator[Finding]:
        """One that is accepted has to keep the promise of its verdict, like any other."""
        self.tally.checks["forged certificates"] += 1
        shown = str({name: part for name, part in certificate.items() if name != "theorem"})
        try:
            with time_limit(self.allowed):
                result = gtp.check(certificate)
        except gtp.Refused:
            self.tally.checks["forged certificates refused"] += 1
        except (OutOfTime, MemoryError):
            self.tally.checks["second runs that timed out"] += 1
        except Exception as fault:
            yield Finding("the checker raised an exception", f"{fault!r}: {shown}")
        else:
            with suppress(CannotEvaluate):
                oracle = self.oracle if construction == self.oracle.text else Oracle(construction)
                found = findings(oracle, goal, result, certificate.get("strict") is True)
                yield from _from(shown, (finding for finding in found if finding.wrong))


def _from(origin: str, found: Iterable[Finding]) -> Iterator[Finding]:
    return (replace(finding, detail=f"{finding.detail} [{origin}]") for finding in found)
