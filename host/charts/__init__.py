"""Charts drawn with QPainter alone, so that they need no package that QGIS may lack."""
