"""Demand profiles, balances and batteries."""
