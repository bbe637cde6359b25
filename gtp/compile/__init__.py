"""Trusted. The plan of a goal, its figures in each kind of number, and each method's polynomials.

May import: errors, record, arithmetic, vocabulary, language.
"""
