"""Where a country's data is: in the user's folder of countries, in ours, or else in the neutral one."""

from pathlib import Path

from ..errors import InputError

COUNTRIES = Path(__file__).parents[2] / "resources" / "countries"
NEUTRAL = "neutral"


def country_file(country: str, name: str, own_folder: str = "") -> Path:
    """The file of that name for a two-letter code. Its folder is named `neutral` if the country has none."""
    if own_folder and not Path(own_folder).is_dir():
        raise InputError(f"site.countries: {own_folder} is no folder. Give one that holds a folder for each country.")
    folders = [Path(own_folder) / code for code in (country.lower(), country.upper()) if own_folder]
    paths = (folder / name for folder in (*folders, COUNTRIES / country.lower()) if country.isalpha())
    return next((path for path in paths if path.is_file()), COUNTRIES / NEUTRAL / name)
