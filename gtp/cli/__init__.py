"""Not trusted. One module for each command, imported when it is called.

May import: trusted folders, algebra, formats, backends, drawing, coq, report, run.
"""
