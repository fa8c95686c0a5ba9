"""The pages of the dock on which a study is prepared: its data and its policies."""
