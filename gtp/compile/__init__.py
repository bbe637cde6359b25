"""From a theorem to coordinates, brackets and polynomials."""
