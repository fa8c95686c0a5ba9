"""Where `census.codes` was."""

from .census.codes import codes_in, keys_in

__all__ = ["codes_in", "keys_in"]
