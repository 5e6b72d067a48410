"""A view as a file: a picture or a film."""
