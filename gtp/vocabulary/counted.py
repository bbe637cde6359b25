"""Two words that are not written as they are stored: their first argument is a whole number."""

from gtp.vocabulary.projective import dependent
from gtp.vocabulary.word import Kind, Level, Word

RANK = Word(
    "rank(s, A, ...)",
    Kind.CLAIM,
    Level.PROJECTIVE,
    english="the rank of {rest} is at most {s}",
    gloss="the rank is 1 for a point, 2 for a line, and so on; also with `<=` and `>=`",
    formula=lambda k, *points: dependent(int(k[0]) + 1)(*points),
    written="rank(A, B, ...) = k",
)
ROOT = Word(
    "root(s, t, ...)",  # its place, and the coefficients of its minimal polynomial from the lowest
    Kind.NUMBER,
    Level.AFFINE,
    english="",
    gloss="the k-th real root, from the least, of a polynomial in t with rational coefficients",
    formula=lambda ring, k, *terms: ring.real_root([int(c) for c, _ in terms], int(k[0]) - 1),
    uses_ring=True,
    roots=True,
    written="root(t^3 - 2, k)",
)

WORDS = (RANK, ROOT)
