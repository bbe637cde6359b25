"""Not trusted. The engines: Gröbner bases in three algebras, and Grassmann-Cayley algebra.

May import: errors, arithmetic.
"""
