"""The largest geodata that is accepted. Each limit is checked on a file's header, before its contents are read."""

MAX_FEATURES = 2_000_000
MAX_CELLS = 10_000_000_000
MAX_DOWNLOAD_CELLS = 1_000_000_000
