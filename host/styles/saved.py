"""Styles kept in the study's `layer_styles` table, so that it opens styled in any QGIS, with or without the plugin."""

from __future__ import annotations

import sqlite3
from contextlib import closing

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.answers.study_file import StudyFile
from .catalogue import list_maps
from .difference import DIFFERENCE, without_query
from .study_map import BASELINE_PROPERTY, KEY_PROPERTY, SCENARIO_PROPERTY, StudyMap

OWNER = "Sunspread"
CREATE = """
CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT, styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))
);
INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id)
VALUES ('layer_styles', 'attributes', 'layer_styles', 0);
"""
# The first style of a table becomes its default, unless the planner has saved a default of their own.
INSERT = """
INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, styleSLD, useAsDefault,
    description, owner
) VALUES (
    '', '', :table, (SELECT column_name FROM gpkg_geometry_columns WHERE table_name = :table), :name, :qml, '',
    NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = :table AND useAsDefault), :name, :owner
)
"""


def save_styles(study: StudyFile) -> None:
    """Written with sqlite3 in one transaction: QGIS's own writer would reopen the file for every style."""
    styles = [_style(without_query(each) if each.key == DIFFERENCE else each) for each in list_maps(study)]
    with closing(sqlite3.connect(study.path)) as db, db:
        db.executescript(CREATE)
        db.execute("DELETE FROM layer_styles WHERE owner = ?", (OWNER,))
        db.executemany(INSERT, styles)


def _style(study_map: StudyMap) -> dict[str, str]:
    layer = study_map.make_layer()
    if study_map.scenario is not None:
        _draw_only_filtered(layer)
    for mark in (KEY_PROPERTY, SCENARIO_PROPERTY, BASELINE_PROPERTY):
        layer.removeCustomProperty(mark)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return {"table": study_map.layer, "name": layer.name(), "qml": document.toString(), "owner": OWNER}


def _draw_only_filtered(layer: QgsVectorLayer) -> None:
    """A style has no filter, and the table holds every scenario: move the filter into a rule above the classes."""
    condition = layer.subsetString().replace("\\", "\\\\")
    chosen = QgsRuleBasedRenderer.Rule(None, 0, 0, condition, layer.name())
    classes = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
    for rule in classes.rootRule().children():
        chosen.appendChild(rule.clone())
    root = QgsRuleBasedRenderer.Rule(None)
    root.appendChild(chosen)
    layer.setRenderer(QgsRuleBasedRenderer(root))
