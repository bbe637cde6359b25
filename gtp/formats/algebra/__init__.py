"""The input of `gtp gb` and `gtp expand`."""
