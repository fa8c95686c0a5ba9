"""The choices and default efforts of the experiments, which the command line and the Processing forms share."""

METHODS = ("sweep", "morris", "sobol", "compare")
MEASURES = ("share", "installed_kwp", "adopters", "self_sufficiency", "poorest_share", "public_spending")
COSTS = ("public", "grants", "city")

SWEEP_RUNS = 10
SAMPLE_RUNS = 2
SAMPLES = {"morris": 10, "sobol": 64, "compare": 64}
MAX_SAMPLES = 8192

THRESHOLD_RANGES = {
    # From below the published value up to the one that gives the paper's adoption on other households.
    "weighted-utility": (0.5, 0.65),
    # The range that the paper tries (Ramshani et al. 2020, Table 9).
    "best-package": (0.5, 0.7),
    # Awareness rises in steps of 0.1.
    "buy-lease-subscribe": (0.7, 0.9),
}
"""The plausible `behaviour.threshold` of the models other than the default: each has a scale of its own."""

DEFAULT_FIT = "behaviour.threshold"
CALIBRATION_POINTS = 400
MIN_POINTS, MAX_POINTS = 40, 2000

CANDIDATES = 80
MAX_CANDIDATES = 5000
SEARCH_RUNS = 12
