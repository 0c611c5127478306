"""The building as one body."""
