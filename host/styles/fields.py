"""How a study's columns read in QGIS: aliases, edit widgets and map tips."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.core import QgsEditorWidgetSetup, QgsExpression, QgsVectorLayer

from ...core.answers.places import statuses, use_kinds
from ...core.study.layers import LAYERS
from ...core.study.layers.results import UNTAPPED
from ..translation import tr_declared

COUNTS = {"adopters", "households", "households_served"}
SHARES = {"self_consumption", "self_sufficiency", "adoption_probability", "overload_probability", "irr"}
# A layer variable: the id of the layer in which a building's name is looked up.
BUILDINGS_VARIABLE = "sunspread_buildings"
# QGIS cuts a tip off at half the map's height, and gives tables a large serif.
FONT = "font-family: sans-serif; font-size: 8pt"
CELL = f'style="{FONT}; white-space: nowrap; padding: 0"'
# The layers whose edits the next stage honours.
EDITABLE = {"buildings", "roof_planes", "households", "existing_plants"}


def describe_fields(layer: QgsVectorLayer, table: str, currency: str) -> None:
    causes = {code: tr_declared(label) for code, label in UNTAPPED.items()}
    codes = {"status": statuses(), "use_kind": use_kinds(), "untapped_cause": causes}
    for column in LAYERS[table].columns:
        index = layer.fields().indexOf(column.name)
        if index < 0:
            continue
        layer.setFieldAlias(index, tr_declared(column.alias).replace("¤", currency))
        if column.kind == "bool":
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("CheckBox", {}))
        elif column.name in codes:
            name_codes(layer, column.name, codes[column.name])
    layer.setReadOnly(table not in EDITABLE)


def name_codes(layer: QgsVectorLayer, column: str, labels: dict[str, str]) -> None:
    """Show words for a column's codes, in the table, the form and the map tip."""
    setup = QgsEditorWidgetSetup("ValueMap", {"map": [{label: code} for code, label in labels.items()]})
    layer.setEditorWidgetSetup(layer.fields().indexOf(column), setup)


def heading(layer: QgsVectorLayer, column: str) -> str:
    """An expression for what a feature is called. A building goes by its name or address, if it has one."""
    alias = QgsExpression.quotedString(layer.attributeDisplayName(layer.fields().indexOf(column)))
    if column == "name":
        return '"name"'
    plain = f"""concat({alias}, ' ', "{column}")"""
    if column != "building_id":
        return plain
    if layer.fields().indexOf("address") >= 0:
        return f'coalesce("building_name", "address", {plain})'
    building = f"""get_feature(@{BUILDINGS_VARIABLE}, 'building_id', "building_id")"""
    return (
        f"with_variable('b', {building}, coalesce(attribute(@b, 'building_name'), attribute(@b, 'address'), {plain}))"
    )


def map_tip(layer: QgsVectorLayer, columns: Sequence[str], footnote: str) -> str:
    rows = [(_plain(layer.attributeDisplayName(layer.fields().indexOf(c))), _shown(layer, c)) for c in columns[1:]]
    cells = "".join(
        f'<tr><td {CELL}>{label}&nbsp;&nbsp;</td><td {CELL} align="right"><b>{value}</b></td></tr>'
        for label, value in rows
    )
    title = _as_text(heading(layer, columns[0]))
    small = f'<div style="max-width: 240px; font-size: 7pt">{_plain(footnote)}</div>' if footnote else ""
    return f'<div style="{FONT}"><b>[% {title} %]</b><table cellspacing="0">{cells}</table>{small}</div>'


def _shown(layer: QgsVectorLayer, column: str) -> str:
    field, name = layer.fields().field(column), QgsExpression.quotedColumnRef(column)
    if column in SHARES or column.partition("_")[0] == "share":
        value = f"format_number(100 * {name}, 1) || ' %'"
    elif column in COUNTS:
        value = f"format_number({name}, 0)"
    elif field.isNumeric() and field.typeName() == "Real":
        value = f"format_number({name}, if(abs({name}) < 100, 1, 0))"
    else:
        value = _as_text(f"represent_value({name})")
    return f"[% if({name} IS NULL, '–', {value}) %]"


def _as_text(expression: str) -> str:
    """Users' names stay text, whatever they hold."""
    return f"replace(replace({expression}, '&', '&amp;'), '<', '&lt;')"


def _plain(text: str) -> str:
    return html.escape(text).replace("[", "&#91;")
