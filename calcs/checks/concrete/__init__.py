"""Checks of reinforced concrete. EN 1992-1-1:2004."""
