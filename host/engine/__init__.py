"""The engine as QGIS sees it: a Python environment to set up, and a child process to run."""
