"""The maps of a study: which there are, and how each is drawn. Start at `catalogue`."""
