"""Small made-up answers to the council's questions, written into a study of one-to-one and one-to-many.

Four runs start from 100 kWp at the end of 2018. Run r adds 10 r kWp a year under one-to-one, and 20 more under
one-to-many, for which the city pays 5,000 a year. The roofs could carry 2,000 kWp, and a kWp avoids half a tonne.
"""

from itertools import chain, repeat

from osgeo import ogr

from sunspread.core.study.layers import LAYERS

BASELINE, POLICY = "one-to-one", "one-to-many"
YEARS, RUNS = range(2018, 2039), (1, 2, 3, 4)
AWKWARD = "</td><b>[% 1+1 %]'=A1"
KINDS = {"text": ogr.OFTString, "int": ogr.OFTInteger, "real": ogr.OFTReal}


def installed_kwp(scenario, run, year):
    return 100 + (10 * run + 20 * (scenario == POLICY)) * (year - 2018)


def add_answers(path):
    """Returns the ids of the eight largest buildings: seven are public, and only the first three are named."""
    source = ogr.Open(str(path), 1)
    buildings = source.GetLayer("buildings")
    largest = sorted(buildings, key=lambda each: -each["footprint_m2"] * bool(each["potential_kwp"]))
    names = (("École Dante", "Via Roma 12"), (None, "Via Roma 1"), (AWKWARD, None))
    buildings.StartTransaction()
    for feature, (name, address) in zip(largest, chain(names, repeat((None, None)))):
        feature["building_name"], feature["address"] = name, address
        buildings.SetFeature(feature)
    buildings.CommitTransaction()
    roofs = [(each["building_id"], each.geometry().Clone()) for each in largest[:8]]
    tables = {}
    for scenario in (BASELINE, POLICY):
        for name, row in (*_outlook(scenario), *_places(roofs)):
            tables.setdefault(name, []).append({"scenario": scenario, **row})
    for name, rows in tables.items():
        _write(source, name, rows, buildings.GetSpatialRef())
    return [building_id for building_id, _ in roofs]


def _outlook(scenario):
    for year in YEARS:
        amounts = [installed_kwp(scenario, run, year) for run in RUNS]
        for run, kwp in zip(RUNS, amounts):
            spent = 5000 * (year - 2018) * (scenario == POLICY)
            yield "outlook_runs", _amounts(year, kwp) | {"run": run, "city_spending": spent}
        for sector, part in {"houses": 0.25, "blocks": 0.75, "business": 0, "all": 1}.items():
            band = {"installed_kwp_low": part * amounts[0], "installed_kwp_high": part * amounts[-1]}
            row = _amounts(year, part * sum(amounts) / len(RUNS)) | band
            yield "outlook", row | {"sector": sector, "potential_kwp": 2000 * part}


def _amounts(year, kwp):
    return {"year": year, "installed_kwp": kwp, "co2_avoided_t": kwp / 2, "households_served": kwp / 3}


def _places(roofs):
    for rank, (building_id, shape) in enumerate(roofs, 1):
        kwp = 100 / rank
        plant = {"building_id": building_id, "kwp": kwp, "modules": round(kwp / 0.4), "investment": 1200 * kwp}
        plant |= {"production_kwh": 1100 * kwp, "co2_avoided_t": kwp / 2, "saving": 150 * kwp}
        plant |= {"payback_years": 6.04 + rank if rank != 7 else None}
        offer = plant | {"self_consumed_kwh": 400 * kwp, "support": 300 * kwp}
        yield "building_offers", offer | {"way": "alone", "meters": 1}
        yield "building_offers", offer | {"way": "shared", "meters": 14, "payback_years": 5.5}
        if rank < 8:
            yield "public_roofs", plant | {"rank": rank, "households_served": 30 // rank, "shape": shape}
        if rank < 4:
            area = {"community_id": f"c{rank}", "name": f"Borgo {rank}", "rank": rank, "anchor_id": building_id}
            area |= {"anchor_kwp": kwp, "buildings": 9, "households": 120, "demand_kwh": 3e5, "reward": 7000 / rank}
            yield "community_areas", plant | area | {"shared_kwh": 60_000 / rank, "shape": shape.Buffer(30)}
            for year in YEARS:
                peak_kw = 20 * (year - 2018) / rank
                row = {"transformer_id": f"T{rank}", "year": year, "rating_kva": 250, "peak_export_kw": peak_kw}
                yield (
                    "transformer_results",
                    row | {"overload_probability": int(peak_kw > 250), "shape": shape.Buffer(40)},
                )


def _write(source, name, rows, crs):
    declared = LAYERS[name]
    kind = ogr.wkbMultiPolygon if declared.geometry else ogr.wkbNone
    layer = source.CreateLayer(name, crs if declared.geometry else None, kind, ["OVERWRITE=YES"])
    for column in declared.columns:
        layer.CreateField(ogr.FieldDefn(column.name, KINDS[column.kind]))
    layer.StartTransaction()
    for row in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        for column in declared.columns:
            if row.get(column.name) is not None:
                feature[column.name] = row[column.name]
        if "shape" in row:
            feature.SetGeometry(ogr.ForceToMultiPolygon(row["shape"].Clone()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
