"""A whole study from a place's name or outline: what is not given is fetched."""

import tempfile
from dataclasses import replace
from pathlib import Path

import shapely

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.footprints.reading import osm_file
from ..inputs.online.openstreetmap import Place, download_town, search_places
from ..inputs.osm.layers import boundaries_in
from ..inputs.projection import WGS84, could_be_degrees
from ..inputs.vectors import layer_name, polygons_of, read_layer
from ..settings.weather import OnlineSettings
from ..study.drafts import check_output
from .given import HouseholdInputs, RoofInputs, Simulation
from .job import Job

SCENARIOS = ("today-no-sharing", "today")
# Rome has 1,285 km². Larger places come from a file, and spare the public server.
LARGEST_FETCH_KM2 = 2_000
_LISTED = 4


def find_town(
    name: str | None, area: str | None, buildings: str | None, online: OnlineSettings, feedback: Feedback
) -> list[Place]:
    """The place to study, then the other matches of its name. None at all stands for the whole of `buildings`."""
    name = " ".join((name or "").split())
    if name and area:
        raise InputError(f"Give either a place's name ({name}) or --area, not both.")
    if not (name or area):
        if buildings:
            return []
        raise InputError('Name a place, as in `sunspread town "Ivrea"`, or give its outline with --area.')
    places = [_area(area, online, feedback)] if area else _in_file(name, buildings) or search_places(name, online)
    if not places:
        raise InputError(
            f"OpenStreetMap knows no town or district called {name}. Check the spelling, add the region or country "
            '(as in "Ivrea, Italy"), or give its outline with --area.'
        )
    place, *others = places
    if place.is_country or (place.area_km2 > LARGEST_FETCH_KM2 and not buildings):
        raise _too_large(place, others)
    if place.is_circle:
        feedback.warn(f"OpenStreetMap has no boundary for {place}, so a circle is studied. --area takes a true one.")
    if others:
        feedback.warn(
            f"{name} has {len(places)} matches, and the first is taken: {place}. For another, add its region or give "
            f"its code as the place: {_listed(others)}."
        )
    return places


def make_town(
    place: Place | None, roofs: RoofInputs, households: HouseholdInputs, simulation: Simulation, out: Path, job: Job
) -> str:
    """As `make_study`, within a place. The buildings, the weather and the scenarios may be empty."""
    from .pipeline import make_study
    from .simulate.scenario_choice import chosen_scenarios

    default = SCENARIOS[-1:] if simulation.compare_models else SCENARIOS
    simulation = replace(simulation, scenarios=simulation.scenarios or default)
    # What can be refused without the services is refused before they are troubled.
    chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
    check_output(out, [*roofs.files.values(), *vars(households).values()])
    with tempfile.TemporaryDirectory(prefix="sunspread-") as folder:
        scene = replace(roofs.scene, within=place.outline if place else None)
        if place and not scene.buildings:
            download_town(place.outline, fetched := Path(folder, "OpenStreetMap"), job.settings.online, job.feedback)
            scene = replace(scene, buildings=str(fetched))
        roofs = replace(roofs, scene=scene, weather=roofs.weather or "pvgis", place=place)
        return make_study(roofs, households, simulation, out, job)


def _area(source: str, online: OnlineSettings, feedback: Feedback) -> Place:
    name, layer = layer_name(source), read_layer(source, "area", feedback, online=online)
    if layer.crs is None and layer.geometry.notna().any() and not could_be_degrees(tuple(layer.total_bounds)):
        raise InputError(f"{name} states no CRS. In QGIS, give it one with Assign Projection and save it anew.")
    outlines = polygons_of((layer.to_crs(WGS84) if layer.crs else layer).geometry.to_numpy())
    if not outlines.any() or not could_be_degrees(tuple(shapely.total_bounds(outlines))):
        raise InputError(f"{name} has no polygon on the Earth. Give --area the outline of the place, with its CRS.")
    return Place(name, shapely.union_all(shapely.make_valid(outlines)))


def _in_file(name: str, buildings: str | None) -> list[Place]:
    """An OpenStreetMap file that holds the boundary needs no service."""
    path = osm_file(buildings) if buildings else None
    found = boundaries_in(path, name) if path else []
    return [
        Place(each.tags.get("name", name), outline, is_country=each.tags.get("admin_level") == "2")
        for each, outline in found[:1]
    ]


def _too_large(place: Place, others: list[Place]) -> InputError:
    smaller = [other for other in others if not other.is_country and other.area_km2 <= LARGEST_FETCH_KM2]
    matches = f" Smaller matches, whose code may be given as the place: {_listed(smaller)}." if smaller else ""
    if place.is_country:
        return InputError(f"{place} is a whole country, too large for a study. Name a town or a district.{matches}")
    return InputError(
        f"{place} is too large to fetch: the limit is {LARGEST_FETCH_KM2:,} km². Name a town or a district, or give "
        f"its buildings as an .osm.pbf file.{matches}"
    )


def _listed(places: list[Place]) -> str:
    more = f"; and {len(places) - _LISTED} more" if len(places) > _LISTED else ""
    return "; ".join(map(str, places[:_LISTED])) + more
