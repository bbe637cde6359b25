"""Trusted. The `Theorem`, and `.geo` text to it by the grammar.

May import: errors, record, arithmetic, vocabulary.
"""
