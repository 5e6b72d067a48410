"""The theme, the sprites and the translations."""
