"""Sky, horizons, roof planes and PV output."""
