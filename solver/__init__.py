"""From a `Scenario` to a checked `Plan`."""
