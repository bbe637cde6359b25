"""Not trusted. From one goal to its result; batches, limits and clusters.

May import: trusted folders, formats, backends, conditions, questions, explain, drawing, coq,
report.
"""
