"""Charts painted with Qt: matplotlib is not part of every QGIS, and one code must draw the dock and the PDF."""
