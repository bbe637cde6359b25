"""The theorems that ship with gtp."""
