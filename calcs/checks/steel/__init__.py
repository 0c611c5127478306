"""Checks of steel. EN 1993-1-1:2005."""
