"""The two pages that show every subject together: the list of properties, and one property."""
