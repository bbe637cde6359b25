"""Not trusted. A verdict in words, as a `Result`: conditions, regions, hints and proof lines.

May import: trusted folders, algebra, formats, sampling, backends, conditions.
"""
