"""Lists the engine's packages: the repository root is the package, which pyproject.toml alone cannot search."""

from setuptools import find_packages, setup

setup(packages=["sunspread", *(f"sunspread.{name}" for name in find_packages(include=["core", "core.*"]))])
