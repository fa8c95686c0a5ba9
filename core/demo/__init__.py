"""A synthetic Turin district, generated from a seed, to try the product without any data."""
