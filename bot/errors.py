"""Failures that end in one line for the user, not in a traceback."""

from locales import Translator


class ExplainedError(Exception):
    """Its message is `error.<cause>`."""

    exit_status = 1

    def __init__(self, cause: str, **values: object) -> None:
        super().__init__(cause, values)
        self.cause = cause
        self.values = values

    def say(self, t: Translator) -> str:
        return t(f"error.{self.cause}", **self.values)


class InputError(ExplainedError):
    """The arguments, a setting or an input file are at fault."""

    exit_status = 2
