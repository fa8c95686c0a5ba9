"""The most profitable package of PV and green roof, for those whose opinion is good enough (Ramshani et al. 2020)."""

from .model import Model

__all__ = ["Model"]
