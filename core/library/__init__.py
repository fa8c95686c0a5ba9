"""The Python library behind `sunspread.api`: commands as functions, studies as objects, science on plain arrays."""
