"""Not trusted. The output formats, which only lay results out.

May import: trusted folders, formats, drawing.
"""
