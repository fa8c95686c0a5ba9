"""Plants by area and year, for a region that has only counts: the model, its fit, and its back-test."""
