"""A theorem in the exterior algebra on its points."""
