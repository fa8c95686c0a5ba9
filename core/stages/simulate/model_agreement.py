"""Where decision models agree, among a study's scenarios that differ in nothing else."""

import json
from typing import Any

import pandas as pd

from ...settings.catalogue import sections
from ...study.file import Study
from ...study.findings import Figure, Finding, publish

TOPIC = "comparison"

_OF_THE_MODEL = ("about.", "calibration.", "behaviour.model", "behaviour.threshold")


def compare_models(study: Study) -> None:
    """Write `model_agreement` and its chart for the latest such family of scenarios, or remove them."""
    study.drop("model_agreement")
    publish(study, TOPIC)
    scenarios = study.read("scenarios")
    common = _common_settings([json.loads(text) for text in scenarios["settings"]])
    scenarios = scenarios.assign(common=common).drop_duplicates(["common", "fingerprint", "model"], keep="last")
    families = [family for _, family in scenarios.groupby(["common", "fingerprint"], sort=False) if len(family) > 1]
    if not families:
        return
    model_of = max(families, key=lambda family: family.index.max()).set_index("scenario")["model"]

    results = study.read("section_results").query("potential_kwp > 0 and scenario in @model_of.index")
    if results.empty:
        return
    share = results.pivot(index="section_id", columns="scenario", values="share")
    above = (share > share.median()).sum(axis=1)
    verdict = above.map({0: "all_low", len(model_of): "all_high"}).fillna("disagree")
    columns = {
        "models_above": above,
        "share_min": share.min(axis=1),
        "share_max": share.max(axis=1),
        "verdict": verdict,
    }
    outlines = results.drop_duplicates("section_id")[["section_id", "geometry"]]
    study.write("model_agreement", outlines.join(pd.DataFrame(columns), on="section_id").assign(models=len(model_of)))

    curve = study.read("curve").query("scenario in @model_of.index")
    points = pd.DataFrame({"series": curve["scenario"].map(model_of), "x": curve["year"]})
    points[["y", "y_low", "y_high"]] = 100 * curve[["share", "share_low", "share_high"]].to_numpy()
    end = points.groupby("series")["y"].last()
    findings = [
        Finding(
            "Under the same policy and prices, the {models} decision models end between {low} % of the potential "
            "({lowest}) and {high} % ({highest}).",
            {
                "models": str(len(end)),
                "low": f"{end.min():.0f}",
                "lowest": end.idxmin(),
                "high": f"{end.max():.0f}",
                "highest": end.idxmax(),
            },
        ),
        Finding(
            "Of {sections} sections, all models put {high} above their median section and {low} at or below it.",
            {
                "sections": str(len(verdict)),
                "high": str((verdict == "all_high").sum()),
                "low": str((verdict == "all_low").sum()),
            },
        ),
        Finding("The scenarios compared are {names}.", {"names": ", ".join(model_of.index)}),
    ]
    figure = Figure("One policy under each decision model", "line", "Year", "Share of potential (%)", points)
    publish(study, TOPIC, findings, [figure])


def _common_settings(scenarios: list[dict[str, Any]]) -> list[str]:
    """What must be equal: all but the model and its fit. A model's own section counts, as it may hold a policy."""
    fitted = {key for settings in scenarios for key in settings["calibration.keys"]}
    free = {key for key in fitted if key.startswith(("behaviour.", *(f"{s.name}." for s in sections() if s.model)))}
    return [
        repr({key: value for key, value in settings.items() if not key.startswith(_OF_THE_MODEL) and key not in free})
        for settings in scenarios
    ]
