"""What reading a study's answers may raise, in either process."""

from ..errors import InputError


class SunspreadError(Exception):
    """A short message with the cause and the remedy, and details for whoever has to look deeper."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.details = details


class BadInput(SunspreadError, InputError):
    """The user's files or choices cannot be used."""
