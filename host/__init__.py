"""What the algorithms and the panels both need from QGIS: the engine, layer export, styles and layouts."""
