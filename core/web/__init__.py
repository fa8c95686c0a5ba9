"""A study as one web page, which opens from disk with no network."""
