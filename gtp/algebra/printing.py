"""Sums of terms as text."""

from collections.abc import Iterable

from gmpy2 import mpq


def signed_sum(terms: Iterable[tuple[mpq, str]]) -> str:
    """Joins (coefficient, monomial) pairs as in `-a + 1/2*b - 3`. The monomial 1 is ""."""
    parts = []
    for coefficient, monomial in terms:
        size = str(abs(coefficient))
        body = size if not monomial else monomial if size == "1" else f"{size}*{monomial}"
        parts.append(f"- {body}" if coefficient < 0 else f"+ {body}")
    text = " ".join(parts) or "+ 0"
    return text[2:] if text[0] == "+" else "-" + text[2:]
