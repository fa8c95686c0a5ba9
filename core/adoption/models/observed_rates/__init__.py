"""Owners build at the rates that were observed in real markets."""
