"""The network of neighbouring prosumers."""
