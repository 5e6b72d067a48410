"""Step 4: joining the places, orders, depot, times and distances into one draft."""
