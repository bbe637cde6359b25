"""Exact algebra. Nothing here knows about geometry."""
