"""The work behind the window: what is open, its edits, and the jobs that run. No pygame."""
