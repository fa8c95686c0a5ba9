"""The windows and panels of the plugin."""
