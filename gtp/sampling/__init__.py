"""Not trusted. Random figures, for the back ends, explanations and pictures alike.

May import: trusted folders, algebra.
"""
