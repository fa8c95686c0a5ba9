"""The manual's figures, drawn from the real code: make figures, or ONLY=name for one module's."""
