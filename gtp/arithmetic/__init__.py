"""Trusted. What the checker computes with: brackets, exterior products, towers of roots, signs.

May import: errors.
"""
