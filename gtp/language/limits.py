"""Bounds on input, far above real use. Past one, the refusal is quick and names it."""

FILE_BYTES = 256 * 2**20
THEOREM_LINES = 20_000
STATEMENT_CHARACTERS = 100_000
STATEMENT_LINES = 500
NESTING = 100
POINTS = 2_000  # named objects in one theorem
EXPANSION = 100_000  # operations that the words of `define` lines stand for, in one theorem
ARGUMENTS = 24
RUN_TOGETHER = 40  # characters of a word that is split into point names
EXPONENT = 64
DEGREE = 4_096  # of one quantity, with nested powers multiplied out
NUMBER_DIGITS = 200
DIMENSION = 12
ANGLE_DENOMINATOR = 3_600  # an angle constant is a whole number of these parts of a turn, or fewer
DIAGNOSTICS = 50  # reported for one theorem
