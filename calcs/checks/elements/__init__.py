"""Runs each check on every element that it applies to, under every combination."""
