"""A theorem as polynomial equations that hold in every figure."""
