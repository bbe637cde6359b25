"""Not trusted. Text to and from `.geo`: encodings, other tools' files, and the input of `gb`.

May import: trusted folders, algebra.
"""
