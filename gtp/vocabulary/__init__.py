"""Trusted. One record for each word. The parser, the help text and the provers all read it.

May import: errors, record, arithmetic.
"""

from dataclasses import replace

from gtp.vocabulary import (
    affine,
    counted,
    euclidean,
    measures,
    motions,
    operators,
    order,
    projective,
    school,
)
from gtp.vocabulary.word import Word

_GEOMETRY = projective.WORDS + affine.WORDS + euclidean.WORDS + order.WORDS + measures.WORDS

REDEFINABLE = {word.name for word in school.WORDS} - {word.name for word in _GEOMETRY}
"""Names that a `define` line may take for itself."""

_GEOMETRY += motions.WORDS + counted.WORDS + school.WORDS

TWO_VALUED = tuple(w for w in _GEOMETRY if w.name == "intersect" and w.formula is None)
"""Intersections of a line or circle with a circle or conic. They avoid a point already named."""

ANY_INTERSECTION = tuple(
    replace(
        word,
        usage=word.usage.replace("intersect", "any_intersection"),
        english=word.english.replace("an intersection", "either intersection"),
    )
    for word in TWO_VALUED
)
OTHER_INTERSECTION = tuple(
    replace(
        word,
        usage=word.usage.replace("intersect", "other_intersection").replace(")", ", P)"),
        english=word.english.replace("an intersection", "the intersection") + " other than {P}",
        requires=(*word.requires, *(f"P on {locus}" for locus in word.lies_on)),
    )
    for word in TWO_VALUED
)

WORDS = _GEOMETRY + ANY_INTERSECTION + OTHER_INTERSECTION + operators.WORDS

BY_NAME: dict[str, tuple[Word, ...]] = {}
for _word in WORDS:
    BY_NAME[_word.name] = (*BY_NAME.get(_word.name, ()), _word)

CALLABLE = tuple(name for name, words in BY_NAME.items() if not words[0].operator)
"""The names that are written as calls."""
