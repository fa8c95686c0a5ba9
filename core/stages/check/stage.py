"""The check stage: read every input as `run` would, go on past bad ones, and compute nothing."""

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import geopandas as gpd
import shapely

from ...errors import InputError
from ...inputs.census import read_census
from ...inputs.elevation.opening import find_rasters
from ...inputs.online.addresses import is_url
from ...inputs.prices import read_price_series
from ...inputs.projection import WGS84
from ...inputs.scenarios import Scenario
from ...inputs.scene import Scene, SceneSources, read_scene
from ...inputs.text import read_bytes
from ...inputs.vectors import layer_name, read_layer
from ...inputs.weather import read_weather
from ...inputs.weather.reading import read_weather_alone
from ...settings import Settings
from ...settings.applying import applied
from ...site import Site, country_name, locate
from ...study.drafts import check_output
from ..given import HouseholdInputs, RoofInputs, Simulation
from ..households.sources import read_plants
from ..households.stage import check_census
from ..job import Job
from ..ladder import Rung, households_rung, roofs_rung, weather_rung
from ..simulate.scenario_choice import chosen_scenarios, scenario_caveats, site_settings
from .effort import Effort, expected_effort
from .report import CheckFeedback, InputReport, as_text, ladder_text

_ALONE = "It can be compared with the footprints only once they are read."


@dataclass(frozen=True)
class Checked:
    """`effort` is None if an input is bad. `country` is the site's two-letter code, empty if unknown."""

    reports: list[InputReport]
    country: str
    effort: Effort | None
    ladder: tuple[Rung, ...] = ()

    @property
    def errors(self) -> list[str]:
        return list(dict.fromkeys(report.error for report in self.reports if report.error))

    @property
    def summary(self) -> str:
        verdict = f"Ready to run. {self.effort}" if self.effort else "Not ready to run."
        return "\n\n".join(filter(None, (as_text(self.reports), ladder_text(self.ladder), verdict)))


def check_inputs(
    roofs: RoofInputs, households: HouseholdInputs, simulation: Simulation, out: Path | None, job: Job
) -> Checked:
    """Nothing is written, but what is asked of online sources is fetched and kept for the run."""
    feedback = CheckFeedback(job.feedback)
    job = replace(job, feedback=feedback)
    feedback.progress("Checking the inputs", 0.0)
    scenarios: list[Scenario] = []
    with feedback.trying("scenarios"):
        scenarios = chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
        job = replace(job, settings=applied(Settings(), {**site_settings(scenarios), **job.overrides}))

    scene = _scene(roofs.scene, job.settings, feedback)
    site = scene.site if scene else _geodata_alone(roofs.scene, job.settings, feedback)
    if scene and scene.surface is None and scene.roof_faces is None and not roofs.scene.dsm:
        with feedback.reading("buildings"):
            feedback.assume("Roof shapes are assumed, not measured: there is no DSM, lidar or city model.")
    feedback.progress("Checking the inputs", 0.5)
    weather = ""
    with feedback.trying("weather"):
        if site:
            weather = read_weather(roofs.weather, site, job.settings, feedback).description
        else:
            read_weather_alone(roofs.weather, feedback)
    count = _households(scene, households, job, feedback)
    if simulation.transformers and scene:
        from ...inputs.transformers import read_transformers

        with feedback.trying("transformers"):
            read_transformers(simulation.transformers, scene.buildings, job.settings.online, feedback)
    for scenario in scenarios:
        with feedback.trying("scenarios"):
            _scenario(scenario, simulation.runs, scene, site, feedback)
    with feedback.trying("output"):
        files = [*roofs.files.values(), *vars(households).values(), simulation.transformers]
        # Trying a folder that is not there yet would make it.
        if out and out.parent.exists():
            check_output(out, files)
        if roofs.irradiation and roofs.irradiation.parent.exists():
            from ..roofs.raster import check_raster_output

            check_raster_output(roofs.irradiation, files)
    feedback.progress("Checking the inputs", 1.0)

    country = site.country if site else ""
    if scene is None or any(report.error for report in feedback.reports):
        return Checked(feedback.reports, country, None)
    years = [scenario.settings.time.years for scenario in scenarios]
    ladder = (
        roofs_rung(scene, roofs.scene),
        households_rung(scene.buildings, households.census),
        weather_rung(roofs.weather, weather),
    )
    return Checked(feedback.reports, country, expected_effort(scene, count, years, simulation.runs), ladder)


