"""Three questions that lead to a recommended system."""
