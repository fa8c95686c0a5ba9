"""The experiments of Palmer, Ramshani and Mittal, rebuilt as nearly as their texts allow."""

from . import models_mittal, models_palmer, models_ramshani


def main() -> None:
    models_palmer.measure()
    models_ramshani.measure()
    models_mittal.measure()
