"""Work in other processes: one job that can be stopped, or a pool of many."""
