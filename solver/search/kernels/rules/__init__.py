"""The inner loops for a scenario with rules. They are compiled apart, so the plain problem pays nothing."""
