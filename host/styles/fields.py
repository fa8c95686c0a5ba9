"""How a study's columns read in QGIS: aliases, edit widgets and map tips."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.core import QgsEditorWidgetSetup, QgsExpression, QgsVectorLayer

from ...core.study.layers import LAYERS
from ...core.study.layers.results import UNTAPPED
from ..translation import tr, tr_declared

SHARES = {"self_consumption", "self_sufficiency", "adoption_probability", "irr"}
# QGIS cuts a tip off at half the map's height, and gives tables a large serif.
FONT = "font-family: sans-serif; font-size: 8pt"
CELL = f'style="{FONT}; white-space: nowrap; padding: 0"'
# The layers whose edits the next stage honours.
EDITABLE = {"buildings", "roof_planes", "households", "existing_plants"}


def describe_fields(layer: QgsVectorLayer, table: str, currency: str) -> None:
    codes = {"status": _statuses(), "untapped_cause": {code: tr_declared(label) for code, label in UNTAPPED.items()}}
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


def _statuses() -> dict[str, str]:
    return {
        "ok": tr("Assessed"),
        "no_geometry": tr("No footprint"),
        "duplicate": tr("Duplicate of another"),
        "far_away": tr("Far from the others"),
        "no_height": tr("No height given"),
        "outside_dsm": tr("Outside the surface model"),
        "partly_outside_dsm": tr("Partly outside the surface model"),
        "no_data": tr("A gap in the surface model"),
        "not_in_dsm": tr("Only ground in the surface model"),
    }


def name_codes(layer: QgsVectorLayer, column: str, labels: dict[str, str]) -> None:
    """Show words for a column's codes, in the table, the form and the map tip."""
    setup = QgsEditorWidgetSetup("ValueMap", {"map": [{label: code} for code, label in labels.items()]})
    layer.setEditorWidgetSetup(layer.fields().indexOf(column), setup)


def map_tip(layer: QgsVectorLayer, columns: Sequence[str], footnote: str) -> str:
    heading, *rows = [
        (_plain(layer.attributeDisplayName(layer.fields().indexOf(c))), _shown(layer, c)) for c in columns
    ]
    cells = "".join(
        f'<tr><td {CELL}>{label}&nbsp;&nbsp;</td><td {CELL} align="right"><b>{value}</b></td></tr>'
        for label, value in rows
    )
    small = f'<div style="max-width: 240px; font-size: 7pt">{_plain(footnote)}</div>' if footnote else ""
    return f'<div style="{FONT}"><b>{heading[0]} {heading[1]}</b><table cellspacing="0">{cells}</table>{small}</div>'


def _shown(layer: QgsVectorLayer, column: str) -> str:
    field, name = layer.fields().field(column), QgsExpression.quotedColumnRef(column)
    if column in SHARES or column.partition("_")[0] == "share":
        value = f"format_number(100 * {name}, 1) || ' %'"
    elif field.isNumeric() and field.typeName() == "Real":
        value = f"format_number({name}, if(abs({name}) < 100, 1, 0))"
    else:
        # Users' names stay text, whatever they hold.
        value = f"replace(replace(represent_value({name}), '&', '&amp;'), '<', '&lt;')"
    return f"[% if({name} IS NULL, '–', {value}) %]"


def _plain(text: str) -> str:
    return html.escape(text).replace("[", "&#91;")
