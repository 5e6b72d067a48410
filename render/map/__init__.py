"""The map that every view shares."""
