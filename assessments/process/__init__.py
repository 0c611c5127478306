"""The steps of an assessment by ISO 13822, and comments on single checks."""
