"""Drops a condition by a tree of cases, which shows that no figure breaks it."""

from dataclasses import replace
from typing import Any

from gtp.checker import cases
from gtp.checker.conditions import Listing
from gtp.checker.verdict import Claimed
from gtp.compile.conditions import construction_denials
from gtp.compile.known import Known
from gtp.compile.logic import affirmed
from gtp.compile.plan import Plan
from gtp.language.theorem import Statement, Term, walk
from gtp.result import Status


def breaking(known: Known, atom: Term) -> Plan | None:
    """A theorem that assumes the atom, and whatever else is known and defined without it."""
    plan, theorem = known.plan, known.plan.theorem
    if plan.exception(atom) or not known.is_defined(atom):
        return None
    claims = [assumption.term for assumption in theorem.assumptions]
    if known.strict and any(plan.exception(own) for claim in claims for own in affirmed(claim)):
        return None  # cases take assumed concyclic points to be on a circle, and not on a line
    # To deny something of a ratio would be to assume that the ratio exists.
    claims += [plan.terms.apply("not", x) for x in known.added if not plan.side_claims(walk([x]))]
    kept = [Statement(claim, "", 0) for claim in (*filter(known.is_defined, claims), atom)]
    used = set(walk(statement.term for statement in kept))
    scope = {name: term for name, term in theorem.scope.items() if term in used}
    names = {term: name for term, name in theorem.names.items() if term in used}
    cut = replace(theorem, scope=scope, names=names, assumptions=tuple(kept), near={})
    lemma = Plan(cut, kept[-1])
    return lemma if all(d.atom in known for d in construction_denials(lemma, lemma.order)) else None


def deduce(known: Known, atom: Term, proof: dict[str, Any]) -> None:
    """Raises Refused unless the proof shows that the theorem of `breaking` has no figure."""
    if _is_refuted(known, atom, proof):
        known.add(atom)


def drop_equation(listing: Listing, equation: Term, proof: dict[str, Any]) -> None:
    """The same, for the theorem that assumes its denial."""
    if _is_refuted(listing.known, listing.plan.terms.apply("not", equation), proof):
        listing.equations.remove(equation)


def _is_refuted(known: Known, claim: Term, proof: dict[str, Any]) -> bool:
    if lemma := breaking(known, claim):
        cases.replay(Claimed(lemma, Status.DEGENERATE, proof, lambda _, same: [same]))
    return bool(lemma)
