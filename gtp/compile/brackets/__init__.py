"""A theorem in brackets, and the rules that eliminate a point."""
