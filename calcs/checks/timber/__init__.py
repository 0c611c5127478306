"""Checks of timber. EN 1995-1-1:2004 with A1."""
