"""The versions of the product and of the files that it saves."""

VERSION = "1.1.0"
STUDY_FORMAT = 2
SCENARIO_FORMAT = 2
