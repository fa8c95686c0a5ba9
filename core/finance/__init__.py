"""Prices, incentives and cash flows."""
