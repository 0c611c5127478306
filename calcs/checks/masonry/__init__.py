"""Unreinforced masonry. EN 1996-1-1:2005."""
