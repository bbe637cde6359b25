"""Sums of terms as text."""

from collections.abc import Iterable, Mapping, Sequence

from gmpy2 import mpq

from gtp.arithmetic import brackets, exterior
from gtp.arithmetic.exterior import variables


def signed_sum(terms: Iterable[tuple[mpq, str]]) -> str:
    """Joins (coefficient, monomial) pairs as in `-a + 1/2*b - 3`. The monomial 1 is ""."""
    parts = []
    for coefficient, monomial in terms:
        size = str(abs(coefficient))
        body = size if not monomial else monomial if size == "1" else f"{size}*{monomial}"
        parts.append(f"- {body}" if coefficient < 0 else f"+ {body}")
    text = " ".join(parts) or "+ 0"
    return text[2:] if text[0] == "+" else "-" + text[2:]


def show_monomial(monomial: brackets.Monomial, names: Sequence[str] | Mapping[int, str]) -> str:
    """A bracket of one number is a scalar."""
    parts = []
    for factor in sorted(dict.fromkeys(monomial), key=len):
        power = monomial.count(factor)
        text = " ".join(names[point] for point in factor)
        text = f"[{text}]" if len(factor) > 1 else text
        parts.append((text if power == 1 else f"{text}^{power}") + "*" * (len(factor) == 1))
    return "".join(parts).rstrip("*")


def show_brackets(p: brackets.Polynomial, names: Sequence[str] | Mapping[int, str]) -> str:
    terms = sorted(p.items(), key=lambda term: (term[1] < 0, term[0]))
    return signed_sum((c, show_monomial(m, names)) for m, c in terms).replace("*[", "[")


def show_exterior(p: exterior.Polynomial, names: Sequence[str], product: str = "^") -> str:
    """The polynomial as text, such as `A^B - 1/2*A^C`, with its terms in deglex order."""
    monomials = sorted(p, key=lambda monomial: (-monomial.bit_count(), variables(monomial)))
    return signed_sum((p[m], product.join(names[i] for i in variables(m))) for m in monomials)
