"""Arguments in, progress and summary out."""
