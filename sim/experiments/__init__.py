"""Many runs at once: experiments over a grid of options, and the bench."""
