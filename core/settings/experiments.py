"""The choices and default efforts of the experiments, which the command line and the Processing forms share."""

METHODS = ("sweep", "morris", "sobol", "compare")
MEASURES = ("share", "installed_kwp", "adopters", "self_sufficiency", "poorest_share", "public_spending")
COSTS = ("public", "grants")

SWEEP_RUNS = 10
SAMPLE_RUNS = 2
SAMPLES = {"morris": 10, "sobol": 64, "compare": 64}
MAX_SAMPLES = 8192

CALIBRATION_POINTS = 400
MIN_POINTS, MAX_POINTS = 40, 2000

CANDIDATES = 80
MAX_CANDIDATES = 5000
SEARCH_RUNS = 12
