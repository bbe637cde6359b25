"""The kinds of exact number that a figure is computed in."""
