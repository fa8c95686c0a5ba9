"""Charts drawn with QPainter alone, so that they need no package that QGIS may lack.

They are painted with Qt: matplotlib is not part of every QGIS, and one code must draw the dock and the PDF.
"""
