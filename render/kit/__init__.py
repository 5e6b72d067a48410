"""The drawing and input kit that every view is built from."""
