"""Each module with a `run()` is one benchmark, and yields rows of the table."""
