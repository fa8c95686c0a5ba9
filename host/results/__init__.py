"""A study's results as the dashboard and the report show them: rows, figures in words, and charts."""
