"""Results as JSON and JSON Lines, and the file of certificates. All are written as they come."""

import json
import re
from dataclasses import asdict
from typing import Any, TextIO

from gtp.report.entry import Entry, Key
from gtp.result import VERDICTS, Answer, Condition, Result, Status

SCHEMA = 1
CERTIFICATES_OPENING = f'{{"schema": {SCHEMA}, "certificates": ['
CERTIFICATES_CLOSING = "]}"


def record(entry: Entry, proofs: bool = False) -> dict[str, Any]:
    result = entry.result
    conditions = list(map(_condition, result.conditions))
    verified = {"strict": result.strict, "hypotheses": result.hypotheses}
    return {
        "file": result.file,
        "theorem": result.theorem,
        "goal": result.goal,
        "status": result.status,
        "expected": _expected(result),
        "backend": result.backend,
        "checked": result.checked,
        "conditions": conditions if result.status in VERDICTS else None,
        "components_examined": result.components_examined if result.status in VERDICTS else None,
        "counterexample": None if result.counterexample is None else dict(result.counterexample),
        "decimals": result.example and dict(result.example.decimal),
        "holding": result.holding and dict(result.holding.exact),
        **_answer(result.answer),
        "proved_if": result.proved_if,
        "max_terms": result.max_terms,
        "seconds": round(result.seconds, 6),
        "message": result.message,
        "line": result.line,
        "column": (result.diagnostic.column or None) if result.diagnostic else None,
        "notes": result.notes,
        "contradiction": entry.contradiction,
        **({} if result.hypotheses is None else verified),
        "proof": [asdict(part) for part in result.proof] if proofs and result.proof else None,
    }


def _condition(condition: Condition) -> dict[str, Any]:
    found = {name: getattr(condition, name) for name in ("claim", "origin", "text", "needed")}
    for _, example in condition.examples[:1]:
        found |= {"counterexample": dict(example.exact), "decimals": dict(example.decimal)}
        found["notes"] = example.legend
    return found


def _answer(answer: Answer | None) -> dict[str, Any]:
    if not answer:
        return dict.fromkeys(("values", "range", "locus"))
    bounds = (bound and asdict(bound) for bound in answer.range or ())
    return {
        "values": answer.values
        and [{"exact": v.exact, "decimal": v.decimal} for v in answer.values],
        "range": answer.range and dict(zip(("least", "greatest"), bounds, strict=True)),
        "locus": answer.locus,
        "answer": answer.text,
        "instead_of": answer.instead_of,
        "figures": [
            {"claim": claim, "exact": dict(e.exact), "decimals": dict(e.decimal), "notes": e.legend}
            for claim, e in answer.figures
        ],
    }


def _expected(result: Result) -> Status | None:
    """One status, which equals `status` exactly when the result is as expected."""
    if result.status is Status.ERROR or (result.answer and result.answer.instead_of):
        return None
    return result.status if result.as_expected else result.expected[0]


def entry_of_record(data: dict[str, Any]) -> Entry:
    """As much of a line of JSON Lines as a summary needs. Raises if it is not one."""
    if not (key := re.fullmatch(r"(\w+):(\d{1,7})/(\d{1,7})", data["id"])):
        raise ValueError("no id")
    words = ("file", "theorem", "goal", "backend", "message")
    texts: dict[str, Any] = {name: str(data[name]) if data[name] else None for name in words}
    missed = str(data["instead_of"]) if data.get("instead_of") else None
    result = Result(
        Status(data["status"]),
        line=data["line"],
        expected=(Status(data["expected"] or "proved"),),
        seconds=float(data["seconds"]),
        answer=Answer(str(data["answer"]), instead_of=missed) if data.get("answer") else None,
        **texts,
    )
    contradiction = str(data["contradiction"]) if data["contradiction"] else None
    if not all(type(data.get(name)) in (int, type(None)) for name in ("line", "start")):
        raise ValueError("no line")
    place = Key(key[1], int(key[2]) - 1, int(key[3]), data.get("start"))
    return Entry(result, place, contradiction)


class _List:
    """A JSON list with one item to a line."""

    def __init__(self, out: TextIO, opening: str) -> None:
        self._out = out
        self._opening = opening
        self.count = 0

    def append(self, item: object) -> None:
        self._out.write((",\n" if self.count else f"{self._opening}\n") + json.dumps(item))
        self.count += 1

    def finish(self, closing: str) -> None:
        self._out.write(f"{'' if self.count else self._opening}\n{closing}\n")


class JsonReport:
    def __init__(self, out: TextIO, proofs: bool) -> None:
        self._list = _List(out, f'{{"schema": {SCHEMA}, "results": [')
        self._proofs = proofs

    def add(self, entries: list[Entry]) -> None:
        for entry in entries:
            self._list.append(record(entry, self._proofs))

    def close(self, interrupted: bool) -> None:
        self._list.finish('], "interrupted": true}' if interrupted else "]}")


class JsonLinesReport:
    def __init__(self, out: TextIO, proofs: bool) -> None:
        self._out = out
        self._proofs = proofs

    def add(self, entries: list[Entry]) -> None:
        for entry in entries:
            name = f"{entry.key.digest}:{entry.key.step + 1}/{entry.key.steps}"
            line = {**record(entry, self._proofs), "schema": SCHEMA, "id": name}
            line["start"] = entry.key.start
            self._out.write(json.dumps(line) + "\n")
        self._out.flush()

    def close(self, interrupted: bool) -> None:
        """Every line stands alone, so there is nothing to end."""


class CertificateFile:
    def __init__(self, out: TextIO) -> None:
        self._list = _List(out, CERTIFICATES_OPENING)

    def add(self, entries: list[Entry]) -> None:
        for entry in entries:
            if entry.result.certificate is not None:
                self._list.append(entry.result.certificate)

    def close(self, interrupted: bool) -> None:
        self._list.finish(CERTIFICATES_CLOSING)
