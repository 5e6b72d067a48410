"""Many days at once: experiments over a grid of options."""
