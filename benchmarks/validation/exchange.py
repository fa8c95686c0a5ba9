"""Repeats the experiments of Volpe's thesis, and tests the proposed communities on a real district."""

from collections.abc import Callable

import numpy as np
from numpy.random import Generator

from ...core.arrays import Floats
from ...core.exchange.dynamic import exchange_in_time
from ...core.exchange.network import Network, link_within
from ...core.exchange.profiles import typical_day
from ...core.exchange.shortest import shortest_flows
from ...core.exchange.spread import spread_flows
from ...core.exchange.static import activated_central_links, activated_links, best_flows
from ...core.exchange.sweep import producer_order, sweep
from ...core.study.file import Study
from ...core.workers import Workers
from ..measuring import SHARED_DATA, WORK, record, table, timed_command

PAGE = "docs/validation/exchange.md"
SIDE_M = 1000
REPEATS = 10
# Table 4 and section 3.1.1.1: production as a share of demand, its mean in MWh, and the published I_N and I_CN.
PUBLISHED = (
    (20, 1.0, 0.0, 1.0),
    (40, 1.9, 0.11, 0.94),
    (60, 2.8, 0.30, 0.80),
    (80, 3.7, 0.46, 0.65),
    (100, 4.5, 0.42, 0.53),
)
CHAPTER_5_DEMAND = (2.0, 7.0)
CHAPTER_3_DEMAND = (4.5 - 2 * 3**0.5, 4.5 + 2 * 3**0.5)
THRESHOLDS = (0.0, 0.05, 0.1)
# The thesis's simulation counts minutes.
STEPS_PER_HOUR = 60


def town(rng: Generator, nodes: int = 1000, radius_m: float = 100) -> Network:
    return link_within(rng.uniform(0, SIDE_M, (nodes, 2)), radius_m)


def surplus_mwh(rng: Generator, nodes: int, mean_mwh: float, demand_mwh: tuple[float, float]) -> Floats:
    """Production is uniform with a deviation of 0.75 MWh, or narrower where it would otherwise be negative."""
    reach = min(0.75 * 3**0.5, mean_mwh)
    return rng.uniform(mean_mwh - reach, mean_mwh + reach, nodes) - rng.uniform(*demand_mwh, nodes)


def repeated(experiment: Callable[[Generator], list[float]]) -> list[str]:
    """The means over several random towns."""
    means = np.mean([experiment(np.random.default_rng(seed)) for seed in range(REPEATS)], axis=0)
    return [f"{mean:.2f}" for mean in means]


def static_indexes() -> str:
    rows = []
    for share, mean_mwh, i_n, i_cn in PUBLISHED:

        def experiment(rng: Generator, mean_mwh: float = mean_mwh) -> list[float]:
            network = town(rng)
            narrow, wide = (
                best_flows(network, surplus_mwh(rng, 1000, mean_mwh, demand))
                for demand in (CHAPTER_5_DEMAND, CHAPTER_3_DEMAND)
            )
            solutions = spread_flows(narrow), spread_flows(wide), shortest_flows(narrow)
            return [activated_links(each, network) for each in solutions] + list(
                map(activated_central_links, solutions)
            )

        measured = repeated(experiment)
        rows.append((f"{share} %", f"**{i_n:.2f}**", *measured[:3], f"**{i_cn:.2f}**", *measured[3:]))
    readings = ("spread, A", "spread, B", "shortest, A")
    return table(("Production", "I_N published", *readings, "I_CN published", *readings), rows)


def balanced_towns() -> str:
    """At 100 %, chance decides whether a town as a whole has a little too much or too little."""
    towns: dict[str, list[tuple[float, float]]] = {"Short of demand": [], "Above demand": []}
    for rng in map(np.random.default_rng, range(3 * REPEATS)):
        network, surplus = town(rng), surplus_mwh(rng, 1000, 4.5, CHAPTER_5_DEMAND)
        flows = spread_flows(best_flows(network, surplus))
        kind = "Short of demand" if surplus.sum() < 0 else "Above demand"
        towns[kind].append((activated_links(flows, network), activated_central_links(flows)))
    rows = [
        (
            kind,
            len(found),
            *(f"{np.median(index):.2f} ({index.min():.2f}–{index.max():.2f})" for index in np.array(found).T),
        )
        for kind, found in towns.items()
    ]
    return table(("Total production at 100 %", "Towns", "I_N, median and range", "I_CN"), rows)


