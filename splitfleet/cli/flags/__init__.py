"""The flags of each stage. Their names match the fields of the stage's options."""
