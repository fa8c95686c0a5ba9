"""The proposed communities on a real district, beside groups formed by distance alone."""

from ...core.study.file import Study
from ..measuring import SHARED_DATA, WORK, record, table, timed_command
from ..studies import turin_files


def turin_communities() -> str:
    study, out = (WORK / "exchange-validation" / name for name in ("turin.gpkg", "exchange.gpkg"))
    timed_command("run", *turin_files(), "--runs=20", "--out", study)
    rows = []
    for plants in ("full potential", "one-to-one", "one-to-many"):
        for size in (5, 20):
            scenario = () if plants == "full potential" else ("--scenario", plants)
            settings = ("--set", f"exchange.community_size={size}", "--set", "exchange.sweep_radius_factors=[]")
            timed_command("exchange", study, *scenario, *settings, "--out", out)
            shared = Study(out).fact("exchange:indexes")["communities"]
            proposed, by_distance = shared["shared_kwh"] / 1000, shared["shared_by_distance_kwh"] / 1000
            gain = f"{100 * (proposed / by_distance - 1):+.1f} %"
            rows.append((plants, size, f"{by_distance:,.0f}", f"{proposed:,.0f}", gain))
    return table(("Plants", "Most members", "By distance alone (MWh)", "Proposed (MWh)", "Gain"), rows)


def main() -> None:
    if (SHARED_DATA / "turin").is_dir():
        record("validation/exchange.md", "exchange-communities", turin_communities())
    else:
        print(f"The communities are not measured: there is no turin in {SHARED_DATA}.")
