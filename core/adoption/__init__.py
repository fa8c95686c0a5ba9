"""Networks, opinions, decision models and the scheduler."""
