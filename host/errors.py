"""What can go wrong on the QGIS side. Each message is ready to show to a planner."""

from ..core.answers.errors import BadInput, SunspreadError

__all__ = ["BadInput", "SunspreadError"]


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
