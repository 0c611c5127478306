"""The building file: its types, its validation, and the building under each scenario."""
