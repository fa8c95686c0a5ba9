"""The scenario editor, generated from the declaration of the settings."""
