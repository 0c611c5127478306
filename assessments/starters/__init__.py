"""A first model from a building type."""
