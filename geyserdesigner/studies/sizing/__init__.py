"""Find the best size: `search.size`, `first.first_search` and `compare.compare_designs`."""
