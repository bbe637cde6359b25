"""Remarks as sentences."""

from gtp.report.text import sentence


def test_an_article_gets_a_capital_and_a_name_does_not():
    texts = ("a step fails", "it is so", "a is the point", "ia is the point", "a and b", "x1 = 0")
    assert [sentence(text).split()[0] for text in texts] == ["A", "It", "a", "ia", "a", "x1"]
