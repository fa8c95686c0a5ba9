"""The engine. Private: programs use the names listed in `sunspread.api`."""
