"""The search for a tree of cases, and the families of real figures that it ends in."""
