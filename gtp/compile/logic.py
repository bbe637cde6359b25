"""The logical shape of claims."""

from collections.abc import Iterator

from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import AND, CONNECTIVES, IFF, NOT, OR
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Kind


def core(claim: Term) -> Term:
    """The claim in basic words, without a double denial in front."""
    while True:
        if claim.meaning:
            claim = claim.meaning
        elif claim.word is NOT and core(claim.args[0]).word is NOT:
            claim = core(claim.args[0]).args[0]
        else:
            return claim


def conjuncts(claim: Term) -> Iterator[Term]:
    stack = [claim]
    while stack:
        claim = core(stack.pop())
        if claim.word is AND:
            stack += reversed(claim.args)
        else:
            yield claim


def claim_parts(claim: Term) -> tuple[Term, ...]:
    return claim.claims


def atoms(claim: Term) -> list[Term]:
    if not claim.claims:
        return [claim]
    return [part for part in walk([claim], claim_parts) if not part.claims]


def is_atom(claim: Term) -> bool:
    """Whether it is one equation. `<` and `<=` are none."""
    return core(claim).word not in (*CONNECTIVES, *ORDER_ATOMS)


def has_order(claim: Term) -> bool:
    return any(atom.word in ORDER_ATOMS for atom in atoms(claim))


def is_closed(claim: Term) -> bool:
    """Whether it is made of equations alone, so that it holds in the limit of figures."""
    return not any(part.word in (NOT, IFF, *ORDER_ATOMS) for part in walk([claim], claim_parts))


def polarities(claim: Term) -> dict[Term, set[int]]:
    """For each atom, 1 if its truth can help the claim and -1 if it can harm it."""
    signs = {claim: {1}}
    for part in reversed(list(walk([claim], claim_parts))):
        own = {-s for s in signs[part]} if part.word is NOT else signs[part]
        for inner in claim_parts(part):
            signs.setdefault(inner, set()).update({1, -1} if part.word is IFF else own)
    return {atom: signs[atom] for atom in atoms(claim)}


def affirmed(claim: Term) -> list[Term]:
    """The atoms whose truth can help the claim."""
    return [atom for atom, signs in polarities(claim).items() if 1 in signs]


def is_negation(claim: Term) -> bool:
    """Whether it only denies equations, so that it holds for all figures near one where it does."""
    return all(signs == {-1} and is_atom(atom) for atom, signs in polarities(claim).items())


def denied(claim: Term) -> Term | None:
    """The atom of a claim that denies one."""
    claim = core(claim)
    return core(claim.args[0]) if claim.word is NOT and is_atom(claim.args[0]) else None


def truth(claim: Term, of_atoms: dict[Term, bool]) -> bool:
    if not claim.claims:
        return of_atoms[claim]
    values = dict(of_atoms)
    for part in walk([claim], claim_parts):
        inner = [values[arg] for arg in part.claims]
        if part.word is NOT:
            values[part] = not inner[0]
        elif part.word is IFF:
            values[part] = inner[0] == inner[1]
        elif inner:
            values[part] = any(inner) if part.word is OR else all(inner)
    return values[claim]


def is_coincidence(atom: Term) -> bool:
    return atom.word.name == "equal" and atom.args[0].kind is Kind.POINT
