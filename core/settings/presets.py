"""The scenarios that come with the product."""

from pathlib import Path

# Saved Processing models may name a preset by its position: add new ones at the end.
PRESETS = (
    "one-to-one",
    "one-to-many",
    "italy-2026-individual",
    "italy-2026-collective",
    "italy-2026-community",
    "neutral-individual",
    "neutral-shared",
    "conto-energia",
    "green-roofs",
    "community-solar",
    "today-no-sharing",
    "today",
)
DEFAULT_PRESETS = ("one-to-one", "one-to-many")
NEUTRAL_PRESETS = ("neutral-individual", "neutral-shared")
# The few local figures that the neutral pair needs; theirs are placeholders.
LOCAL_KEYS = ("prices.currency", "prices.retail", "prices.wholesale", "pv.cost_per_kwp")

TODAY_PRESETS = ("today-no-sharing", "today")
"""These take the rules and prices of the site's country."""

FORMAT_1_DEFAULTS = {
    "behaviour.pressure_exponent": -0.4,
    "sharing.shared_roof": "whole-roof",
    "sharing.expected_build_out": 0.5,
}
"""The defaults that have changed since scenario format 1, which a file of that format keeps."""


def preset_path(name: str) -> Path:
    return Path(__file__).resolve().parents[2] / "resources" / "scenarios" / f"{name}.toml"


def proposed_presets(country: str) -> tuple[str, ...]:
    """The presets to start from, at a site in the country of that two-letter code."""
    return TODAY_PRESETS