def _scene(sources: SceneSources, settings: Settings, feedback: CheckFeedback) -> Scene | None:
    """The scene without those of its inputs that are bad; None if the footprints are."""
    needs_heights = True
    while True:
        with suppress(InputError):
            return read_scene(sources, settings, feedback, needs_heights=needs_heights, quick=True)
        if feedback.last_failed != "buildings":
            needs_heights &= feedback.last_failed != "dsm"
            sources = sources.without(feedback.last_failed)
        elif needs_heights and not sources.dsm:
            # Footprints that lack only their heights still tell where the site is.
            sources, needs_heights = replace(sources, height_field=None), False
        else:
            return None


def _geodata_alone(sources: SceneSources, settings: Settings, feedback: CheckFeedback) -> Site | None:
    """What the other files say of themselves, and the site if a raster tells it."""
    site = None
    rasters = {"dsm": sources.dsm, "terrain": (sources.terrain,), "canopy": (sources.canopy,)}
    for role, given in rasters.items():
        if paths := [path for path in given if path]:
            with feedback.trying(role):
                if not any(map(is_url, paths)):
                    found = find_rasters(paths, role.replace("dsm", "DSM"), None, settings, feedback)
                    if found.stated_crs:
                        found = found.in_metres(settings.elevation.height_unit, feedback, overrule=role == "dsm")
                        feedback.note(f"{found.describe(found.extent)}.")
                        longitude, latitude = found.extent.to(WGS84).centre
                        site = site or (locate(latitude, longitude, settings.site) if abs(latitude) < 89 else None)
                feedback.warn(_ALONE)
    with feedback.trying("exclude"):
        _layer_alone(sources.exclude, "excluded zones", feedback)
    return site


def _layer_alone(source: str | None, what: str, feedback: CheckFeedback) -> gpd.GeoDataFrame | None:
    if not source:
        return None
    layer = None if is_url(source) else read_layer(source, what, feedback)
    if layer is not None:
        feedback.note(f"{layer_name(source)} has {len(layer):,} features.")
    feedback.warn(_ALONE)
    return layer


def _households(scene: Scene | None, inputs: HouseholdInputs, job: Job, feedback: CheckFeedback) -> int | None:
    """The number of households, where it can be known before the roofs are."""
    count = None
    with feedback.trying("census"):
        if scene:
            census, timezone = (inputs.census, inputs.census_table), scene.site.timezone
            count = check_census(
                scene.buildings, *census, None, job, timezone, warn_of_gaps=True, country=scene.site.country
            )
            if count is not None:
                feedback.note(f"About {count:,} households will be placed in the buildings.")
        elif inputs.census:
            if not is_url(inputs.census):
                read_census(inputs.census, inputs.census_table, job.settings.census, feedback)
            feedback.warn(_ALONE)
    with feedback.trying("plants"):
        if scene:
            read_plants(scene.buildings, inputs.plants, job)
        elif inputs.plants and Path(inputs.plants).suffix.lower() in (".csv", ".xlsx", ".txt"):
            read_bytes(inputs.plants)
            feedback.warn(_ALONE)
        else:
            _layer_alone(inputs.plants, "existing plants", feedback)
    return count


def _scenario(scenario: Scenario, runs: int, scene: Scene | None, site: Site | None, feedback: CheckFeedback) -> None:
    settings = scenario.settings
    about, time = settings.about, settings.time
    feedback.note(
        f"{scenario.name}: {runs:,} runs from {time.start_year} to {time.start_year + time.years - 1}, with the "
        f"decision model {settings.behaviour.model}."
    )
    if about.country:
        feedback.assume(
            f"The rules and prices of {country_name(about.country)} in {about.year}, in {settings.prices.currency}."
        )
    for caveat in scenario_caveats(site.country if site else "", scenario):
        feedback.warn(caveat)
    for name in ("retail_series", "wholesale_series"):
        if source := getattr(settings.prices, name):
            read_price_series(source, f"prices.{name}", site.timezone if site else "UTC", feedback)
    areas = {
        "policy.grant_area": settings.policy.grant_area,
        "sharing.areas": settings.sharing.areas if settings.sharing.mode == "community" else "",
    }
    for key, source in areas.items():
        if scene and source:
            bounds = tuple(scene.buildings.total_bounds)
            layer = read_layer(source, key, feedback, scene.crs, bounds, settings.online)
            points = scene.buildings.representative_point().to_numpy()
            if not shapely.STRtree(layer.geometry.to_numpy()).query(points, "intersects").size:
                raise InputError(f"{key}: no building lies inside {layer_name(source)}. Give polygons of this place.")
