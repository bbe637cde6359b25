"""A triangular decomposition of the hypotheses, in the manner of Wu and Ritt.

A *case* gives the coordinates as polynomials in parameters and roots. It *covers* a real figure if
some real values of those give that figure, and make the case's pending equations zero. A *move*
splits a case into others that together cover all of its figures. Where a step divides, the figures
in which the divisor vanishes get a *special* case, so nothing is lost but by a stated condition.
"""
