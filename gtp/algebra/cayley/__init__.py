"""Grassmann-Cayley algebra: straightening, factoring and the models of `gtp expand`."""
