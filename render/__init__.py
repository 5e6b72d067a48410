"""From a `Record` to a picture: the window, its views and export."""
