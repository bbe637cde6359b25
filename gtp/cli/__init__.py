"""The `gtp` command."""
