"""Maps of the exchange between neighbours: flows, hubs, communities and the roofs to back first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR, Context

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSpatialIndex,
    QgsSymbol,
    QgsVectorLayer,
)

from ...core.answers.study_file import StudyFile
from ..translation import tr
from . import palettes
from .classes import range_label
from .renderers import area, rules, write_labels
from .study_map import StudyMap

FLOWS, HUBS = "exchange_links/energy_kwh", "exchange_nodes/hub"
# From the largest flows down: the share of all lines in this class or a larger one, its colour and its width in mm.
FLOW_CLASSES = ((0.01, "#253494", 0.8), (0.04, "#2c7fb8", 0.45), (0.15, "65,182,196,190", 0.22))
FAINT_FLOW = ("127,205,187,60", 0.1)
# A network of few lines has room for arrows on more of them.
FEW_LINES = 300
GIVES, TAKES, HUB = "#e69f00", "#666666", "#d55e00"
FIRST_ROOFS = 10
COMMUNITY_COLOURS = (*palettes.CATEGORIES[:7], "#882255", "#332288", "#999933", "#88ccaa", "#661100")
LINK_TIP = ("from_id", "to_id", "energy_kwh", "length_m")
NODE_TIP = ("node_id", "demand_kwh", "production_kwh", "shared_out_kwh", "shared_in_kwh", "active_degree", "saving")
ROOF_TIP = ("building_id", "rank", "community_id", "added_kwp", "added_shared_kwh")
COMMUNITY_TIP = ("community_id", "members", "demand_kwh", "production_kwh", "shared_kwh")


def exchange_maps(study: StudyFile) -> Iterator[StudyMap]:
    if study.has("exchange_nodes"):
        yield from (replace(each, plants_of=study.fact("exchange:scenario")) for each in _maps(study))


def _maps(study: StudyFile) -> Iterator[StudyMap]:
    yield StudyMap(study, HUBS, tr("Hubs and nodes"), _nodes, NODE_TIP)
    yield _flows(study, "exchange_links", tr("Energy flows between neighbours"))
    # It balances whole years, and so has no link where no building makes more than it uses in one.
    if study.values("exchange_shortest_links", "count(*)") != [0]:
        yield _flows(study, "exchange_shortest_links", tr("Shortest network, on totals"))
    if study.has("communities"):
        if study.values("ranked_roofs", "count(*)") != [0]:
            title = tr("Roofs to back first")
            yield StudyMap(study, "ranked_roofs/rank", title, _ranks, ROOF_TIP, finish=_number_first)
        title = tr("Proposed energy communities")
        yield StudyMap(study, "communities/community_id", title, lambda: _communities(study), COMMUNITY_TIP)


def _flows(study: StudyFile, layer: str, title: str) -> StudyMap:
    return StudyMap(
        study, f"{layer}/energy_kwh", title, lambda: _by_energy(study.values(layer, "energy_kwh")), LINK_TIP
    )


def _by_energy(energies_kwh: Sequence[float]) -> QgsFeatureRenderer:
    """Most links carry little, so the classes are quantiles, rounded."""
    ordered, entries, high = sorted(energies_kwh, reverse=True), [], None
    few = len(ordered) <= FEW_LINES
    for share, colour, width_mm in FLOW_CLASSES if ordered else ():
        low = _rounded_down(ordered[int(len(ordered) * share ** (0.4 if few else 1))])
        if high is None or (low < high and ordered[-1] < high):
            below = "" if high is None else f' AND "energy_kwh" < {high}'
            symbol = _line(colour, width_mm, arrow=few or width_mm > 0.4)
            entries.append((range_label(low, high, "kWh"), f'"energy_kwh" >= {low}{below}', symbol))
            high = low
    if high is not None and ordered[-1] < high:
        symbol = _line(FLOW_CLASSES[-1][1] if few else FAINT_FLOW[0], FAINT_FLOW[1], arrow=few)
        entries.append((range_label(None, high, "kWh"), f'"energy_kwh" < {high}', symbol))
    for rank, (_, _, symbol) in enumerate(reversed(entries)):
        for part in symbol.symbolLayers():
            part.setRenderingPass(rank)
    return rules(entries)


def _rounded_down(energy_kwh: float) -> float:
    """To one significant digit; never up, which could leave a class empty."""
    return float(Context(prec=1, rounding=ROUND_FLOOR).create_decimal(repr(energy_kwh)))


def _line(colour: str, width_mm: float, arrow: bool) -> QgsSymbol:
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "capstyle": "round"})
    if arrow:
        head = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
        head.setSubSymbol(_marker("filled_arrowhead", colour, 2.2 + 2.8 * width_mm, outline=""))
        # The shape's tip is its anchor, so without this it would sit behind the middle of the line.
        head.setOffsetAlongLine(1)
        symbol.appendSymbolLayer(head)
    return symbol


def _marker(shape: str, colour: str, size_mm: float, outline: str = "white") -> QgsSymbol:
    edge = {"outline_color": outline, "outline_width": "0.2"} if outline else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size_mm), **edge})


def _nodes() -> QgsFeatureRenderer:
    gives = '"shared_out_kwh" > "shared_in_kwh"'
    idle = '"shared_out_kwh" + "shared_in_kwh" = 0'
    star = _marker("star", HUB, 6)
    star.symbolLayer(0).setRenderingPass(1)
    return rules(
        [
            (tr("Hub: supplies the most neighbours"), '"hub"', star),
            (tr("Mostly gives"), f'NOT "hub" AND {gives}', _marker("circle", GIVES, 1.9)),
            (tr("Mostly receives"), f'NOT "hub" AND NOT ({gives}) AND NOT ({idle})', _marker("circle", TAKES, 1.3)),
            (tr("No exchange"), idle, _marker("circle", "white", 1.1, outline=TAKES)),
        ]
    )


def _ranks() -> QgsFeatureRenderer:
    first = _marker("circle", HUB, 5.6)
    first.symbolLayer(0).setRenderingPass(1)
    return rules(
        [
            (tr("First {count}, by rank").format(count=FIRST_ROOFS), f'"rank" <= {FIRST_ROOFS}', first),
            (tr("Would also add shared energy"), f'"rank" > {FIRST_ROOFS}', _marker("circle", TAKES, 1.3)),
        ]
    )


def _number_first(layer: QgsVectorLayer) -> None:
    write_labels(layer, f'if("rank" <= {FIRST_ROOFS}, "rank", NULL)', 9, "white", first='"rank"')


def _communities(study: StudyFile) -> QgsFeatureRenderer:
    """Communities interleave, so each takes the colour least used by those whose extents it overlaps."""
    index = QgsSpatialIndex()
    colour_of: dict[int, int] = {}
    named = defaultdict(list)
    used = [0] * len(COMMUNITY_COLOURS)
    for feature in QgsVectorLayer(study.uri("communities"), "", "ogr").getFeatures():
        near = [colour_of[other] for other in index.intersects(feature.geometry().boundingBox().buffered(20))]
        colour = min(range(len(used)), key=lambda each: (near.count(each), used[each]))
        colour_of[feature.id()] = colour
        used[colour] += 1
        named[colour].append(feature["community_id"])
        index.addFeature(feature)
    categories = [
        QgsRendererCategory(names, area(COMMUNITY_COLOURS[colour], "white"), _listed(names))
        for colour, names in named.items()
    ]
    return QgsCategorizedSymbolRenderer("community_id", categories)


def _listed(names: list[str]) -> str:
    return ", ".join(names[:3]) + (", …" if len(names) > 3 else "")
