"""Angle chasing as linear arithmetic: what a theorem gives, and the steps of a chase."""
