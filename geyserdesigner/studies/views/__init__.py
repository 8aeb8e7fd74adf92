"""Other ways of looking at a simulated year."""
