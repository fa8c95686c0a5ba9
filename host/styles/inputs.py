"""The look of the demo's input layers, which QGIS would otherwise colour at random."""

from __future__ import annotations

from qgis.core import QgsHillshadeRenderer, QgsMapLayer, QgsSingleSymbolRenderer

from .renderers import area

LIGHT_AZIMUTH_DEG, LIGHT_ALTITUDE_DEG = 315, 50


def style_input(layer: QgsMapLayer, parameter: str) -> None:
    """`parameter` is DSM, CENSUS or BUILDINGS. The surface shows through the other two."""
    if parameter == "DSM":
        layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, LIGHT_AZIMUTH_DEG, LIGHT_ALTITUDE_DEG))
        layer.renderer().setOpacity(0.55)
    elif parameter == "CENSUS":
        layer.setRenderer(QgsSingleSymbolRenderer(area("transparent", "#0072b2", 0.4)))
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(area("213,94,0,90", "#8a3d00", 0.2)))
