"""Houses whose faces are known, written as CityJSON and CityGML."""

import json

import numpy as np

EAST, NORTH, GROUND_M = 396_000.0, 4_990_000.0, 240.0


def house(x=0.0, y=0.0, eaves_m=6.0, rise_m=3.0, length_m=12.0):
    """Named faces, all looking outwards. The house is 8 m deep; its ridge runs east to west, unless `rise_m` is 0."""
    plan = [(0, 0), (length_m, 0), (length_m, 8), (0, 8)]
    low, high = ([(*corner, z) for corner in plan] for z in (0, eaves_m))
    west, east = (0, 4, eaves_m + rise_m), (length_m, 4, eaves_m + rise_m)
    roofs = [[high[0], high[1], east, west], [high[2], high[3], west, east]] if rise_m else [high]
    gables = {1: [east], 3: [west]}
    walls = [[low[i], low[(i + 1) % 4], high[(i + 1) % 4], *gables.get(i, []), high[i]] for i in range(4)]
    named = [("Ground", low[::-1]), *(("Wall", wall) for wall in walls), *(("Roof", roof) for roof in roofs)]
    return [(f"{name}Surface", np.add(ring, (EAST + x, NORTH + y, GROUND_M))) for name, ring in named]


def cityjson(houses, lod="2.2", kind="Solid", named=True, crs="https://www.opengis.net/def/crs/EPSG/0/32632"):
    """`houses` has the parts of each building, by its id."""
    objects, vertices = {}, []
    for key, parts in houses.items():
        children = [f"{key}-{index}" for index in range(len(parts))]
        address = [{"thoroughfareName": "Via Università", "thoroughfareNumber": "7"}]
        attributes = {"function": "house", "storeysAboveGround": 2}
        objects[key] = {"type": "Building", "children": children, "attributes": attributes, "address": address}
        for child, faces in zip(children, parts, strict=True):
            boundaries, values = [], list(range(len(faces)))
            for _, ring in faces:
                boundaries.append([list(range(len(vertices), len(vertices) + len(ring)))])
                vertices += np.round((ring - (EAST, NORTH, 0)) * 1000).astype(int).tolist()
            for _ in range({"MultiSurface": 0, "Solid": 1, "MultiSolid": 2}[kind]):
                boundaries, values = [boundaries], [values]
            geometry = {"type": kind, "lod": lod, "boundaries": boundaries}
            if named:
                geometry["semantics"] = {"surfaces": [{"type": name} for name, _ in faces], "values": values}
            objects[child] = {"type": "BuildingPart", "parents": [key], "geometry": [geometry]}
    transform = {"scale": [0.001] * 3, "translate": [EAST, NORTH, 0]}
    head = {"type": "CityJSON", "version": "2.0", "transform": transform, "metadata": {"referenceSystem": crs}}
    return head | {"CityObjects": objects, "vertices": vertices}


def sequence(houses):
    lines = [cityjson({})]
    for key, parts in houses.items():
        whole = cityjson({key: parts})
        lines.append({"type": "CityJSONFeature", "id": key, **{k: whole[k] for k in ("CityObjects", "vertices")}})
    return "".join(json.dumps(line, ensure_ascii=False) + "\n" for line in lines)


def citygml(houses, version="2.0", lod=2, crs="EPSG:32632", to_crs=lambda ring: ring):
    """At LoD2 the solid links to the named surfaces. At LoD1 it holds the polygons, and nothing has a name."""
    part_tag, bound, space = ("buildingPart", "core:boundary", "con") if version == "3.0" else _BEFORE_3
    members = ""
    for key, parts in houses.items():
        body = ""
        for index, faces in enumerate(parts):
            polygons = {f"{key}-{index}-{n}": (name, to_crs(ring)) for n, (name, ring) in enumerate(faces)}
            solid = "".join(
                _member(each, ring) if lod == 1 else f'<gml:surfaceMember xlink:href="#{each}"/>'
                for each, (_, ring) in polygons.items()
            )
            surfaces = "".join(
                f"<{bound}><{space}:{name}><b:lod2MultiSurface><gml:MultiSurface>{_member(each, ring)}"
                f"</gml:MultiSurface></b:lod2MultiSurface></{space}:{name}></{bound}>\n"
                for each, (name, ring) in polygons.items()
                if lod == 2
            )
            body += (
                f"<b:{part_tag}><b:BuildingPart><b:storeysAboveGround>{2 - index}</b:storeysAboveGround>"
                f"<b:lod{lod}Solid>"
                f"<gml:Solid><gml:exterior><gml:CompositeSurface>{solid}</gml:CompositeSurface></gml:exterior></gml:Solid>"
                f"</b:lod{lod}Solid>{surfaces}</b:BuildingPart></b:{part_tag}>\n"
            )
        members += (
            f'<core:cityObjectMember><b:Building gml:id="{key}"><b:function>31001_1010</b:function>{body}<b:address>'
            "<x:ThoroughfareNumber>7</x:ThoroughfareNumber><x:ThoroughfareName>Via Università</x:ThoroughfareName>"
            "</b:address></b:Building></core:cityObjectMember>\n"
        )
    ogc = "http://www.opengis.net"
    spaces = {"core": f"{ogc}/citygml/{version}", "b": f"{ogc}/citygml/building/{version}"}
    spaces |= {"con": f"{ogc}/citygml/construction/3.0", "gml": f"{ogc}/gml" + "/3.2" * (version == "3.0")}
    spaces |= {"xlink": "http://www.w3.org/1999/xlink", "x": "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"}
    declared = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in spaces.items())
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<core:CityModel {declared}>\n'
        f'<gml:boundedBy><gml:Envelope srsName="{crs}"/></gml:boundedBy>\n{members}</core:CityModel>\n'
    )


_BEFORE_3 = "consistsOfBuildingPart", "b:boundedBy", "b"


def _member(key, ring):
    numbers = " ".join(map(repr, np.vstack([ring, ring[:1]]).ravel().tolist()))
    return (
        f'<gml:surfaceMember><gml:Polygon gml:id="{key}"><gml:exterior><gml:LinearRing><gml:posList>{numbers}'
        "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>"
    )
