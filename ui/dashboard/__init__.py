"""The pages of the dock that show results."""
