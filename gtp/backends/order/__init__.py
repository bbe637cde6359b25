"""The coordinate method where order matters: it shows that no real figure is a counterexample."""
