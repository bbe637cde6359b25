"""Running back ends and the checker: one goal, or a batch under limits."""
