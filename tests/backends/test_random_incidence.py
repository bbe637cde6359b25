"""Collinearities that evaluation modulo a prime finds in random constructions."""

from random import Random

from incidence import fertile_construction

import gtp


def test_true_ones_are_proved_mostly_in_two_terms_and_false_ones_refuted():
    random, widths = Random(2000), []
    for size in [10, 14, 18, 22] * 12:
        construction = fertile_construction(random, size)
        found = construction.discoveries()
        for triple in random.sample(found, min(3, len(found))):
            (result,) = gtp.prove(construction.text(triple), backend="bracket")
            assert result.status == "proved", construction.text(triple)
            widths.append(result.max_terms)
        (result,) = gtp.prove(construction.text(construction.false_triple()), backend="bracket")
        assert result.status == "disproved"
    assert sum(width <= 2 for width in widths) >= 0.95 * len(widths)


def test_full_elimination_decides_where_the_search_is_given_no_room(monkeypatch):
    monkeypatch.setattr("gtp.backends.bracket.search._WIDTHS", ())
    random = Random(7)
    for _ in range(15):
        construction = fertile_construction(random, 14)
        text = construction.text(random.choice(construction.discoveries()))
        assert gtp.prove(text, backend="bracket")[0].status == "proved", text
