"""What a reader found in a file, and the steps that every format shares from there to a `Scenario`."""
