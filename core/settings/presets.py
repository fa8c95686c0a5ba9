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
)
DEFAULT_PRESETS = ("one-to-one", "one-to-many")
NEUTRAL_PRESETS = ("neutral-individual", "neutral-shared")
# The few local figures that the neutral pair needs; theirs are placeholders.
LOCAL_KEYS = ("prices.currency", "prices.retail", "prices.wholesale", "pv.cost_per_kwp")

_TODAY = {"IT": ("italy-2026-individual", "italy-2026-collective", "italy-2026-community")}


def preset_path(name: str) -> Path:
    return Path(__file__).resolve().parents[2] / "resources" / "scenarios" / f"{name}.toml"


def proposed_presets(country: str) -> tuple[str, ...]:
    """Today's rules for a country's two-letter code, or the neutral pair."""
    return _TODAY.get(country.upper(), NEUTRAL_PRESETS)
