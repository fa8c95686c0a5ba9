"""What `make validate` runs."""
