"""The experiments of Volpe's thesis on random towns: chapters 3 and 5."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.random import Generator

from ...core.arrays import Floats
from ...core.exchange.dynamic import exchange_in_time
from ...core.exchange.network import Network, link_within
from ...core.exchange.profiles import typical_day
from ...core.exchange.shortest import shortest_flows
from ...core.exchange.spread import spread_flows
from ...core.exchange.static import activated_central_links, activated_links, best_flows
from ...core.exchange.sweep import PRODUCER_SHARES, SweepPoint, producer_order, sweep
from ...core.workers import Workers
from ...scripts.figures.drawing import BLUE, GREY, ORANGE, panels, save
from ..measuring import record, table

PAGE = "validation/volpe.md"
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
DEMAND_MWH, MEAN_DEMAND_MWH = (2.0, 7.0), 4.5
RADII_M = (50.0, 100.0, 150.0, 200.0)
THRESHOLDS = (0.0, 0.05, 0.1)
# The thesis's simulation counts minutes.
STEPS_PER_HOUR = 60


def town(rng: Generator, nodes: int = 1000, radius_m: float = 100) -> Network:
    return link_within(rng.uniform(0, SIDE_M, (nodes, 2)), radius_m)


def surplus_mwh(rng: Generator, nodes: int, mean_mwh: float) -> Floats:
    """Production is uniform with a deviation of 0.75 MWh, or narrower where it would otherwise be negative."""
    reach = min(0.75 * 3**0.5, mean_mwh)
    return rng.uniform(mean_mwh - reach, mean_mwh + reach, nodes) - rng.uniform(*DEMAND_MWH, nodes)


def repeated(experiment: Callable[[Generator], list[float]]) -> Floats:
    """The means over several random towns."""
    return np.asarray(np.mean([experiment(np.random.default_rng(seed)) for seed in range(REPEATS)], axis=0))


def cells(values: Floats) -> list[str]:
    return [f"{value:.2f}" for value in values]


def static_indexes() -> str:
    """Table 4, and Figs. 7 and 8."""

    def experiment(rng: Generator, mean_mwh: float) -> list[float]:
        network, surplus = town(rng), surplus_mwh(rng, 1000, mean_mwh)
        best = best_flows(network, surplus)
        spread = spread_flows(best)
        links = (activated_links(flows, network) for flows in (spread, shortest_flows(best)))
        return [*links, activated_central_links(spread), float(np.mean(surplus < 0))]

    shares, means_mwh, *published = np.transpose(PUBLISHED)
    measured = np.array([repeated(partial(experiment, mean_mwh=mean_mwh)) for mean_mwh in means_mwh])
    figure, axes = panels(2, sharey=True)
    titles = ("Links in use, I_N", "Nodes that draw on the grid, I_CN")
    for ax, title, theirs, ours in zip(axes, titles, published, measured.T[[0, 2]], strict=True):
        ax.plot(shares, ours, color=BLUE, label="Sunspread")
        ax.plot(shares, theirs, "o", color=ORANGE, label="Published")
        ax.set(title=title, xlabel="Production (% of demand)", ylim=(-0.03, 1.05))
    axes[1].plot(shares, measured[:, 3], "--", color=GREY, label="Nodes with a deficit")
    axes[1].legend()
    save(figure, "volpe-indexes")
    rows = [
        (f"{share} %", f"**{i_n:.2f}**", *cells(ours[:2]), f"**{i_cn:.2f}**", *cells(ours[2:]))
        for (share, _, i_n, i_cn), ours in zip(PUBLISHED, measured, strict=True)
    ]
    header = ("Production", "I_N published", "Spread", "Shortest", "I_CN published", "Spread", "Nodes with a deficit")
    return table(header, rows)


def central_links() -> str:
    """Figs. 49 and 50. At Table 8's prices, Eq. 5.2 limits nothing."""

    def index(rng: Generator, nodes: int, radius_m: float, share: float) -> float:
        best = best_flows(town(rng, nodes, radius_m), surplus_mwh(rng, nodes, share * MEAN_DEMAND_MWH))
        return float(np.mean((best.surplus_kwh < 0) & best.loose))

    def curve(nodes: int, radius_m: float) -> Floats:
        return repeated(lambda rng: [index(rng, nodes, radius_m, share) for share in shares])

    shares, sizes = (0.2, 0.4, 0.6, 0.8, 1.0), (100, 250, 500, 1000)
    by_radius = {f"{radius_m:.0f} m": curve(500, radius_m) for radius_m in RADII_M}
    by_size = np.array([curve(nodes, 100) for nodes in sizes])
    figure, (left, right) = panels(2, sharey=True)
    for name, values in by_radius.items():
        left.plot(100 * np.array(shares), values, label=name)
    for share, values in zip(shares, by_size.T, strict=True):
        right.plot(sizes, values, label=f"{100 * share:.0f} %")
    left.set(title="By radius, 500 nodes", xlabel="Production (% of demand)", ylabel="CN index", ylim=(0, 1.05))
    right.set(title="By production, 100 m", xlabel="Nodes")
    left.legend()
    right.legend(ncols=5, loc="lower center", columnspacing=0.8, handlelength=1)
    save(figure, "volpe-costs")
    rows = [(f"500 nodes, {name}", *cells(values)) for name, values in by_radius.items()]
    rows += [
        (f"{nodes:,} nodes, 100 m", *cells(each)) for nodes, each in zip(sizes, by_size, strict=True) if nodes != 500
    ]
    return table(("CN index at a production of", *(f"{100 * share:.0f} %" for share in shares)), rows)


