"""What acts on the building, and in which combinations."""
