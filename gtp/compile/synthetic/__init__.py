"""A theorem as facts about its points, and the rules that lead from facts to others."""
