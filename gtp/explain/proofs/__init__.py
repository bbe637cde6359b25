"""Each checked proof as sections of lines, which every format then lays out."""
