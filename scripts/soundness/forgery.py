"""Changes certificates, by accident and as a cheat would. The checker has to see through both."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from random import Random
from typing import Any

from gtp import Certificate, Result, Status

_STATUSES = ("proved", "disproved", "partial", "degenerate")
_FRAMES = ("none", "isometry", "similarity", "circle", "halves", "thirds", "affine", "projective")
_JUNK = (None, True, -1, 0, 1, 2, 10**30, 1.5, "", "0", "1", "-1", "1/0", "A", "#1", [], {}, [[]])
_MOST_TERMS = 100  # of a coordinate: in a bad frame, an unbounded replay may take minutes
_EMPTY_PROOFS = (
    {"method": "coordinates"},
    {"method": "coordinates", "signed": True},
    {"method": "cases", "ways": [{}]},
    {"method": "cases", "ways": [{"moves": [["ranks", ["meet", ["A", "B", "C"], ["A", "D"]]]]}]},
    {"method": "angles"},
    {"method": "order", "work": 2000},
    {"method": "equations", "cases": []},
    {"method": "grassmann", "identities": [[]]},
    {"method": "brackets", "chains": [{"ending": "straighten"}]},
)

Forger = Callable[[Certificate, Random, list[str]], None]


def forged(certificate: Certificate, random: Random, names: list[str]) -> Certificate:
    """A copy with one or two changes. `names` are those of the theorem."""
    copy = deepcopy(certificate)
    forgers = _FORGERS + (_all_branches,) * (6 if certificate["status"] == "partial" else 1)
    forgers += (_answer,) * (8 if "answer" in certificate else 0)
    for forger in random.choices(forgers, k=random.choice((1, 1, 2))):
        forger(copy, random, names)
    if random.random() < 0.4:
        _damage(copy, random)
    return _bounded(copy)


def false_claims(
    true: Result, other: Result, known: list[Certificate], random: Random, names: list[str]
) -> Iterator[Certificate]:
    """`other` is the strict run of a proved goal, or else a run that assumes the goal.

    Its figure agrees with the lie, so that more than a look at the figure is needed to refuse it.
    The proofs are empty, or those of other goals of the construction.
    """
    assert true.certificate
    own, lent = true.certificate, other.certificate or {}
    base = {key: own[key] for key in ("format", "theorem", "goal", "absorbed") if key in own}
    proofs = [*_EMPTY_PROOFS, {"method": "synthetic", "steps": [{"claim": true.goal}]}]
    proofs += [each["proof"] for each in known[-2:] if "proof" in each]
    for kind, size in (("affine", 3), ("similarity", 2)):
        proofs.append({"method": "coordinates", "frame": {"kind": kind, "points": names[:size]}})
    lies = [{**base, "status": "degenerate", "proof": proof} for proof in random.sample(proofs, 2)]
    agreeing = {**base, "absorbed": lent.get("absorbed", [])}
    if true.status is Status.PROVED:
        lies.append({**base, "status": "disproved", "counterexample": own["witness"]})
        lies += [{**lent, "strict": False}] * ("counterexample" in lent)
    elif figure := lent.get("witness"):
        lies += [{**agreeing, "status": "proved", "witness": figure, "proof": x} for x in proofs]
        lies.append({**lies[2], "generic": [0]})
    if figure := own.get("counterexample"):
        proved = {**base, "status": "proved", "witness": figure, "generic": [0]}
        lies.append({**proved, "proof": _EMPTY_PROOFS[0]})
    for lie in lies:
        yield forged(lie, random, names) if random.random() < 0.15 else _bounded(deepcopy(lie))


def smuggled(proof: Certificate, theorem: str, denials: list[str]) -> Certificate:
    """The proof of a theorem that assumes the denials, which calls them conditions."""
    copy = deepcopy(proof)
    return {**copy, "theorem": theorem, "conditions": [*denials, *copy.get("conditions", [])]}


def _bounded(certificate: Certificate) -> Certificate:
    if isinstance(proof := certificate.get("proof"), dict) and proof.get("method") == "coordinates":
        proof["terms"] = _MOST_TERMS
    return certificate


def _status(certificate: Certificate, random: Random, names: list[str]) -> None:
    """With the parts that the new verdict needs, made from those at hand."""
    certificate["status"] = random.choice(_STATUSES)
    figure = certificate.get("witness") or certificate.get("counterexample")
    for role in ("witness", "counterexample") if figure else ():
        certificate.setdefault(role, deepcopy(figure))
    if "proof" not in certificate or random.random() < 0.5:
        certificate["proof"] = deepcopy(random.choice(_EMPTY_PROOFS))


def _all_branches(certificate: Certificate, random: Random, names: list[str]) -> None:
    """Says that signs rule out the branches on which the goal fails."""
    _status(certificate, random, names)
    frame = {"kind": "similarity", "points": names[:2]}
    certificate.update(status="proved", proof={"method": "coordinates", "signed": True})
    certificate["proof"].update({"frame": frame} if random.random() < 0.7 else {})


def _frame(certificate: Certificate, random: Random, names: list[str]) -> None:
    if "proof" not in certificate:
        _status(certificate, random, names)
    points = names[: random.randint(1, 4)]
    random.shuffle(points)
    certificate["proof"]["frame"] = {"kind": random.choice(_FRAMES), "points": points}


def _absorbed(certificate: Certificate, random: Random, names: list[str]) -> None:
    kept = [pair for pair in certificate.get("absorbed", []) if random.random() < 0.6]
    if "assume" in certificate["theorem"]:
        kept.append([random.randrange(2), random.choice(names)])
    certificate["absorbed"] = kept


def _flags(certificate: Certificate, random: Random, names: list[str]) -> None:
    flag = random.choice(("strict", "signed", "generic"))
    holder = certificate.get("proof", {}) if flag == "signed" else certificate
    holder[flag] = [random.randrange(2)] if flag == "generic" else not holder.get(flag)


def _conditions(certificate: Certificate, random: Random, names: list[str]) -> None:
    a, b = random.choices(names, k=2)
    stated = [*certificate.get("conditions", []), random.choice((f"{a} != {b}", f"{a} = {b}"))]
    certificate["conditions"] = [text for text in stated if random.random() < 0.6]


def _answer(certificate: Certificate, random: Random, names: list[str]) -> None:
    """One value more, one less, or another one."""
    values = certificate["answer"].get("values", [])
    values[random.randint(0, len(values)) :] = random.sample(("0", "1", "1/2"), random.randrange(2))


def _special_figure(certificate: Certificate, random: Random, names: list[str]) -> None:
    for role in ("witness", "counterexample"):
        for numbers in certificate.get(role, {}).get("numbers", {}).values():
            numbers[:] = [str(random.randint(0, 2)) for _ in numbers]


def _places(data: Any) -> Iterator[tuple[Any, Any]]:
    keys = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    for key in keys:
        if key not in ("theorem", "title", "backend", "format"):
            yield data, key
            yield from _places(data[key])


def _damage(certificate: Certificate, random: Random) -> None:
    """Drops, doubles or replaces one part, anywhere."""
    places = list(_places(certificate))
    holder, key = random.choice(places)
    way = random.randrange(4)
    if way == 0:
        del holder[key]
    elif way == 1 and isinstance(holder, list):
        holder.insert(key, deepcopy(holder[key]))
    elif way == 2:
        holder[key] = deepcopy(random.choice(_JUNK))
    else:
        alike = [h[k] for h, k in places if type(h[k]) is type(holder[key])]
        holder[key] = deepcopy(random.choice(alike))


_FORGERS: tuple[Forger, ...] = (_status, _frame, _absorbed, _flags, _conditions, _special_figure)
