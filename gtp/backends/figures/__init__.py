"""Sampled figures: they tell every back end what is worth proving, and give counterexamples."""
