"""What can go wrong on the QGIS side. Each message is ready to show to a planner."""


class SunspreadError(Exception):
    """A short message with the cause and the remedy, and details for whoever has to look deeper."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.details = details


class BadInput(SunspreadError):
    """The user's files or choices cannot be used."""


class EngineMissing(SunspreadError):
    """The engine has to be installed, upgraded or repaired first."""


class EngineFailed(SunspreadError):
    """The engine stopped for a reason that is not the input's fault."""


class SetupFailed(SunspreadError):
    """The engine could not be installed or removed."""


class NoPython(SetupFailed):
    """No Python on this computer can hold the engine; one could be downloaded."""


class Cancelled(SunspreadError):
    """The user pressed Cancel."""
