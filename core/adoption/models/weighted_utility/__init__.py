"""Four weighted utilities and a threshold (Palmer et al. 2015)."""

from .model import Model

__all__ = ["Model"]
