"""From a `Plan` to the `Record` of its day."""
