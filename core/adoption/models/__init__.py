"""The decision models: one folder each, with its equations named as in its paper."""
