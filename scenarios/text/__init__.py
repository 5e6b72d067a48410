"""From bytes to text, and what its numerals and words mean. Every reader starts here."""
