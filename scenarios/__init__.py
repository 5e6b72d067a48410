"""The problem: a `Scenario`, its distances, and the files that it comes from."""
