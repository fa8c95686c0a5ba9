"""From a study's roofs and a census to its households."""
