"""Gröbner bases and ideal membership in the exterior algebra."""
