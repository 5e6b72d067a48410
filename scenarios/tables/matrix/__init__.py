"""Tables of distances or minutes: knowing one by its labels or its shape, and reading it."""