def static_trends() -> str:
    def i_n(network: Network, surplus: Floats) -> float:
        return best_flows(network, surplus).origin.size / network.links

    def plain(rng: Generator, nodes: int, radius_m: float) -> float:
        return i_n(town(rng, nodes, radius_m), surplus_mwh(rng, nodes, 2.8, CHAPTER_5_DEMAND))

    def clustered(rng: Generator, clustering: float) -> float:
        network, production = town(rng), np.zeros(1000)
        production[producer_order(network, np.ones(1000, bool), clustering, rng)[:300]] = 0.6 * 4.5 / 0.3
        return i_n(network, production - rng.uniform(*CHAPTER_5_DEMAND, 1000))

    by_nodes = repeated(lambda rng: [plain(rng, nodes, 100) for nodes in (100, 250, 500, 1000)])
    by_radius = repeated(lambda rng: [plain(rng, 1000, radius_m) for radius_m in (25, 50, 75, 100)])
    by_clustering = repeated(lambda rng: [clustered(rng, chance) for chance in (0, 0.5, 1)])
    return table(
        ("Varied, at 60 % production", "Published", "I_N measured"),
        (
            ("100 / 250 / 500 / 1,000 nodes", "Almost constant", " / ".join(by_nodes)),
            ("Radius of 25 / 50 / 75 / 100 m", "Almost constant", " / ".join(by_radius)),
            ("Clustering of 0 / 0.5 / 1, with 30 % producers", "Falls", " / ".join(by_clustering)),
        ),
    )


def best_mixes() -> str:
    rng, seed, ones = np.random.default_rng(0), np.random.SeedSequence(0), np.ones(1000)
    widest = town(rng, radius_m=200)
    networks = {radius_m: widest.shorter_than(radius_m) for radius_m in (50.0, 100.0, 150.0, 200.0)}
    order = producer_order(widest, ones > 0, 0, rng)
    rows: list[tuple[str, ...]] = [
        ("**Published, constant**", "", "**20–30 %, the larger radii**", "**20–30 %, 50 m**", "**20–30 %, 50 m**"),
        ("**Published, variable**", "", "**30 %, over 50 m**", "**30 %, 50 m**", "**20 %, 50 m**"),
    ]
    for name, spread in (("Constant", 0), ("Variable", 1 / 3)):
        profiles = typical_day(ones, spread, rng, STEPS_PER_HOUR)
        for plant in (1, 1.5, 2):
            points = list(sweep(networks, profiles, plant * ones, order, THRESHOLDS, seed, Workers()))
            best = [points[np.argmax([point.mixed_index[each] for point in points])] for each in THRESHOLDS]
            cells = [f"{100 * point.producer_share:.0f} %, {point.radius_m:.0f} m" for point in best]
            rows.append((name, f"{plant:g}", *cells))
    header = ("Profiles", "A producer's output ÷ its demand", "Best at threshold 0", "at 5 %", "at 10 %")
    profiles = typical_day(ones, 0, rng, STEPS_PER_HOUR)
    shares = [
        exchange_in_time(networks[radius_m], profiles, np.isin(np.arange(1000), order[:producers]) * 1.0, seed)
        for radius_m, producers in ((100.0, 100), (150.0, 300))
    ]
    links = (
        ("10 % producers, 100 m", "**about 0.93**", f"{shares[0].links_share(0):.2f}"),
        ("30 % producers, 150 m", "**0.83**", f"{shares[1].links_share(0):.2f}"),
    )
    return f"{table(header, rows)}\n\n{table(('Links used at all, constant profiles', 'Published', 'Measured'), links)}"


def turin_communities() -> str:
    turin, folder = SHARED_DATA / "turin", WORK / "exchange-validation"
    study, out = folder / "turin.gpkg", folder / "exchange.gpkg"
    timed_command(
        "run", "--buildings", turin / "buildings.gpkg", "--height-field", "height", "--census", turin / "census.gpkg",
        "--weather", SHARED_DATA / "weather" / "pvgis_45N_8E.epw", "--runs", 20, "--out", study,
    )  # fmt: skip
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
    record(PAGE, "exchange-static", static_indexes())
    record(PAGE, "exchange-balanced", balanced_towns())
    record(PAGE, "exchange-trends", static_trends())
    record(PAGE, "exchange-dynamic", best_mixes())
    if (SHARED_DATA / "turin").is_dir():
        record(PAGE, "exchange-communities", turin_communities())
    else:
        print(f"The communities are not measured: there is no turin in {SHARED_DATA}.")


if __name__ == "__main__":
    main()
