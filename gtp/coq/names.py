"""Names and comments that Coq reads as we mean them, whatever the theorem calls things."""

import re
import unicodedata
from functools import cache
from itertools import count

from gtp.coq.words import all_names

_OF_COQ = """
    Admitted Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem
    Type Variable admit as at by cofix else end exists exists2 fix for forall fun if in let match
    eqn ltac mod return then until using where with False True Req_dec conj cons eq_refl eq_sym
    eq_trans f_equal iff_sym iff_trans nil not proj1 proj2 Rdefinitions Rdiv Rminus Rmult Ropp
    Rplus pow
"""
_SAFE = re.compile(r"[A-Za-z0-9_'Α-ΡΣ-Ωα-ωА-яÀ-ÖØ-öø-ÿ]")
_GENERATED = re.compile(r"[a-z]{4,}(_\d+)+|.*_moved")


@cache
def _reserved() -> frozenset[str]:
    return frozenset((*_OF_COQ.split(), *all_names()))


class Names:
    """The identifiers of one theorem. No two things get the same one."""

    def __init__(self, wishes: list[str]) -> None:
        self.taken = {wish for wish in wishes if _spelled(wish) == wish}
        self.of = {wish: wish if wish in self.taken else self.fresh(wish) for wish in wishes}

    def fresh(self, wish: str) -> str:
        name = _spelled(wish)
        while name in self.taken:
            name += "_"
        self.taken.add(name)
        return name

    def unused(self, wish: str) -> str:
        """For a theorem, which gets a lemma NAME_figure beside it."""
        names = (wish if i == 1 else f"{wish}_goal{i}" for i in count(1))
        name = next(n for n in map(_spelled, names) if not self.taken & {n, f"{n}_figure"})
        self.taken |= {name, f"{name}_figure"}
        return name

    def numbered(self, stem: str) -> str:
        names = (f"{stem}{i}" for i in count(1))
        return self.fresh(next(n for n in names if n not in self.taken and n not in _reserved()))


def _spelled(name: str) -> str:
    safe = "".join(c if _SAFE.match(c) else f"u{ord(c):04x}" for c in name)
    return safe + "_" if safe in _reserved() or _GENERATED.fullmatch(safe) else safe


def theorem_name(title: str) -> str:
    plain = unicodedata.normalize("NFKD", title.partition(":")[0]).encode("ascii", "ignore")
    name = "_".join(re.findall(r"[a-z0-9]+", plain.decode().lower().replace("'", "")))[:60]
    return name if name[:1].isalpha() else f"theorem_{name}".rstrip("_")


def comment(text: str) -> str:
    """Coq nests comments, and reads strings inside them."""
    line = "".join(c if c.isprintable() else " " for c in text).replace('"', "''")
    return f"(* {line.replace('(*', '( *').replace('*)', '* )')} *)"
