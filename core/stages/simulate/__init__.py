"""From a study's households and its scenarios to their results."""
