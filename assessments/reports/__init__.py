"""Reports: rendering, review and seal."""
