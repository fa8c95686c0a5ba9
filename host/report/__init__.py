"""The report: `content` says what it holds, `layout` sets that in QGIS print layouts, `writing` makes the files."""
