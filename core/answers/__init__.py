"""A study's results, rounded and worded once for the dock, the report, the web page and the command line.

Both processes import this package: it needs only the standard library of Python 3.9.
"""
