"""Tables of distances or minutes: finding them, reading them, and matching them to places."""
