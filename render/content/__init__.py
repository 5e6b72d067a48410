"""What a picture says: the indexed day, its colours and its sentences. No pygame."""
