"""Time windows and stop times in tables."""
