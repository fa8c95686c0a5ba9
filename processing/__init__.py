"""The Processing provider: parameters in, an engine call, layers out."""
