"""From a census to households."""