def static_trends() -> str:
    def i_n(network: Network, surplus: Floats) -> float:
        return best_flows(network, surplus).origin.size / network.links

    def plain(rng: Generator, nodes: int, radius_m: float) -> float:
        return i_n(town(rng, nodes, radius_m), surplus_mwh(rng, nodes, 2.8))

    def clustered(rng: Generator, clustering: float) -> float:
        network, production = town(rng), np.zeros(1000)
        production[producer_order(network, np.ones(1000, bool), clustering, rng)[:300]] = 0.6 * 4.5 / 0.3
        return i_n(network, production - rng.uniform(*DEMAND_MWH, 1000))

    by_nodes = repeated(lambda rng: [plain(rng, nodes, 100) for nodes in (100, 250, 500, 1000)])
    by_radius = repeated(lambda rng: [plain(rng, 1000, radius_m) for radius_m in (25, 50, 75, 100)])
    by_clustering = repeated(lambda rng: [clustered(rng, chance) for chance in (0, 0.5, 1)])
    return table(
        ("Varied, at 60 % production", "Published", "I_N measured"),
        (
            ("100 / 250 / 500 / 1,000 nodes", "Almost constant", " / ".join(cells(by_nodes))),
            ("Radius of 25 / 50 / 75 / 100 m", "Almost constant", " / ".join(cells(by_radius))),
            ("Clustering of 0 / 0.5 / 1, with 30 % producers", "Falls", " / ".join(cells(by_clustering))),
        ),
    )


def draw_mixed_index(points: list[SweepPoint]) -> None:
    """Fig. 18."""
    figure, axes = panels(len(THRESHOLDS), sharey=True)
    for ax, threshold in zip(axes, THRESHOLDS, strict=True):
        for radius_m in RADII_M:
            index = [point.mixed_index[threshold] for point in points if point.radius_m == radius_m]
            ax.plot(100 * np.array(PRODUCER_SHARES), index, label=f"{radius_m:.0f} m")
        ax.set(title=f"Threshold {100 * threshold:.0f} %", xlabel="Producers (%)")
    axes[0].set(ylabel="Mixed index")
    axes[-1].legend()
    save(figure, "volpe-mixed-index")


def best_mixes() -> str:
    rng, seed, ones = np.random.default_rng(0), np.random.SeedSequence(0), np.ones(1000)
    widest = town(rng, radius_m=200)
    networks = {radius_m: widest.shorter_than(radius_m) for radius_m in RADII_M}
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
            places = [f"{100 * point.producer_share:.0f} %, {point.radius_m:.0f} m" for point in best]
            rows.append((name, f"{plant:g}", *places))
            if (name, plant) == ("Constant", 1):
                draw_mixed_index(points)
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


def main() -> None:
    record(PAGE, "volpe-static", static_indexes())
    record(PAGE, "volpe-trends", static_trends())
    record(PAGE, "volpe-dynamic", best_mixes())
    record(PAGE, "volpe-costs", central_links())
