"""Checks of the prover's verdicts against an independent evaluator."""
