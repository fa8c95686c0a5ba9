"""The theory of planned behaviour (Schiera et al. 2019)."""

from .model import Model

__all__ = ["Model"]
