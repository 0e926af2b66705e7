"""Values as people type them, to PFIF's forms. Each raises `BadValueError` and never guesses."""


class BadValueError(ValueError):
    """The message says what is wrong without quoting the value, so that equal faults can be counted together."""
