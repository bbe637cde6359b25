"""The text of a proof, and the proof terms that combine facts `a = 0` and `a <> 0`."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

from gtp.coq.names import Names, comment
from gtp.coq.words import tokens

ONE = "(whole 1)"


@dataclass(frozen=True)
class _Sentence:
    text: str
    gives: tuple[str, ...]


class Script:
    """A sentence that only brings in names is dropped again if nothing uses them."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self.sentences: list[_Sentence] = []

    def add(self, text: str, *gives: str, at: int | None = None) -> None:
        self.sentences.insert(len(self.sentences) if at is None else at, _Sentence(text, gives))

    def remark(self, text: str) -> None:
        self.add(comment(text))

    def fact(self, stem: str, claim: object, tactic: str) -> str:
        name = self.names.numbered(stem)
        head, proof = f"assert ({name} : {claim})", f"by ({tactic})."
        self.add(f"{head}{' ' if len(head + proof) < 96 else chr(10) + '    '}{proof}", name)
        return name

    def obtain(self, term: str, *names: str) -> None:
        self.add(f"destruct ({term}) as ({' & '.join(names)}).", *names)

    def text(self) -> str:
        used: set[str] = set()
        kept = []
        for sentence in reversed(self.sentences):
            if not sentence.gives or used.intersection(sentence.gives):
                used.update(tokens(sentence.text))
                kept.append(f"  {sentence.text}")
        return "\n".join(("Proof.", *reversed(kept), "Qed."))


def zero_sum(parts: Iterable[tuple[str, str]]) -> str:
    """Each part is a cofactor, and the proof that what it multiplies is zero."""
    terms = [proof if c == "1" else f"(zero_times ({c}) {proof})" for c, proof in parts]
    while len(terms) > 1:  # a balanced tree, since Coq's types repeat every subterm
        pairs = (terms[i : i + 2] for i in range(0, len(terms), 2))
        terms = [pair[0] if len(pair) == 1 else f"(zero_plus {' '.join(pair)})" for pair in pairs]
    return terms[0] if terms else "(eq_refl 0)"


def nonzero_product(proofs: Iterable[str]) -> str:
    factors = [proof for proof in proofs if proof != ONE]
    return reduce(lambda a, b: f"(nonzero_product {a} {b})", factors or [ONE])


def nonzero_integer(n: int) -> str:
    return f"(whole {n})" if n > 0 else f"(nonzero_opposite (whole {-n}))"


def combination(parts: Iterable[tuple[str, str]], multiplier: str = ONE) -> str:
    """The tactic that turns `a = b` into an identity: multiplier * (a - b) is the sum."""
    total = zero_sum(parts)
    if multiplier != ONE:
        return f"apply (by_multiple {total} {multiplier}); "
    return "" if total == "(eq_refl 0)" else f"apply (by_zero {total}); "


def conjunction(proofs: list[str]) -> str:
    return reduce(lambda rest, proof: f"(conj {proof} {rest})", reversed(proofs or [ONE]))
