"""Blocks as the items of QGIS print layouts, which a planner can go on editing."""
