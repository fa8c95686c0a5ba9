"""Calibration, sensitivity and policy search."""
