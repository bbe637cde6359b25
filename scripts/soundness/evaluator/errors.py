"""The two ways in which an evaluation stops."""


class Undefined(Exception):
    """A construction or a quantity has no value on this figure."""


class CannotEvaluate(Exception):
    """The text is faulty, or beyond this evaluator. Nothing follows about the theorem."""
