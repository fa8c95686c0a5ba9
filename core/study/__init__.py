"""The study file: schema, reading, atomic writing and migrations."""
