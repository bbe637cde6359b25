"""A theorem in coordinates that are functions of parameters."""
