"""What a run would understand and assume, without running it."""
